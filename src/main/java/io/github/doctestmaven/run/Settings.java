package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.History;
import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.compare.Checker;
import io.github.doctestmaven.compare.Filters;
import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.transcript.Transcript;
import java.nio.file.Path;
import java.util.List;
import java.util.NoSuchElementException;

/**
 * All that a run needs to know.
 *
 * @param threads how many documents run at a time
 */
public record Settings(
    Path baseDirectory,
    Formats formats,
    List<Language> languages,
    List<Check> checks,
    History history,
    Transcript.Options transcripts,
    int threads,
    ConsoleSettings surroundings,
    MainThreadQueue mainThread,
    Filters filters,
    Only only) {

  public Language language(String name) {
    for (Language language : languages) {
      if (language.name().equals(name)) {
        return language;
      }
    }
    throw new NoSuchElementException(name);
  }

  public Settings isolated() {
    List<Language> apart = languages.stream().map(Language::isolated).toList();
    return new Settings(
        baseDirectory,
        formats,
        apart,
        checks,
        history,
        transcripts,
        threads,
        surroundings,
        mainThread,
        filters,
        only);
  }

  public List<String> localDirectories() {
    return List.of(baseDirectory.toString(), System.getProperty("user.home"));
  }

  public Checker checker() {
    return new Checker(
        syntax -> language(syntax.language()).rules(syntax, surroundings.terminal()),
        formats.promptFinder(),
        surroundings.strictPrompts(),
        filters);
  }

  /** The blocks of a document as checks are to see them. */
  public Page pageOf(String name, Transcript transcript) {
    return history.pageOf(name, transcript);
  }
}
