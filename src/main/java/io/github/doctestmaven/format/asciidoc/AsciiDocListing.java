package io.github.doctestmaven.format.asciidoc;

import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Entities;
import io.github.doctestmaven.text.Line;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the source of an AsciiDoc listing into the lines that readers are shown. */
final class AsciiDocListing {
  private static final Pattern CALLOUT =
      Pattern.compile("<(?:\\d{1,3}|\\.)>|<!--(?:\\d{1,3}|\\.)-->");
  private static final Pattern TAG =
      Pattern.compile("\\s*+(?:#|//)\\s*+(?:tag|end)::\\S+\\[\\]\\s*+");
  private static final Pattern ESCAPED =
      Pattern.compile("\\\\(?:ifn?def|ifeval|endif|include)::.*\\]\\s*+");
  private static final Pattern SUBSTITUTES =
      Pattern.compile("(?<![\\w-])(?:attributes|a|normal|n)\\b");
  private static final Pattern FORMATS =
      Pattern.compile("(?<![\\w-])(?:quotes|q|macros|m|replacements|r|normal|n)\\b");
  private static final Pattern MARKUP =
      Pattern.compile(
          "([*_`#^~+])\\S.*\\1|:\\S*?\\[|://|<<|--|\\.\\.\\.|[-=]>|<[-=]|\\((?:C|R|TM)\\)");

  private static final Pattern QUOTES = Pattern.compile("(?<![\\w-])(?:quotes|q|normal|n)\\b");

  /** Without any of these, a block passes its text on as HTML. */
  private static final Pattern ESCAPES =
      Pattern.compile("[+-]|\\b(?:specialchar\\w++|c|verbatim|v|normal|n)\\b");

  /** Doubled marks count anywhere, and single ones only around whole words. */
  private static final Pattern EMPHASIS =
      Pattern.compile(
          "(?:\\[\\.?[\\w.-]++\\])?(?:(\\*\\*|__|##)(.+?)\\1|(?<![\\w;:}])([*_#])(\\S|\\S.*?\\S)\\3(?!\\w))");

  private final AsciiDocAttributes attributes;
  private final ReadingBuilder builder;
  private final boolean substitutes;
  private final boolean formats;
  private final boolean dropsEmphasis;
  private final boolean decodesEntities;
  private final List<Line> lines = new ArrayList<>();
  private final Map<Integer, String> indirect = new HashMap<>();

  /** The substitutions are the value of the block's {@code subs}. */
  AsciiDocListing(
      List<Line> source,
      String substitutions,
      AsciiDocAttributes attributes,
      ReadingBuilder builder) {
    this.attributes = attributes;
    this.builder = builder;
    this.substitutes = SUBSTITUTES.matcher(substitutions).find();
    this.formats = FORMATS.matcher(substitutions).find();
    this.dropsEmphasis =
        QUOTES.matcher(substitutions).find() && builder.prompts().first(source) < 0;
    this.decodesEntities =
        !substitutions.isBlank()
            && !ESCAPES.matcher(substitutions).find()
            && builder.prompts().first(source) < 0;
    for (int index = 0; index < source.size(); ) {
      index = read(source, index);
    }
  }

  List<Line> lines() {
    return lines;
  }

  Spelling spelling(Spelling plain) {
    return plain
        .withIndirect(indirect)
        .refusing(
            line ->
                (substitutes && AsciiDocAttributes.REFERENCE.matcher(line).find())
                    || isMarkup(line),
            "would be changed by the block's substitutions; edit it by hand");
  }

  private boolean isMarkup(String text) {
    return formats && MARKUP.matcher(text.substring(0, Math.min(text.length(), 2000))).find();
  }

  private int read(List<Line> source, int index) {
    Line line = source.get(index);
    String text = line.text();
    Matcher conditional = AsciiDocAttributes.CONDITIONAL.matcher(text);
    if (conditional.matches()) {
      return readConditional(source, index, conditional);
    }
    if (AsciiDocMentions.INCLUDE.matcher(text).matches()) {
      mayGoOn(line, "an include");
      lines.add(line.take(0));
      if (index > 0 && !source.get(index - 1).isBlank() && followsPrompt()) {
        builder.warn(
            line.number(),
            "what this pulls in is shown as output, but is not checked; write the output here");
      }
    } else if (TAG.matcher(text).matches()) {
      lines.add(line.take(0)); // Readers never see it, and a rewrite must not touch it.
    } else {
      add(
          withoutCallouts(
              ESCAPED.matcher(text).matches() ? line.withText(text.substring(1)) : line));
    }
    return index + 1;
  }

