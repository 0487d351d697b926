package io.github.doctestmaven.language.python;

import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.FileNames;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

/** Python: the driver on a native interpreter, or on an engine in a worker JVM. */
public record Python(PythonSettings settings) implements Language {
  public static final String NAME = "Python";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Syntax> syntaxes() {
    return List.of(PythonSyntax.values());
  }

  @Override
  public Rules rules(Syntax syntax, boolean terminal) {
    PythonRules console = new PythonRules(terminal);
    if (!(syntax instanceof ListingSyntax listing)) {
      return console;
    }
    return listing.claim() == Claim.SHOWS
        ? new IPythonRules(console)
        : new PythonListingRules(listing.claim(), console);
  }

  @Override
  public ConsoleSource consoles(
      ConsoleSettings surroundings, Workspace workspace, Consumer<String> log) {
    return new PythonLauncher(settings, surroundings, workspace, log);
  }

  @Override
  public Optional<Syntax> syntaxOfScript(String fileName) {
    if (FileNames.extension(fileName).equals("py")) {
      return Optional.of(PythonSyntax.CONSOLE);
    }
    return Optional.empty();
  }

  /** Those that are removed would change what the console shows, or make it wait or speak. */
  @Override
  public Map<String, String> pinnedVariables() {
    return Map.of(
        "PYTHONHASHSEED", "0",
        "PYTHONIOENCODING", "utf-8",
        "PYTHONUTF8", "1",
        "PYTHON_COLORS", "0",
        "PYTHONINSPECT", "",
        "PYTHONVERBOSE", "",
        "PYTHONOPTIMIZE", "");
  }

  @Override
  public boolean carriesState() {
    return settings.sharesWorkers();
  }

  @Override
  public Language isolated() {
    return new Python(
        settings.with(settings.pythonPath(), settings.setup(), false, settings.tool()));
  }

  @Override
  public boolean hasFutureFeatures() {
    return true;
  }

  @Override
  public IdentityHashMap<Example, String> doubts(Session session) {
    return UnrunCode.doubts(session);
  }
}
