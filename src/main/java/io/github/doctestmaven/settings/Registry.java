package io.github.doctestmaven.settings;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.format.asciidoc.AsciiDocFormat;
import io.github.doctestmaven.format.dialect.Sphinx;
import io.github.doctestmaven.format.docstring.DocstringFormat;
import io.github.doctestmaven.format.javadoc.JavadocFormat;
import io.github.doctestmaven.format.markdown.MarkdownFormat;
import io.github.doctestmaven.format.plain.PlainTextFormat;
import io.github.doctestmaven.format.rst.RstFormat;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.java.Java;
import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.python.Python;
import io.github.doctestmaven.language.python.PythonSettings;
import io.github.doctestmaven.language.shell.Shell;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Syntaxes;
import java.nio.charset.Charset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The formats, languages and checks that there are. Each is named here, and nowhere else in the
 * core.
 */
public final class Registry {
  /** The last is for files of any other extension. */
  private static final List<Format> FORMATS =
      List.of(
          new MarkdownFormat(),
          new RstFormat(),
          new AsciiDocFormat(),
          new JavadocFormat(),
          new DocstringFormat(),
          new PlainTextFormat());

  private final List<Language> languages;
  private final List<Check> checks;
  private final Syntaxes syntaxes;

  /** Where two languages share a prompt, the first is the default. */
  public static Registry of(
      PythonSettings python, JavaSettings java, Shell shell, List<Check> checks) {
    return new Registry(List.of(new Python(python), new Java(java), shell), checks);
  }

  Registry(List<Language> languages, List<Check> checks) {
    this.checks = checks;
    this.languages = languages;
    syntaxes =
        new Syntaxes(
            languages.stream().flatMap(language -> language.syntaxes().stream()).toList(),
            FORMATS.stream()
                .flatMap(format -> format.labels().stream())
                .collect(Collectors.toSet()));
  }

  /** Those of the files in a folder that are documents. */
  public static List<String> extensions() {
    return Stream.concat(
            FORMATS.stream().flatMap(format -> format.extensions().stream()), Stream.of("txt"))
        .distinct()
        .toList();
  }

  public List<Language> languages() {
    return languages;
  }

  public List<Check> checks() {
    return checks;
  }

  public Syntaxes syntaxes() {
    return syntaxes;
  }

  public Formats formats(Charset encoding, boolean literalBlocks, Listing.Level listings) {
    PromptFinder promptFinder =
        new PromptFinder(
            syntaxes.prompts(), Sphinx.LOOKALIKE, Sphinx.WORDS, syntaxes::isSurelyOperator);
    return new Formats(
        FORMATS,
        promptFinder,
        encoding,
        literalBlocks,
        listings != Listing.Level.OFF,
        text -> checks.stream().anyMatch(check -> check.mayLookAtMentionsIn(text)),
        text ->
            syntaxes.mayBeIn(text) || checks.stream().anyMatch(check -> check.mayApplyTo(text)));
  }
}
