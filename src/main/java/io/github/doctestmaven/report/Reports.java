package io.github.doctestmaven.report;

import io.github.doctestmaven.text.Problem;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** All the reports of one run. */
public final class Reports {
  /**
   * Where reports go, and what they say of the build.
   *
   * @param title the name of the project
   * @param suitePrefix what sets this run's suites apart from those of other modules or executions
   * @param remedy the command that regenerates
   * @param annotations present if the build runs on GitHub Actions
   */
  public record Options(
      Path directory,
      String title,
      String suitePrefix,
      String remedy,
      Optional<Annotations> annotations) {

    public Path page() {
      return directory.resolve(HtmlReport.FILE);
    }
  }

  /** The file of a problem that concerns no one document. */
  private static final String WHOLE_RUN = "(run)";

  private final Consumer<DocumentResult> listener;
  private final Path directory;
  private final List<Report> files;
  private final List<Report> reports = new ArrayList<>();
  private final FirstMentions mentions = new FirstMentions();
  private final Tally tally = new Tally();
  private boolean aborted;

  /** Until {@link #finish}, the files say that the run has not finished, in case it is killed. */
  public Reports(Options options, Log log, Consumer<DocumentResult> listener) throws IOException {
    this.listener = listener;
    directory = Files.createDirectories(options.directory());
    delete(directory);
    DocumentResult unfinished =
        ofWholeRun("the run has not finished, or was killed; see the build's log");
    for (Report report : filesOf(options)) {
      report.add(unfinished);
      report.finish(Tally.of(unfinished));
    }
    files = filesOf(options);
    reports.add(new LogReport(log));
    reports.addAll(files);
    options.annotations().ifPresent(reports::add);
  }

  private static List<Report> filesOf(Options options) throws IOException {
    return List.of(
        new JsonReport(options.directory()),
        new XmlReport(options.directory(), options.suitePrefix()),
        new HtmlReport(options.directory(), options.title(), options.remedy()));
  }

  private static DocumentResult ofWholeRun(String message) {
    return new DocumentResult(WHOLE_RUN, List.of(), List.of(Problem.error(1, message)));
  }

  /** Deletes an earlier run's reports, which CI would take for results of this one. */
  public static void delete(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return;
    }
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
      for (Path entry : entries) {
        if (XmlReport.wrote(entry)
            || JsonReport.isStale(entry)
            || entry.endsWith(HtmlReport.FILE)) {
          Files.deleteIfExists(entry);
        }
      }
    }
  }

  /** Records why the run fails, where no document says so. */
  public void abort(String why) throws IOException {
    DocumentResult failure = ofWholeRun(why);
    aborted = true;
    listener.accept(failure);
    tally.add(failure);
    for (Report report : files) {
      report.add(failure);
    }
  }

  public void add(DocumentResult document) throws IOException {
    List<Problem> problems = mentions.among(document.problems());
    DocumentResult fresh =
        new DocumentResult(
            document.file(),
            document.results(),
            problems,
            document.uncheckedListings(),
            document.calls());
    if (!fresh.isEmpty() || fresh.uncheckedListings() > 0) {
      tally.add(fresh);
      listener.accept(fresh);
      for (Report report : reports) {
        report.add(fresh);
      }
    }
  }

  public void addAll(List<DocumentResult> documents) throws IOException {
    for (DocumentResult document : documents) {
      add(document);
    }
  }

  public Tally tally() {
    return tally;
  }

  public void finish() throws IOException {
    for (Report report : reports) {
      report.finish(tally);
    }
    if (!aborted) {
      Files.deleteIfExists(XmlReport.fileOf(directory, WHOLE_RUN));
    }
  }
}
