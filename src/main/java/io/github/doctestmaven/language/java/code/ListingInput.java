package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The code of one example of a listing, and what is claimed of it. */
public final class ListingInput {
  private static final Pattern MAIN = Pattern.compile("\\bvoid\\s++main\\s*+\\(");

  public final Claim claim;
  public final String text;

  /** Whether its statement is part of an earlier example's code. */
  public final boolean isInner;

  public final boolean isStrict;

  /** Whether it is skipped if it does not compile, or lacks a file or a host. */
  public final boolean isLenient;

  public final boolean isStep;
  public final String statedText;
  public final Optional<StatedValue> stated;
  public final List<Unit> units = new ArrayList<>();

  /** The program of which {@link Claim#FLOWS} is claimed. */
  public final Optional<ListingInput> file;

  /** The constants in the stated value that have not failed to compile. */
  public final List<String> constants = new ArrayList<>();

  public ListingInput(Message input) {
    claim = Claim.valueOf(input.get("claim"));
    text = input.get("input");
    isStrict = input.has("strict");
    isStep = input.has("step");
    isLenient = input.has("lenient");
    isInner = input.has("inner");
    statedText = input.get("stated");
    file =
        claim == Claim.FLOWS
            ? Optional.of(new ListingInput(input.inner("file").get(0)))
            : Optional.empty();
    stated = claim == Claim.VALUE ? StatedValue.parse(statedText) : Optional.empty();
    if (stated.isPresent() && !stated.get().isLiteral()) {
      stated.get().constants().distinct().forEach(constants::add);
    }
    if (claim == Claim.SHOWS) {
      for (String statement : ShellInput.statements(ShellInput.joinContinued(input.get("input")))) {
        units.add(
            new Unit(
                statement.strip(),
                input.has("line") ? Integer.parseInt(input.get("line")) : 1,
                this));
      }
    }
    for (Message unit : input.split("unit")) {
      units.add(new Unit(unit.get("unit"), Integer.parseInt(unit.get("line")), this));
    }
  }

  public static List<ListingInput> allIn(Message request) {
    List<ListingInput> inputs = new ArrayList<>();
    Unit block = null;
    for (Message each : request.split("input")) {
      ListingInput input = new ListingInput(each);
      if (input.isInner && block != null) {
        block.inner.addAll(input.units);
      } else if (!input.isInner && !input.units.isEmpty()) {
        block = input.units.get(0);
      }
      inputs.add(input);
    }
    return inputs;
  }

  public static List<Unit> unitsOf(List<ListingInput> inputs) {
    List<Unit> units = new ArrayList<>();
    inputs.forEach(input -> units.addAll(input.units));
    return units;
  }

  public Optional<Unit> firstFaulty() {
    for (Unit unit : units) {
      if (!unit.fault.isEmpty()) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /** Whether it is a whole listing with a main method. */
  public boolean mayBeProgram() {
    return (claim == Claim.RUNS
            || claim == Claim.OUTPUT
            || claim == Claim.PRINTS
            || claim == Claim.COMPILES)
        && !isStep
        && !isInner
        && hasMain(text);
  }

  public static boolean hasMain(String code) {
    return code.contains("main") && MAIN.matcher(JavaText.blankOut(code)).find();
  }

  /** A main method runs where the listing has nothing else to run. */
  public boolean runsMain() {
    return claim != Claim.COMPILES
        && mayBeProgram()
        && units.stream()
            .noneMatch(
                unit -> unit.kind == Unit.Kind.EXPRESSION || unit.kind == Unit.Kind.STATEMENT);
  }

  /** A method wins over a class, and one with arguments over one with none. */
  public Optional<Unit> mainUnit() {
    return (runsMain() ? units.stream() : Stream.<Unit>empty())
        .filter(unit -> !unit.mainCall.isEmpty())
        .min(
            Comparator.comparing(
                unit ->
                    !unit.mainCall.startsWith("main(")
                        ? 2
                        : unit.mainCall.equals("main()") ? 1 : 0));
  }
}
