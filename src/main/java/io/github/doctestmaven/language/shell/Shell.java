package io.github.doctestmaven.language.shell;

import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Jvm;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/**
 * The POSIX shell. Main classes run in JVMs that start as {@code jvm} says.
 *
 * @param variables the names of those that the build sets
 * @param watchesInput whether commands are given a byte of standard input, to see whether they read
 *     it
 */
public record Shell(Commands commands, Jvm jvm, Set<String> variables, boolean watchesInput)
    implements Language {
  static final String NAME = "Shell";

  public Shell(Commands commands, Jvm jvm, Set<String> variables) {
    this(commands, jvm, variables, false);
  }

  /** A reader types the input of a command that reads any, so its output cannot be recorded. */
  @Override
  public Language isolated() {
    return new Shell(commands, jvm, variables, true);
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Syntax> syntaxes() {
    return List.of(new ShellSyntax(commands, ShellSyntax.Form.PROMPTED, false));
  }

  @Override
  public Rules rules(Syntax syntax, boolean terminal) {
    return new ShellRules(((ShellSyntax) syntax).form(), commands);
  }

  @Override
  public ConsoleSource consoles(
      ConsoleSettings surroundings, Workspace workspace, Consumer<String> log) {
    return new ShellConsole(this, surroundings, workspace);
  }

  @Override
  public IdentityHashMap<Example, String> doubts(Session session) {
    IdentityHashMap<Example, String> doubts = UnsureOutput.doubts(session, variables);
    doubts.putAll(Tabs.doubts(session));
    doubts.putAll(UnrunCommands.doubts(session, commands));
    return doubts;
  }

  @Override
  public boolean showsState() {
    return true;
  }

  @Override
  public boolean usesClasses(Session session) {
    return session.examples().stream()
        .anyMatch(each -> each.runs() && !commands.classesFor(each.typed()).isEmpty());
  }
}
