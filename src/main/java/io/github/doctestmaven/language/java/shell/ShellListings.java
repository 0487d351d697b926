package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.ShellInput;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.runner.ListingRunner;
import io.github.doctestmaven.language.java.runner.Sandbox;
import io.github.doctestmaven.language.jvm.Capture;
import java.lang.reflect.InvocationTargetException;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Types listings into jshell, in a session that has transcripts too and so shares its names. */
final class ShellListings implements ListingRunner.Engine {
  /** Types a snippet unseen, and gives jshell's feedback. */
  interface Keyboard {
    String type(String snippet) throws InterruptedException;
  }

  private final Keyboard keyboard;
  private final Sandbox sandbox;
  private final Capture capture;

  ShellListings(Keyboard keyboard, Sandbox sandbox, Capture capture) {
    this.keyboard = keyboard;
    this.sandbox = sandbox;
    this.capture = capture;
  }

  @Override
  public Object run(Unit unit) throws InvocationTargetException, InterruptedException {
    capture.takeSawValue();
    if (!unit.code().startsWith("package")) {
      type(unit, unit.is(Shape.Kind.STATEMENT) ? "{ " + unit.code() + "; }" : unit.code() + ";");
    }
    if (unit.is(Shape.Kind.EXPRESSION)) {
      unit.setHasValue(
          unit.hasValue() && (capture.takeSawValue() || ShellInput.isAssignment(unit.code())));
    }

    return unit.is(Shape.Kind.STATEMENT) ? null : sandbox.lastValue();
  }

  @Override
  public void runMain(Unit unit) throws InvocationTargetException, InterruptedException {
    type(unit, unit.shape().mainCall().orElseThrow());
  }

  @Override
  public boolean hasProbes() {
    return false;
  }

  @Override
  public void compile(ListingInput input) throws InterruptedException {
    StringBuilder body = new StringBuilder();
    try {
      for (Unit unit : input.units) {
        if (unit.is(Shape.Kind.MEMBER) || unit.is(Shape.Kind.IMPORT)) {
          run(unit);
        } else if (unit.fault().isEmpty()) {
          body.append(
                  unit.is(Shape.Kind.EXPRESSION) && unit.hasValue()
                      ? "{ Object o = " + unit.code() + "; }"
                      : unit.code() + ";")
              .append('\n');
        }
      }
      type(input.units.get(0), "void $listing() throws Throwable {\n" + body + "}");
    } catch (InvocationTargetException e) {
      throw new IllegalStateException("a declaration ran", e);
    }
  }

  @Override
  public Map<String, Object> constants(Unit unit) throws InterruptedException {
    Map<String, Object> values = new HashMap<>();
    for (String name : unit.input().constants) {
      if (!new Feedback(keyboard.type("Object $constant = " + name + ";")).isFault()) {
        values.put(name, sandbox.lastValue());
      }
    }
    return values;
  }

  private void type(Unit unit, String snippet)
      throws InvocationTargetException, InterruptedException {
    sandbox.takeThrown();
    Feedback feedback = new Feedback(keyboard.type(snippet));
    Optional<Throwable> thrown =
        sandbox.takeThrown().filter(each -> !each.getClass().getName().startsWith("jdk.jshell."));
    if (thrown.isPresent()) {
      throw new InvocationTargetException(thrown.get());
    }
    // A member may wait for what a later one of its listing declares.
    boolean unresolved =
        feedback
            .unresolved()
            .anyMatch(
                name ->
                    unit.input().units.stream()
                        .noneMatch(other -> other.declares().contains(name)));
    if (feedback.isFault() || (unresolved && !unit.input().isStep)) {
      String message = feedback.text().replaceAll("(?m)^\\| *+|\\$listing|\\AError:\n", "").strip();
      unit.fail(
          Fault.ofCompiler(unit.line(), message, ErrorWording.isSketch(message, unit.code())));
    }
  }
}
