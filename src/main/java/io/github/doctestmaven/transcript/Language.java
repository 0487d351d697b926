package io.github.doctestmaven.transcript;

/** The languages that have a console. */
public enum Language {
  PYTHON("Python", "#"),
  JAVA("Java", "//");

  private final String title;
  private final String comment;

  Language(String title, String comment) {
    this.title = title;
    this.comment = comment;
  }

  public String title() {
    return title;
  }

  /** What starts a comment that runs to the end of the line. */
  public String comment() {
    return comment;
  }
}
