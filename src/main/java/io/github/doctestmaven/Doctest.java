package io.github.doctestmaven;

import io.github.doctestmaven.junit.DynamicTests;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicNode;

/**
 * The examples in a project's documents, as dynamic tests of JUnit Jupiter.
 *
 * <pre>{@code
 * class DocsTest {
 *   Stream<DynamicNode> docs() { // with the annotation TestFactory
 *     return Doctest.in(Path.of(".")).with("listings", "auto").tests();
 *   }
 * }
 * }</pre>
 *
 * <p>Examples see the tests' class path. The system properties {@code doctest.NAME} set the
 * parameters that the code does not, and {@code doctest.goal} names another goal than {@code
 * verify}.
 */
public final class Doctest {
  private final Path directory;
  private final Map<String, String> values;

  private Doctest(Path directory, Map<String, String> values) {
    this.directory = directory;
    this.values = values;
  }

  /**
   * The documents of the project in a directory, with the default of each parameter.
   *
   * @throws IllegalArgumentException if there is no such directory
   */
  public static Doctest in(Path directory) {
    if (!Files.isDirectory(directory)) {
      throw new IllegalArgumentException("There is no directory " + directory.toAbsolutePath());
    }
    return new Doctest(directory, Map.of());
  }

  /**
   * A copy with one parameter set. A list is written with commas.
   *
   * @throws IllegalArgumentException if there is no parameter of that name
   */
  public Doctest with(String name, String value) {
    Map<String, String> more = new HashMap<>(values);
    try {
      more.put(Parameter.named(name).toString(), Objects.requireNonNull(value));
    } catch (GoalFailure e) {
      throw new IllegalArgumentException(e.getMessage(), e);
    }
    return new Doctest(directory, more);
  }

  /**
   * Runs the goal. A document is a container, an example is a test, and a skipped one is aborted.
   */
  public Stream<DynamicNode> tests() {
    return DynamicTests.of(directory, values);
  }
}
