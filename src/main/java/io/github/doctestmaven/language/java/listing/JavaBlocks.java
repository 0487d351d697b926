package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.CodeBlock;
import io.github.doctestmaven.transcript.Example;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Java in a block of code, be that a listing or a transcript. */
public final class JavaBlocks {
  /**
   * What stands before the label in a fence, in AsciiDoc, reST and HTML, and in the tags of site
   * generators.
   */
  private static final Pattern OPENING =
      Pattern.compile(
          "(?i)(?:[\\s>*:+-]|\\d++\\.|\\[\\^\\w++\\]:)*+"
              + "(?:(?:`{3,}+|~{3,}+) *+(?:\\{[^{}]*?[. ]|\\{code[\\w-]*+\\} *+|\\{)?(?=[^`]*+$)"
              + "|\\[(?:source[^,\\]]*+)?, *+"
              + "|\\.\\. [\\w-]{0,30}code[\\w-]*+:: *+(?!java/)"
              + "|\\{[{%][<%-]? *+(?:highlight|code\\w*+)\\b[^}]*?[ :=\"]"
              + "|\\{code:(?:language=)?|#\\+begin_src "
              + "|<(?:pre|code\\w*+|source|syntaxhighlight)\\b.{0,80}?(?:lang(?:uage)?[-=]|brush: ?)[\"']?)"
              + "java(?![\\w.-])");

  private JavaBlocks() {}

  /**
   * Whether a line looks like the start of a block of Java. This asks no reader, so it sees what
   * they miss.
   */
  public static boolean isOpenedBy(String line) {
    return (line.contains("java") || line.contains("Java") || line.contains("JAVA"))
        && OPENING.matcher(line).lookingAt();
  }

  public static boolean hasJava(CodeBlock code) {
    return isListing(code) || !inputsOf(code).isEmpty();
  }

  public static boolean isListing(CodeBlock code) {
    return code.listingIn().contains(JavaText.LANGUAGE) && !linesOf(code).isEmpty();
  }

  /** Whether a block with no label is worth asking the compiler about. */
  public static boolean mayBeListing(CodeBlock code) {
    return code.isUnclaimed()
        && code.block().lines().stream()
            .anyMatch(line -> line.text().contains(";") || line.text().contains("new "));
  }

  /** Without the blank lines around them, and without their common indentation. */
  public static List<Line> linesOf(CodeBlock code) {
    return Lines.dedent(Lines.trim(code.block().lines()));
  }

  /** Of a transcript, the inputs that run. Of a part of a file, all of the file. */
  public static String codeOf(CodeBlock code) {
    if (!isListing(code) && !code.isUnclaimed()) {
      return inputsOf(code).stream()
          .filter(Example::runs)
          .map(Example::source)
          .collect(Collectors.joining());
    }
    return Lines.join(
        code.block().wholeFile().isEmpty() ? linesOf(code) : code.block().wholeFile());
  }

  private static List<Example> inputsOf(CodeBlock code) {
    return code.examples().stream()
        .filter(
            each -> !each.syntax().isScript() && each.syntax().language().equals(JavaText.LANGUAGE))
        .toList();
  }
}
