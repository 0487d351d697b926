package io.github.doctestmaven.format.docstring;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Maps the value of a Python string literal to its place in the source, and spells new text. */
final class PythonLiteral {
  private static final Pattern OPENING = Pattern.compile("([a-zA-Z]{0,2})(\"\"\"|'''|\"|')");
  private static final Pattern CODED =
      Pattern.compile(
          "[0-7]{1,3}|x\\p{XDigit}{2}|u\\p{XDigit}{4}|U000\\p{XDigit}{5}|N\\{[^}\n]*+\\}");
  private static final String ESCAPES = "\\'\"abfnrtv";
  private static final String ESCAPED = "\\'\"\007\b\f\n\r\t\013";

  private final String source;
  private final List<Line> lines = new ArrayList<>();
  private final StringBuilder text = new StringBuilder();
  private boolean raw;
  private String quote = "\"\"\"";
  private int position;
  private int number;
  private int startNumber;

  private PythonLiteral(String source) {
    this.source = source;
  }

  /** Where this reading differs from Python's value, as for joined literals, the value wins. */
  static PythonLiteral read(String source, List<Line> sourceLines, Docstrings.Docstring docstring) {
    PythonLiteral literal = new PythonLiteral(source);
    if (docstring.column() >= 0 && docstring.line() <= sourceLines.size()) {
      Line opening = sourceLines.get(docstring.line() - 1);
      int column =
          Math.min(docstring.column(), opening.text().codePointCount(0, opening.text().length()));
      literal.position =
          opening.end() - opening.text().length() + opening.text().offsetByCodePoints(0, column);
      literal.scan(opening);
    }
    if (!Lines.join(literal.lines).equals(docstring.value() + "\n")) {
      literal.lines.clear();
      for (String line : docstring.value().split("\n", -1)) {
        int offset = docstring.column() < 0 ? 0 : literal.lines.size();
        literal.lines.add(new Line(docstring.line() + offset, line, "", Line.UNMAPPED));
      }
    }
    return literal;
  }

  List<Line> lines() {
    return lines;
  }

  private void scan(Line opening) {
    Matcher start = OPENING.matcher(source).region(position, source.length());
    if (!start.lookingAt()) {
      return;
    }
    raw = start.group(1).toLowerCase(Locale.ROOT).contains("r");
    quote = start.group(2);
    position = start.end();
    number = opening.number();
    startNumber = number;
    takePlainLines();
    while (position < source.length() && !source.startsWith(quote, position)) {
      String lineBreak = Lines.lineBreakAt(source, position);
      if (!lineBreak.isEmpty()) {
        number++;
        endLine(lineBreak.length());
        takePlainLines();
      } else if (source.charAt(position) == '\\' && position + 1 < source.length()) {
        backslash();
      } else {
        text.append(source.charAt(position++));
      }
    }
    endLine(0);
    lines.set(0, lines.get(0).withMargin(opening.indentation()));
  }

  /** Takes whole lines for as long as nothing in them needs a closer look. */
  private void takePlainLines() {
    for (int end; (end = source.indexOf('\n', position)) >= 0; ) {
      String line = source.substring(position, end);
      if (line.indexOf('\\') >= 0 || line.indexOf('\r') >= 0 || line.contains(quote)) {
        return;
      }
      lines.add(new Line(number, line, "", end));
      position = end + 1;
      startNumber = ++number;
    }
  }

  private void backslash() {
    char next = source.charAt(position + 1);
    String lineBreak = Lines.lineBreakAt(source, position + 1);
    Matcher coded = CODED.matcher(source).region(position + 1, source.length());
    if (raw) {
      int length = lineBreak.isEmpty() ? 2 : 1;
      text.append(source, position, position + length);
      position += length;
    } else if (!lineBreak.isEmpty()) {
      position += 1 + lineBreak.length();
      number++;
      startNumber = text.toString().isBlank() ? number : startNumber;
    } else if (next == 'n') {
      endLine(2);
    } else if (ESCAPES.indexOf(next) >= 0) {
      text.append(ESCAPED.charAt(ESCAPES.indexOf(next)));
      position += 2;
    } else if (coded.lookingAt()) {
      text.appendCodePoint(codePoint(coded.group()));
      position = coded.end();
    } else {
      text.append(source.charAt(position++));
    }
  }

  private static int codePoint(String escape) {
    if (escape.charAt(0) == 'N') {
      try {
        return Character.codePointOf(escape.substring(2, escape.length() - 1));
      } catch (IllegalArgumentException newerThanThisJdk) {
        return '?'; // The comparison with Python's value then fails, as it should.
      }
    }
    boolean octal = Character.isDigit(escape.charAt(0));
    return Integer.parseInt(octal ? escape : escape.substring(1), octal ? 8 : 16);
  }

  private void endLine(int length) {
    lines.add(new Line(startNumber, text.toString(), "", position));
    text.setLength(0);
    position += length;
    startNumber = number;
  }

  /** A raw string has no escapes; what it cannot hold fails when the module is parsed again. */
  String escape(String line) {
    if (raw) {
      return line;
    }
    String mark = quote.substring(0, 1);
    String escaped = line.replace("\\", "\\\\").replace("\r", "\\r").replace("\0", "\\x00");
    return escaped.replace(quote, ("\\" + mark).repeat(quote.length()));
  }
}
