package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.model.Members;
import io.github.doctestmaven.language.java.classpath.ClassFile;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Lists the methods that users of a module can call, from its class files. */
final class PublicMethods {
  private static final Pattern PARAMETER = Pattern.compile("(\\[*+)(?:L([^;]++);|(\\w))");

  /** Every object, or every enum, has them. */
  private static final Set<String> INHERENT =
      Set.of("toString()", "hashCode()", "equals(Object)", "values()", "valueOf(String)");

  private static final Map<String, String> PRIMITIVES =
      Map.of(
          "Z", "boolean", "B", "byte", "C", "char", "S", "short", "I", "int", "J", "long", "F",
          "float", "D", "double");

  private PublicMethods() {}

  /** Of a named module, only what it exports counts. */
  static List<String> in(String entry, ClassIndex classes) {

    List<String> keys = new ArrayList<>();
    for (String type : TypeList.in(List.of(entry)).all()) {
      if (classes.isPublic(type) && classes.isExported(type)) {
        classes.fileOf(type).methods().stream()
            .filter(ClassFile.Member::isPublic)
            .map(PublicMethods::signature)
            .filter(each -> !INHERENT.contains(each))
            .forEach(each -> keys.add(Members.keyOf(type, each)));
      }
    }
    return keys;
  }

  private static String signature(ClassFile.Member method) {
    return PARAMETER
        .matcher(method.descriptor())
        .region(1, method.descriptor().indexOf(')'))
        .results()
        .map(
            each ->
                (each.group(2) == null
                        ? PRIMITIVES.get(each.group(3))
                        : TypeList.simpleName(each.group(2).replace('/', '.')))
                    + "[]".repeat(each.group(1).length()))
        .collect(Collectors.joining(", ", method.name() + "(", ")"));
  }
}
