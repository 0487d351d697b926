package io.github.doctestmaven.compare;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

/**
 * What came of one input.
 *
 * @param note why it was skipped or lost
 * @param wrongPrompt where the console's prompts differed from those typed; empty if nowhere
 * @param outputWithErrors the output with standard error, where the console keeps that and it
 *     differs; in a listing, with what the statements just above printed
 * @param faults the types of the exceptions and errors that the console reported as part of the
 *     output
 * @param lookalikes the lines that the example printed, and that look like the console's own
 * @param drifting the parts of the output that the console knows to differ with each run
 * @param warnings what the console did not do, although the input seems to ask for it
 * @param linesToLastAnswer the lines of output up to the last that was read as input by its
 *     position alone
 */
public record Outcome(
    Kind kind,
    String output,
    Optional<Thrown> thrown,
    String note,
    String wrongPrompt,
    String outputWithErrors,
    List<String> faults,
    List<String> lookalikes,
    List<String> drifting,
    List<String> warnings,
    Optional<Value> value,
    int linesToLastAnswer,
    long micros) {

  /** Whether there is anything to compare. */
  public enum Kind {
    RAN,
    SKIPPED,
    /** It ran out of time, flooded or killed its session. */
    LOST,
    /** Its session was over before its turn. */
    NOT_RUN
  }

  /**
   * An exception that reached the console.
   *
   * @param summary its type and message, without frames
   * @param traceback all that the console shows for it
   * @param variant another way in which the console shows it; may be empty
   * @param quiet whether the console shows nothing for it, as for {@code SystemExit(0)}
   */
  public record Thrown(
      String type, String summary, String traceback, String variant, boolean quiet) {}

  /**
   * The value of a statement whose result is stated.
   *
   * @param asSource with its literals as code has them
   * @param qualified as a constant with the name of its type; else as source
   * @param isAsStated whether it equals the stated result; empty if that is no literal or constant
   */
  public record Value(
      String asSource,
      String asShown,
      String asText,
      String qualified,
      String stated,
      Optional<Boolean> isAsStated) {}

  public static Outcome without(Kind kind, String note, String output) {
    return without(kind, note, output, Optional.empty());
  }

  public static Outcome ran(String output, Optional<Thrown> thrown) {
    return without(Kind.RAN, "", output, thrown);
  }

  private static Outcome without(Kind kind, String note, String output, Optional<Thrown> thrown) {
    return new Outcome(
        kind,
        output,
        thrown,
        note,
        "",
        "",
        List.of(),
        List.of(),
        List.of(),
        List.of(),
        Optional.empty(),
        0,
        0);
  }

  /** With all that it shows changed alike. */
  Outcome withTexts(UnaryOperator<String> change) {
    return new Outcome(
        kind,
        change.apply(output),
        thrown.map(
            each ->
                new Thrown(
                    each.type,
                    change.apply(each.summary),
                    change.apply(each.traceback),
                    change.apply(each.variant),
                    each.quiet)),
        note,
        wrongPrompt,
        change.apply(outputWithErrors),
        faults,
        lookalikes.stream().map(change).toList(),
        drifting,
        warnings,
        value.map(
            each ->
                new Value(
                    change.apply(each.asSource),
                    change.apply(each.asShown),
                    change.apply(each.asText),
                    each.qualified,
                    change.apply(each.stated),
                    each.isAsStated)),
        linesToLastAnswer,
        micros);
  }

  public Outcome withOutput(String other) {
    return withOutputs(other, outputWithErrors);
  }

  /** With another {@link #outputWithErrors}. */
  public Outcome withWiderOutput(String wider) {
    return withOutputs(output, wider);
  }

  private Outcome withOutputs(String other, String wider) {
    return new Outcome(
        kind,
        other,
        thrown,
        note,
        wrongPrompt,
        wider,
        faults,
        lookalikes,
        drifting,
        warnings,
        value,
        linesToLastAnswer,
        micros);
  }

  /** Whether both ran without an exception, and differ in their output or their value. */
  public boolean showsOtherThan(Outcome other) {
    return thrown.isEmpty()
        && other.thrown.isEmpty()
        && !(output.equals(other.output)
            && value.map(Value::asSource).equals(other.value.map(Value::asSource)));
  }
}
