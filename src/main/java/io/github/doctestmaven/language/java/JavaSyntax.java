package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.language.java.listing.ListingParser;
import io.github.doctestmaven.language.java.shell.Launch;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Signs;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The ways to write Java. */
enum JavaSyntax implements Syntax {
  /** An expression shows its value, and nothing else shows anything. */
  VALUES(">>>", "..."),
  JSHELL("jshell>", "...>");

  private static final Set<String> LABELS =
      Set.of("java", "jshell", "jsh", "java-repl", "jshell-session");
  private static final Pattern EXIT = Pattern.compile("/exi?t?(?:\\s++[^/]*+)?(?://.*)?");

  /** After a shell's prompt, or with an option: a sentence may name the tool too. */
  private static final Pattern COMMAND =
      Pattern.compile(
          "(?:(?:^|[$%#>]\\s?)\\s*+(?:\\S*/)?jshell(?:\\.exe)?\\s++(?![a-z]++(?:\\s|$))|[\\s/]jshell\\s++(?=-))"
              + "([^#\\s].*?)(?:\\s#.*)?$");

  private static final int MAX_COMMAND = 2000;

  @SuppressWarnings("ImmutableEnumChecker") // A record of strings.
  private final Signs signs;

  JavaSyntax(String prompt, String continuation) {
    signs = new Signs(Java.NAME, "//", "java", prompt, continuation);
  }

  @Override
  public Signs signs() {
    return signs;
  }

  @Override
  public boolean claims(String label) {
    return LABELS.contains(label);
  }

  @Override
  public boolean isExit(String typed) {
    return typed.contains("/ex") && EXIT.matcher(typed.strip()).matches();
  }

  @Override
  public boolean isComment(String line) {
    return line.stripLeading().startsWith("//") || line.stripLeading().startsWith("/*");
  }

  @Override
  public List<Example> examplesOf(Listing listing) {
    return this == VALUES ? new ListingParser(listing).examples() : List.of();
  }

  @Override
  public boolean opensListing(String line) {
    return this == VALUES && JavaBlocks.isOpenedBy(line);
  }

  @Override
  public boolean claimsUnlabelledListings() {
    return true;
  }

  @Override
  public boolean mayBeChangedBy(String label) {
    return claims(label);
  }

  @Override
  public boolean spacesPrompts() {
    return this == JSHELL;
  }

  @Override
  public boolean isOperator(List<Line> lines, int index) {
    return this == VALUES && ShiftOperator.isLikely(lines, index);
  }

  @Override
  public boolean isSurelyOperator(List<Line> lines, int index) {
    return this == VALUES && ShiftOperator.isCertain(lines, index);
  }

  @Override
  public Optional<Launch> launch(List<Line> shell) {
    for (int index = shell.size() - 1; index >= 0 && this == JSHELL; index--) {
      Line line = shell.get(index);
      Matcher command = COMMAND.matcher(line.text());
      if (line.text().length() < MAX_COMMAND && command.find()) {
        String arguments = command.group(1);
        while (arguments.endsWith("\\") && ++index < shell.size()) {
          arguments = arguments.substring(0, arguments.length() - 1) + shell.get(index).text();
        }
        return Optional.of(new Launch(line, arguments));
      }
    }
    return Optional.empty();
  }
}
