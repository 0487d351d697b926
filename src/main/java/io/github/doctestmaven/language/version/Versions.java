package io.github.doctestmaven.language.version;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.SharedConsole;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Holds each version of a module that a document gives to the one that it must give.
 *
 * @param documented empty where versions are not checked
 * @param modules their coordinates, as {@code group:name}
 */
public record Versions(String documented, Set<String> modules) implements Language {
  public static final Versions NONE = new Versions("", Set.of());
  static final String NAME = "Version";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Syntax> syntaxes() {
    return documented.isEmpty() ? List.of() : List.of(new VersionSyntax(this));
  }

  @Override
  public Rules rules(Syntax syntax, boolean terminal) {
    return new VersionRules();
  }

  @Override
  public ConsoleSource consoles(
      ConsoleSettings surroundings, Workspace workspace, Consumer<String> log) {
    return new Answer(documented);
  }

  private record Answer(String version) implements SharedConsole {

    @Override
    public Identity identity() {
      return new Identity(NAME, NAME, version, List.of());
    }

    @Override
    public List<Outcome> replay(Session session, Path file, List<Session> following) {
      return Collections.nCopies(
          session.examples().size(), Outcome.ran(version + "\n", Optional.empty()));
    }

    @Override
    public void close() {}
  }
}