  /** The output of the example on the line before may go on in a directive. */
  private void mayGoOn(Line directive, String what) {
    int last = lines.isEmpty() ? directive.number() : lines.get(lines.size() - 1).number();
    for (int line : List.of(last, directive.number())) {
      indirect.putIfAbsent(line, "line " + directive.number() + " has " + what);
    }
  }

  private boolean followsPrompt() {
    for (int index = lines.size() - 2; index >= 0 && !lines.get(index).isBlank(); index--) {
      if (builder.prompts().startLine(lines.get(index))) {
        return true;
      }
    }
    return false;
  }

  /**
   * A branch with examples is checked whether or not it is shown, since another build may show it.
   */
  private int readConditional(List<Line> source, int index, Matcher conditional) {
    Line line = source.get(index);
    boolean opens = AsciiDocAttributes.opensBranch(conditional);
    boolean opensExample =
        opens && index + 1 < source.size() && builder.prompts().startLine(source.get(index + 1));
    if (conditional.group(1).equals("endif") || opensExample) {
      return index + 1;
    }
    mayGoOn(line, "a conditional");
    if (!opens && attributes.holds(conditional)) {
      add(line.withText(conditional.group(3)));
    }
    if (!opens || attributes.holds(conditional)) {
      return index + 1;
    }
    int end = index + 1;
    for (int depth = 1; end < source.size() && depth > 0; end++) {
      Matcher inner = AsciiDocAttributes.CONDITIONAL.matcher(source.get(end).text());
      if (builder.prompts().startLine(source.get(end))) {
        break;
      }
      depth +=
          !inner.matches()
              ? 0
              : inner.group(1).equals("endif") ? -1 : AsciiDocAttributes.opensBranch(inner) ? 1 : 0;
    }
    return end;
  }

  private void add(Line written) {
    Line line = written;
    if (decodesEntities && Entities.REFERENCE.matcher(line.text()).find()) {
      indirect.put(line.number(), "line " + line.number() + " has a character reference");
      line = line.withText(Entities.decodeAll(line.text()));
    }
    if (substitutes && AsciiDocAttributes.REFERENCE.matcher(line.text()).find()) {
      indirect.put(line.number(), "line " + line.number() + " has an attribute");
      lines.add(line.withText(attributes.substituted(line.text())));
      return;
    }
    if (isMarkup(line.text()) && !line.text().stripLeading().startsWith("...")) {
      indirect.put(line.number(), "line " + line.number() + " has markup");
      if (dropsEmphasis && line.text().length() < 2000) {
        lines.add(line.withText(EMPHASIS.matcher(line.text()).replaceAll("$2$4")));
        return;
      }
    }
    lines.add(line);
  }

  private static Line withoutCallouts(Line line) {
    String text = line.text();
    int end = skipSpacesBack(text, text.length());
    int length = end;
    while (length > 0 && text.charAt(length - 1) == '>') {
      int open = text.lastIndexOf('<', length - 1);
      // A callout is set off by a space, a comment sign or another callout.
      if (open < 1
          || !CALLOUT.matcher(text).region(open, length).matches()
          || " \t#/>".indexOf(text.charAt(open - 1)) < 0) {
        break;
      }
      length = skipSpacesBack(text, open);
    }
    if (length == end) {
      return line;
    }
    if (text.startsWith("#", length - 1) || text.startsWith("//", length - 2)) {
      length = skipSpacesBack(text, length - (text.charAt(length - 1) == '#' ? 1 : 2));
    }
    return line.take(length);
  }

  private static int skipSpacesBack(String text, int from) {
    int index = from;
    while (index > 0 && Character.isWhitespace(text.charAt(index - 1))) {
      index--;
    }
    return index;
  }
}
