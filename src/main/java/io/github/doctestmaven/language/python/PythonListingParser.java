package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.listing.BareComments;
import io.github.doctestmaven.language.python.PythonListingSyntax.Claim;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns a listing of Python into examples. */
final class PythonListingParser {
  private static final Pattern LABEL = Pattern.compile("py(?:thon)?[23]?");
  private static final Pattern READS = Pattern.compile("(?<![\\w.])(?:input\\(|sys\\.stdin\\b)");
  private static final Pattern DECLARATION =
      Pattern.compile("(?m)^(?:import|from|def|class|async def) |^@");

  private final Listing listing;
  private final Block block;
  private final List<Line> lines;
  private final boolean isStrict;
  private final List<Example> examples = new ArrayList<>();

  PythonListingParser(Listing listing) {
    this.listing = listing;
    this.block = listing.block();
    this.lines = Lines.dedent(Lines.trim(block.lines()));
    this.isStrict = listing.level().isStrict();
  }

  List<Example> examples() {
    Optional<Line> first =
        lines.stream()
            .filter(line -> !line.isBlank() && !line.text().stripLeading().startsWith("#"))
            .findFirst();
    if (first.isEmpty() || !LABEL.matcher(block.label()).matches()) {
      return List.of();
    }
    int line = first.get().number();
    String source = Lines.join(lines);
    Optional<Recorded> output = listing.statedOutput();
    boolean isWhole = isStrict || output.isPresent();
    List<PythonStatements.Statement> statements =
        PythonResult.mayBeIn(source)
                || (listing.level() == Listing.Level.AUTO && MorePythonResults.mayBeIn(source))
                || (!isWhole && DECLARATION.matcher(source).find())
            ? new PythonStatements(
                    lines,
                    listing
                        .inspector()
                        .ask(Python.NAME, new Message("lines").put("source", source)),
                    listing)
                .all()
            : List.of();
    if (statements.stream()
        .anyMatch(each -> !each.results().isEmpty() || !each.inner().isEmpty())) {
      statements.forEach(this::add);
      String code =
          statements.stream()
              .map(PythonStatements.Statement::code)
              .collect(Collectors.joining("\n"));
      output.ifPresent(
          all ->
              add(
                  line,
                  syntax(Claim.OUTPUT_SO_FAR, Syntax.Code.ALL),
                  Example.Purpose.TEST,
                  code,
                  all));
    } else if (isWhole) {
      Claim claim =
          output.isPresent()
              ? Claim.OUTPUT
              : listing.level() == Listing.Level.RUN ? Claim.RUNS : Claim.COMPILES;
      String code = Lines.join(lines.subList(lines.indexOf(first.get()), lines.size()));
      add(
          line,
          syntax(claim, Syntax.Code.OWN),
          Example.Purpose.TEST,
          code,
          output.orElse(Recorded.nothing(block.spelling())));
    } else {
      statements.stream()
          .filter(each -> DECLARATION.matcher(each.code()).lookingAt())
          .forEach(each -> addStep(each, Claim.DECLARES));
    }
    return examples;
  }

  private void add(PythonStatements.Statement statement) {
    if (statement.results().isEmpty()) {
      addStep(statement, Claim.RUNS);
    }
    addResults(statement, Syntax.Code.OWN);
    statement.inner().forEach(inner -> addResults(inner, Syntax.Code.INNER));
  }

  private void addStep(PythonStatements.Statement statement, Claim claim) {
    add(
        statement.line(),
        syntax(claim, Syntax.Code.OWN),
        Example.Purpose.STEP,
        statement.code(),
        Recorded.nothing(block.spelling()));
  }

  private void addResults(PythonStatements.Statement statement, Syntax.Code first) {
    Map<Claim, List<PythonResult>> byClaim = new EnumMap<>(Claim.class);
    statement
        .results()
        .forEach(
            result ->
                byClaim.computeIfAbsent(result.claim(), any -> new ArrayList<>()).add(result));
    Syntax.Code code = first;
    for (List<PythonResult> results : byClaim.values()) {
      Spelling.Trait trait =
          results.stream().allMatch(PythonResult::standsAlone)
              ? Spelling.Trait.BLANK_LINES
              : Spelling.Trait.INLINE;
      Spelling spelling =
          results.get(0).isBare()
              ? block.spelling().with(trait).with(Spelling.Trait.BARE)
              : block.spelling().with(trait);
      boolean isAssertion = results.get(0).claim() == Claim.RUNS;
      Recorded recorded =
          isAssertion
              ? Recorded.nothing(block.spelling())
              : Recorded.apart(
                  results.stream().map(PythonResult::text).toList(),
                  results.stream().anyMatch(PythonResult::mayBeProse)
                      ? spelling.with(Spelling.Trait.MAY_BE_PROSE)
                      : spelling);
      Example example =
          listing.example(
              statement.line(),
              syntax(results.get(0).claim(), code),
              Example.Purpose.TEST,
              statement.code(),
              recorded);
      if (isAssertion && results.get(0).mayBeProse()) {
        example = example.skipped(BareComments.SAID_TO_FAIL);
      }
      examples.add(
          statement.isWatchable()
              ? example
              : example.skipped(
                  "the result is stated inside a definition or brackets, or on the head of a block"));
      code = Syntax.Code.SAME;
    }
  }

  private Syntax syntax(Claim claim, Syntax.Code code) {
    return new PythonListingSyntax(claim, listing.level(), code);
  }

  private void add(
      int line, Syntax syntax, Example.Purpose purpose, String code, Recorded recorded) {
    Example example = listing.example(line, syntax, purpose, code, recorded);
    boolean isOutput = purpose == Example.Purpose.TEST && listing.output().isPresent();
    boolean reads =
        isOutput
            && !code.contains("sys.stdin =")
            && READS.matcher(UnrunCode.withoutText(code)).find();
    examples.add(reads ? example.skipped(Listing.READS_INPUT) : example);
  }
}
