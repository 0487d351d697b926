package io.github.doctestmaven.language.python;

import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.StatedResult;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Listing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Groups the logical lines that Python's tokenizer found, and gives each its stated results. */
final class PythonStatements {
  /**
   * A statement of the top level, or a logical line inside one.
   *
   * @param code without the comments that state results, which regenerating may change
   * @param inner the lines inside it that state results
   * @param isWatchable false for a line that only a call would run, for the head of a block, and
   *     for a part of a statement
   */
  record Statement(
      int line,
      String code,
      List<StatedResult> results,
      List<Statement> inner,
      boolean isWatchable) {}

  /** {@code inside} has, by line, the values that are stated between its brackets. */
  private record Logical(
      int first, int last, List<StatedResult> results, Map<Integer, List<StatedResult>> inside) {}

  private static final Pattern CLAUSE = Pattern.compile("(?:else|elif|except|finally)\\b");
  private static final Pattern DEFINITION = Pattern.compile("\\s*+(?:def|class|async)\\b");
  private static final Pattern FLAGS = Pattern.compile("#\\s*+doctest:.*");

  private final List<Line> lines;
  private final Optional<MorePythonResults> more;
  private final List<String> code = new ArrayList<>();
  private final List<Logical> logicals = new ArrayList<>();
  private final Map<Integer, String> comments = new HashMap<>();

  /** The answer is the driver's, for these lines. */
  PythonStatements(List<Line> lines, Message answer, Listing listing) {
    this.lines = lines;
    lines.forEach(line -> code.add(line.text()));
    for (Message each : answer.split("first")) {
      logicals.add(
          new Logical(
              Integer.parseInt(each.get("first")),
              Integer.parseInt(each.get("last")),
              new ArrayList<>(),
              new TreeMap<>()));
    }
    answer
        .split("at")
        .forEach(each -> comments.put(Integer.valueOf(each.get("at")), each.get("comment")));
    this.more =
        listing.level() == Listing.Level.AUTO
            ? Optional.of(new MorePythonResults(lines, comments, listing))
            : Optional.empty();
  }

  List<Statement> all() {
    List<Statement> statements = new ArrayList<>();
    List<List<Logical>> groups = groups();
    List<List<StatedResult>> ofWhole = new ArrayList<>();
    groups.forEach(
        group -> ofWhole.add(group.size() == 1 ? group.get(0).results() : new ArrayList<>()));
    if (!groups.isEmpty()) {
      dealResults(groups, ofWhole);
    }
    for (int i = 0; i < groups.size(); i++) {
      List<Logical> group = groups.get(i);
      List<Statement> inner = new ArrayList<>();
      for (Logical each : group) {
        each.inside()
            .forEach((at, results) -> inner.add(statement(at, at, results, List.of(), false)));
        if (group.size() > 1 && !each.results().isEmpty()) {
          inner.add(
              statement(
                  each.first(), each.last(), each.results(), List.of(), isWatchable(each, group)));
        }
      }
      statements.add(
          statement(
              group.get(0).first(),
              group.get(group.size() - 1).last(),
              ofWhole.get(i),
              inner,
              true));
    }
    return statements;
  }

  private Statement statement(
      int first, int last, List<StatedResult> results, List<Statement> inner, boolean isWatchable) {
    String text = String.join("\n", code.subList(first, last + 1)).strip();
    return new Statement(lines.get(first).number(), text, results, inner, isWatchable);
  }

  private List<List<Logical>> groups() {
    List<List<Logical>> groups = new ArrayList<>();
    String above = "";
    for (Logical each : logicals) {
      Line line = lines.get(each.first());
      if (groups.isEmpty()
          || (line.indent() == 0
              && !above.startsWith("@")
              && !CLAUSE.matcher(line.text()).lookingAt())) {
        groups.add(new ArrayList<>());
      }
      groups.get(groups.size() - 1).add(each);
      above = line.text();
    }
    return groups;
  }

