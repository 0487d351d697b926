package io.github.doctestmaven.format.javadoc;

import io.github.doctestmaven.format.html.HtmlCode;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What javadoc puts in the place of its escapes and of the value tag, outside code tags. */
final class JavadocInline implements HtmlCode.Inline {
  private static final Pattern VALUE = Pattern.compile("\\{@value\\b\\s*+([^{}]*+)\\}");

  /** Literals that javadoc shows as they are written. */
  private static final String CONSTANT =
      "\\b(?:int|boolean|String) %s ?= ?(0|-?[1-9]\\d*+|true|false|\"[ -~&&[^\"\\\\]]*+\") ?;";

  private final String code;
  private final Supplier<String> subject;

  /** The subject is the head of the declaration that the comment documents. */
  JavadocInline(String code, Supplier<String> subject) {
    this.code = code;
    this.subject = subject;
  }

  @Override
  public Optional<HtmlCode.Shown> at(String line, int column) {
    if (line.startsWith("*@/", column)) {
      return Optional.of(new HtmlCode.Shown(3, "*/", false));
    }
    if ((line.startsWith("@@", column) || line.startsWith("@*", column))
        && line.substring(0, column).isBlank()) {
      return Optional.of(new HtmlCode.Shown(2, line.substring(column + 1, column + 2), false));
    }
    Matcher tag =
        line.startsWith("{@value", column)
            ? VALUE.matcher(line).region(column, line.length())
            : null;
    if (tag == null || !tag.lookingAt()) {
      return Optional.empty();
    }
    String name =
        tag.group(1).isBlank() ? documentedName() : tag.group(1).strip().replaceFirst("^#", "");
    List<String> values =
        Pattern.compile(CONSTANT.formatted(Pattern.quote(name)))
            .matcher(code)
            .results()
            .map(each -> each.group(1))
            .toList();
    boolean isKnown =
        values.size() == 1
            && Pattern.compile("\\b" + Pattern.quote(name) + " ?=(?!=)")
                    .matcher(code)
                    .results()
                    .count()
                == 1;

    return Optional.of(
        new HtmlCode.Shown(tag.group().length(), isKnown ? values.get(0) : Line.UNKNOWN, true));
  }

  private String documentedName() {
    String head = subject.get();
    return head.substring(head.lastIndexOf(' ') + 1);
  }
}
