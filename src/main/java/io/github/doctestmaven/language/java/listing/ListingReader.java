package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The lines of one listing, read as statements with their results. */
final class ListingReader {
  /** A row of a table whose call lacks a bracket or a quote. */
  private static final Pattern BROKEN_ROW = Pattern.compile("\\s*+[\\w.]++\\(.*\\s(=|-->)(?=\\s)");

  private final List<Line> lines;
  private final List<String> masked;
  private final List<Token> written;
  private final IdentityHashMap<Line, StatedResult> autoResults;

  /** The map has the results in the forms that only {@code listings=auto} reads, by their lines. */
  ListingReader(List<Line> lines, IdentityHashMap<Line, StatedResult> autoResults) {
    this.lines = lines;
    this.masked = masked(lines);
    this.written = Lexer.tokensOf(joined(lines));
    this.autoResults = autoResults;
  }

  static List<ListingStatement> statementsOf(List<Line> lines) {
    return new ListingReader(lines, new IdentityHashMap<>()).statements();
  }

  /** The lines without their comments and the insides of their literals. */
  static List<String> masked(List<Line> lines) {
    return List.of(JavaText.blankOut(joined(lines)).split("\n", -1));
  }

  private static String joined(List<Line> lines) {
    StringJoiner text = new StringJoiner("\n");
    for (Line line : lines) {
      text.add(line.text().replace('\n', ' '));
    }
    return text.toString();
  }

  List<ListingStatement> statements() {
    return read(written, 0, lines.size());
  }

  /** The statements between two braces. A comment beside either brace is none of theirs. */
  List<ListingStatement> between(Token open, Token close) {
    Comparator<Token> byPlace = Comparator.comparingInt(Token::offset);
    return read(
        written.subList(
            Collections.binarySearch(written, open, byPlace) + 1,
            Collections.binarySearch(written, close, byPlace)),
        open.line() + 1,
        close.line());
  }

  /** Only the comments from the first line to just before the end line are read. */
  private List<ListingStatement> read(List<Token> tokens, int firstLine, int endLine) {
    CommentReader comments = new CommentReader(this);
    List<ListingStatement> statements = new ArrayList<>();
    int unread = firstLine;
    for (Statement cut : Statements.of(tokens)) {
      comments.read(unread, cut.first().line());
      Optional<ListingStatement> row = asRow(cut);
      ListingStatement statement = row.orElseGet(() -> of(cut.tokens()));
      comments.enter(statement);
      statements.add(statement);
      unread = cut.rowSign().orElse(cut.last()).lastLine() + (row.isPresent() ? 1 : 0);
    }
    comments.read(unread, endLine);
    comments.finish();
    // A bare "Output:" may lead in to something that is not read, such as a block comment.
    statements.forEach(
        each -> each.results().removeIf(result -> result.mayBeProse() && result.text().isBlank()));
    return statements;
  }

  /** The statement of some tokens, with no results of its own yet. */
  ListingStatement of(List<Token> tokens) {
    Token last = Token.lastOf(tokens);
    return upTo(tokens, last.lastLine(), last.endColumn());
  }

  /** A row whose right side is prose stays whole, and so is no code. */
  private Optional<ListingStatement> asRow(Statement cut) {
    if (cut.rowSign().isPresent()) {
      Token sign = cut.rowSign().get();
      Line line = lines.get(sign.line());
      Optional<StatedResult> value = JavaResults.ifValue(line, sign.endColumn());
      ListingStatement row =
          value.isPresent()
              ? of(cut.tokens())
              : upTo(cut.tokens(), sign.line(), line.text().length());
      value.ifPresent(row.results()::add);
      return Optional.of(row);
    }
    int index = cut.first().line();
    if (cut.unclosed().isEmpty() || cut.last().lastLine() > index) {
      return Optional.empty();
    }
    Matcher broken = BROKEN_ROW.matcher(lines.get(index).text());
    if (!broken.lookingAt() || broken.start(1) <= cut.first().column()) {
      return Optional.empty();
    }
    ListingStatement row = upTo(cut.tokens(), index, broken.start(1));
    JavaResults.ifValue(lines.get(index), broken.end()).ifPresent(row.results()::add);
    return row.results().isEmpty() ? Optional.empty() : Optional.of(row);
  }

  private ListingStatement upTo(List<Token> tokens, int lastLine, int endColumn) {
    Token first = tokens.get(0);
    List<StatedResult> inner = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    boolean followsPrint = false;
    for (int index = first.line(); index < lastLine; index++) {
      if (hasCode(index)) {
        followsPrint = prints(masked.get(index));
      }
      Optional<StatedResult> result = resultOn(index, followsPrint);
      String line = lines.get(index).text();
      if (result.isPresent()) {
        inner.add(result.get());
        String remark = result.get().remark();
        line = line.substring(0, endOfCode(index)) + (remark.contains("doctest:") ? remark : "");
      }
      text.append(line).append('\n');
    }
    String code = text.append(lines.get(lastLine).text(), 0, endColumn).substring(first.column());
    return new ListingStatement(
        lines.subList(first.line(), lastLine + 1), tokens, code.strip(), new ArrayList<>(), inner);
  }

  static boolean prints(String code) {
    return code.contains("System.out") || code.contains("IO.print");
  }

  List<Line> lines() {
    return lines;
  }

  boolean hasCode(int index) {
    return !masked.get(index).isBlank();
  }

  private int endOfCode(int index) {
    return masked.get(index).stripTrailing().length();
  }

  Optional<StatedResult> resultOn(int index, boolean followsPrint) {
    Line line = lines.get(index);
    if (autoResults.containsKey(line)) {
      return Optional.of(autoResults.get(line));
    }
    int comment = line.text().indexOf("//", endOfCode(index));
    return comment < 0 ? Optional.empty() : JavaResults.inComment(line, comment, followsPrint);
  }
}
