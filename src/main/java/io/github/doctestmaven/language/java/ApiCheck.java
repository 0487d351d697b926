package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.CodeBlock;

/** Holds Java listings against the project's API. Transcripts only leave their names to them. */
public record ApiCheck(JavaSettings settings) implements Check {
  @Override
  public boolean looksAt(CodeBlock block) {
    return JavaBlocks.hasJava(block);
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    return new ApiRun(
        settings, SketchCompiler.of(new JavaLauncher(settings, surroundings, workspace)));
  }
}
