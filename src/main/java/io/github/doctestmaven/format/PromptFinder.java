package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Entities;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Needles;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * What a person would take for a prompt or a test directive. It looks at lines as they stand in the
 * file, and shares nothing with the readers, so that it sees what they miss.
 */
public final class PromptFinder {
  /** What was seen. */
  public enum Kind {
    PROMPT,
    /** A prompt with invisible or unusual characters, or with escapes. */
    DISGUISED_PROMPT,
    /** The prompt of a console that is not supported. */
    FOREIGN_PROMPT,
    DIRECTIVE;

    /** What to say where it has no effect, given the advice for a plain prompt. */
    public String warning(String advice) {
      return switch (this) {
        case PROMPT -> "this prompt is not run: " + advice;
        case DISGUISED_PROMPT ->
            "this prompt is not run: it has an invisible or unusual character, or an escape; type it again plainly";
        case FOREIGN_PROMPT ->
            "this prompt is not run: it is of another console; use >>>, set 'listings' if it is In [1]: in a code block, or put a skip marker before the block";
        case DIRECTIVE ->
            "this directive is not run: it must start a block and have content, indented or fenced;"
                + " if it is only quoted, put a skip marker before its block";
      };
    }
  }

  /** Parts of prompts in disguise, and of other consoles'. */
  private static final String[] TRACES = {
    "&gt;&gt;",
    ">&gt;",
    "&gt;>",
    "&#62",
    "&#062",
    "&#x3",
    "&#X3",
    "&GT;",
    "\\u003",
    "\\>",
    "\uff1e",
    ">\u200b",
    ">\u200c",
    ">\u200d",
    ">\u2060",
    ">\ufeff",
    ">\u00ad",
    "In [",
    "In[",
    "In\u00a0[",
    "In&nbsp;[",
    "{gt}"
  };

  /** Stands where a tag starts or ends a line, a cell or a piece of code. */
  private static final String EDGE = "\001";

  private static final Pattern EDGE_TAG =
      Pattern.compile(
          "(?i)</?(?:pre|code|tt|samp|br|p|li|td|th|dd|div|blockquote|summary)(?:\\s[^<>]*+)?/?>"
              + "|\\{@(?:code|literal|snippet[^:{}]*+:)\\s?|\\{\\{\\{|\\\\n|%\\}|[>%]\\}\\}|\\{`");

  private static final Pattern STYLE_TAG =
      Pattern.compile("(?i)</?(?:span|b|i|em|strong|kbd|var|a|u|font)(?:\\s[^<>]*+)?>");
  private static final Pattern ESCAPE =
      Pattern.compile(Entities.REFERENCE.pattern() + "|\\{gt\\}|\\\\u++003[eE]|\\\\(?=[>\\[\\]])");

  private static final Pattern COMMENTED_OUT =
      Pattern.compile("[\\s>*]*+(?:#(?![.:])|//(?!/)|%|<!--.*-->|\\.\\.\\s++>>>)");
  private static final Pattern OPENS_FENCE = Pattern.compile("(?:```|~~~)[\\w{}.-]*+\\s*+$");
  private static final Pattern QUOTED_IN_CELL = Pattern.compile("[|\001]\\s*+[`+*_]++\\s*+$");
  private static final Pattern INPUT = Pattern.compile("\\s++(?!//)[^\\s#|=>}\001]|[\\w(\\[]");
  private static final Pattern OPERAND = Pattern.compile("\\s*+[\\w.]++\\s*+[}\001;),=&^]");
  private static final String DECORATION = " \t>*+-_•#/|:.)0123456789\"'`\001";

  /** The end of a label, of a table's cell, or of a tag. */
  private static final List<String> SETS_OFF =
      List.of(":", ": ", ":** ", "|", "| ", ", \"", ",\"", "  ", "\t", EDGE, EDGE + " ");

  private static final Pattern BRACKETED_LABEL =
      Pattern.compile("\\W*(?:\\[[^\\]]*+\\]|\\([\\w.-]++\\)) ");
  private static final Pattern ARROWS = Pattern.compile("\\s*+\\.[\\w-]++|.*(?:>>>|<<<)\\s*+$");

  private static final int NEAR = 80;

  private final Prompts prompts;
  private final Needles anyTrace;
  private final Pattern anyDirective;
  private final Pattern anyPrompt;

  /** A sign that alone is set in bold, or as code before what can only be an input. */
  private final Pattern styledSign;

  private final BiPredicate<List<Line>, Integer> isOperator;

  /**
   * Looks for the prompts of all syntaxes, and for directives.
   *
   * @param words one of them is in every directive
   * @param isOperator whether a line surely starts with an operator that looks like a prompt
   */
  public PromptFinder(
      Prompts prompts,
      Pattern directive,
      List<String> words,
      BiPredicate<List<Line>, Integer> isOperator) {
    this.prompts = prompts;
    this.anyDirective = directive;
    this.isOperator = isOperator;
    List<String> traces = new ArrayList<>(List.of(TRACES));
    traces.addAll(prompts.signs());
    traces.addAll(words);
    StringBuilder named = new StringBuilder();
    for (String sign : prompts.signs()) {
      if (sign.matches("\\w{3,}>")) {
        String name = sign.substring(0, sign.length() - 1);
        traces.addAll(List.of(name, sign.substring(2)));
        named.append("|(?i:").append(name).append(") ?>");
      }
    }
    anyTrace = new Needles(traces);
    String signs = prompts.signs().stream().map(Pattern::quote).collect(Collectors.joining("|"));
    anyPrompt =
        Pattern.compile(
            "(?<![>\\w])(?:>>>>?+(?!>)"
                + named
                + "|In ?\\[[ \\d*]*+\\]:|(?:"
                + signs
                + ")(?!>))|(?<=\\d)>>>(?!>)");
    styledSign =
        Pattern.compile(
            "\\*{1,2}+("
                + signs
                + ")\\*{1,2}+(?! (?:is|and|or) )|\\{@(?:code|literal) ("
                + signs
                + "|>)\\}(?= [\\w.]++(?:\\(| [-+*/=] ))");
  }

