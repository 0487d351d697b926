package io.github.doctestmaven.language;

import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** All that the rest of the plugin knows of a language. */
public interface Language {
  /** As its syntaxes give it. */
  String name();

  List<Syntax> syntaxes();

  /** How output is recorded. Under {@code terminal}, nothing that was shown may be left out. */
  Rules rules(Syntax syntax, boolean terminal);

  /** Starts nothing yet. */
  ConsoleSource consoles(ConsoleSettings surroundings, Workspace workspace, Consumer<String> log);

  /**
   * The syntax in which {@code record} shows a script, if its name says that it is in this
   * language.
   */
  default Optional<Syntax> syntaxOfScript(String fileName) {
    return Optional.empty();
  }

  /** Variables that make output the same on every machine. One with no value is removed. */
  default Map<String, String> pinnedVariables() {
    return Map.of();
  }

  /** Whether a session may find what earlier ones left in its console. */
  default boolean carriesState() {
    return false;
  }

  /** The same language, with no state carried from one session to the next, and no short cut. */
  default Language isolated() {
    return this;
  }

  /** Whether what a session shows may depend on the project's compiled classes. */
  default boolean usesClasses(Session session) {
    return false;
  }

  /**
   * Whether its examples show a machine's state, so that a known failure may be true of another
   * state.
   */
  default boolean showsState() {
    return false;
  }

  /** Whether the marker {@code future=} names features of this language. */
  default boolean hasFutureFeatures() {
    return false;
  }

  /** A session with those examples skipped that this build cannot check. */
  default Session withoutUncheckable(Session session) {
    return session;
  }

  /** The examples whose output must not be rewritten, whatever they print, with the reasons. */
  default IdentityHashMap<Example, String> doubts(Session session) {
    return new IdentityHashMap<>();
  }
}
