package io.github.doctestmaven.language.java;

import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.java.listing.ApiSyntax;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.List;
import java.util.function.Consumer;

/** Java that is held against the project's API. Its examples are made by {@link JavaSyntax}. */
public record JavaApi(JavaSettings settings) implements Language {
  @Override
  public String name() {
    return ApiSyntax.CONSOLE;
  }

  @Override
  public List<Syntax> syntaxes() {
    return List.of();
  }

  @Override
  public Rules rules(Syntax syntax, boolean terminal) {
    throw new UnsupportedOperationException("nothing is recorded");
  }

  @Override
  public ConsoleSource consoles(
      ConsoleSettings surroundings, Workspace workspace, Consumer<String> log) {
    return new ApiConsole(new JavaLauncher(settings, surroundings, workspace));
  }

  @Override
  public Session asFarAsPossible(Session session) {
    return ModuleTypes.without(settings.leftOut().get(), session);
  }
}
