package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.language.java.read.JavaText;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One statement or declaration of a listing, and what the compiler has said of it so far. */
public final class Unit {
  public enum Kind {
    NOT_CODE,
    IMPORT,
    /** A type or a method. */
    MEMBER,
    VARIABLES,
    EXPRESSION,
    STATEMENT
  }

  /** The type is empty for {@code var}, until the compiler has inferred it. */
  public record Variable(String type, String name, String initializer) {}

  /** Calls that would fit no method of {@code Object}, which hides static ones of these names. */
  private static final Pattern HIDDEN_CALL =
      Pattern.compile("(?<![\\w$.])(?:(?:toString|hashCode)\\((?!\\s*+\\))|equals\\()");

  private static final Pattern DECLARES_METHODS =
      Pattern.compile(
          "\\b(?:String toString|int hashCode|boolean equals)\\(|\\b(?:class|record|enum) ");

  public String code;
  public final int line;
  public final ListingInput input;
  public final Set<String> mentions;
  public final List<String> declares = new ArrayList<>();
  public final List<Variable> variables = new ArrayList<>();

  /** The statements inside it that state results. */
  public final List<Unit> inner = new ArrayList<>();

  /** For one of those, where it starts in the other's code; negative if it is not watched. */
  public int offsetInBlock = -1;

  /** For one of those, whether only an exception can keep it from running. */
  public boolean isUnconditional;

  /** Whether it is an expression that Java would not take for a statement. */
  public boolean isBareExpression;

  /** False for several statements, or for a declaration of several variables. */
  public boolean isOneTree = true;

  public Kind kind = Kind.NOT_CODE;

  /** What may be declared only once in a class: a name, or a method's name and parameters. */
  public String signature = "";

  /** How to run a member that is or has a main method; empty otherwise. */
  public String mainCall = "";

  public boolean hasValue;
  public String fault = "";
  public boolean isSketch;

  /** Whether it is left out of the compilation, for what it depends on. */
  public boolean isWithheld;

  public Unit(String code, int line, ListingInput input) {
    String masked = JavaText.blankOut(code).stripTrailing();
    this.code = code.substring(0, masked.length() - (masked.endsWith(";") ? 1 : 0));
    this.line = line;
    this.input = input;
    this.mentions = JavaText.unqualifiedNames(masked);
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

  public boolean isInner() {
    return input != null && input.isInner;
  }

  public void fail(String why, boolean sketch) {
    if (fault.isEmpty() || (isSketch && !sketch)) {
      fault = why;
      isSketch = sketch;
    }
  }
}
