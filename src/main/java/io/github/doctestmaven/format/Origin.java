package io.github.doctestmaven.format;

import java.util.List;

/**
 * What a section inherits from the source file around it.
 *
 * @param language that file's; empty for a page
 * @param declarations what in it applies to examples too, such as imports, for its console to read
 * @param owners the qualified names of what it documents and of what holds that, outermost first
 */
public record Origin(String language, List<String> declarations, List<String> owners) {
  public static final Origin PAGE = new Origin("", List.of(), List.of());

  /** A session in another language than the file's inherits nothing. */
  public Origin forSessionIn(String sessionLanguage) {
    return language.equals(sessionLanguage) ? this : PAGE;
  }
}
