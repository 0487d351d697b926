package io.github.doctestmaven.text;

import java.util.regex.Pattern;

/** The words with which authors say that code is old or wrong. */
public final class WrongOnPurpose {
  private static final String NO_COMPILE =
      "(?:n[o'\u2019]t|never|longer|fails? to)(?: even)? (?:compile|type.?check)|compil\\w++[ -](?:time )?(?:error|fail)|[\u274c\u2717\u2718]";

  /** A comment such as "null is not allowed" speaks of the API, and not of the code beside it. */
  private static final String OF_THE_CODE =
      "(?:^\\W*+|[,;:.!-] ++)(?:(?:this|that|these|the following|it|which) )?(?:(?:method|call|line|code|field|constructor|class)s? )?";

  private static final String IS_WRONG =
      "(?:(?:is|are|does|do|will|would|wo|can|ca) ?)?(?:n[o'\u2019]t|never|no longer)(?: be| even)? (?:work|exist|allowed(?! to be)|possible)"
          + "|(?:is|(?:will|would) be|gives?|causes?) (?:an )?(?:error|wrong|illegal)\\b(?!\\s\\w)";

  /** "Error" and "before" also start sentences about what code does. */
  private static final Pattern SAYS_SO =
      Pattern.compile(
          "(?i)"
              + NO_COMPILE
              + "|^\\W*+(?:(?:error|before|old|was|bad)\\b(?=\\s*+(?:[^\\w\\s]|v?\\d|$|way|api|code|version))"
              + "|(?:wrong|illegal|incorrect|no such|removed in|don'?t do|do not do|instead of(?!.*,)|previously)\\b"
              + "|v?\\d++\\.x\\W*+$)|"
              + OF_THE_CODE
              + "(?:"
              + IS_WRONG
              + ")");

  private static final Pattern SENTENCE =
      Pattern.compile(
          "(?i)(?!.*\\b(?:if|unless|otherwise|instead)\\b).{0,200}(?:n[o'\u2019]t|fails? to) compile\\b[^.]{0,200}:");

  private WrongOnPurpose() {}

  /**
   * Whether the line of prose above a block is a label such as "Before:", or says that what follows
   * does not compile.
   */
  public static boolean isLabel(String line) {
    if (SENTENCE.matcher(line.replaceAll("[*_`]", "")).matches()) {
      return true;
    }
    return line.length() < 40
        && line.matches("\\W*+[\\p{Lu}\\d].*")
        && SAYS_SO.matcher(line).lookingAt();
  }

  public static boolean isSaidBy(String comment) {
    return SAYS_SO.matcher(comment).find();
  }
}
