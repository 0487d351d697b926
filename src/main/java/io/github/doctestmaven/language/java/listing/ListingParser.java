package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.runner.InnerResults;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingExamples;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a listing of Java into examples. */
public final class ListingParser {
  static final Signs SIGNS = new Signs(JavaText.LANGUAGE, "//", "java", "", "");

  private static final Pattern DECLARATION =
      Pattern.compile(
          "(?s)import\\s.*|(?:@?[\\w.]++(?:\\(\\s*+\\))?\\s++)*?(?:class|interface|enum|record)\\s++\\w.*\\}"
              + "|(?!new\\b|else\\b|return\\b)[@\\w<>\\[\\],.?\\s]+\\s\\w++\\s*+\\(\\s*+\\)[\\w\\s,.]*+\\{\\s*+\\}");
  private static final Pattern MAIN =
      Pattern.compile(".*\\bvoid main\\s*+\\((?:.*\\b(\\w++)[\\[\\]\\s]*+)?\\).*\\{\\s*+");
  private static final Pattern READS =
      Pattern.compile("\\bSystem\\.(?:in\\b|console\\()|\\bIO\\.readln\\(");

  private static final Pattern FLAGS = Pattern.compile("//\\s*+doctest:.*");

  private final Listing listing;
  private final Block block;
  private final boolean isStrict;

  private final ListingReader reader;
  private final ListingExamples examples;

  public ListingParser(Listing listing) {
    this.listing = listing;
    this.block = listing.block();

    this.reader = new ListingReader(block.lines(), MoreResults.in(listing));
    this.isStrict = listing.level().isStrict();
    this.examples =
        new ListingExamples(
            block.wholeFile().isEmpty() ? listing : listing.asPart(),
            SIGNS,
            code ->
                !code.contains("System.setIn") && READS.matcher(JavaText.blankOut(code)).find());
  }

  public List<Example> examples() {
    List<ListingStatement> statements = reader.statements();
    if (statements.isEmpty()) {
      return List.of();
    }
    int first = statements.get(0).line();
    boolean statesResults =
        statements.stream().anyMatch(each -> !each.results().isEmpty() || !each.inner().isEmpty());
    Optional<Recorded> output = listing.statedOutput();
    boolean onlyCompiles =
        !statesResults && output.isEmpty() && listing.level() == Listing.Level.COMPILE;
    if (onlyCompiles) {
      String code = block.wholeFile().isEmpty() ? codeFrom(first) : Lines.join(block.wholeFile());
      ListingExamples whole = new ListingExamples(listing, SIGNS, any -> false);
      whole.addWhole(first, Claim.COMPILES, code);
      return whole.all();
    }
    if (statesResults || output.isPresent() || isStrict) {
      addDeclarations(ListingReader.statementsOf(block.wholeFile()), Claim.ENCLOSES);
      statementsAbove().forEach(each -> examples.addStep(each.line(), Claim.RUNS, each.code()));
    }
    if (isProgramWithOutputBelow(statements)) {
      ListingStatement last = statements.get(statements.size() - 1);
      examples.addResults(
          first,
          withoutComments(statements) + flagsOf(last),
          last.results(),
          Syntax.Code.OWN,
          Optional.empty());
    } else if (statesResults) {
      addFlowCheck(statements);
      withMainLast(statements).forEach(this::add);
      output.ifPresent(
          all -> examples.addWhole(first, Claim.OUTPUT_SO_FAR, withoutComments(statements)));
    } else if (output.isPresent() || isStrict) {
      examples.addWhole(first, output.isPresent() ? Claim.OUTPUT : Claim.RUNS, codeFrom(first));
    } else {
      addDeclarations(statements, Claim.DECLARES);
    }
    return examples.all();
  }

  /** ListingReader that run apart cannot show an unset variable, or an exception that escapes. */
  private void addFlowCheck(List<ListingStatement> statements) {
    if (!isStrict
        || !ListingInput.hasMain(withoutComments(statements))
        || statements.stream().anyMatch(each -> !each.results().isEmpty())) {
      return;
    }
    StringBuilder file = new StringBuilder();
    int end = statements.get(0).line();
    for (ListingStatement each : statements) {
      file.append("\n".repeat(Math.max(0, each.line() - end))).append(each.code());
      end = each.lines().get(each.lines().size() - 1).number();
    }
    examples.addStep(statements.get(0).line(), Claim.FLOWS, file.toString());
  }

  /** A main method with results in it runs after all that is declared below it. */
  private static List<ListingStatement> withMainLast(List<ListingStatement> statements) {
    List<ListingStatement> ordered = new ArrayList<>(statements);
    int last = ordered.size() - 1;
    while (last > 0
        && ordered.get(last).results().isEmpty()
        && ordered.get(last).inner().isEmpty()) {
      last--;
    }
    if (!ordered.get(last).inner().isEmpty()
        && ordered.get(last).lines().stream()
            .anyMatch(line -> MAIN.matcher(line.text()).matches())) {
      ordered.add(ordered.remove(last));
    }
    return ordered;
  }

  /** What runs before a region of a file in the same block, if the region uses any name of it. */
  private List<ListingStatement> statementsAbove() {
    List<Line> above =
        block
            .wholeFile()
            .subList(0, Math.max(0, Collections.indexOfSubList(block.wholeFile(), block.lines())));
    List<String> masked = ListingReader.masked(above);
    int start = above.size();
    for (long depth = 0; start > 0; start--) {
      depth += masked.get(start - 1).chars().map(c -> c == '}' ? 1 : c == '{' ? -1 : 0).sum();
      if (depth < 0) {
        break;
      }
    }
    List<ListingStatement> statements =
        ListingReader.statementsOf(above.subList(start, above.size())).stream()
            .filter(each -> !isDeclaration(each.code()))
            .toList();
    Set<String> used = JavaText.unqualifiedNames(Lines.join(block.lines()));
    return statements.stream()
            .anyMatch(
                each ->
                    UnrunCode.declaredBy(JavaText.blankOut(each.code()))
                        .filter(used::contains)
                        .isPresent())
        ? statements
        : List.of();
  }

