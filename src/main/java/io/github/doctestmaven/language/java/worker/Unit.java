package io.github.doctestmaven.language.java.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One statement or declaration of a listing, and what the compiler has said of it so far. */
final class Unit {
  enum Kind {
    NOT_CODE,
    IMPORT,
    /** A type or a method. */
    MEMBER,
    VARIABLES,
    EXPRESSION,
    STATEMENT
  }

  /** The type is empty for {@code var}, until the compiler has inferred it. */
  record Variable(String type, String name, String initializer) {}

  /** Calls that would fit no method of {@code Object}, which hides static ones of these names. */
  private static final Pattern HIDDEN_CALL =
      Pattern.compile("(?<![\\w$.])(?:(?:toString|hashCode)\\((?!\\s*+\\))|equals\\()");

  private static final Pattern DECLARES_METHODS =
      Pattern.compile(
          "\\b(?:String toString|int hashCode|boolean equals)\\(|\\b(?:class|record|enum) ");

  String code;
  final int line;
  final ListingInput input;
  final Set<String> mentions;
  final List<String> declares = new ArrayList<>();
  final List<Variable> variables = new ArrayList<>();

  /** The statements inside it that state results. */
  final List<Unit> inner = new ArrayList<>();

  /** For one of those, where it starts in the other's code; negative if it is not watched. */
  int offsetInBlock = -1;

  /** For one of those, whether only an exception can keep it from running. */
  boolean isUnconditional;

  /** Whether it is an expression that Java would not take for a statement. */
  boolean isBareExpression;

  /** False for several statements, or for a declaration of several variables. */
  boolean isOneTree = true;

  Kind kind = Kind.NOT_CODE;

  /** What may be declared only once in a class: a name, or a method's name and parameters. */
  String signature = "";

  /** How to run a member that is or has a main method; empty otherwise. */
  String mainCall = "";

  boolean hasValue;
  String fault = "";
  boolean isSketch;

  /** Whether it is left out of the compilation, for what it depends on. */
  boolean isWithheld;

  Unit(String code, int line, ListingInput input) {
    String masked = JavaText.blankOut(code).stripTrailing();
    this.code = code.substring(0, masked.length() - (masked.endsWith(";") ? 1 : 0));
    this.line = line;
    this.input = input;
    this.mentions = JavaText.unqualifiedNames(masked);
  }

  /** Makes such calls as {@code toString(x)} mean the methods of the documented type. */
  void qualifyHiddenCalls(String type) {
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

  boolean isInner() {
    return input != null && input.isInner;
  }

  void fail(String why, boolean sketch) {
    if (fault.isEmpty() || (isSketch && !sketch)) {
      fault = why;
      isSketch = sketch;
    }
  }
}
