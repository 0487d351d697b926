package io.github.doctestmaven.text;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;

/** HTML's character references. */
public final class Entities {
  public static final Pattern REFERENCE =
      Pattern.compile("&(?:#\\d{1,7}|#[xX]\\p{XDigit}{1,6}|\\w{2,31});");

  /** Loaded on first need, which most builds never have. */
  private static final class Table {
    static final Parser PARSER = Parser.builder().build();
  }

  private Entities() {}

  /** The text that a reference stands for; an unknown one stands for itself. */
  public static String decode(String reference) {
    return switch (reference) {
      case "&gt;" -> ">";
      case "&lt;" -> "<";
      case "&amp;" -> "&";
      default -> {
        // The Markdown parser has the whole table. The letters keep a space from being trimmed.
        Node text = Table.PARSER.parse("a" + reference + "a").getFirstChild().getFirstChild();
        String literal = ((Text) text).getLiteral();
        yield literal.length() < 3 ? reference : literal.substring(1, literal.length() - 1);
      }
    };
  }

  /** A text with each of its references decoded. */
  public static String decodeAll(String text) {
    return REFERENCE
        .matcher(text)
        .replaceAll(each -> Matcher.quoteReplacement(decode(each.group())));
  }

  /** Escapes what HTML or Javadoc would take for markup or for the end of the comment. */
  public static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("*/", "*&#47;")
        .replace("*@/", "*&#64;/")
        .replace("{@", "{&#64;")
        .replaceFirst("^(\\s*)@", "$1&#64;");
  }
}
