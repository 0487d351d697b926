package io.github.doctestmaven.console;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * What one session is to run.
 *
 * @param module the Python file whose globals the session starts with
 * @param sharesModule whether the next script is likely to start from the same module
 * @param futures the future features that it may inherit
 * @param imports the package and import declarations that a Java session starts with
 */
public record Script(
    List<Input> inputs,
    Optional<Path> module,
    boolean sharesModule,
    List<String> futures,
    List<String> imports) {

  public static Script of(List<Input> inputs) {
    return new Script(inputs, Optional.empty(), false, List.of(), List.of());
  }
}
