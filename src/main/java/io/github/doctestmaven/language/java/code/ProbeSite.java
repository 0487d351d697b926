package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.process.wire.Message;

/**
 * Where an inner statement stands in the code around it, and how it can be watched.
 *
 * @param variable the last one that it declares and sets; empty if there is none
 * @param isInMain whether it stands directly in the main method
 * @param isUnconditional whether only an exception can keep it from running
 */
public record ProbeSite(
    int start, int end, Form form, String variable, boolean isInMain, boolean isUnconditional) {
  /** What a statement is, as far as a probe must know. */
  public enum Form {
    DECLARATION,
    EXPRESSION,
    /** An expression that sets a variable, which the code after it may need to be set. */
    ASSIGNMENT,
    /** One that is there to throw, or not to: a throw or an assert. */
    CHECK,
    OTHER
  }

  Message toMessage() {
    return new Message("site")
        .put("start", Integer.toString(start))
        .put("end", Integer.toString(end))
        .put("form", form.name())
        .put("variable", variable)
        .flag("in-main", isInMain)
        .flag("unconditional", isUnconditional);
  }

  static ProbeSite of(Message site) {
    return new ProbeSite(
        Integer.parseInt(site.get("start")),
        Integer.parseInt(site.get("end")),
        Form.valueOf(site.get("form")),
        site.get("variable"),
        site.has("in-main"),
        site.has("unconditional"));
  }
}