  /** A comment of its own belongs to the statement above or, if it starts a paragraph, below. */
  private void dealResults(List<List<Logical>> groups, List<List<StatedResult>> ofWhole) {
    int[] groupOf = new int[logicals.size()];
    for (int group = 0, next = 0; group < groups.size(); next += groups.get(group++).size()) {
      Arrays.fill(groupOf, next, next + groups.get(group).size(), group);
    }
    List<StatedResult> open = List.of();
    boolean startsParagraph = true;
    boolean inOutput = false;
    for (int index = 0, above = -1; index < lines.size(); index++) {
      Line line = lines.get(index);
      above += above + 1 < logicals.size() && logicals.get(above + 1).first() == index ? 1 : 0;
      boolean isCode = above >= 0 && index <= logicals.get(above).last();
      startsParagraph = !isCode && (startsParagraph || line.isBlank());
      String comment = comments.get(index);
      boolean followsPrint =
          above >= 0
              && comment != null
              && !(startsParagraph && leadsToCode(index, above + 1))
              && lines.get(logicals.get(above).first()).text().stripLeading().startsWith("print(");
      inOutput &= comment != null && !isCode;
      Optional<StatedResult> result = Optional.empty();
      if (inOutput) {
        result = Optional.of(PythonResults.printed(line, comment));
      } else if (comment != null) {
        result = PythonResults.in(line, comment, followsPrint);
        inOutput = followsPrint && PythonResults.opensOutput(comment);
      }
      if (result.isEmpty() && more.isPresent() && above >= 0 && (isCode || !isOpen(open))) {
        result = more.get().on(index, logicals.get(above).first(), logicals.get(above).last());
        comment = result.isPresent() && comment == null ? "" : comment;
      }
      if (result.isPresent()) { // Output is never written above its statement.
        boolean isOutput =
            result.get().standsAlone() || (followsPrint && result.get().mayBeProse());
        boolean goesDown = above < 0 || (startsParagraph && !isOutput);
        int owner = Math.min(logicals.size() - 1, above + (goesDown ? 1 : 0));
        Logical logical = logicals.get(owner);
        if (isCode && index < logical.last() && result.get().claim() == Claim.VALUE) {
          open = logical.inside().computeIfAbsent(index, any -> new ArrayList<>());
        } else {
          open = !isCode && line.indent() == 0 ? ofWhole.get(groupOf[owner]) : logical.results();
        }
        open.add(result.get());
        Matcher flags = FLAGS.matcher(comment);
        String before = line.text().substring(0, line.text().length() - comment.length());
        code.set(index, isCode ? before.stripTrailing() : "");
        if (flags.find() && !result.get().standsAlone()) {
          int last = isCode ? index : logical.last();
          code.set(last, code.get(last) + "  " + flags.group());
        }
      } else if (comment != null && !isCode && isOpen(open)) {
        StatedResult last = open.get(open.size() - 1);
        open.removeIf(each -> each.text().isBlank());
        open.add(PythonResults.continued(last, line, comment));
        code.set(index, "");
      } else {
        open = List.of();
      }
    }
  }

  /** Whether no blank line parts a comment from the next logical line. */
  private boolean leadsToCode(int index, int next) {
    return next < logicals.size()
        && lines.subList(index, logicals.get(next).first()).stream().noneMatch(Line::isBlank);
  }

  private static boolean isOpen(List<StatedResult> results) {
    String text =
        results.stream()
            .filter(each -> each.claim() == Claim.VALUE)
            .map(each -> each.text().text())
            .collect(Collectors.joining());
    return text.replaceAll("'[^']*+'|\"[^\"]*+\"", "")
            .chars()
            .map(c -> "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0)
            .sum()
        > 0;
  }

  private boolean isWatchable(Logical inner, List<Logical> group) {
    int indent = lines.get(inner.first()).indent();
    boolean isIndented = indent > 0;
    for (int index = group.indexOf(inner) - 1; index >= 0; index--) {
      Line head = lines.get(group.get(index).first());
      if (head.indent() < indent && DEFINITION.matcher(head.text()).lookingAt()) {
        return false;
      }
      indent = Math.min(indent, head.indent());
    }
    return isIndented;
  }
}
