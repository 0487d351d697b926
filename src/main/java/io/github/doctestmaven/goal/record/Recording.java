package io.github.doctestmaven.goal.record;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.UnfitOutput;
import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.language.Console;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;

/** The {@code record} goal: turns a script into the transcript that typing it would give. */
public final class Recording {

  /** Nothing was recorded. The message gives the place, the cause and the way out. */
  public static final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    Refusal(String file, int line, String message) {
      super(file + ":" + line + ": " + message);
    }
  }

  /** A statement and what came of it; a comment is not code, and is not run. */
  record Typed(Console.Statement statement, Outcome outcome, boolean isCode) {}

  private final Settings settings;
  private final SourceFile script;
  private final Consoles consoles;
  private final Log log;
  private final Syntax syntax;

  private Recording(Settings settings, SourceFile script, Consoles consoles, Log log) {
    this.settings = settings;
    this.script = script;
    this.consoles = consoles;
    this.log = log;
    this.syntax =
        settings.languages().stream()
            .flatMap(language -> language.syntaxOfScript(script.name()).stream())
            .findFirst()
            .orElse(settings.transcripts().syntaxes().all().get(0));
  }

  /** With no output file, the transcript goes to the log. */
  public static void run(
      Settings settings,
      SourceFile script,
      Optional<SourceFile> output,
      Optional<String> staleClasses,
      Log log)
      throws Refusal {
    try (Consoles consoles = new Consoles(settings, log::info, () -> 1)) {
      Recording recording = new Recording(settings, script, consoles, log);
      String language = recording.syntax.language();
      if (staleClasses.isPresent()
          && settings
              .language(language)
              .usesClasses(new Session(language, Origin.PAGE, List.of(), List.of()))) {
        throw new Refusal(script.name(), 1, staleClasses.get());
      }
      if (output.isPresent()) {
        recording.toFile(output.get());
      } else {
        recording.lines(recording.type(), false).forEach(line -> log.info(Visible.line(line)));
      }
    }
  }

  private List<Typed> type() throws Refusal {
    try {
      String source =
          Lines.join(Lines.of(settings.formats().read(script.path(), script.name()).text()));
      return consoles.of(syntax.language()).use(console -> type(console, console.split(source)));
    } catch (UnreadableException e) {
      throw new Refusal(script.name(), e.problem().line(), e.getMessage());
    } catch (ConsoleException e) {
      throw new Refusal(script.name(), e.line(), e.getMessage());
    }
  }

  private List<Typed> type(Console console, List<Console.Statement> all) {
    int count = 0;
    while (count < all.size() && !syntax.isExit(all.get(count++).typed())) {
      // The statement that exits is the last to be typed.
    }
    List<Console.Statement> statements = all.subList(0, count);
    List<Example> inputs =
        statements.stream()
            .filter(this::isCode)
            .map(statement -> Example.of(syntax, statement.typed()))
            .toList();
    if (inputs.isEmpty()) {
      throw ConsoleException.ofSource(1, "the script holds no statement");
    }
    Iterator<Outcome> outcomes =
        console
            .replay(
                new Session(syntax.language(), Origin.PAGE, inputs, List.of()),
                script.path(),
                List.of())
            .iterator();
    List<Typed> typed = new ArrayList<>();
    for (Console.Statement statement : statements) {
      Outcome outcome =
          isCode(statement) ? outcomes.next() : Outcome.without(Outcome.Kind.RAN, "", "");
      if (outcome.kind() != Outcome.Kind.RAN) {
        throw ConsoleException.ofSource(statement.line(), outcome.note());
      }
      UnfitOutput.whatVaries(
              settings.checker().transcribe(syntax, outcome, true), settings.localDirectories())
          .ifPresent(
              what ->
                  log.problem(
                      script.name(),
                      Problem.warning(statement.line(), what + ", so it may not verify as it is")));
      typed.add(new Typed(statement, outcome, isCode(statement)));
    }
    return typed;
  }

  private boolean isCode(Console.Statement statement) {
    return statement.typed().contains("\n")
        || !statement.typed().stripLeading().startsWith(syntax.comment());
  }

  private List<String> lines(List<Typed> session, boolean holdsBlankLines) {
    List<String> lines = new ArrayList<>();
    for (Typed typed : session) {
      if (syntax.spacesPrompts() && !lines.isEmpty()) {
        lines.add("");
      }
      String[] input = typed.statement().typed().split("\n", -1);
      for (int i = 0; i < input.length; i++) {
        lines.add(syntax.show(input[i], i == 0));
      }
      lines.addAll(settings.checker().transcribe(syntax, typed.outcome(), holdsBlankLines));
    }
    return lines;
  }

  private void toFile(SourceFile output) throws Refusal {
    TranscriptFile file = new TranscriptFile(output, script, new Loader(settings, consoles));
    Format.BlockForm form = file.form();
    Optional<Document> old = file.open();
    List<Typed> session = type();
    file.replace(
        old,
        session,
        form.wrap().apply(lines(session, form.holdsBlankLines()), syntax.signs().label()));
    log.info(
        "Recorded "
            + Tally.counted(session.size(), "input")
            + " in "
            + Visible.line(output.name()));
  }
}
