package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.CallNames;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** A listing as the compiler can take it: its imports, and the pieces that are Java. */
public final class Sketch {
  /**
   * Only a variable whose type is inferred has its initializer here, and only the others a type.
   */
  public record Variable(String name, String type, String initializer) {}

  /** A number at the end of a line, which a list below the listing explains. */
  private static final Pattern CALLOUT =
      Pattern.compile(
          "(?m)([);,{}]\\h++)(\\(\\d\\d?\\)|<\\d\\d?>|[\u2460-\u2473\u2776-\u277f])(?=\\h*+$)");

  private final String text;
  private final List<Token> written;
  private final List<Token> code;
  private final EscapedSigns escapedSigns;
  private final Header header;
  private final List<Piece> pieces = new ArrayList<>();
  private final NavigableMap<Integer, Piece> byOffset = new TreeMap<>();
  private final List<Slip> slips = new ArrayList<>();
  private BitSet linesWithGaps;

  /** Its pieces are as written until a {@link Mender} has seen them. */
  public Sketch(String text) {
    this.text = text;
    escapedSigns = EscapedSigns.in(text);
    written =
        Lexer.tokensOf(
            CALLOUT
                .matcher(escapedSigns.decoded())
                .replaceAll(mark -> mark.group(1) + " ".repeat(mark.group(2).length())));
    code = written.stream().filter(token -> !token.isComment()).toList();
    List<Statement> statements = Statements.of(written);
    header = Header.of(statements);
    for (Statement statement : statements) {
      // A block that is left open holds all the rest.
      int end = statement.leavesBlockOpen() ? written.size() : indexOf(statement.last()) + 1;
      if (!Header.isPartOfOne(statement)) {
        List<Token> filled =
            Gaps.filled(
                written.subList(indexOf(statement.first()), end),
                written.subList(end, written.size()));
        if (!filled.isEmpty()) {
          pieces.add(new Piece(filled));
          byOffset.put(statement.first().offset(), pieces.get(pieces.size() - 1));
        }
      }
      if (statement.leavesBlockOpen()) {
        break;
      }
    }
  }

  /** The place of a token among those that are {@link #written}. */
  public int indexOf(Token token) {
    return Collections.binarySearch(written, token, Comparator.comparingInt(Token::offset));
  }

  public String text() {
    return text;
  }

  /** Empty if it declares none. */
  public String packageName() {
    return header.packageName();
  }

  public List<Import> imports() {
    return header.imports();
  }

  /** None until {@link Slips} has looked for them. */
  public List<Slip> slips() {
    return slips;
  }

  /** The tokens at which code had to be dropped. Its pieces have been mended. */
  public List<Token> stumbles() {
    return pieces.stream().flatMap(piece -> piece.stumbles().stream()).toList();
  }

  EscapedSigns escapedSigns() {
    return escapedSigns;
  }

  public List<Piece> pieces() {
    return pieces;
  }

  /** All that the listing has, its comments too. */
  public List<Token> written() {
    return written;
  }

  /** What is {@link #written}, without the comments. */
  public List<Token> code() {
    return code;
  }

  /** Whether code is left out on a line, or does not parse. Its pieces have been mended. */
  public boolean hasGapOn(int line) {
    if (linesWithGaps == null) {
      linesWithGaps = new BitSet();
      written.stream()
          .filter(token -> token.isDots() || token.text().startsWith("/*"))
          .forEach(token -> linesWithGaps.set(token.line()));
      pieces.stream()
          .flatMap(piece -> piece.dropped().stream())
          .filter(token -> token.line() >= 0)
          .forEach(token -> linesWithGaps.set(token.line()));
    }
    return linesWithGaps.get(line);
  }

  /** Whether there is no comment, no gap and nothing that does not parse between two tokens. */
  public boolean isWholeBetween(Token first, Token last) {
    return written.subList(indexOf(first), indexOf(last)).stream()
        .noneMatch(token -> token.isComment() || token.isDots() || hasGapOn(token.line()));
  }

