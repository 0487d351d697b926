package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.read.JavaText;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads the compile errors in jshell's feedback. jshell shows no keys, so here their English must
 * tell.
 */
final class ErrorWording {
  private static final Pattern VARIABLE = Pattern.compile("symbol: ++variable ([\\w$]++)");
  private static final Pattern NON_STATIC =
      Pattern.compile("non-static (?:variable|method) ([\\w$]++)");

  /** A variable's member, where the compiler has to assume a package: no type follows it. */
  private static final Pattern UNKNOWN_OWNER =
      Pattern.compile("package [a-z][\\w$]*+(?:\\.[a-z][\\w$]*+)* does not exist");

  private ErrorWording() {}

  /** As {@link SketchErrors}, for a message. */
  static boolean isSketch(String message, String code) {
    Matcher variable = VARIABLE.matcher(message);

    Matcher owner = UNKNOWN_OWNER.matcher(message);
    if (variable.find()) {
      String name = variable.group(1);
      // Before a member, a name in mixed case with a capital stands where a type does.
      boolean isType =
          JavaText.looksLikeType(name)
              && Pattern.compile(Pattern.quote(name) + "\\s*+(?:\\.|::)").matcher(code).find();
      return !isType && isUnqualified(name, code);
    }

    if (owner.find()) {
      String name = owner.group().split(" ", -1)[1];
      return Pattern.compile(Pattern.quote(name) + "\\.[a-z]").matcher(code).find()
          && !code.startsWith("import");
    }
    // The last is a row of a table whose right side is prose, which parses as an assignment.
    return message.contains(" is ambiguous")
        || isOfAnInstance(message, code)
        || message.matches("(?s)unexpected type\\s++required: variable.*");
  }

  /** As the statements of an instance's main method speak, once they are taken out of it. */
  private static boolean isOfAnInstance(String message, String code) {
    Matcher member = NON_STATIC.matcher(message);
    return member.find()
        && (member.group(1).matches("this|super") || isUnqualified(member.group(1), code));
  }

  private static boolean isUnqualified(String name, String code) {
    return Pattern.compile("(?<![\\w$.])" + Pattern.quote(name) + "(?![\\w$])")
        .matcher(JavaText.blankOut(code))
        .find();
  }
}
