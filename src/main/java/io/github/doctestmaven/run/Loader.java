package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.language.Pool;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Transcript;
import java.nio.file.InvalidPathException;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** Reads a document into sessions. */
public record Loader(Settings settings, Consoles consoles) {

  /**
   * A document as read, and how to read it again after an edit.
   *
   * @param sessions those that are to run, as far as they are
   * @param isWanted which of their examples are reported or rewritten
   */
  public record Loaded(
      Document document,
      Transcript transcript,
      Function<Document, Transcript> parser,
      List<Session> sessions,
      Page page,
      Predicate<Example> isWanted) {}

  /** Empty if the file holds no transcript, or cannot be read, which is then a problem. */
  public Optional<Loaded> load(SourceFile file, List<Problem> problems) {
    try {
      Optional<Document> document = settings.formats().readIfRelevant(file.path(), file.name());
      if (document.isEmpty()) {
        return Optional.empty();
      }
      Function<Document, Transcript> parser = parser(file);
      Transcript transcript = parser.apply(document.get());
      problems.addAll(transcript.problems());
      Predicate<Example> isWanted = settings.only().wantedIn(file.name(), transcript, problems);
      List<Session> sessions =
          settings.only().isWhole(file.name())
              ? transcript.sessions()
              : Only.upTo(isWanted, transcript.sessions());
      sessions =
          sessions.stream()
              .map(each -> settings.language(each.language()).withoutUncheckable(each))
              .toList();
      return Optional.of(
          new Loaded(
              document.get(),
              transcript,
              parser,
              sessions,
              settings.pageOf(file.name(), transcript),
              isWanted));
    } catch (UnreadableException e) {
      problems.add(e.problem());
    } catch (ConsoleException e) {
      problems.add(Problem.ofSettings(1, e.getMessage()));
    }
    return Optional.empty();
  }

  public Function<Document, Transcript> parser(SourceFile file) {
    // A reader may ask about the very reading that it then gives.
    IdentityHashMap<Reading, Transcript> last = new IdentityHashMap<>(1);
    Function<Reading, Transcript> transcribe =
        reading -> {
          Transcript known = last.get(reading);
          last.clear();
          last.put(reading, known != null ? known : Transcript.of(reading, settings.transcripts()));
          return last.get(reading);
        };
    return settings.formats().reader(file.name(), inspector(file, transcribe)).andThen(transcribe);
  }

  private Format.Inspector inspector(SourceFile file, Function<Reading, Transcript> transcribe) {
    return new Format.Inspector() {
      @Override
      public Message ask(String language, Message question) {
        try {
          Pool pool = consoles.of(language);
          return pool.source()
              .answer(question)
              .orElseGet(() -> pool.use(console -> console.inspect(question, file.path())));
        } catch (ConsoleException e) {
          throw e.fault() == ConsoleException.Fault.SETTINGS
              ? e
              : new UnreadableException(e.line(), e.getMessage());
        }
      }

      @Override
      public Optional<String> neighbour(String path) {
        try {
          return Optional.of(
              settings.formats().read(file.path().resolveSibling(path), path).text());
        } catch (UnreadableException | InvalidPathException e) {
          return Optional.empty();
        }
      }

      @Override
      public List<Boolean> wouldRun(Reading reading) {
        return transcribe.apply(reading).examples().stream().map(Example::runs).toList();
      }
    };
  }
}
