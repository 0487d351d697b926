package io.github.doctestmaven.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.text.Problem;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** Writes one file in Surefire's schema for each document. */
final class XmlReport implements Report {
  private static final String PREFIX = "TEST-doctest.";
  private static final int MAX_NAME = 120;

  private final Path directory;
  private final String suitePrefix;
  private final Set<String> names = new HashSet<>();

  /** The prefix keeps apart the suites of modules and executions, where CI merges them. */
  XmlReport(Path directory, String suitePrefix) {
    this.directory = directory;
    this.suitePrefix = suitePrefix;
  }

  @Override
  public void add(DocumentResult document) throws IOException {
    Tally tally = Tally.of(document);
    int tests = tally.examples() + tally.errorProblems();
    if (tests == 0) {
      return;
    }
    String suite = attribute(suitePrefix + document.file());
    // Jenkins takes what follows the last dot for the class, and the rest for its package.
    String className = suite.replace('.', '_').replace('/', '.');
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuite name=\"").append(suite).append("\" time=\"");
    long micros = 0;
    for (Result result : document.results()) {
      micros += result.micros();
    }
    seconds(xml, micros).append("\" tests=\"").append(tests);
    xml.append("\" errors=\"").append(tally.count(Status.ERROR) + tally.errorProblems());
    xml.append("\" skipped=\"").append(tally.count(Status.SKIPPED));
    xml.append("\" failures=\"").append(tally.count(Status.FAILED)).append("\">\n");
    for (Result result : document.results()) {
      openCase(xml, "line ", result.line(), className, result.micros());
      switch (result.status()) {
        case PASSED -> xml.append("/>\n");
        case SKIPPED -> closeCase(xml, "skipped", result.message(), "");
        case FAILED -> closeCase(xml, "failure", result.message(), account(document, result));
        case ERROR -> closeCase(xml, "error", result.message(), account(document, result));
      }
    }
    for (Problem problem : document.problems()) {
      if (problem.isError()) {
        openCase(xml, "problem on line ", problem.line(), className, 0);
        closeCase(xml, "error", problem.message(), problem.message());
      }
    }
    try (OutputStream out =
        new FileOutputStream(directory.resolve(fileName(document.file())).toFile())) {
      out.write(xml.append("</testsuite>\n").toString().getBytes(UTF_8));
    }
  }

  private static String account(DocumentResult document, Result result) {
    return document.file()
        + ":"
        + result.line()
        + ": "
        + result.message()
        + "\n"
        + String.join("\n", Failure.describe(result));
  }

  private static void openCase(
      StringBuilder xml, String kind, int line, String className, long micros) {
    xml.append("  <testcase name=\"")
        .append(kind)
        .append(line)
        .append("\" classname=\"")
        .append(className);
    seconds(xml.append("\" time=\""), micros).append('"');
  }

  private static void closeCase(StringBuilder xml, String element, String message, String text) {
    xml.append(">\n    <")
        .append(element)
        .append(" message=\"")
        .append(attribute(message))
        .append('"');
    if (!element.equals("skipped")) {
      xml.append(" type=\"doctest\"");
    }
    xml.append('>')
        .append(Visible.markup(text))
        .append("</")
        .append(element)
        .append(">\n  </testcase>\n");
  }

  private static String attribute(String text) {
    return Visible.markup(text).replace("\n", "&#10;");
  }

  private static StringBuilder seconds(StringBuilder xml, long micros) {
    long millis = micros / 1000;
    return xml.append(millis / 1000)
        .append('.')
        .append(millis / 100 % 10)
        .append(millis / 10 % 10)
        .append(millis % 10);
  }

  /** Whether a file is one of these reports. Surefire's own may share the directory. */
  static boolean wrote(Path file) {
    String name = file.getFileName().toString();
    return name.startsWith(PREFIX) && name.endsWith(".xml");
  }

  static Path fileOf(Path directory, String document) {
    return directory.resolve(new XmlReport(directory, "").fileName(document));
  }

  /** Plain ASCII, short, and distinct even where the file system ignores case. */
  private String fileName(String document) {
    StringBuilder plain = new StringBuilder();
    for (int i = Math.max(0, document.length() - MAX_NAME); i < document.length(); i++) {
      char c = document.charAt(i);
      plain.append(
          c == '/'
              ? '.'
              : c < 0x80 && (Character.isLetterOrDigit(c) || c == '.' || c == '-') ? c : '_');
    }
    String name = plain.toString();
    if (!names.add(name.toLowerCase(Locale.ROOT))) {
      name += "~" + names.size();
      names.add(name);
    }
    return PREFIX + name + ".xml";
  }

  @Override
  public void finish(Tally tally) {}
}
