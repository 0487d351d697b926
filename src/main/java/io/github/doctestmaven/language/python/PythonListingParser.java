package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingExamples;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Recorded;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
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
  private final ListingExamples examples;

  PythonListingParser(Listing listing) {
    this.listing = listing;
    this.block = listing.block();
    this.lines = Lines.dedent(Lines.trim(block.lines()));
    this.isStrict = listing.level().isStrict();
    this.examples =
        new ListingExamples(
            listing,
            PythonSyntax.SCRIPT.signs(),
            code ->
                !code.contains("sys.stdin =") && READS.matcher(UnrunCode.withoutText(code)).find());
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
        PythonResults.mayBeIn(source)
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
      output.ifPresent(all -> examples.addWhole(line, Claim.OUTPUT_SO_FAR, code));
    } else if (isWhole) {
      Claim claim =
          output.isPresent()
              ? Claim.OUTPUT
              : listing.level() == Listing.Level.RUN ? Claim.RUNS : Claim.COMPILES;
      String code = Lines.join(lines.subList(lines.indexOf(first.get()), lines.size()));
      examples.addWhole(line, claim, code);
    } else {
      statements.stream()
          .filter(each -> DECLARATION.matcher(each.code()).lookingAt())
          .forEach(each -> examples.addStep(each.line(), Claim.DECLARES, each.code()));
    }
    return examples.all();
  }

  private void add(PythonStatements.Statement statement) {
    if (statement.results().isEmpty()) {
      examples.addStep(statement.line(), Claim.RUNS, statement.code());
    }
    addResults(statement, Syntax.Code.OWN);
    statement.inner().forEach(inner -> addResults(inner, Syntax.Code.INNER));
  }

  private void addResults(PythonStatements.Statement statement, Syntax.Code first) {
    examples.addResults(
        statement.line(),
        statement.code(),
        statement.results(),
        first,
        statement.isWatchable()
            ? Optional.empty()
            : Optional.of(
                "the result is stated inside a definition or brackets, or on the head of a block"));
  }
}
