package io.github.doctestmaven.language.java.read;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What some pieces of code declare, import and use, by their tokens alone. The code may be Java,
 * Kotlin, Groovy or Scala, and need not parse.
 */
public final class Declarations {
  private static final int MAX_LOOK_BACK = 40;

  private final Set<String> names = new HashSet<>();
  private final Set<String> overriding = new HashSet<>();
  private final Map<String, Set<String>> imports = new HashMap<>();
  private final Map<String, Set<String>> variableTypes = new HashMap<>();
  private final Map<String, Set<String>> origins = new HashMap<>();
  private final Map<String, Set<String>> selections = new HashMap<>();
  private final Map<String, Set<String>> parents = new HashMap<>();

  /** What the source file around some Javadoc imports whole. */
  private final Set<String> packagesOfFile = new HashSet<>();

  /** Takes tokens with no comments. A method that overrides one is not the code's own. */
  public void add(List<Token> code) {
    names.addAll(typesIn(code));
    addUses(code);
    for (int at = 0; at < code.size(); at++) {
      Token token = code.get(at);
      if (token.isName() && Token.at(code, at - 1).is("class", "interface", "object", "record")) {
        addParents(code, at);
      }
      if (token.is("import")) {
        addImport(code, Token.at(code, at + 1).is("static") ? at + 2 : at + 1);
      } else if (token.isName()
          && Token.at(code, at - 1).is("object", "trait", "typealias")
          && Token.at(code, at - 1).line() == token.line()) {
        names.add(token.text());
      } else if (Token.at(code, at + 1).is("(")
          && (isDeclared(code, at) || isExtension(code, at))) {
        (overrides(code, at) ? overriding : names).add(token.text());
      } else if (token.isName()
          && Token.at(code, at + 1).is("=")
          && Token.at(code, at + 2).is("{")
          && isDeclared(code, at)
          && Token.at(code, at - 1).is("val", "def")) {
        names.add(token.text()); // A function as a value.
      } else if (token.isName()) {
        if (Token.at(code, at + 1).is("=")
            && JavaText.looksLikeType(Token.at(code, at + 2).text())) {
          origins
              .computeIfAbsent(token.text(), any -> new HashSet<>())
              .add(code.get(at + 2).text());
        }
        typeOfVariable(code, at)
            .ifPresent(
                type ->
                    variableTypes.computeIfAbsent(token.text(), any -> new HashSet<>()).add(type));
      }
    }
  }

  /** Takes only the members that some tokens select on a name. */
  public void addUses(List<Token> code) {
    for (int at = 0; at < code.size(); at++) {
      if (code.get(at).isName()
          && !Token.at(code, at - 1).is(".")
          && Token.at(code, at + 1).is(".", "::", "#")
          && Token.at(code, at + 2).isName()) {
        selections
            .computeIfAbsent(code.get(at).text(), any -> new HashSet<>())
            .add(code.get(at + 2).text());
      }
    }
  }

  /** For Javadoc, whose names mean what they do in the source file around it. */
  public void addFile(Header header) {
    for (Import each : header.imports()) {
      if (each.isWildcard()) {
        packagesOfFile.add(each.source());
      } else if (!each.isStatic()) {
        imports.computeIfAbsent(each.last().text(), any -> new HashSet<>()).add(each.name());
      }
    }
  }

  /** The members that are selected on a type's simple name, or on a variable of that type. */
  public Set<String> membersUsedOf(String type) {
    Set<String> members = new HashSet<>(selections.getOrDefault(type, Set.of()));
    variableTypes.forEach(
        (variable, types) -> {
          if (types.equals(Set.of(type))) {
            members.addAll(selections.getOrDefault(variable, Set.of()));
          }
        });
    return members;
  }

  /** Whether the types in a package, or in a type, need no import of their own. */
  public boolean seesAllOf(String source) {
    return source.equals("java.lang")
        || importsOf("*").contains(source)
        || packagesOfFile.contains(source);
  }

  /** Types and methods that other code declares. */
  public void addNames(Collection<String> others) {
    names.addAll(others);
  }

  /** Those of its types and methods. */
  public Set<String> names() {
    return names;
  }

  /** Whether it has a method of that name, be that its own or an override. */
  public boolean hasMethod(String name) {
    return names.contains(name) || overriding.contains(name);
  }

  /**
   * The qualified names that a simple one is imported as. For a star, they are those of the
   * packages and types.
   */
  public Set<String> importsOf(String name) {
    return imports.getOrDefault(name, Set.of());
  }

  /** The simple names of the types that variables of a name are written with. */
  public Set<String> typesOf(String variable) {
    return variableTypes.getOrDefault(variable, Set.of());
  }

  /** The types at which the values of such variables start, as Carts in "cart = Carts.empty()". */
  public Set<String> originsOf(String variable) {
    return origins.getOrDefault(variable, Set.of());
  }

  /** The simple names of the types that one of its own extends or implements. */
  public Set<String> parentsOf(String type) {
    return parents.getOrDefault(type, Set.of());
  }

