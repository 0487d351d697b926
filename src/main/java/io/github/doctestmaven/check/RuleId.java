package io.github.doctestmaven.check;

import java.util.Locale;

/**
 * The rules that a finding may break. docs/rules.md lists them, and a test holds that page against
 * this list.
 */
public enum RuleId {
  CALL,
  CONSTRUCTOR,
  FIELD,
  METHOD_REFERENCE,
  ANNOTATION,
  CASE,
  RECORD_PATTERN,
  OVERRIDE,
  IMPORT,
  VALUE,
  CHAIN,
  LOOP,
  SUPERTYPE,
  TYPE_ARGUMENTS,
  COMPILE_ERROR,
  MISSPELT_TYPE,
  SYNTAX,
  DEPRECATED,
  STALE_NAME,
  VERSION,
  COORDINATES,
  LINK,
  INCLUDE;

  /** As the reports and the manual spell it. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
