package io.github.doctestmaven.language.java;

import io.github.doctestmaven.compare.Rules;
import io.github.doctestmaven.language.ConsoleSource;
import io.github.doctestmaven.language.Language;
import io.github.doctestmaven.language.java.listing.ListingRules;
import io.github.doctestmaven.language.java.listing.ProgramInput;
import io.github.doctestmaven.language.java.listing.UnrunCode;
import io.github.doctestmaven.language.java.output.JShellRules;
import io.github.doctestmaven.language.java.output.JavaRules;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.FileNames;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Java: the JDK's jshell and compiler, in worker JVMs. */
public record Java(JavaSettings settings) implements Language {
  public static final String NAME = JavaText.LANGUAGE;

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public List<Syntax> syntaxes() {
    return List.of(JavaSyntax.values());
  }

  @Override
  public Rules rules(Syntax syntax, boolean terminal) {
    if (syntax instanceof ListingSyntax listing) {
      return new ListingRules(listing.claim());
    }
    return syntax == JavaSyntax.JSHELL ? new JShellRules() : new JavaRules();
  }

  @Override
  public ConsoleSource consoles(
      ConsoleSettings surroundings, Workspace workspace, Consumer<String> log) {
    return new JavaConsoles(new JavaLauncher(settings, surroundings, workspace));
  }

  @Override
  public IdentityHashMap<Example, String> doubts(Session session) {
    IdentityHashMap<Example, String> doubts = UnrunCode.doubts(session, JavaSyntax.VALUES);
    doubts.putAll(ProgramInput.doubts(session));
    return doubts;
  }

  @Override
  public boolean usesClasses(Session session) {
    return true;
  }

  @Override
  public Session withoutUncheckable(Session session) {
    return ModuleTypes.without(settings.leftOut().get(), session);
  }

  @Override
  public Optional<Syntax> syntaxOfScript(String fileName) {
    if (Set.of("jsh", "jshell", "java").contains(FileNames.extension(fileName))) {
      return Optional.of(JavaSyntax.JSHELL);
    }
    return Optional.empty();
  }
}
