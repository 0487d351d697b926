package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Needles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A line that pulls another file into a page, in the syntax of any format or site generator.
 *
 * @param target the file's path as written
 */
public record Include(int line, String target) {
  private static final Needles SIGNS =
      new Needles(
          List.of(
              "include::",
              "include}",
              "8<-",
              "{!",
              "{% include",
              "{%- include",
              "{%include",
              "{{#",
              "{@snippet",
              "snippet|",
              "<<< ",
              ".md'",
              ".md\"",
              ".mdx",
              "raw-loader!",
              "<!--#include",
              "{{< include",
              "{{< read",
              "{{% include",
              "{{% read",
              ":file:",
              "[!INCLUDE",
              "[!code",
              ":::code",
              "file=",
              "@include:",
              "?raw",
              "include-"));

  /** Each has the target as its first group. */
  private static final List<Pattern> FORMS =
      Stream.of(
              "\\.\\. ++(?:literal|md)?include:: ++(.*\\S)", // reST
              "^\\s++:file: ++(.*\\S)",
              "\\{(?:literal)?include\\} ++(.*\\S)", // MyST
              "(?:^|\\|)include::([^\\[]++)\\[", // AsciiDoc
              "(?<![;-])-++8<-++ ++[\"']([^\"':]++)", // MkDocs
              "\\{!>?+ *+([^!}\\s]++)",
              "\\{%-? *+include(?:[_-][a-z]++)? ++[\"']?([^\"'\\s%]++)", // Jekyll, Jinja
              "\\{\\{ *+#(?:include|rustdoc_include|playground) ++([^:}\\s]++)", // mdBook
              "\\{\\{[<%] *+(?:include|readfile|readFile) ++(?:file=)?\"?([^\"\\s>]++)", // Hugo
              "^<<< ++@?([^#{\\s]++)", // VitePress
              "^import \\w++ from [\"'](?:!!raw-loader!|(?=[^\"']*\\.mdx?[\"']))(?:@site)?([^\"']++)", // MDX
              "\\[!(?:INCLUDE|code[\\w-]*+) ?\\[[^\\]]*+\\]\\(([^)#?]++)", // DocFX
              ":::code [^\\n]{0,200}?source=\"([^\"]++)",
              "<!-- *+@include: *+@?([^#{\\s]+?)(?:[#{]| *+-->)",
              "^import \\w++ from [\"']([^\"'?]++)\\?raw",
              "^\\s*+(?:```|~~~).{0,200}?\\bfile=[\"']?([^\"'#\\s}]++)",
              "<!--#include (?:file|virtual)=\"([^\"]++)",
              "\\{snippet\\|[^}]{0,200}?\\bfile=([^|}]++)", // Doxia
              "\\{@snippet\\b[^:}]{0,200}?\\bfile *+= *+[\"']?([^\"'\\s:}]++)") // Javadoc
          .map(Pattern::compile)
          .toList();

  private static final Pattern SNIPPET_CLASS =
      Pattern.compile("\\{@snippet\\b[^:}]{0,200}?\\bclass *+= *+[\"']?([\\w.$]++)");

  /** MkDocs takes a list of files between two such lines. */
  public static final Pattern SCISSORS = Pattern.compile("\\s*+-++8<-++\\s*+");

  private static final Pattern VARIABLE = Pattern.compile(":([\\w-]++): ++(.*)");
  private static final Pattern REFERENCE = Pattern.compile("\\{([\\w-]++)\\}");
  private static final int MAX_WRAPS = 5;
  private static final int MAX_LINE = 2000;

  static boolean mayBeIn(String text) {
    return SIGNS.occurIn(text);
  }

  public static Optional<String> targetOf(String line) {
    if (line.length() > MAX_LINE || !mayBeIn(line)) {
      return Optional.empty();
    }
    for (Pattern form : FORMS) {
      Matcher include = form.matcher(line);
      if (include.find()) {
        return Optional.of(include.group(1).strip());
      }
    }
    return SNIPPET_CLASS
        .matcher(line)
        .results()
        .findFirst()
        .map(type -> type.group(1).replace('.', '/') + ".java");
  }

  /** A line with those after it, where a tag or a directive goes on there. */
  private static String unwrapped(List<Line> lines, int index) {
    String text = lines.get(index).text();
    for (int next = index + 1;
        next < Math.min(lines.size(), index + MAX_WRAPS) && isOpen(text);
        next++) {
      text += " " + lines.get(next).text().strip();
    }
    return text;
  }

  private static boolean isOpen(String text) {
    return text.endsWith("include::")
        || ((text.contains("{@snippet") || text.contains("{%")) && !text.contains("}"));
  }

  private static String resolved(String path, Map<String, String> variables) {
    return path.length() > MAX_LINE
        ? ""
        : REFERENCE
            .matcher(path)
            .replaceAll(
                name ->
                    Matcher.quoteReplacement(variables.getOrDefault(name.group(1), name.group())));
  }

  public static List<Include> in(List<Line> lines) {
    List<Include> includes = new ArrayList<>();
    Map<String, String> variables = new HashMap<>();
    boolean inList = false;
    for (int index = 0; index < lines.size(); index++) {
      Line line = lines.get(index);
      String text = line.text();
      if (text.contains("8<") && SCISSORS.matcher(text).matches()) {
        inList = !inList;
      } else if (inList && !line.isBlank()) {
        includes.add(new Include(line.number(), text.strip().split(":", 2)[0]));
      } else {
        Matcher variable = text.startsWith(":") ? VARIABLE.matcher(text) : null;
        if (variable != null && variable.matches()) {
          variables.put(variable.group(1), resolved(variable.group(2), variables));
        }
        targetOf(unwrapped(lines, index))
            .ifPresent(
                target -> includes.add(new Include(line.number(), resolved(target, variables))));
      }
    }
    return includes;
  }
}
