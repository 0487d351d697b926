package io.github.doctestmaven.document;

import java.util.List;

/**
 * What a section inherits from the source file around it.
 *
 * @param futures the future features of a docstring's module
 * @param imports the package and import declarations of a Javadoc comment's file
 */
public record Origin(Kind kind, List<String> futures, List<String> imports) {
  static final Origin PAGE = new Origin(Kind.PAGE, List.of(), List.of());

  /** Where a section stands. */
  public enum Kind {
    PAGE,
    DOCSTRING,
    JAVADOC
  }
}
