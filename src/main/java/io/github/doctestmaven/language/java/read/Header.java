package io.github.doctestmaven.language.java.read;

import java.util.ArrayList;
import java.util.List;

/**
 * The package and the imports among some statements. One that is not well formed is left out.
 *
 * @param packageName empty if none is declared
 * @param modules those that are imported whole
 */
public record Header(String packageName, List<Import> imports, List<String> modules) {
  public static boolean isPartOfOne(Statement statement) {
    return statement.first().is("import", "package");
  }

  public static Header of(List<Statement> statements) {
    String packageName = "";
    List<Import> imports = new ArrayList<>();
    List<String> modules = new ArrayList<>();
    for (Statement statement : statements.stream().filter(Header::isPartOfOne).toList()) {
      List<Token> tokens = statement.tokens();
      boolean isStatic = Token.at(tokens, 1).is("static");
      boolean isModule = Token.at(tokens, 1).is("module") && Token.at(tokens, 2).isWord();
      List<Token> names = namesFrom(tokens, isStatic || isModule ? 2 : 1);
      if (names.isEmpty()) {
        continue;
      }
      if (statement.first().is("package")) {
        packageName = Import.dotted(names);
      } else if (isModule) {
        modules.add(Import.dotted(names));
      } else if (names.size() > 1) {
        imports.add(new Import(isStatic, names));
      }
    }
    return new Header(packageName, imports, modules);
  }

  /** Empty unless the rest of the tokens is a dotted name. */
  private static List<Token> namesFrom(List<Token> tokens, int start) {
    List<Token> names = new ArrayList<>();
    int at = start;
    while (Token.at(tokens, at).isName() && Token.at(tokens, at + 1).is(".")) {
      names.add(tokens.get(at));
      at += 2;
    }
    names.add(Token.at(tokens, at));
    boolean isWhole =
        (Token.at(tokens, at).isName() || Token.at(tokens, at).is("*"))
            && Token.at(tokens, at + 1).is(";", "");
    return isWhole ? names : List.of();
  }
}
