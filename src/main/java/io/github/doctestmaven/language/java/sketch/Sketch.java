package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.classpath.TypeList;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** A listing as the compiler can take it: its imports, and the pieces that are Java. */
public final class Sketch {
  /**
   * Only a variable whose type is inferred has its initializer here, and only the others a type.
   */
  public record Variable(String name, String type, String initializer) {}

  /** The names that are parted by dots; the last may be a star. */
  public record Import(boolean isStatic, List<Token> names) {
    public String name() {
      return names.stream().map(Token::text).collect(Collectors.joining("."));
    }

    public Token last() {
      return names.get(names.size() - 1);
    }

    public boolean isWildcard() {
      return last().is("*");
    }

    /** The package or type that it imports from. */
    public String source() {
      return TypeList.packageOf(name());
    }
  }

  private final String text;
  private final List<Token> written;
  private final List<Import> imports = new ArrayList<>();
  private final List<Piece> pieces = new ArrayList<>();
  private String packageName = "";

  /** Its pieces are as written until a {@link SketchParser} has seen them. */
  public Sketch(String text) {
    this.text = text;
    written = Token.in(text);
    for (List<Token> piece : Pieces.of(Gaps.filled(Brackets.balanced(written)))) {
      if (piece.get(0).is("import", "package")) {
        readHeader(piece);
      } else {
        pieces.add(new Piece(piece));
      }
    }
  }

  private void readHeader(List<Token> piece) {
    boolean isStatic = Token.at(piece, 1).is("static");
    List<Token> names = new ArrayList<>();
    int at = isStatic ? 1 : 0;
    do {
      names.add(Token.at(piece, at + 1));
      at += 2;
    } while (Token.at(piece, at).is("."));
    Import declaration = new Import(isStatic, names);
    if (!Token.at(piece, at).is(";", "")
        || !names.stream().allMatch(name -> name.isWritten() && (name.isName() || name.is("*")))) {
      return;
    }
    if (piece.get(0).is("package")) {
      packageName = declaration.name();
    } else if (names.size() > 1 && !declaration.source().contains("*")) {
      imports.add(declaration);
    }
  }

  public String text() {
    return text;
  }

  /** Empty if it declares none. */
  public String packageName() {
    return packageName;
  }

  public List<Import> imports() {
    return imports;
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** All that the listing has, its comments too. */
  public List<Token> written() {
    return written;
  }

  /** Whether code is left out on a line, or does not parse. */
  public boolean hasGapOn(int line) {
    return written.stream()
            .anyMatch(
                token -> token.line() == line && (token.is("...") || token.text().startsWith("/*")))
        || pieces.stream()
            .flatMap(piece -> piece.dropped().stream())
            .anyMatch(token -> token.line() == line);
  }

  /** Whether the piece that a token is in has one of some signs, as written. */
  public boolean isAmong(Token token, String... signs) {
    return pieces.stream()
        .map(Piece::tokens)
        .filter(tokens -> tokens.contains(token))
        .flatMap(List::stream)
        .anyMatch(each -> each.isWritten() && each.is(signs));
  }

  /** Those at its top level. */
  public List<Variable> variables() {
    return pieces.stream().flatMap(piece -> piece.variables().stream()).toList();
  }

  /** The names in its pieces that follow no dot. */
  public Set<String> names() {
    return namesBefore(any -> true);
  }

  /** Those of them that are called as methods. */
  public Set<String> calledNames() {
    Set<String> names = namesBefore(next -> next.is("("));
    names.removeIf(name -> !Character.isLowerCase(name.charAt(0)));
    return names;
  }

  private Set<String> namesBefore(Predicate<Token> isNext) {
    Set<String> names = new TreeSet<>();
    for (Piece piece : pieces) {
      List<Token> tokens = piece.tokens();
      for (int at = 0; at < tokens.size(); at++) {
        Token token = tokens.get(at);
        if (token.isName()
            && token.isWritten()
            && !Token.at(tokens, at - 1).is(".", "::")
            && isNext.test(Token.at(tokens, at + 1))) {
          names.add(token.text());
        }
      }
    }
    return names;
  }

  /** The types that it declares, whether they parse or not. */
  public Set<String> declaredTypes() {
    Set<String> names = new HashSet<>();
    for (int at = 1; at < written.size(); at++) {
      if (written.get(at - 1).is("class", "interface", "enum", "record")
          && !Token.at(written, at - 2).is(".")
          && written.get(at).isName()) {
        names.add(written.get(at).text());
      }
    }
    return names;
  }

  /** The variables and methods that it seems to declare, at any depth. */
  public Set<String> declaredNames() {
    return declaredIn(written);
  }

  /** The variables that code which does not parse may declare. */
  public Set<String> namesInDoubt() {
    return declaredIn(pieces.stream().flatMap(piece -> piece.dropped().stream()).toList());
  }

  private static Set<String> declaredIn(List<Token> tokens) {
    Set<String> names = new HashSet<>();
    for (int at = 0; at < tokens.size(); at++) {
      Token before = Token.at(tokens, at - 1);
      Token next = Token.at(tokens, at + 1);
      boolean followsType =
          before.line() == tokens.get(at).line()
              && (before.isName()
                  || before.is(">", "]", "void", "int", "long", "double", "boolean"));
      if (tokens.get(at).isName() && ((followsType && !next.is(".")) || next.is("->"))) {
        names.add(tokens.get(at).text());
      }
    }
    return names;
  }
}
