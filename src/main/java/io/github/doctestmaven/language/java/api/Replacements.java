package io.github.doctestmaven.language.java.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.doctree.DeprecatedTree;
import com.sun.source.doctree.DocCommentTree;
import com.sun.source.doctree.LinkTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.DocTrees;
import com.sun.source.util.TreePathScanner;
import io.github.doctestmaven.language.java.api.rules.Deprecation;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.javac.Javac;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Reads from the project's sources what the {@code @deprecated} tags of Javadoc link to. Class
 * files do not keep that.
 */
final class Replacements {
  private final List<String> sourceRoots;
  private final Javac javac;

  /**
   * By top-level type, and then by the key of a declaration in its file. Overloads of one key may
   * link to several.
   */
  private final Map<String, Map<String, Set<String>>> links = new HashMap<>();

  Replacements(List<String> sourceRoots, Javac javac) {
    this.sourceRoots = sourceRoots;
    this.javac = javac;
  }

  Optional<String> of(Deprecation used) {
    Set<String> found =
        links
            .computeIfAbsent(TypeList.topLevelOf(used.type()), this::read)
            .getOrDefault(
                keyOf(TypeList.simpleName(used.type()), used.member(), used.parameters()),
                Set.of());
    return found.size() == 1
        ? found.stream().findFirst().filter(name -> !name.isEmpty())
        : Optional.empty();
  }

  private static String keyOf(CharSequence type, CharSequence member, int parameters) {
    return type + "#" + member + "/" + parameters;
  }

  private Map<String, Set<String>> read(String type) {
    Map<String, Set<String>> found = new HashMap<>();
    List<Path> files =
        sourceRoots.stream()
            .map(root -> Path.of(root, type.replace('.', '/') + ".java"))
            .filter(Files::isRegularFile)
            .limit(1)
            .toList();
    javac.runIsolatingCrashes(
        files,
        some -> {
          for (Path file : some) {
            javac.run(
                List.of(new Javac.Source("A", new String(Files.readAllBytes(file), UTF_8))),
                (task, errors) ->
                    new Reader(DocTrees.instance(task), found)
                        .scan(task.parse().iterator().next(), ""));
          }
        });
    return found;
  }

  /** Is given the name of the class around each tree. */
  private static final class Reader extends TreePathScanner<Void, String> {
    private final DocTrees trees;
    private final Map<String, Set<String>> found;

    Reader(DocTrees trees, Map<String, Set<String>> found) {
      this.trees = trees;
      this.found = found;
    }

    @Override
    public Void visitClass(ClassTree type, String outer) {
      note(keyOf(type.getSimpleName(), "", -1));
      return scan(type.getMembers(), type.getSimpleName().toString());
    }

    @Override
    public Void visitMethod(MethodTree method, String type) {
      return note(keyOf(type, method.getName(), method.getParameters().size()));
    }

    @Override
    public Void visitVariable(VariableTree field, String type) {
      return note(keyOf(type, field.getName(), -1));
    }

    private Void note(String key) {
      DocCommentTree comment = trees.getDocCommentTree(getCurrentPath());
      for (DeprecatedTree tag :
          comment == null
              ? List.<DeprecatedTree>of()
              : only(DeprecatedTree.class, comment.getBlockTags())) {
        String name =
            only(LinkTree.class, tag.getBody()).stream()
                .findFirst()
                .map(link -> String.valueOf(link.getReference()))
                .orElse("");
        found
            .computeIfAbsent(key, any -> new HashSet<>())
            .add(name.replaceFirst("^#", "").replace('#', '.').replaceAll("\\s++", " "));
      }
      return null;
    }

    private static <T> List<T> only(Class<T> kind, List<?> all) {
      return all.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
  }
}
