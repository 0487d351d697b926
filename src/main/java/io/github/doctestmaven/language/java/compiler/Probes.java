package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.code.ProbeSite;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.listing.Claim;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Copies code with calls around its inner statements, which tell the runner what came of each.
 * Lines keep their numbers, and no class, method or frame is added to the code's own.
 */
public final class Probes {
  /** The name of the class that holds the listener ends in this. */
  public static final String HOLDER = "$Probes";

  /** Its field, a {@code BiConsumer} of an event and a value. */
  public static final String LISTENER = "listener";

  private final StringBuilder out;
  private final List<TentativeCode> tentatives;
  private final String holder;
  private final String code;
  private final Deque<Unit> waiting;
  private int copied;

  private Probes(
      String code,
      List<Unit> inner,
      String holder,
      StringBuilder out,
      List<TentativeCode> tentatives) {
    this.code = code;
    this.holder = holder;
    this.out = out;
    this.tentatives = tentatives;
    this.waiting =
        inner.stream()
            .filter(unit -> unit.site().isPresent())
            .sorted(Comparator.comparingInt(unit -> unit.site().orElseThrow().start()))
            .collect(Collectors.toCollection(ArrayDeque::new));
  }

  /** Adds the code to a source, and notes what may have to be left out of it. */
  static void copy(
      String code,
      List<Unit> inner,
      String holder,
      StringBuilder out,
      List<TentativeCode> tentatives) {
    new Probes(code, inner, holder, out, tentatives).copyUpTo(code.length());
  }

  /** Examples cannot see the worker's classes, so the listener is handed over in one of theirs. */
  static String declarationOf(String holder) {
    return "class "
        + holder
        + " { static java.util.function.BiConsumer<java.lang.String, java.lang.Object> "
        + LISTENER
        + "; }";
  }

  private void copyUpTo(int end) {
    while (!waiting.isEmpty() && waiting.getFirst().site().orElseThrow().start() < end) {
      Unit unit = waiting.removeFirst();
      ProbeSite site = unit.site().orElseThrow();
      out.append(code, copied, site.start());
      copied = site.start();
      addWatched(unit, site);
    }
    out.append(code, copied, end);
    copied = end;
  }

  private void addWatched(Unit unit, ProbeSite site) {
    int end = Math.min(site.end(), code.length());
    if (unit.input().isStep) {
      out.append(site.isDirectlyInMain() ? event(unit, "starts", "null") : "");
      copyUpTo(end);
    } else if (site.form() == ProbeSite.Form.DECLARATION) {
      out.append(event(unit, "starts", "null"));
      if (site.isDirectlyInMain()
          && unit.input().claim == Claim.THROWS
          && site.initializer().isPresent()) {
        addThrowingInitializer(unit, site.initializer().get(), end);
      }
      copyUpTo(end);
      if (!site.variable().isEmpty()) {
        addValue(unit, site.variable());
      }
      out.append(event(unit, "ends", "null"));
    } else {
      out.append("{ try { ").append(event(unit, "starts", "null"));
      addStatement(unit, site, end);
      addHandlers(unit, site);
    }
  }

  /** Only a switch expression can hold a try and still leave the variable effectively final. */
  private void addThrowingInitializer(Unit unit, ProbeSite.Initializer initializer, int end) {
    String thrown = "$thrown" + unit.input().number;
    copyUpTo(initializer.start());
    out.append("switch (0) { default -> { try { yield ");
    copyUpTo(end);
    out.append(" } catch (java.lang.Throwable " + thrown + ") { ")
        .append(event(unit, "throws", thrown))
        .append("if (false) throw " + thrown + "; yield " + initializer.fallback() + "; } } };");
  }

  private void addStatement(Unit unit, ProbeSite site, int end) {
    boolean isExpression =
        site.form() == ProbeSite.Form.EXPRESSION || site.form() == ProbeSite.Form.ASSIGNMENT;
    if (!isExpression || !unit.hasValue()) {
      copyUpTo(end);
      out.append(code.charAt(end - 1) == ';' || code.charAt(end - 1) == '}' ? "" : ";");
      return;
    }
    String value = "$value" + unit.input().number;
    int start = out.append("java.lang.Object " + value + " = ").length();
    List<Token> tokens = Lexer.codeOf(code.substring(copied, end));
    copyUpTo(copied + tokens.get(tokens.size() - (Token.lastOf(tokens).is(";") ? 2 : 1)).end());
    tentatives.add(new TentativeCode(start, out.length(), unit, Optional.empty()));
    copyUpTo(end);
    out.append(Token.lastOf(tokens).is(";") ? "" : ";");
    addValue(unit, value);
  }

  /**
   * A main method goes on after a statement with a result has thrown, as a listing does. The dead
   * throw still makes the compiler ask for the exception to be declared.
   */
  private void addHandlers(Unit unit, ProbeSite site) {
    String thrown = "$thrown" + unit.input().number;
    boolean goesOn =
        site.isDirectlyInMain()
            && site.form() != ProbeSite.Form.OTHER
            && (site.form() != ProbeSite.Form.ASSIGNMENT || unit.input().claim == Claim.THROWS);
    out.append(" } catch (java.lang.Throwable " + thrown + ") { ")
        .append(event(unit, "throws", thrown))
        .append(goesOn ? "if (false) " : "")
        .append("throw " + thrown + "; } finally { ")
        .append(event(unit, "ends", "null"))
        .append("} }");
  }

  /** A constant is evaluated in place, where it means what it does to the reader. */
  private void addValue(Unit unit, String value) {
    for (String constant : unit.input().constants) {
      int start = out.length();
      out.append(
          "try { "
              + event(unit, "constant " + constant, constant)
              + "} catch (java.lang.LinkageError $unusable) {} ");
      tentatives.add(new TentativeCode(start, out.length() - 1, unit, Optional.of(constant)));
    }
    out.append(event(unit, "gives", value));
  }

  private String event(Unit unit, String what, String value) {
    return " "
        + holder
        + "."
        + LISTENER
        + ".accept(\""
        + unit.input().number
        + " "
        + what
        + "\", "
        + value
        + "); ";
  }
}