  public Prompts prompts() {
    return prompts;
  }

  /** False only for a text in which nothing is to be seen. */
  public boolean mayBeIn(String text) {
    return anyTrace.occurIn(text);
  }

  /** What is seen on one of some lines. */
  public Optional<Kind> at(List<Line> lines, int index) {
    return in(lines.get(index).text())
        .filter(kind -> kind == Kind.DIRECTIVE || !isOperator.test(lines, index));
  }

  /** A prompt counts if it has input, and is not mentioned in a sentence or commented out. */
  public Optional<Kind> in(String line) {
    if (!mayBeIn(line)) {
      return Optional.empty();
    }
    Matcher directive = anyDirective.matcher(line);
    if (directive.find() && isSetOff(line, directive.start(), firstWord(line))) {
      return Optional.of(Kind.DIRECTIVE).filter(kind -> !line.stripLeading().startsWith("# "));
    }
    String unstyled = styledSign.matcher(line).replaceAll("$1$2");
    String untagged = STYLE_TAG.matcher(EDGE_TAG.matcher(unstyled).replaceAll(EDGE)).replaceAll("");
    String text = asSeen(untagged);
    if (COMMENTED_OUT.matcher(text).lookingAt() && !text.contains("doctest")) {
      return Optional.empty();
    }
    int firstWord = firstWord(text);
    for (Matcher prompt = anyPrompt.matcher(text); prompt.find(); ) {
      if (isPrompt(text, prompt, firstWord)) {
        boolean known = prompts.signs().contains(prompt.group());
        boolean plain = untagged.startsWith(text.substring(0, prompt.end()));
        return Optional.of(
            !known ? Kind.FOREIGN_PROMPT : plain ? Kind.PROMPT : Kind.DISGUISED_PROMPT);
      }
    }
    return Optional.empty();
  }

  private static boolean isPrompt(String text, MatchResult prompt, int firstWord) {
    String before = text.substring(Math.max(0, prompt.start() - NEAR), prompt.start());
    String rest = text.substring(prompt.end(), Math.min(text.length(), prompt.end() + NEAR));
    if (!INPUT.matcher(rest).lookingAt() || isOnlyTheSign(before, rest)) {
      return false;
    }
    boolean spaced = Character.isWhitespace(rest.charAt(0));
    boolean afterOperand = before.stripTrailing().matches(".*[\\w)]") && !before.contains("```");
    boolean startsCell = prompt.start() <= firstWord || before.matches(".*\\|\\s*+\001++");
    if (before.endsWith(EDGE) && !startsCell && OPERAND.matcher(rest).lookingAt()) {
      return rest.matches("[^\001]*+\001[^\\s\001.,].*"); // A shift, unless output follows.
    }
    if (BRACKETED_LABEL.matcher(before).matches()) {
      return spaced
          && !ARROWS.matcher(text).region(prompt.end(), text.length()).lookingAt()
          && !OPERAND.matcher(rest).lookingAt();
    }
    if (afterOperand
        && (OPERAND.matcher(rest).lookingAt() || before.matches(".*=.*|.*\\b\\d\\w*+\\s++"))) {
      return false;
    }
    return prompt.start() <= firstWord
        ? spaced || !afterOperand
        : spaced && isSetOff(text, prompt.start(), firstWord);
  }

  /** As in {@code ">>> "}. */
  private static boolean isOnlyTheSign(String before, String rest) {
    return !before.isEmpty()
        && "\"'`".indexOf(before.charAt(before.length() - 1)) >= 0
        && rest.stripLeading().startsWith(before.substring(before.length() - 1));
  }

  private static boolean isSetOff(String text, int at, int firstWord) {
    String before = text.substring(Math.max(0, at - NEAR), at);
    boolean inSpan = before.chars().filter(c -> c == '`').count() % 2 == 1;
    return at <= firstWord
        || OPENS_FENCE.matcher(before).find()
        || QUOTED_IN_CELL.matcher(before).find()
        || (!inSpan && SETS_OFF.stream().anyMatch(before::endsWith));
  }

  /** Where the bullets, quote marks and other decoration at the start of a line end. */
  private static int firstWord(String text) {
    int index = 0;
    while (index < text.length() && DECORATION.indexOf(text.charAt(index)) >= 0) {
      index++;
    }
    return index;
  }

  /** With escapes resolved, invisible characters dropped, and look-alikes made plain. */
  public static String asSeen(String line) {
    String resolved =
        ESCAPE
            .matcher(line)
            .replaceAll(
                escape ->
                    Matcher.quoteReplacement(
                        escape.group().startsWith("&")
                            ? Entities.decode(escape.group())
                            : escape.group().length() > 1 ? ">" : ""));
    StringBuilder seen = new StringBuilder();
    Normalizer.normalize(resolved, Normalizer.Form.NFKC)
        .codePoints()
        .filter(c -> Character.getType(c) != Character.FORMAT)
        .map(
            c ->
                c != '\t' && (Character.isSpaceChar(c) || Character.isWhitespace(c) || c == 0x2800)
                    ? ' '
                    : c)
        .forEach(seen::appendCodePoint);
    return seen.toString();
  }
}
