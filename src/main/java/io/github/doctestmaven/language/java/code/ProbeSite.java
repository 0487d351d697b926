package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.process.wire.Message;
import java.util.Optional;

/**
 * Where an inner statement stands in the code around it, and how it can be watched.
 *
 * @param variable the last one that it declares and sets; empty if there is none
 * @param initializer that of its one variable, if another value could stand in for it
 * @param isUnconditional whether only an exception can keep it from running
 */
public record ProbeSite(
    int start,
    int end,
    Form form,
    String variable,
    Optional<Initializer> initializer,
    boolean isDirectlyInMain,
    boolean isUnconditional) {
  /** Where it starts, and the value that a field of its variable's type has before it is set. */
  public record Initializer(int start, String fallback) {}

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

  /** Without what only the compiler needs. */
  Message toMessage() {
    return new Message("site")
        .put("start", Integer.toString(start))
        .put("end", Integer.toString(end))
        .put("form", form.name())
        .put("variable", variable)
        .flag("in-main", isDirectlyInMain)
        .flag("unconditional", isUnconditional);
  }

  static ProbeSite of(Message site) {
    return new ProbeSite(
        Integer.parseInt(site.get("start")),
        Integer.parseInt(site.get("end")),
        Form.valueOf(site.get("form")),
        site.get("variable"),
        Optional.empty(),
        site.has("in-main"),
        site.has("unconditional"));
  }
}
