package io.github.doctestmaven.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.check.CallCount;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.text.Problem;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HexFormat;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Writes {@code report.json}. Examples are streamed; problems and counts, which are small, wait for
 * the end.
 */
final class JsonReport implements Report {
  static final String FILE = "report.json";

  private static final Pattern DRAFT = Pattern.compile("report\\.json\\.(\\d{1,18})\\.part");

  private final Path draft;
  private final OutputStream out;
  private final StringBuilder problems = new StringBuilder();
  private final StringBuilder listings = new StringBuilder();
  private boolean first = true;

  JsonReport(Path directory) throws IOException {
    // Two runs may share a directory.
    draft = directory.resolve(FILE + "." + ProcessHandle.current().pid() + ".part");
    out = new BufferedOutputStream(Files.newOutputStream(draft));
    write("{\"format\": 1,\n \"examples\": [");
  }

  /** An earlier run's report, or the draft of one that was killed. */
  static boolean isStale(Path file) {
    Matcher draft = DRAFT.matcher(file.getFileName().toString());
    return file.endsWith(FILE)
        || (draft.matches() && ProcessHandle.of(Long.parseLong(draft.group(1))).isEmpty());
  }

  @Override
  public void add(DocumentResult document) throws IOException {
    String opening = opening(document.file());
    StringBuilder json = new StringBuilder();
    for (Result result : document.results()) {
      json.append(first ? "\n" : ",\n").append(opening).append(result.line());
      field(json, "status", result.status().label());
      field(json, "source", result.source());
      field(json, "expected", result.expected());
      field(json, "actual", result.actual());
      field(json, "message", result.message());
      result.breach().ifPresent(breach -> addBreach(json, breach));
      write(json.append('}').toString());
      json.setLength(0);
      first = false;
    }
    for (CallCount count : document.calls()) {
      listings.append(listings.isEmpty() ? "\n" : ",\n").append(opening).append(count.line());
      listings
          .append(", \"calls\": ")
          .append(count.calls())
          .append(", \"judged\": ")
          .append(count.judged())
          .append('}');
    }
    for (Problem problem : document.problems()) {
      problems.append(problems.isEmpty() ? "\n" : ",\n").append(opening).append(problem.line());
      field(problems, "severity", problem.severity());
      field(problems, "message", problem.message());
      problems.append('}');
    }
  }

  private static void addBreach(StringBuilder json, Result.Breach breach) {
    field(json, "rule", breach.rule());
    json.append(", \"column\": ").append(breach.column());
    if (breach.repair().isPresent()) {
      field(json, "fix", breach.repair().get().safety());
      field(json, "fixed", String.join("\n", breach.repair().get().after()) + "\n");
    }
  }

  @Override
  public void finish(Tally tally) throws IOException {
    try (out) {
      write("],\n \"problems\": [" + problems + "],\n \"listings\": [" + listings + "]}\n");
    }
    Files.move(draft, draft.resolveSibling(FILE), StandardCopyOption.ATOMIC_MOVE);
  }

  private void write(String json) throws IOException {
    out.write(json.getBytes(UTF_8));
  }

  private static String opening(String file) {
    StringBuilder json = new StringBuilder("  {\"file\": ");
    quote(json, file);
    return json.append(", \"line\": ").toString();
  }

  private static void field(StringBuilder json, String name, String value) {
    quote(json.append(", \"").append(name).append("\": "), value);
  }

  private static void quote(StringBuilder json, String text) {
    json.append('"');
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\n') {
        json.append("\\n");
      } else if (c == '"' || c == '\\') {
        json.append('\\').append(c);
      } else if (c < ' ' || (c >= 0x7f && (c < 0xa0 || Character.isSurrogate(c)))) {
        json.append("\\u").append(HexFormat.of().toHexDigits(c));
      } else {
        json.append(c);
      }
    }
    json.append('"');
  }
}
