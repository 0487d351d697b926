package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.language.java.read.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One statement or declaration of a listing, and what the compiler has said of it so far. */
public final class Unit {
  /** Calls that would fit no method of {@code Object}, which hides static ones of these names. */
  private static final Pattern HIDDEN_CALL =
      Pattern.compile("(?<![\\w$.])(?:(?:toString|hashCode)\\((?!\\s*+\\))|equals\\()");

  private static final Pattern DECLARES_METHODS =
      Pattern.compile(
          "\\b(?:String toString|int hashCode|boolean equals)\\(|\\b(?:class|record|enum) ");

  private final int line;
  private final ListingInput input;
  private final Set<String> mentions;
  private final List<Unit> inner = new ArrayList<>();
  private String code;
  private Shape shape = Shape.of(Shape.Kind.NOT_CODE);
  private Optional<Fault> fault = Optional.empty();
  private Optional<ProbeSite> site = Optional.empty();
  private boolean hasValue;
  private boolean isWithheld;

  public Unit(String code, int line, ListingInput input) {
    String masked = JavaText.blankOut(code).stripTrailing();
    this.code = code.substring(0, masked.length() - (masked.endsWith(";") ? 1 : 0));
    this.line = line;
    this.input = input;
    this.mentions = JavaText.unqualifiedNames(code);
  }

  /** Without its last semicolon. */
  public String code() {
    return code;
  }

  public int line() {
    return line;
  }

  public boolean hasLine(int number) {
    return number >= line && number < line + code.lines().count();
  }

  public ListingInput input() {
    return input;
  }

  /** The names and keywords in it that follow no dot. */
  public Set<String> mentions() {
    return mentions;
  }

  /** The statements inside it that are examples of their own. */
  public List<Unit> inner() {
    return inner;
  }

  public Shape shape() {
    return shape;
  }

  public boolean is(Shape.Kind kind) {
    return shape.kind() == kind;
  }

  public List<String> declares() {
    return shape.declares();
  }

  public Optional<Fault> fault() {
    return fault;
  }

  /** For an inner statement; empty if it cannot be watched. */
  public Optional<ProbeSite> site() {
    return site;
  }

  /** Whether its value is taken. That of a call is, until the compiler says that it has none. */
  public boolean hasValue() {
    return hasValue;
  }

  /** Whether it is left out of the compilation, for what it depends on. */
  public boolean isWithheld() {
    return isWithheld;
  }

  public void setCode(String code) {
    this.code = code;
  }

  public void setShape(Shape shape) {
    this.shape = shape;
  }

  public void setSite(Optional<ProbeSite> site) {
    this.site = site;
  }

  public void setHasValue(boolean hasValue) {
    this.hasValue = hasValue;
  }

  public void setWithheld(boolean isWithheld) {
    this.isWithheld = isWithheld;
  }

  /** The first fault stands, unless it made only a sketch of the unit and this one does more. */
  public void fail(Fault found) {
    if (fault.isEmpty() || (fault.get().isSketch() && !found.isSketch())) {
      fault = Optional.of(found);
    }
  }

  /**
   * jshell shows the stream that {@code printf} returns. The other methods are known to be void.
   */
  public boolean asksForValue() {
    return switch (input.claim) {
      case SHOWS -> !code.startsWith("System.out.println(");
      case VALUE -> !code.startsWith("System.out.") && !code.startsWith("System.err.");
      default -> false;
    };
  }

  /** Makes such calls as {@code toString(x)} mean the methods of the documented type. */
  public void qualifyHiddenCalls(String type) {
    boolean mayHaveOne =
        mentions.contains("toString")
            || mentions.contains("hashCode")
            || mentions.contains("equals");
    if (mayHaveOne && !DECLARES_METHODS.matcher(JavaText.blankOut(code)).find()) {
      StringBuilder qualified = new StringBuilder(code);
      Matcher call = HIDDEN_CALL.matcher(JavaText.blankOut(code));
      while (call.find()) {
        qualified.insert(call.start() + qualified.length() - code.length(), type + ".");
      }
      code = qualified.toString();
    }
  }
}