  /** Whether the top-level statement that a token is in has one of some signs, as written. */
  public boolean statementHasAnyOf(Token token, String... signs) {
    return byOffset.floorEntry(token.offset()).getValue().tokens().stream()
        .anyMatch(each -> each.isWritten() && each.is(signs));
  }

  /** Those at its top level. */
  public List<Variable> variables() {
    return pieces.stream().flatMap(piece -> piece.variables().stream()).toList();
  }

  /** The names in its pieces that follow no dot. */
  public Set<String> names() {
    Set<String> names = new TreeSet<>();
    for (Piece piece : pieces) {
      List<Token> tokens = piece.tokens();
      for (int at = 0; at < tokens.size(); at++) {
        Token token = tokens.get(at);
        if (token.isName() && token.isWritten() && !Token.at(tokens, at - 1).is(".", "::")) {
          names.add(token.text());
        }
      }
    }
    return names;
  }

  /**
   * Those of them that are called as methods, each with the numbers of arguments that it is given.
   */
  public Map<String, Set<Integer>> calledNames() {
    Map<String, Set<Integer>> names = new TreeMap<>();
    pieces.forEach(
        piece ->
            JavaText.calledNames(piece.tokens()).forEach(name -> names.put(name, new HashSet<>())));
    for (int at = 0; at < code.size(); at++) {
      if (Token.at(code, at + 1).is("(")
          && !Token.at(code, at - 1).is(".")
          && names.containsKey(code.get(at).text())) {
        names.get(code.get(at).text()).add(CallNames.countArguments(code, at + 1));
      }
    }
    return names;
  }

  /** The types that it declares, whether they parse or not. */
  public Set<String> declaredTypes() {
    return Declarations.typesIn(written);
  }

  /** The variables and methods that it seems to declare, at any depth. */
  public Set<String> declaredNames() {
    return declaredIn(written, next -> true);
  }

  /** The methods among them. A variable hides no method of its name. */
  public Set<String> declaredMethods() {
    return declaredIn(written, next -> next.is("("));
  }

  /** The variables that code which does not parse may declare. */
  public Set<String> namesInDoubt() {
    return declaredIn(
        pieces.stream().flatMap(piece -> piece.dropped().stream()).toList(), next -> true);
  }

  private static Set<String> declaredIn(List<Token> tokens, Predicate<Token> mayFollow) {
    Set<String> names = new HashSet<>();
    for (int at = 0; at < tokens.size(); at++) {
      if (Declarations.isDeclared(tokens, at) && mayFollow.test(Token.at(tokens, at + 1))) {
        names.add(tokens.get(at).text());
      }
    }
    return names;
  }

  /** That of an offset in a token, or just past one. */
  public int lineAt(int offset) {
    int found = indexOf(new Token(Token.Kind.SIGN, "", 0, 0, offset));
    Token token = written.get(found < 0 ? -found - 2 : found);
    return token.line()
        + (int) text.substring(token.offset(), offset).chars().filter(c -> c == '\n').count();
  }

  /** The words that dots join to a word from its left, and that word. */
  public List<Token> dottedNameUpTo(Token last) {
    List<Token> names = new ArrayList<>(List.of(last));
    for (int at = indexOf(last);
        Token.at(written, at - 1).is(".") && Token.at(written, at - 2).isWord();
        at -= 2) {
      names.add(0, written.get(at - 2));
    }
    return names;
  }

  /** A token of a piece, with the text that the listing has for it. */
  public Token asWritten(Token token) {
    return written.get(indexOf(token));
  }

  /** Whether a token is in code that does not parse. Its pieces have been mended. */
  public boolean isDropped(Token token) {
    return pieces.stream()
        .flatMap(piece -> piece.dropped().stream())
        .anyMatch(each -> each.offset() == token.offset());
  }

  /**
   * Whether most of it parses, and nothing in it is another language's. Its pieces have been
   * mended.
   */
  public boolean readsAsJava() {
    long dropped =
        pieces.stream().flatMap(piece -> piece.dropped().stream()).filter(Token::isWritten).count();
    return 3 * dropped < written.size()
        && Statements.of(written).stream()
            .noneMatch(
                each -> WrittenCode.isOfOtherLanguage(each) || each.first().is("$", "<", "%"));
  }
}
