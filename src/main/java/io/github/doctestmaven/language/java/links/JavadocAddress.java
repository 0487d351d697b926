package io.github.doctestmaven.language.java.links;

import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.TypeList;
import java.lang.constant.MethodTypeDesc;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;

/**
 * A link that has the form of one to the page of a class.
 *
 * @param folders all before the page's name, parted at slashes. The package is at their end.
 * @param type with a dollar sign before a nested one
 * @param anchor may be empty
 */
record JavadocAddress(List<String> folders, String type, boolean isOfUses, String anchor) {
  private static final Pattern PAGE =
      Pattern.compile(
          "([^#]*)/(\\p{Lu}[\\w$]*+(?:\\.\\p{Lu}[\\w$]*+)*+)\\.html(?:\\?[^#]*+)?(?:#(.*+))?");

  /** As in ring(int), and in ring-int- up to Java 9. */
  private static final Pattern CALL = Pattern.compile("(<init>|[\\w$]++)(?:\\((.*)\\)|-(.*)-)");

  private static final Pattern VERSION = Pattern.compile("(?:.*[-@])??v?(\\d++(?:\\.[\\dx].*)?)");

  /** False only for a text in which no page's name has a capital. */
  static boolean mayBeIn(String text) {
    for (int end = text.indexOf(".html"); end >= 0; end = text.indexOf(".html", end + 1)) {
      for (int at = end - 1; at >= 0 && "/ \n".indexOf(text.charAt(at)) < 0; at--) {
        if (Character.isUpperCase(text.charAt(at))) {
          return true;
        }
      }
    }
    return false;
  }

  static Optional<JavadocAddress> of(String target) {
    Matcher page = PAGE.matcher(target);
    return page.matches()
        ? Optional.of(
            new JavadocAddress(
                List.of(page.group(1).replaceFirst("/class-use$", "").split("[/?]")),
                page.group(2).replace('.', '$'),
                page.group(1).endsWith("/class-use"),
                Objects.requireNonNullElse(page.group(3), "")))
        : Optional.empty();
  }

  /** The longest end of its folders that is one of some packages. */
  Optional<String> packageAmong(Predicate<String> packages) {
    return IntStream.range(0, folders.size())
        .mapToObj(first -> folders.subList(first, folders.size()))
        .filter(names -> names.stream().allMatch(SourceVersion::isIdentifier))
        .map(names -> String.join(".", names))
        .filter(packages)
        .findFirst();
  }

  /** The version that any of its folders names. */
  Optional<String> version() {
    return folders.stream()
        .map(VERSION::matcher)
        .filter(Matcher::matches)
        .map(version -> version.group(1))
        .findFirst();
  }

  /** The end of such a link for a type, by its binary name. */
  String pageOf(String name) {
    String folder = TypeList.packageOf(name);
    return folder.replace('.', '/')
        + (isOfUses ? "/class-use/" : "/")
        + name.substring(folder.length() + 1).replace('$', '.')
        + ".html";
  }

  boolean isOfCall() {
    return CALL.matcher(anchor).matches();
  }

  String member() {
    Matcher call = CALL.matcher(anchor);
    return call.matches() ? call.group(1) : anchor;
  }

  /**
   * Whether a method has the parameters of the anchor. A constructor may take the object around its
   * own first.
   */
  boolean fits(ClassFile.Member method) {
    List<String> written = parameters();
    List<String> real =
        MethodTypeDesc.ofDescriptor(method.descriptor()).parameterList().stream()
            .map(type -> type.displayName().replaceFirst(".*\\$", ""))
            .toList();
    int hidden = real.size() - written.size();
    if (hidden != 0 && !(hidden == 1 && method.name().equals("<init>") && type.contains("$"))) {
      return false;
    }
    return IntStream.range(0, written.size())
        .allMatch(at -> isSame(written.get(at), real.get(hidden + at)));
  }

  private List<String> parameters() {
    String list =
        anchor
            .substring(member().length() + 1, anchor.length() - 1)
            .replaceAll("<.*?>++", "")
            .replace(":A", "[]")
            .replace("...", "[]");
    return Stream.of(list.split("[,-]"))
        .map(String::strip)
        .filter(each -> !each.isEmpty())
        .toList();
  }

  /**
   * An anchor names a class in full, so a capitalized name with no package is a type variable,
   * which the class file has erased.
   */
  private static boolean isSame(String written, String real) {
    return TypeList.simpleName(written).equals(real)
        || (Character.isUpperCase(written.charAt(0))
            && !written.contains(".")
            && Character.isUpperCase(real.charAt(0)));
  }
}
