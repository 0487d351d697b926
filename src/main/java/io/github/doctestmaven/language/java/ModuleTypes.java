package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.language.java.names.Names;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Transcript;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The top-level types in the sources of a module, which are known before it is built.
 *
 * @param words their simple names and their packages
 * @param nearer the modules that a word means first
 */
public record ModuleTypes(String module, Set<String> words, List<ModuleTypes> nearer) {
  private static final Pattern EXPLAINED =
      Pattern.compile(
          "\\b(?:class|interface|enum|record)\\s++(\\w++)|\\bimport\\s[\\w. ]+\\.(\\w++)\\s*+;");
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?m)^(?:[@\\w]++ )*?(?:package|class|interface|object|trait|enum(?! class)) ++([\\w.]++)");
  private static final Pattern SIMPLE_NAME =
      Pattern.compile("(?<![\\p{javaJavaIdentifierPart}.])\\p{Lu}\\p{javaJavaIdentifierPart}*+");
  private static final Pattern PACKAGE =
      Pattern.compile("(?<![\\w.])[a-z]\\w*+(?:\\.[a-z]\\w*+)*+(?=\\.[A-Z*])");

  /** Those of a module with these source roots. */
  public static Set<String> wordsUnder(List<Path> sourceRoots) {
    Set<String> words = new HashSet<>();
    for (Path root : sourceRoots) {
      try (Stream<Path> files = Files.walk(root)) {
        for (Path file : files.toList()) {
          add(root.relativize(file).toString().replace(File.separatorChar, '.'), file, words);
        }
      } catch (IOException | UncheckedIOException absent) {
        // It has no types there.
      }
    }
    return words;
  }

  private static void add(String name, Path file, Set<String> words) throws IOException {
    if (name.endsWith(".java") && !name.contains("-")) {
      String type = name.substring(0, name.length() - ".java".length());
      words.add(TypeList.simpleName(type));
      words.add(TypeList.packageOf(type));
    } else if (ProjectClasses.isSource(name)) {
      // In the other languages of the JVM, a file's path says neither its package nor its types.
      DECLARED
          .matcher(Files.readString(file, StandardCharsets.ISO_8859_1))
          .results()
          .forEach(each -> words.add(each.group(1)));
      words.add(file.getFileName().toString().replaceFirst("\\.kt$", "Kt"));
    }
  }

  public ModuleTypes shadowedBy(List<ModuleTypes> others) {
    return new ModuleTypes(module, words, others);
  }

  /** The packages, and the simple names, that some text may mean a module's types by. */
  public static Set<String> wordsOf(String text) {
    Set<String> words = new HashSet<>();
    SIMPLE_NAME.matcher(text).results().forEach(each -> words.add(each.group()));
    PACKAGE.matcher(text).results().forEach(each -> words.add(each.group()));
    return words;
  }

  /** Those of a document's Java that it does not explain itself, nor does the JDK. */
  public static Set<String> wordsOf(Transcript transcript) {
    Set<String> words = new HashSet<>();
    for (Session session : transcript.sessions()) {
      unexplainedWords(codeOf(session)).forEach(words::addAll);
    }
    for (List<CodeBlock> section : transcript.inspected()) {
      unexplainedWords(codeOf(section)).forEach(words::addAll);
    }
    return words;
  }

  private static List<String> codeOf(Session session) {
    boolean isJava = session.language().equals(JavaText.LANGUAGE);
    return session.examples().stream()
        .map(each -> isJava && each.runs() ? each.typed() : "")
        .toList();
  }

  private static List<String> codeOf(List<CodeBlock> blocks) {
    return blocks.stream()
        .map(each -> each.whySkipped().isEmpty() ? JavaBlocks.codeOf(each) : "")
        .toList();
  }

  /**
   * For each piece of code, those of its words that neither the pieces so far nor the JDK explain.
   */
  private static List<Set<String>> unexplainedWords(List<String> pieces) {
    Set<String> explained = new HashSet<>();
    List<Set<String>> all = new ArrayList<>();
    for (String piece : pieces) {
      String code = JavaText.blankOut(piece);
      EXPLAINED
          .matcher(code)
          .results()
          .forEach(each -> explained.add(Objects.requireNonNullElse(each.group(1), each.group(2))));
      Set<String> words = wordsOf(code);
      words.removeIf(word -> explained.contains(word) || isOfTheJdk(word));
      all.add(words);
    }
    return all;
  }

  private static boolean isOfTheJdk(String name) {
    return Stream.concat(Stream.of("java.lang."), Names.SHELL_PACKAGES.stream())
        .anyMatch(
            prefix ->
                Object.class.getResource("/" + prefix.replace('.', '/') + name + ".class") != null);
  }

  public boolean isMeantByAnyOf(Set<String> used) {
    return used.stream()
        .anyMatch(
            word ->
                words.contains(word)
                    && nearer.stream().noneMatch(each -> each.words.contains(word)));
  }

  /** A session with its examples skipped, from the first that needs one of some modules. */
  static Session without(List<ModuleTypes> leftOut, Session session) {
    if (leftOut.isEmpty()) {
      return session;
    }
    Iterator<Set<String>> words = unexplainedWords(codeOf(session)).iterator();
    List<Example> examples = new ArrayList<>();
    Optional<String> reason = Optional.empty();
    for (Example example : session.examples()) {
      Set<String> own = words.next();
      if (reason.isEmpty()) {
        reason = lack(leftOut, own, "line " + example.line());
      }
      examples.add(reason.map(example::skipped).orElse(example));
    }
    return session.with(examples);
  }

  /**
   * For each block, why it cannot be judged without some modules. None runs, so none spoils the
   * next.
   */
  static List<Optional<String>> lacks(List<ModuleTypes> leftOut, List<CodeBlock> blocks) {
    if (leftOut.isEmpty()) {
      return Collections.nCopies(blocks.size(), Optional.empty());
    }
    return unexplainedWords(codeOf(blocks)).stream()
        .map(words -> lack(leftOut, words, "it"))
        .toList();
  }

  private static Optional<String> lack(
      List<ModuleTypes> leftOut, Set<String> words, String subject) {
    return leftOut.stream()
        .filter(each -> each.isMeantByAnyOf(words))
        .findFirst()
        .map(
            each -> subject + " needs the module " + each.module + ", which this build leaves out");
  }
}
