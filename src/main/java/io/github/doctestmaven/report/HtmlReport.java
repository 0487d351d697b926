package io.github.doctestmaven.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.check.CallCount;
import io.github.doctestmaven.check.Coverage;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.text.Problem;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** Writes one self-contained page: failures, then problems and skips, then every document. */
final class HtmlReport implements Report {
  static final String FILE = "index.html";

  private static final int MAX_ENTRIES = 1000;

  private static final int MAX_CODE = 10_000;

  private final Path directory;
  private final String title;
  private final String remedy;
  private final Listing failures = new Listing();
  private final Listing warnings = new Listing();
  private final Listing skips = new Listing();
  private final Listing partlyJudged = new Listing();
  private final StringBuilder documents = new StringBuilder();

  HtmlReport(Path directory, String title, String remedy) {
    this.directory = directory;
    this.title = Visible.markup(title);
    this.remedy = Visible.markup(remedy);
  }

  @Override
  public void add(DocumentResult document) {
    String file = Visible.markup(document.file());
    for (Problem problem : document.problems()) {
      if (problem.isError()) {
        failures.add(() -> card(file, problem.line(), "error", problem.message(), ""));
      } else {
        warnings.add(() -> item(file, problem.line(), problem.message()));
      }
    }
    for (Result result : document.results()) {
      if (result.status() == Status.SKIPPED) {
        skips.add(() -> item(file, result.line(), result.message()));
      } else if (result.status().failsBuild() && !result.isConsequence()) {
        failures.add(
            () ->
                card(
                    file,
                    result.line(),
                    result.status().label(),
                    result.message(),
                    details(result)));
      }
    }
    document.calls().stream()
        .filter(count -> !count.unjudged().isEmpty())
        .forEach(count -> partlyJudged.add(() -> greyed(file, count)));
    Tally tally = Tally.of(document);
    documents.append(tally.failsBuild() ? "<tr class=\"bad\"><td>" : "<tr><td>").append(file);
    documents.append("<td>").append(tally.count(Status.PASSED) + tally.count(Status.FAILED));
    documents
        .append("<td>")
        .append(tally.count(Status.PASSED))
        .append("<td>")
        .append(tally.count(Status.FAILED));
    documents.append("<td>").append(tally.count(Status.ERROR) + tally.errorProblems());
    documents.append("<td>").append(tally.count(Status.SKIPPED));
    documents.append("<td>").append(document.uncheckedListings()).append('\n');
  }

  /** A listing, with the names of the calls that were not judged in grey. */
  private static String greyed(String file, CallCount count) {
    StringBuilder code = new StringBuilder();
    int done = 0;
    for (CallCount.Name name :
        count.unjudged().stream().takeWhile(each -> each.end() <= MAX_CODE).toList()) {
      code.append(Visible.markup(count.code().substring(done, name.start())))
          .append("<span class=\"unjudged\">")
          .append(Visible.markup(count.code().substring(name.start(), name.end())))
          .append("</span>");
      done = name.end();
    }
    code.append(
        Visible.markup(
            count
                .code()
                .substring(done, Math.min(count.code().length(), MAX_CODE))
                .stripTrailing()));
    return "<h4>"
        + file
        + ":"
        + count.line()
        + ", "
        + count.judged()
        + " of "
        + count.calls()
        + " calls judged</h4><pre>\n"
        + code
        + (count.code().length() > MAX_CODE ? " ..." : "")
        + "</pre>\n";
  }

  private static String item(String file, int line, String message) {
    return "<li><code>" + file + ":" + line + "</code> " + Visible.markup(message) + "</li>\n";
  }

  private static String card(String file, int line, String status, String message, String details) {
    String[] parts = message.split("\n", 2);
    return "<article><h3><span class=\"status\">"
        + status
        + "</span> <code>"
        + file
        + ":"
        + line
        + "</code> "
        + Visible.markup(parts[0])
        + "</h3>\n"
        + (parts.length > 1 ? pre(Failure.capped(parts[1])) : "")
        + details
        + "</article>\n";
  }

