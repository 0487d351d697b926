package io.github.doctestmaven.language.java.code;

/**
 * What the compiler says of a statement, beside the names of the {@link ValueKind}s that it may
 * have.
 */
public final class StatementKind {
  public static final String ASSERTION = "assertion";
  public static final String PRINT = "print";

  private StatementKind() {}

  public static String sets(String variable) {
    return "sets " + variable;
  }

  /** With no name, of any enum. */
  public static String ofEnum(CharSequence simpleName) {
    return "enum " + simpleName;
  }
}
