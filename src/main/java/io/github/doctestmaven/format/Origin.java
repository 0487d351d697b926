package io.github.doctestmaven.format;

import java.util.List;

/**
 * What a section inherits from the source file around it.
 *
 * @param language that file's; empty for a page
 * @param declarations what in it applies to examples too, such as imports, for its console to read
 * @param owners the qualified names of what it documents and of what holds that, outermost first
 * @param subject the head of the declaration that it documents, where that tells who reads it
 */
public record Origin(
    String language, List<String> declarations, List<String> owners, String subject) {
  public static final Origin PAGE = new Origin("", List.of(), List.of());

  public Origin(String language, List<String> declarations, List<String> owners) {
    this(language, declarations, owners, "");
  }

  /** A session in another language than the file's inherits nothing. */
  public Origin forSessionIn(String sessionLanguage) {
    return language.equals(sessionLanguage) ? this : PAGE;
  }
}
