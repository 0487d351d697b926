package io.github.doctestmaven.format.dialect;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Guard;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A directive of reST or MyST, and its translation for the ones that concern tests: those of
 * Sphinx's doctest extension and of doctestplus.
 */
public record Directive(
    int line, String name, String argument, Map<String, String> options, List<Line> body) {
  private static final Pattern OPTION = Pattern.compile(":([\\w-]++):(?:\\s++(.*))?");
  private static final Pattern YAML_OPTION = Pattern.compile("([\\w-]++):\\s*+(.*)");
  private static final Pattern SUBSTITUTION = Pattern.compile("\\|\\w[^|]{0,80}+\\|");
  private static final Pattern INLINE_MARKUP =
      Pattern.compile(
          SUBSTITUTION.pattern() + "|[`\\\\]|(?<![\\w*])\\*++[^\\s*]|[^\\W_]__?(?!\\w)");
  private static final Set<String> CODE = Set.of("code-block", "code", "sourcecode");

  /**
   * A tab of sphinx-tabs; its title may follow. One of Python is a container, whose prompts run.
   */
  private static final Pattern JVM_TAB =
      Pattern.compile("(?i)code-tab (java|kotlin|groovy|scala)(?!\\S)");

  private static final Set<String> COSMETIC =
      Set.of("hide", "trim-doctest-flags", "no-trim-doctest-flags");

  private static final Spelling LITERAL_OUTPUT =
      Spelling.FENCED.refusing(
          "<BLANKLINE>"::equals,
          "starts or ends with a blank line, which Sphinx's testoutput cannot hold; add :options:"
              + " +NORMALIZE_WHITESPACE, or print it differently");

  /** Takes the options off the front of a directive's content. */
  public static Directive of(
      int line, String name, String argument, List<Line> content, Prompts prompts) {
    Map<String, String> options = new LinkedHashMap<>();
    boolean yaml = !content.isEmpty() && content.get(0).text().equals("---");
    int index = yaml ? 1 : 0;
    String last = null;
    for (; index < content.size(); index++) {
      Line next = content.get(index);
      Matcher option = (yaml ? YAML_OPTION : OPTION).matcher(next.text().strip());
      if (option.matches()) {
        last = option.group(1);
        String value = option.group(2) == null ? "" : option.group(2);
        options.put(last, yaml ? value.replaceFirst("^([\"'])(.*)\\1$", "$2") : value);
      } else if (last != null
          && !next.isBlank()
          && next.indent() > content.get(0).indent()
          && !prompts.startLine(next)) {
        options.merge(last, " " + next.text().strip(), String::concat);
      } else {
        break;
      }
    }
    if (yaml) {
      boolean closed = index < content.size() && content.get(index).text().equals("---");
      index = closed ? index + 1 : 0;
    }
    List<Line> body = content.subList(index, content.size());
    Matcher tab = JVM_TAB.matcher(name + " " + argument.strip());
    return tab.lookingAt()
        ? new Directive(line, "code-block", tab.group(1), options, body)
        : new Directive(line, name.toLowerCase(Locale.ROOT), argument.strip(), options, body);
  }

  public boolean isCode() {
    return CODE.contains(name);
  }

  /** docutils ends a line wherever Python's {@code splitlines} does. */
  public static Spelling forDocutils(Spelling spelling) {
    return spelling.refusing(
        line -> line.chars().anyMatch(c -> "\013\f\034\035\036\u0085\u2028\u2029".indexOf(c) >= 0),
        "has a character that ends a line in reST; print its repr");
  }

  /** The spelling of a block of code, whose text some directives and options parse as markup. */
  public Spelling spelling(Spelling plain) {
    if (!name.equals("parsed-literal") && !options.containsKey("substitutions")) {
      return plain;
    }
    Predicate<String> isMarkup =
        (name.equals("parsed-literal") ? INLINE_MARKUP : SUBSTITUTION).asPredicate();
    Map<Integer, String> indirect = new HashMap<>();
    body.stream()
        .filter(each -> isMarkup.test(each.text()))
        .forEach(each -> indirect.put(each.number(), "line " + each.number() + " has markup"));
    return plain
        .withIndirect(indirect)
        .refusing(isMarkup, "would be read as markup here; edit it by hand");
  }

  public boolean isTest() {
    return Sphinx.ROLES.containsKey(name) || name.startsWith("doctest-");
  }

  /** Adds the parts of a test directive, and says whether this is one. */
  public boolean translate(ReadingBuilder builder, Spelling spelling) {
    if (Sphinx.ROLES.containsKey(name)) {
      builder.noteSphinx();
      translateSphinx(builder);
      return true;
    }
    switch (name) {
      case "doctest-skip" -> {
        String reason = "doctest-skip on line " + line;
        if (argument.equals("win32")) {
          String onWindows = "__import__('sys').platform == 'win32'";
          builder.skipIf(Part.Reach.NEXT_BLOCK, new Guard(line, onWindows, reason));
        } else {
          builder.skip(line, Part.Reach.NEXT_BLOCK, reason);
        }
      }
      case "doctest-remote-data" -> builder.skip(line, Part.Reach.NEXT_BLOCK, "needs remote data");
      case "doctest-requires" -> builder.skipIf(Part.Reach.NEXT_BLOCK, requirements());
      case "doctest-requires-all" -> builder.skipIf(Part.Reach.REST, requirements());
      case "doctest-remote-data-all" -> builder.skip(line, Part.Reach.REST, "needs remote data");
      case "doctest-skip-all" -> builder.skip(line, Part.Reach.REST, name + " on line " + line);
      default -> {
        if (name.startsWith("doctest") || name.equals("ipython") || name.equals("code-cell")) {
          builder.warn(line, "the directive '" + name + "' is not supported and has no effect");
        }
        return false;
      }
    }
    if (!Lines.trim(body).isEmpty()) {
      builder.add(Block.of(line, body, "", Block.Role.DELIMITED, spelling));
    }
    return true;
  }

  private Guard requirements() {
    String tight = argument.replaceAll("\\s*+([<>=!~]=?)\\s*+", "$1");
    String quoted =
        Arrays.stream(tight.split("[,\\s]+(?![<>=!~])"))
            .map(Directive::quote)
            .collect(Collectors.joining(", "));
    return new Guard(line, "__lacks__(" + quoted + ")", "a requirement is absent");
  }

  /** These expressions use the helpers of the driver's {@code guards} module. */
  private Guard unlessPython(String specifier) {
    return new Guard(
        line, "not __python_is__(" + quote(specifier) + ")", "needs Python " + specifier);
  }

  private static String quote(String text) {
    return "'" + text.replace("\\", "\\\\").replace("'", "\\'") + "'";
  }

  private void translateSphinx(ReadingBuilder builder) {
    options.forEach(
        (option, value) -> {
          switch (option) {
            case "options" -> {
              if (!value.isBlank()) {
                builder.add(new Part.Marker(line, value));
              }
            }
            case "skipif" ->
                builder.skipIf(Part.Reach.NEXT_BLOCK, new Guard(line, value, "skipif " + value));
            case "pyversion" -> builder.skipIf(Part.Reach.NEXT_BLOCK, unlessPython(value));
            default -> {
              if (!COSMETIC.contains(option)) {
                builder.warn(
                    line, "the option :" + option + ": is not supported and has no effect");
              }
            }
          }
        });
    Block.Role role = Sphinx.ROLES.get(name);
    List<Line> lines =
        role == Block.Role.OUTPUT ? Lines.trim(body) : Lines.dedent(Lines.trim(body));
    boolean prompted = !lines.isEmpty() && builder.prompts().startLine(lines.get(0));
    if (prompted && (role == Block.Role.SETUP || role == Block.Role.CLEANUP)) {
      role = Block.Role.HIDDEN; // As doctestplus writes them.
    }
    if (role == Block.Role.DELIMITED && builder.prompts().first(lines) < 0) {
      builder.warn(line, "this doctest directive holds no prompt; use testcode for plain code");
    }
    List<String> groups =
        argument.isEmpty()
            ? List.of()
            : Arrays.stream(argument.split(",")).map(String::strip).toList();
    Spelling written = role == Block.Role.OUTPUT ? LITERAL_OUTPUT : Spelling.INDENTED;
    builder.add(
        new Block(
            line, lines, "pycon", role, forDocutils(written).with(Spelling.Trait.SPHINX), groups));
  }
}
