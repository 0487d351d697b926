package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.java.code.StatementKind;
import io.github.doctestmaven.language.java.code.ValueKind;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.BareComments;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Listing;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Finds the results that count only under {@code auto}. The compiler says what each statement is.
 */
final class AutoResults {
  private static final Pattern ARROW = Pattern.compile("//\\s*+(?:[\u2192\u21d2]|==(?![=>]))");
  private static final Pattern BLOCK =
      Pattern.compile(
          "(/\\*\\s*+(?:==?>|[\u2192\u21d2]))[^*]*+(?:\\*++[^*/][^*]*+)*+(?=\\*/\\s*+$)");
  private static final Pattern EQUATION = Pattern.compile("//\\s*+(\\w++)\\s*+==?(?![=>])");
  private static final Pattern CONSTANT =
      Pattern.compile("(?:(?:\\w++\\.)*?(\\w++)\\.)?([A-Z][A-Z\\d_]*+)");

  private static final Set<String> TAGS =
      Set.of("TODO", "FIXME", "XXX", "NOTE", "OK", "NOPMD", "NOSONAR");

  /** Enough for the variables that a listing uses, and a long page still takes linear time. */
  private static final int MAX_EARLIER = 30;

  private final Listing listing;
  private final List<Line> lines;
  private final List<String> code;
  private final List<String> comments = new ArrayList<>();
  private final Set<Integer> callouts;
  private Message kinds;

  private AutoResults(Listing listing) {
    this.listing = listing;
    this.lines = listing.block().lines();
    this.code = ListingReader.masked(lines);
    for (int index = 0; index < lines.size(); index++) {
      String comment = lines.get(index).text().substring(columnOfComment(index));
      comments.add(comment.startsWith("//") ? comment.substring(2).strip() : "");
    }
    this.callouts = BareComments.callouts(comments, listing);
  }

  /** By the line that states it, or that an assertion ends on. */
  static IdentityHashMap<Line, StatedResult> in(Listing listing) {
    IdentityHashMap<Line, StatedResult> found = new IdentityHashMap<>();
    if (listing.level() == Listing.Level.AUTO && !listing.block().lines().isEmpty()) {
      AutoResults reader = new AutoResults(listing);
      boolean mayAssert = reader.code.stream().anyMatch(line -> line.contains("assert"));
      for (int index = 0; index < reader.lines.size(); index++) {
        Line line = reader.lines.get(index);
        (mayAssert && reader.kindsOn(index).contains(StatementKind.ASSERTION)
                ? reader.assertion(index)
                : reader.comment(index))
            .ifPresent(result -> found.put(line, result));
      }
    }
    return found;
  }

  private int columnOfComment(int index) {
    String text = lines.get(index).text();
    return text.length()
        - text.substring(code.get(index).stripTrailing().length()).stripLeading().length();
  }

  private Optional<StatedResult> assertion(int index) {
    Line line = lines.get(index);
    return JavaResults.inComment(line, columnOfComment(index), false)
        .filter(stated -> stated.claim() == Claim.THROWS)
        .or(
            () ->
                Optional.of(
                    StatedResult.ofAssertion(
                        line, BareComments.saysItFails(code, comments, index))));
  }

  private Optional<StatedResult> comment(int index) {
    Line line = lines.get(index);
    int column = columnOfComment(index);
    Matcher sign = BLOCK.matcher(line.text()).region(column, line.text().length());
    if (sign.lookingAt()) {
      return JavaResults.ifNoProse(line.take(sign.end()), sign.end(1));
    }
    if (sign.usePattern(ARROW).lookingAt()) {
      return JavaResults.ifNoProse(line, sign.end());
    }
    int statement =
        comments.get(index).isEmpty() || callouts.contains(index)
            ? -1
            : BareComments.statementOf(
                code, comments, index, text -> ValueKind.of(text).isPresent());
    if (statement < 0) {
      return Optional.empty();
    }
    if (sign.usePattern(EQUATION).lookingAt()) {
      Optional<StatedResult> value = JavaResults.ifValue(line, sign.end());
      return value.isPresent() && kindsOn(statement).contains(StatementKind.sets(sign.group(1)))
          ? value
          : Optional.empty();
    }
    String text = comments.get(index).replaceFirst("\\s++// doctest:.*", "");
    return isOfItsKind(text, statement)
        ? Optional.of(
            JavaResults.from(
                    kindsOn(statement).contains(StatementKind.PRINT) ? Claim.PRINTS : Claim.VALUE,
                    line,
                    column + "//".length())
                .with(Spelling.Trait.BARE, true))
        : Optional.empty();
  }

  private boolean isOfItsKind(String text, int statement) {
    Matcher constant = CONSTANT.matcher(text);
    if (constant.matches()) {
      return kindsOn(statement)
              .contains(StatementKind.ofEnum(Objects.requireNonNullElse(constant.group(1), "")))
          && !TAGS.contains(text);
    }
    return ValueKind.of(text)
        .filter(
            kind ->
                kindsOn(statement).contains(kind.name())
                    || kindsOn(statement).contains(StatementKind.PRINT))
        .isPresent();
  }

  private static boolean startsWithImport(CodeBlock code) {
    return code.block().lines().stream().limit(2).anyMatch(line -> line.text().contains("import "));
  }

  private List<String> kindsOn(int index) {
    if (kinds == null) {
      Message question = ListingRequests.header(listing.origin());
      List<CodeBlock> earlier = listing.earlier();
      for (int at = 0; at < earlier.size(); at++) {
        if (at >= earlier.size() - MAX_EARLIER || startsWithImport(earlier.get(at))) {
          question.put("earlier", JavaBlocks.codeOf(earlier.get(at)));
        }
      }
      kinds = listing.inspector().ask(JavaText.LANGUAGE, question.put("code", Lines.join(lines)));
    }
    return kinds.all(Integer.toString(index));
  }
}
