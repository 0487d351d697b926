package io.github.doctestmaven.worker;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Chooses the imports that a Javadoc comment's session needs. Each one costs a compilation. */
final class Imports {
  private static final Pattern IDENTIFIER =
      Pattern.compile("\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*+");

  private Imports() {}

  /** The package's types are imported by name, so that they win over jshell's default imports. */
  static List<String> neededBy(List<String> sources, List<String> header, List<String> classPath)
      throws IOException {
    Set<String> names = new TreeSet<>();
    sources.forEach(
        source -> IDENTIFIER.matcher(source).results().map(MatchResult::group).forEach(names::add));
    List<String> imports = new ArrayList<>();
    for (String declaration : header) {
      String subject = declaration.replaceAll("^(?:package|import(?:\\s+static)?)\\s|[\\s;]", "");
      if (declaration.startsWith("package")) {
        try (SnippetLoader classes = new SnippetLoader()) {
          classPath.forEach(classes::addPath);
          names.stream()
              .map(name -> subject + "." + name)
              .filter(type -> classes.findResource(type.replace('.', '/') + ".class") != null)
              .forEach(type -> imports.add("import " + type + ";"));
        }
      } else if (subject.endsWith("*")
          || declaration.startsWith("import module ")
          || names.contains(subject.substring(subject.lastIndexOf('.') + 1))) {
        imports.add(declaration);
      }
    }
    return imports;
  }
}
