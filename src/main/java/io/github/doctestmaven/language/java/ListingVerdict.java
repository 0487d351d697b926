package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.CallCount;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.check.TextEdit;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.language.java.read.CallNames;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Puts what the worker says of a listing in the terms of its document. */
final class ListingVerdict {
  private static final String CRASHED = "the compiler crashed or hung on it";

  private final CodeBlock block;
  private final Message verdict;
  private final List<Line> lines;
  private final String code;
  private final List<String> codeLines;

  ListingVerdict(CodeBlock block, Message verdict) {
    this.block = block;
    this.verdict = verdict;
    this.lines = JavaBlocks.linesOf(block);
    this.code = JavaBlocks.codeOf(block);
    this.codeLines = List.of(code.split("\n", -1));
  }

  Inspection inspection() {
    List<Finding> findings = new ArrayList<>();
    Optional<String> excuse = Optional.empty();
    for (Message each : verdict.inner("finding")) {
      Finding finding = findingOf(each);
      Optional<String> label =
          block.labels().label().or(() -> each.all("label").stream().findFirst());
      if (label.isEmpty()) {
        findings.add(finding);
      } else if (finding.isError() && excuse.isEmpty()) {
        excuse = Optional.of(finding.excusedBy(label.get()));
      }
    }
    if (verdict.is("crashed")) {
      String warning =
          "this listing is not judged: "
              + CRASHED
              + ". Simplify it, or put a skip marker before it";
      findings.add(
          new Finding(
              RuleId.COMPILE_ERROR,
              new Span(lines.get(0), 0, 0),
              warning,
              false,
              Optional.empty()));
    }
    return new Inspection(
        lines.get(0).number(),
        lines.get(lines.size() - 1).number(),
        code,
        "",
        !block.hasTests() || excuse.isPresent(),
        excuse.or(block::whySkipped).or(this::whyNotJudged),
        findings,
        Optional.of(calls()));
  }

  private Finding findingOf(Message finding) {
    // The name tells the user which check to turn off. The API's own cannot be.
    String check = finding.get("check").equals("api") ? "" : " [" + finding.get("check") + "]";
    List<TextEdit> edits =
        finding.inner("edit").stream()
            .map(edit -> new TextEdit(spanOf(edit), edit.get("text"), block.block().spelling()))
            .toList();
    boolean canBeWritten =
        !edits.isEmpty()
            && edits.stream().allMatch(edit -> edit.where().line().end() != Line.UNMAPPED);
    Fix fix = new Fix(edits, finding.has("safe") ? Fix.Safety.SAFE : Fix.Safety.UNSAFE, "");
    return new Finding(
        RuleId.valueOf(finding.get("rule")),
        spanOf(finding),
        finding.get("message") + check,
        finding.has("fault"),
        Optional.of(fix).filter(any -> canBeWritten));
  }

  private Span spanOf(Message place) {
    int index = Integer.parseInt(place.get("line"));
    Line line = lines.get(Math.min(index, lines.size() - 1));
    if (!block.block().wholeFile().isEmpty()) {
      // The lines of a snippet from another file are all at its tag.
      line = new Line(line.number(), codeLines.get(index), "", Line.UNMAPPED);
    }
    int column = Integer.parseInt(place.get("column"));
    return new Span(
        line,
        column,
        Math.min(column + Integer.parseInt(place.get("length")), line.text().length()));
  }

  private CallCount calls() {
    List<Token> tokens = Lexer.codeOf(code);
    List<Token> calls = CallNames.in(tokens).stream().map(tokens::get).toList();
    Set<String> judged = new HashSet<>(verdict.all("judged"));
    return new CallCount(
        lines.get(0).number(),
        code,
        calls.size(),
        calls.stream()
            .filter(name -> !judged.contains(Integer.toString(name.offset())))
            .map(name -> new CallCount.Name(name.offset(), name.end()))
            .toList(),
        verdict.split("undeclared").stream()
            .map(
                each ->
                    new CallCount.Undeclared(
                        each.get("undeclared"),
                        Integer.parseInt(each.get("calls")),
                        Optional.of(each.get("type")).filter(type -> !type.isEmpty()),
                        "'javaSetup'"))
            .toList());
  }

  private Optional<String> whyNotJudged() {
    return verdict.is("crashed")
        ? Optional.of(CRASHED)
        : verdict.all("skipped").stream().findFirst();
  }
}
