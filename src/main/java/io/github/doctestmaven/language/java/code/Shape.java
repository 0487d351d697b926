package io.github.doctestmaven.language.java.code;

import java.util.List;
import java.util.Optional;

/**
 * What the compiler's parser says a unit is.
 *
 * @param signature what may be declared only once in a class: a name, or a method's name and
 *     parameters
 * @param mainCall how to run a member that is or has a main method
 * @param isBareExpression whether it is an expression that Java would not take for a statement
 * @param isOneTree false for several statements, or for a declaration of several variables
 */
public record Shape(
    Kind kind,
    List<String> declares,
    List<Variable> variables,
    String signature,
    Optional<String> mainCall,
    boolean isBareExpression,
    boolean isOneTree) {
  /** Where a unit would stand in a source file. */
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

  public static Shape of(Kind kind) {
    return declaring(kind, List.of(), Optional.empty());
  }

  /** With no more than it takes to run the unit. */
  public static Shape declaring(Kind kind, List<String> names, Optional<String> mainCall) {
    return new Shape(kind, names, List.of(), "", mainCall, false, true);
  }

  public Shape withInferredType(String type) {
    List<Variable> typed =
        variables.stream().map(old -> new Variable(type, old.name(), old.initializer())).toList();
    return new Shape(kind, declares, typed, signature, mainCall, isBareExpression, isOneTree);
  }
}