  /** Whether its only result is what it prints, in a comment after its last declaration. */
  private static boolean isProgramWithOutputBelow(List<ListingStatement> statements) {
    ListingStatement last = statements.get(statements.size() - 1);
    return !last.results().isEmpty()
        && last.results().stream().allMatch(result -> result.claim() == Claim.PRINTS)
        && isDeclaration(last.code())
        && statements.stream()
            .allMatch(
                each -> each.inner().isEmpty() && (each.equals(last) || each.results().isEmpty()))
        && ListingInput.hasMain(withoutComments(statements));
  }

  /** Regenerating may change those. */
  private static String withoutComments(List<ListingStatement> statements) {
    return statements.stream().map(ListingStatement::code).collect(Collectors.joining("\n"));
  }

  private String codeFrom(int line) {
    return Lines.join(
        Lines.dedent(block.lines().stream().dropWhile(each -> each.number() < line).toList()));
  }

  /** Of an import, a type or a method. */
  static boolean isDeclaration(String code) {
    return DECLARATION.matcher(JavaText.flatten(JavaText.blankOut(code))).matches();
  }

  private void addDeclarations(List<ListingStatement> statements, Claim claim) {
    for (ListingStatement statement : statements) {
      if (isDeclaration(statement.code())) {
        examples.addStep(
            statement.line(),
            statement.code().startsWith("import") ? Claim.DECLARES : claim,
            statement.code());
      }
    }
  }

  private void add(ListingStatement statement) {
    if (!statement.inner().isEmpty() && addThroughMain(statement)) {
      return;
    }
    boolean endsInside = new NestedResults(reader).endsInAnInnerResult(statement);
    if (statement.results().isEmpty() || endsInside) {
      examples.addStep(statement.line(), Claim.RUNS, statement.code() + flagsOf(statement));
    } else {
      addResults(statement, Syntax.Code.OWN);
    }
    if (endsInside || !statement.inner().isEmpty()) {
      new NestedResults(reader)
          .inside(statement)
          .forEach(inner -> addResults(inner, Syntax.Code.INNER));
    }
  }

  private void addResults(ListingStatement statement, Syntax.Code first) {
    examples.addResults(
        statement.line(),
        statement.code() + flagsOf(statement),
        statement.results(),
        first,
        Optional.empty());
  }

  /** The comment that sets them; empty if there is none. */
  private static String flagsOf(ListingStatement statement) {
    StringBuilder comments = new StringBuilder();
    for (StatedResult result : statement.results()) {
      comments.append(result.remark()).append('\n');
    }
    comments.append(statement.lines().get(statement.lines().size() - 1).text());
    Matcher flags = FLAGS.matcher(comments);
    return comments.indexOf("doctest:") >= 0 && flags.find() ? " " + flags.group() : "";
  }

  private void skipInner(StatedResult result) {
    examples.addResults(
        result.text().number(),
        "",
        List.of(result),
        Syntax.Code.INNER,
        Optional.of(InnerResults.UNWATCHED));
  }

  /** The statements of a main method become the listing's own, inside the rest of its class. */
  private boolean addThroughMain(ListingStatement statement) {
    List<Line> lines = statement.lines();
    // Of two, java runs the one with arguments.
    boolean hasOneWithArguments =
        lines.stream()
            .map(line -> MAIN.matcher(line.text()))
            .anyMatch(main -> main.matches() && main.group(1) != null);
    for (int open = 0; open < lines.size(); open++) {
      Matcher main = MAIN.matcher(lines.get(open).text());
      List<Line> method =
          main.matches() && (main.group(1) != null) == hasOneWithArguments
              ? ListingReader.statementsOf(lines.subList(open, lines.size())).get(0).lines()
              : List.of();
      if (method.size() > 2 && method.get(method.size() - 1).text().strip().equals("}")) {
        List<Line> around = new ArrayList<>(lines);
        around.subList(open + 1, open + method.size() - 1).replaceAll(line -> line.withText(""));
        examples.addStep(lines.get(0).number(), Claim.ENCLOSES, Lines.join(around));
        ListingReader.statementsOf(around).forEach(rest -> rest.inner().forEach(this::skipInner));
        if (main.group(1) != null) {
          examples.addStep(
              method.get(0).number(), Claim.RUNS, "String[] " + main.group(1) + " = {};");
        }
        List<ListingStatement> body = bodyOn(statement, statement.tokens().get(0).line() + open);
        boolean mayReturn = JavaText.hasBareReturn(withoutComments(body));
        if (mayReturn) {
          examples.addStep(method.get(0).number(), Claim.MAIN_STARTS, "");
        }
        body.forEach(this::add);
        if (mayReturn) {
          examples.addStep(method.get(method.size() - 1).number(), Claim.MAIN_ENDS, "");
        }
        return true;
      }
    }
    return false;
  }

  private List<ListingStatement> bodyOn(ListingStatement statement, int line) {
    List<Token> tokens = statement.tokens();
    int open = (int) tokens.stream().filter(token -> token.line() <= line).count() - 1;
    return reader.between(tokens.get(open), tokens.get(Brackets.end(tokens, open)));
  }
}