  private static String details(Result result) {
    String input = pre(Failure.typed(result));
    if (result.mismatch().isEmpty()) {
      return input
          + result.repair().map(HtmlDiff::of).orElse("")
          + (result.actual().isEmpty() || !result.mark().isEmpty()
              ? ""
              : "<h4>Output so far</h4>" + pre(Failure.capped(result.actual())));
    }
    Result.Mismatch mismatch = result.mismatch().get();
    String heading = result.message().contains("compile error") ? "Compile error" : "Traceback";
    return input
        + HtmlDiff.of(mismatch)
        + (mismatch.traceback().isEmpty()
            ? ""
            : "<h4>" + heading + "</h4>" + pre(Failure.capped(mismatch.traceback())))
        + (mismatch.hint().isEmpty() ? "" : "<p>Hint: " + Visible.markup(mismatch.hint()) + "</p>");
  }

  private static String pre(List<String> lines) {
    return "<pre>\n" + Visible.markup(String.join("\n", lines)) + "</pre>\n";
  }

  @Override
  public void finish(Tally tally) throws IOException {
    try (Writer out = Files.newBufferedWriter(directory.resolve(FILE));
        InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
      out.append("<!DOCTYPE html>\n<html lang=\"en\"><meta charset=\"utf-8\">\n")
          .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
          .append("<title>Examples of ")
          .append(title)
          .append("</title>\n<style>\n")
          .append(new String(style.readAllBytes(), UTF_8))
          .append("</style>\n<h1>Examples of ")
          .append(title)
          .append("</h1>\n")
          .append(tally.failsBuild() ? "<p class=\"summary bad\">" : "<p class=\"summary\">")
          .append(tally.toString())
          .append("</p>\n");
      if (tally.hasStaleOutput()) {
        out.append("<p>If the actual output is right, record it with <code>")
            .append(remedy)
            .append(
                tally.hasKnownFailures()
                    ? "</code>. Without <code>only</code>, that records the known failures too.</p>\n"
                    : "</code></p>\n");
      }
      failures.write(out, "<h2>Failures</h2>\n", "");
      warnings.write(out, "<h2>Warnings</h2>\n<ul>\n", "</ul>\n");
      skips.write(out, "<details><summary>Skipped examples</summary>\n<ul>\n", "</ul></details>\n");
      partlyJudged.write(
          out,
          "<details><summary>Calls that were not judged, in grey</summary>\n"
              + tally
                  .calls()
                  .advice()
                  .map(advice -> "<p>" + Visible.markup(advice) + "</p>\n")
                  .orElse(""),
          "</details>\n");
      out.append(
              "<h2>Documents</h2>\n<table><tr><th>Document<th>Checked<th>Passed<th>Failed<th>Errors<th>Skipped<th>Listings not checked\n")
          .append(documents)
          .append("</table>\n");
      if (tally.coverage().isPresent()) {
        write(tally.coverage().get(), out);
      }
      out.append("</html>\n");
    }
  }

  private static void write(Coverage coverage, Writer out) throws IOException {
    out.append("<h2>Methods with no example</h2>\n<p>" + coverage + ".</p>\n");
    for (Map.Entry<String, List<String>> type : coverage.unused().entrySet()) {
      out.append(
          "<details><summary><code>"
              + Visible.markup(type.getKey())
              + "</code> ("
              + type.getValue().size()
              + ")</summary>"
              + pre(type.getValue())
              + "</details>\n");
    }
  }

  /** Entries of the page, up to a number that a browser still opens quickly. */
  private static final class Listing {
    private final StringBuilder html = new StringBuilder();
    private int count;

    void add(Supplier<String> entry) {
      if (++count <= MAX_ENTRIES) {
        html.append(entry.get());
      }
    }

    void write(Writer out, String before, String after) throws IOException {
      if (count > 0) {
        out.append(before).append(html).append(after);
      }
      if (count > MAX_ENTRIES) {
        out.append("<p>" + (count - MAX_ENTRIES) + " more are in report.json.</p>\n");
      }
    }
  }
}
