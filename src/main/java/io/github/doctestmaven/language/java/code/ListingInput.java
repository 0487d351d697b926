package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** The code of one example of a listing, and what is claimed of it. */
public final class ListingInput {
  private static final Pattern MAIN = Pattern.compile("\\bvoid\\s++main\\s*+\\(");

  public final Claim claim;

  /** Its place among the inputs of its session, by which a probe names it. */
  public final int number;

  public final String text;

  /** Whether its statement is part of an earlier example's code. */
  public final boolean isInner;

  /** Whether it fails even where it may be a sketch, as under compile and run. */
  public final boolean isStrict;

  /**
   * Whether it is skipped for any compile error, and if it lacks a file or a host, as under auto.
   */
  public final boolean isLenient;

  /** Whether it runs only for its effect, and states no result. */
  public final boolean isStep;

  public final String statedText;
  public final Optional<StatedValue> stated;
  public final List<Unit> units = new ArrayList<>();

  /** The constants in the stated value that have not failed to compile. */
  public final List<String> constants = new ArrayList<>();

  public ListingInput(Message input, int number) {
    this.number = number;
    claim = Claim.valueOf(input.get("claim"));
    text = input.get("input");
    isStrict = input.has("strict");
    isStep = input.has("step");
    isLenient = input.has("lenient");
    isInner = input.has("inner");
    statedText = input.get("stated");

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

  /** Each inner statement is given to the unit that it stands in. */
  public static List<ListingInput> allIn(Message request) {
    List<ListingInput> inputs = new ArrayList<>();
    List<Unit> around = List.of();
    for (Message each :
        request.split("input").stream().filter(input -> input.has("claim")).toList()) {
      ListingInput input = new ListingInput(each, inputs.size());
      if (input.isInner) {
        for (Unit inner : input.units) {
          around.stream()
              .filter(unit -> unit.hasLine(inner.line()))
              .reduce((first, later) -> later)
              .ifPresent(unit -> unit.inner().add(inner));
        }
      } else if (!input.units.isEmpty()) {
        around = input.units;
      }
      inputs.add(input);
    }
    return inputs;
  }

  /** The statements inside its units that are examples of their own. */
  public List<Unit> inner() {
    return units.stream().flatMap(unit -> unit.inner().stream()).toList();
  }

  public static List<Unit> unitsOf(List<ListingInput> inputs) {
    List<Unit> units = new ArrayList<>();
    inputs.forEach(input -> units.addAll(input.units));
    return units;
  }

  public Optional<Unit> firstFaulty() {
    for (Unit unit : units) {
      if (unit.fault().isPresent()) {
        return Optional.of(unit);
      }
    }
    return Optional.empty();
  }

  /** Whether it is a whole listing with a main method. */
  public boolean mayBeProgram() {
    boolean isOfWholeListing =
        claim == Claim.RUNS
            || claim == Claim.OUTPUT
            || claim == Claim.PRINTS
            || claim == Claim.COMPILES;
    return claim == Claim.PROGRAM || (isOfWholeListing && !isStep && !isInner && hasMain(text));
  }

  public static boolean hasMain(String code) {
    return code.contains("main") && MAIN.matcher(JavaText.blankOut(code)).find();
  }

  /** A main method runs where the listing has nothing else to run. */
  public boolean runsMain() {
    return claim != Claim.COMPILES
        && mayBeProgram()
        && units.stream()
            .noneMatch(unit -> unit.is(Shape.Kind.EXPRESSION) || unit.is(Shape.Kind.STATEMENT));
  }

  /** A method wins over a class, and one with arguments over one with none. */
  public Optional<Unit> mainUnit() {
    if (!runsMain()) {
      return Optional.empty();
    }
    return units.stream()
        .filter(unit -> unit.shape().mainCall().isPresent())
        .min(Comparator.comparing(unit -> rank(unit.shape().mainCall().orElseThrow())));
  }

  private static int rank(String mainCall) {
    if (!mainCall.startsWith("main(")) {
      return 2;
    }
    return mainCall.equals("main()") ? 1 : 0;
  }
}
