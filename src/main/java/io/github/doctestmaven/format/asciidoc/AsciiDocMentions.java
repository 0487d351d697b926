package io.github.doctestmaven.format.asciidoc;

import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.text.Line;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the code spans, links and includes of AsciiDoc, a line at a time. */
final class AsciiDocMentions {
  /** Doubled backticks count anywhere, and single ones only around whole words. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?<!\\\\)``(.{1,300}?)``|(?<![\\w;:\"'`}\\\\])`(\\S|\\S.{0,300}?\\S)`(?![\\w\"'`])");

  private static final Pattern LINK =
      Pattern.compile(
          "(?:\\blink:(?:\\+\\+)?|(?<![^\\s(<|*_])(?=https?://|\\{))([^\\s\\[]{1,1000}?)(?:\\+\\+)?\\[");

  static final Pattern INCLUDE = Pattern.compile("include::([^\\s\\[][^\\[]*+)\\[(.*)\\]\\s*+");
  private static final Pattern TAGS =
      Pattern.compile("(?:^|,)\\s*+tags?=(?:\"([^\"]*+)\"|([^,]*+))");

  private final AsciiDocAttributes attributes;
  private final ReadingBuilder builder;

  /** A row of a table is read whole, and then comes again as its cells. */
  private final BitSet done = new BitSet();

  AsciiDocMentions(AsciiDocAttributes attributes, ReadingBuilder builder) {
    this.attributes = attributes;
    this.builder = builder;
  }

  void readText(Line line) {
    readText(line, Mention.Width.FREE);
  }

  void readText(Line line, Mention.Width width) {
    if (!builder.readsMentions() || done.get(line.number()) || readInclude(line)) {
      return;
    }
    done.set(line.number());
    StringBuilder rest = new StringBuilder(line.text());
    for (MatchResult code : CODE.matcher(line.text()).results().toList()) {
      int group = code.group(1) != null ? 1 : 2;
      int passes = code.group(group).matches("\\+.+\\+") ? 1 : 0;
      if (!LINK.matcher(code.group(group)).lookingAt()) {
        builder.add(
            Mention.of(
                    Mention.Kind.CODE,
                    line.slice(code.start(group) + passes, code.end(group) - passes))
                .with(width));
        blankOut(rest, code.start(), code.end());
      } else {
        blankOut(rest, code.start(), code.start(group));
      }
    }
    for (MatchResult link : LINK.matcher(rest.toString()).results().toList()) {
      Line written = line.slice(link.start(1), link.end(1));
      String target = attributes.substituted(written.text());
      if (link.group().startsWith("link:") || target.matches("https?://.*")) {
        builder.add(new Mention(Mention.Kind.LINK, written, target, List.of(), Optional.empty()));
      }
      blankOut(rest, link.start(), link.end());
    }
    Mention.bareLinksIn(line.withText(rest.toString())).forEach(builder::add);
  }

  /** Says whether the line is one. It counts in a listing too. */
  boolean readInclude(Line line) {
    Matcher include = INCLUDE.matcher(line.text());
    if (!builder.readsMentions() || !include.matches()) {
      return false;
    }
    String target = attributes.substituted(include.group(1));
    String options = attributes.substituted(include.group(2));
    Matcher tags = TAGS.matcher(options);
    List<String> anchors =
        !tags.find()
            ? List.of()
            : Stream.of(Objects.requireNonNullElse(tags.group(1), tags.group(2)).split("[;,]"))
                .map(String::strip)
                .filter(tag -> tag.matches("[\\w.-]++"))
                .map(tag -> "tag::" + tag + "[]")
                .toList();
    builder.add(
        new Mention(
            Mention.Kind.INCLUDE,
            line.slice(include.start(1), include.end(1)),
            target,
            anchors,
            whyNotToJudge(target, options)));
    return true;
  }

  private Optional<String> whyNotToJudge(String target, String options) {
    if (target.matches(".*[{$:@].*")) {
      return Optional.of("the build resolves it, by an attribute, an Antora id or an address");
    }
    if (options.contains("optional") || !attributes.isInForce()) {
      return Optional.of("it is optional, or under a condition that only the build can meet");
    }
    return Optional.empty();
  }

  private static void blankOut(StringBuilder text, int start, int end) {
    text.replace(start, end, " ".repeat(end - start));
  }
}
