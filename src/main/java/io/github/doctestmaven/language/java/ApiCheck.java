package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.Set;

/**
 * Holds Java listings against the project's API. A transcript is not judged here, but later
 * listings may use the variables and imports that it declares.
 *
 * @param rules the optional ones that are turned on, such as {@code syntax}
 */
public record ApiCheck(JavaSettings settings, Set<String> rules) implements Check {
  @Override
  public boolean looksAt(CodeBlock block) {
    return JavaBlocks.hasJava(block) || (!rules.isEmpty() && JavaBlocks.mayBeListing(block));
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    return new ApiRun(
        this, ApiWorkerClient.of(new JavaLauncher(settings, surroundings, workspace)));
  }
}
