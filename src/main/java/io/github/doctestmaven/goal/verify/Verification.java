package io.github.doctestmaven.goal.verify;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Coverage;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.run.CheckRunner;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.Documents;
import io.github.doctestmaven.run.Judge;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Pipeline;
import io.github.doctestmaven.run.ReadAhead;
import io.github.doctestmaven.run.SessionRunner;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.SourcePlaces;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Transcript;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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

  /** Gives how much of the API the examples use, if any was held against it. */
  public static Optional<Coverage> run(
      Settings settings, Documents documents, Pipeline.Sink<DocumentResult> reports, Log log)
      throws IOException {
    Pipeline pipeline = new Pipeline(documents.own(), settings, log);
    try (Consoles consoles = new Consoles(settings, log::info, pipeline::remaining);
        ReadAhead ahead =
            ReadAhead.start(
                documents.own(),
                new Loader(settings, consoles),
                new CheckRunner(settings.checks(), consoles))) {
      pipeline.run(
          new Verification(settings, consoles, ahead, new IncludedFiles(settings, documents))
              ::check,
          (file, fault) -> new DocumentResult(file.name(), List.of(), List.of(fault)),
          reports);
      return consoles.coverage();
    }
  }

  private DocumentResult check(SourceFile file) {
    List<Problem> problems = new ArrayList<>();
    Optional<Loader.Loaded> loaded = documents.load(file, problems);
    if (loaded.isEmpty()) {
      return new DocumentResult(file.name(), List.of(), problems);
    }
    Transcript transcript = loaded.get().transcript();

    if (settings.only().isWhole(file.name())) {
      problems.addAll(included.warnings(file, transcript.includes()));
    }
    Verdicts verdicts =
        new Verdicts(
            loaded.get().isWanted(), new SourcePlaces(loaded.get().document().text()), problems);
    for (Check check : settings.checks()) {
      inspect(loaded.get().page(), check, verdicts, problems);
    }
    new SessionRunner(consoles, file.path(), problems)
        .play(
            loaded.get().sessions(),
            (session, steps) -> verdicts.addAll(session, steps, new Judge(settings, session)));
    verdicts.skipSamples(new SessionRunner(consoles, file.path(), new ArrayList<>()));
    return DocumentResult.inLineOrder(file.name(), verdicts.listed(), problems)
        .withListings(transcript.uncheckedListings(), verdicts.calls());
  }

  private void inspect(Page page, Check check, Verdicts verdicts, List<Problem> problems) {
    try {
      for (Inspection inspection : new CheckRunner(List.of(check), consoles).inspect(page)) {
        verdicts.add(inspection, (first, last) -> settings.only().names(page.name(), first, last));
      }
    } catch (ConsoleException e) {
      List<CodeBlock> blocks = page.blocks().stream().filter(check::looksAt).toList();
      problems.add(
          Problem.ofSettings(blocks.isEmpty() ? 1 : blocks.get(0).block().line(), e.getMessage()));
      blocks.stream().filter(block -> !block.hasTests()).forEach(verdicts::addUninspected);
    }
  }
}
