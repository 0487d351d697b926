package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.java.read.JavaText;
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
          "(?s)import\\s.*|(?:@?[\\w.]++(?:\\(\\s*+\\))?\\s++)*?(?:class|interface|enum|record)\\s++\\w.*\\};?"
              + "|(?!new\\b|else\\b|return\\b)[@\\w<>\\[\\],.?\\s]+\\s\\w++\\s*+\\(\\s*+\\)[\\w\\s,.]*+\\{\\s*+\\}");

  private static final Pattern FLAGS = Pattern.compile("//\\s*+doctest:.*");

  private static final String DESCRIBES_METHOD =
      "outside main, such a comment may describe the method and not one run of it; state a result after =>";

  private final Listing listing;
  private final Block block;
  private final boolean isStrict;

  private final ListingReader reader;
  private final NestedResultFinder nested;
  private final ListingExamples examples;

  public ListingParser(Listing listing) {
    this.listing = listing;
    this.block = listing.block();

    this.reader = new ListingReader(block.lines(), AutoResults.in(listing));
    this.nested = new NestedResultFinder(reader);
    this.isStrict = listing.level().isStrict();
    this.examples =
        new ListingExamples(
            block.wholeFile().isEmpty() ? listing : listing.asPart(),
            SIGNS,
            ProgramInput::readsStandardInput);
  }

  public List<Example> examples() {
    List<ListingStatement> statements = reader.statements();
    if (statements.isEmpty()) {
      return List.of();
    }
    int first = statements.get(0).line();
    boolean statesResults = statements.stream().anyMatch(ListingStatement::statesResults);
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
    if (statesResults) {
      Optional<ListingProgram> program = ListingProgram.among(statements, reader);
      statements.stream()
          .filter(each -> program.isEmpty() || !program.get().statements().contains(each))
          .forEach(this::add);
      program.ifPresent(this::add);
      output.ifPresent(
          all -> examples.addWhole(first, Claim.OUTPUT_SO_FAR, withoutComments(statements)));
    } else if (output.isPresent() || isStrict) {
      examples.addWhole(first, output.isPresent() ? Claim.OUTPUT : Claim.RUNS, codeFrom(first));
    } else {
      addDeclarations(statements, Claim.DECLARES);
    }
    return examples.all();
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

  /** The code without the comments that state results, so that regenerating leaves it the same. */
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
    if (statement.results().isEmpty() || nested.endsInAnInnerResult(statement)) {
      examples.addStep(statement.line(), Claim.RUNS, statement.code() + flagsOf(statement));
    } else {
      addResults(statement, Syntax.Code.OWN, examples);
    }
    nested.inside(statement).forEach(inner -> addResults(inner, Syntax.Code.INNER, examples));
  }

  /**
   * The program is one example, and each statement of its main method or with a result is another.
   */
  private void add(ListingProgram program) {
    ListingExamples inner = examples.another();
    List<ListingStatement> leftOut = new ArrayList<>();
    for (ListingStatement statement : program.statementsOfMain()) {
      if (statement.results().isEmpty() || nested.endsInAnInnerResult(statement)) {
        inner.addInnerStep(statement.line(), statement.code() + flagsOf(statement));
      } else {
        addResults(statement, Syntax.Code.INNER, inner);
      }
      boolean isGap =
          !isStrict && statement.tokens().get(0).isDots() && statement.tokens().size() == 1;
      if (isGap || !inner.all().get(inner.all().size() - 1).runs()) {
        leftOut.add(statement);
      }
      nested.inside(statement).forEach(each -> addResults(each, Syntax.Code.INNER, inner));
    }
    for (ListingStatement each : program.resultsOutsideMain(nested)) {
      inner.addResults(
          each.line(),
          each.code() + flagsOf(each),
          each.results(),
          Syntax.Code.INNER,
          ListingProgram.mayDescribeMethod(each)
              ? Optional.of(DESCRIBES_METHOD)
              : Optional.empty());
    }
    int first = program.statements().get(0).line();
    ListingStatement last = program.statements().get(program.statements().size() - 1);
    if (last.results().isEmpty()) {
      examples.addStep(first, Claim.PROGRAM, program.textWithout(leftOut));
    } else {
      examples.addResults(
          first,
          program.textWithout(leftOut) + flagsOf(last),
          last.results(),
          Syntax.Code.OWN,
          Optional.empty());
    }
    examples.all().addAll(inner.all());
  }

  private static void addResults(
      ListingStatement statement, Syntax.Code first, ListingExamples to) {
    to.addResults(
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
}
