package io.github.doctestmaven.goal.verify;

import io.github.doctestmaven.check.Checker;
import io.github.doctestmaven.check.Result;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Pipeline;
import io.github.doctestmaven.run.ReadAhead;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Transcript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** The {@code verify} goal: replays every transcript, and reports. */
public final class Verification {
  private final Settings settings;
  private final Consoles consoles;

  private final ReadAhead documents;
  private final IncludedFiles included;

  private Verification(
      Settings settings, Consoles consoles, ReadAhead documents, IncludedFiles included) {
    this.documents = documents;
    this.included = included;
    this.settings = settings;
    this.consoles = consoles;
  }

  public static void run(
      Settings settings, Documents documents, Pipeline.Sink<DocumentResult> reports, Log log)
      throws IOException {
    Pipeline pipeline = new Pipeline(documents.own(), settings, log);
    try (Consoles consoles = new Consoles(settings, log::info, pipeline::remaining);
        ReadAhead ahead = ReadAhead.start(documents.own(), new Loader(settings, consoles))) {
      pipeline.run(
          new Verification(settings, consoles, ahead, new IncludedFiles(settings, documents))
              ::check,
          (file, fault) -> new DocumentResult(file.name(), List.of(), List.of(fault)),
          reports);
    }
  }

  private DocumentResult check(SourceFile file) {
    List<Problem> problems = new ArrayList<>();
    Optional<Loader.Loaded> loaded = documents.load(file, problems);
    if (loaded.isEmpty()) {
      return new DocumentResult(file.name(), List.of(), problems);
    }
    Transcript transcript = loaded.get().transcript();
    Predicate<Example> isWanted = loaded.get().isWanted();
    if (settings.only().isWhole(file.name())) {
      problems.addAll(included.warnings(file, transcript.includes()));
    }
    SessionRunner runner = new SessionRunner(consoles, file.path(), problems);
    Checker checker = settings.checker();
    // An example that runs in several groups, or has several outputs, is listed once, at its worst.
    IdentityHashMap<Line, Result> results = new IdentityHashMap<>();
    List<Line> order = new ArrayList<>();
    runner.play(
        loaded.get().sessions(),
        (session, steps) -> {
          for (SessionRunner.Step step : steps) {
            Example example = step.example();
            Result result =
                step.verdict().isPresent()
                    ? step.verdict().get()
                    : checker.check(
                        example,
                        step.outcome().orElseThrow(),
                        isWanted.test(example) ? problems::add : unwanted -> {});
            Result earlier = results.get(example.first());
            if (isWanted.test(example)
                && isListed(example, result)
                && (earlier == null || result.status().compareTo(earlier.status()) > 0)) {
              if (results.put(example.first(), result) == null) {
                order.add(example.first());
              }
            }
          }
        });
    List<Result> listed = new ArrayList<>();
    for (Line first : order) {
      listed.add(results.get(first));
    }
    return DocumentResult.inLineOrder(file.name(), listed, problems)
        .withUncheckedListings(transcript.uncheckedListings());
  }

  private static boolean isListed(Example example, Result result) {
    return example.purpose() == Example.Purpose.TEST
        || (result.status().failsBuild() && !result.isConsequence());
  }
}