  /** They are the types in its head that stand in no brackets. */
  private void addParents(List<Token> code, int name) {
    Set<String> found = new HashSet<>();
    int depth = 0;
    for (int at = name + 1; at < Math.min(code.size(), name + MAX_LOOK_BACK); at++) {
      Token token = code.get(at);
      if (token.is("{")) {
        parents.computeIfAbsent(code.get(name).text(), any -> new HashSet<>()).addAll(found);
      }
      // A class of Kotlin or Scala may have no body, and then the next declaration follows.
      boolean isOtherWord =
          depth == 0
              && token.isWord()
              && Character.isLowerCase(token.text().charAt(0))
              && !token.is("extends", "implements", "with")
              && !Token.at(code, at + 1).is(".");
      if (token.is("{", ";") || isOtherWord) {
        return;
      }
      depth += token.is("<", "(", "[") ? 1 : token.is(">", ")", "]") ? -1 : 0;
      if (depth == 0 && JavaText.looksLikeType(token.text()) && !Token.at(code, at + 1).is(".")) {
        found.add(token.text());
      }
    }
  }

  /** As in "fun Cart.total(". */
  private static boolean isExtension(List<Token> code, int name) {
    return Token.at(code, name - 1).is(".") && Token.at(code, name - 3).is("fun");
  }

  private void addImport(List<Token> code, int first) {
    int last = first;
    while (Token.at(code, last + 1).is(".") && last + 2 < code.size()) {
      last += 2;
    }
    if (last > first) {
      boolean isWildcard = code.get(last).is("*", "_", "{");
      String name =
          code.subList(first, isWildcard ? last - 1 : last + 1).stream()
              .map(Token::text)
              .collect(Collectors.joining());
      Token known = Token.at(code, last + 1).is("as") ? Token.at(code, last + 2) : code.get(last);
      imports.computeIfAbsent(isWildcard ? "*" : known.text(), any -> new HashSet<>()).add(name);
    }
  }

  private static boolean overrides(List<Token> code, int name) {
    for (int at = name - 1;
        at >= Math.max(0, name - MAX_LOOK_BACK) && !code.get(at).is(";", "{", "}", "=");
        at--) {
      if (code.get(at).is("Override")
          || (code.get(at).is("override") && code.get(at).line() == code.get(name).line())) {
        return true;
      }
    }
    return false;
  }

  /** As in "Cart cart", "cart: Cart", "cart = new Cart" and "cart = Cart(". */
  private static Optional<String> typeOfVariable(List<Token> code, int name) {
    int before = name - 1;
    for (int depth = 0;
        before >= Math.max(0, name - MAX_LOOK_BACK) && (depth > 0 || code.get(before).is(">"));
        before--) {
      depth += code.get(before).is(">") ? 1 : code.get(before).is("<") ? -1 : 0;
    }
    Token next = Token.at(code, name + 1);
    Token type = Token.NONE;
    if (isDeclared(code, name) && JavaText.looksLikeType(Token.at(code, before).text())) {
      type = code.get(before);
    } else if (next.is("=")
        && Token.at(code, name + 2).is("new")
        && !Token.at(code, name + 4).is(".")) {
      type = Token.at(code, name + 3);
    } else if ((next.is(":") && !Token.at(code, name + 3).is("."))
        || (next.is("=") && Token.at(code, name + 3).is("("))) {
      type = Token.at(code, name + 2);
    }
    boolean goesOn = next.is("=") && !type.equals(Token.at(code, before)) && isCalledOn(code, name);
    return Optional.of(type.text()).filter(JavaText::looksLikeType).filter(any -> !goesOn);
  }

  /**
   * Whether a dot follows the object that is made for a variable, which then holds something else.
   */
  private static boolean isCalledOn(List<Token> code, int name) {
    int open = name;
    while (open < Math.min(code.size() - 1, name + MAX_LOOK_BACK) && !code.get(open).is("(")) {
      open++;
    }
    return Token.at(code, Brackets.end(code, open) + 1).is(".");
  }

  /** The types that some tokens declare. */
  public static Set<String> typesIn(List<Token> tokens) {
    Set<String> names = new HashSet<>();
    for (int at = 1; at < tokens.size(); at++) {
      if (tokens.get(at - 1).is("class", "interface", "enum", "record")
          && !Token.at(tokens, at - 2).is(".", "::")
          && tokens.get(at).isName()) {
        names.add(tokens.get(at).text());
      }
    }
    return names;
  }

  /** Whether a token seems to be the name of a variable or a method in its declaration. */
  public static boolean isDeclared(List<Token> tokens, int at) {
    Token before = Token.at(tokens, at - 1);
    Token next = Token.at(tokens, at + 1);
    boolean followsType =
        before.line() == tokens.get(at).line()
            && (before.isName() || before.is(">", "]", "void", "int", "long", "double", "boolean"));
    return tokens.get(at).isName() && ((followsType && !next.is(".")) || next.is("->"));
  }
}
