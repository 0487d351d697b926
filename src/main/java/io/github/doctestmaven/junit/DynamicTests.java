package io.github.doctestmaven.junit;

import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.goal.GoalRun;
import io.github.doctestmaven.report.DocumentResult;
import io.github.doctestmaven.report.Failure;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Tally;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.settings.Assembly;
import io.github.doctestmaven.settings.Build;
import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.settings.Parameters;
import io.github.doctestmaven.settings.Poms;
import io.github.doctestmaven.text.Problem;
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.function.Executable;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

/** Runs a goal, and gives what came of it as JUnit's tests. */
public final class DynamicTests implements Log {
  private static final String PREFIX = "doctest.";
  private static final int MAX_NAME = 60;
  private static final int MAX_FILES = 10;

  private final Parameters parameters;
  private final Build build;
  private final StringBuilder errors = new StringBuilder();

  private DynamicTests(Parameters parameters, Build build) {
    this.parameters = parameters;
    this.build = build;
  }

  /** As in a POM, a value in the code wins over a system property. */
  public static Stream<DynamicNode> of(Path directory, Map<String, String> values) {
    Parameters parameters = Parameters.NONE;
    for (Parameter each : Parameter.values()) {
      parameters =
          parameters.with(
              each, values.getOrDefault(each.toString(), System.getProperty(PREFIX + each, "")));
    }
    warnOfUnknownProperties();
    Path absolute = directory.toAbsolutePath().normalize();
    Build build =
        new TestBuild(
            absolute,
            new Poms(),
            TestClassPath.entries(),
            new ReportPlace(List.of(absolute, values)),
            values.containsKey("includes") || values.containsKey("excludes"));
    String goal = System.getProperty(PREFIX + "goal", "");
    return new DynamicTests(parameters, build)
        .run(goal.isBlank() ? Goal.VERIFY : Goal.named(goal.strip()));
  }

  private static void warnOfUnknownProperties() {
    for (String name : System.getProperties().stringPropertyNames()) {
      try {
        if (name.startsWith(PREFIX) && !name.equals(PREFIX + "goal")) {
          Parameter.named(name.substring(PREFIX.length()));
        }
      } catch (GoalFailure unknown) {
        System.err.println("warning: -D" + name + " is not used. " + unknown.getMessage());
      }
    }
  }

  private Stream<DynamicNode> run(Goal goal) {
    List<DocumentResult> documents = new ArrayList<>();
    Optional<GoalFailure> failure = Optional.empty();
    try {
      new GoalRun(parameters, build, this).run(goal, documents::add);
    } catch (GoalFailure e) {
      failure = Optional.of(e);
    }
    if (!documents.isEmpty()) {
      boolean mayFail = failure.isPresent();
      return Stream.concat(
          documents.stream()
              .map(document -> container(document, mayFail))
              .flatMap(Optional::stream),
          failure.stream().map(each -> verdictOfRun(goal, each, documents)));
    }
    Optional<String> message = failure.map(each -> errors + each.getMessage());
    return Stream.of(
        DynamicTest.dynamicTest(
            goal.id,
            () -> {
              if (message.isPresent()) {
                throw new AssertionFailedError(message.get());
              }
              if (goal == Goal.VERIFY || GoalRun.isSkipped(goal, parameters)) {
                throw new TestAbortedException("no example was checked");
              }
            }));
  }

  /**
   * A runner that loses the tests of the documents still sees this one, so the build cannot pass.
   */
  private static DynamicNode verdictOfRun(
      Goal goal, GoalFailure failure, List<DocumentResult> documents) {
    String files =
        documents.stream()
            .filter(document -> Tally.of(document).failsBuild())
            .map(DocumentResult::file)
            .limit(MAX_FILES)
            .collect(Collectors.joining(", "));
    return DynamicTest.dynamicTest(
        goal.id, throwing(new AssertionFailedError(files + ": " + failure.getMessage())));
  }

  /** Under {@code testFailureIgnore}, what would fail is aborted. */
  private Optional<DynamicNode> container(DocumentResult document, boolean mayFail) {
    // Unlike a Path, a File takes a name that the locale cannot spell.
    URI file =
        URI.create(
            new File(new Assembly(parameters, build).base().toFile(), document.file())
                .toURI()
                .toASCIIString());
    List<DynamicNode> tests = new ArrayList<>();
    for (Problem problem : document.problems().stream().filter(Problem::isError).toList()) {
      String place = document.file() + ":" + problem.line();
      tests.add(
          test(
              place,
              file,
              problem.line(),
              mayFail
                  ? new AssertionFailedError(Visible.inLog(place + ": " + problem.message()))
                  : new TestAbortedException(problem.message())));
    }
    for (Result result : document.results()) {
      String place = document.file() + ":" + result.line();
      String code = Visible.line(result.source().strip().lines().findFirst().orElse(""));
      tests.add(
          test(
              place + " " + code.substring(0, Math.min(MAX_NAME, code.length())),
              file,
              result.line(),
              verdict(place, result, mayFail)));
    }
    if (!tests.isEmpty()) {
      return Optional.of(
          DynamicContainer.dynamicContainer(document.file(), asSource(file), tests.stream()));
    }
    return Optional.empty();
  }

  /** Null for one that passes. */
  private static Throwable verdict(String place, Result result, boolean mayFail) {
    if (!result.status().failsBuild() || !mayFail) {
      return result.status() == Status.PASSED ? null : new TestAbortedException(result.message());
    }
    String message =
        Visible.inLog(
            place + ": " + result.message() + "\n" + String.join("\n", Failure.describe(result)));
    return result.mismatch().isPresent()
        ? new AssertionFailedError(message, result.expected(), result.actual())
        : new AssertionFailedError(message);
  }

  private static DynamicTest test(String name, URI file, int line, Throwable verdict) {
    return DynamicTest.dynamicTest(
        name.strip(), asSource(URI.create(file + "?line=" + line)), throwing(verdict));
  }

  /**
   * A source lets an IDE open the document. Null for a runner that drops each test that has one.
   */
  private static URI asSource(URI place) {
    return Runner.DROPS_TESTS_WITH_SOURCE ? null : place;
  }

  private static Executable throwing(Throwable verdict) {
    return () -> {
      if (verdict != null) {
        // The place that matters is in the document.
        verdict.setStackTrace(new StackTraceElement[0]);
        throw verdict;
      }
    };
  }

  @Override
  public void info(String line) {
    System.out.println(Visible.inLog(line));
  }

  @Override
  public void warn(String line) {
    System.err.println("warning: " + line);
  }

  @Override
  public synchronized void error(String line) {
    errors.append(Visible.inLog(line)).append('\n');
    System.err.println(Visible.inLog(line));
  }
}
