package io.github.doctestmaven.maven;

import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.language.java.ModuleTypes;
import io.github.doctestmaven.language.shell.Commands;
import io.github.doctestmaven.run.Consoles;
import io.github.doctestmaven.run.FileFinder;
import io.github.doctestmaven.run.Loader;
import io.github.doctestmaven.run.Only;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Settings;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.settings.Assembly;
import io.github.doctestmaven.settings.DocumentChoice;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.settings.Parameter;
import io.github.doctestmaven.settings.Parameters;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.Listing;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.maven.project.MavenProject;

/**
 * The modules of the project that a module does not depend on. Its documents may still name their
 * types.
 */
final class OtherModules {
  private static final List<String> USUAL_SOURCES = List.of("src/main/java", "src/main/kotlin");

  private final Reactor reactor;
  private final MavenProject project;
  private Map<MavenProject, ModuleTypes> types;
  private List<ModuleTypes> leftOut;

  OtherModules(Reactor reactor) {
    this.reactor = reactor;
    this.project = reactor.project();
  }

  private synchronized Map<MavenProject, ModuleTypes> types() {
    if (types == null) {
      Set<MavenProject> seen = new LinkedHashSet<>();
      addWithDependencies(project, seen);
      List<MavenProject> others =
          reactor.allModules().stream().filter(each -> !seen.contains(each)).toList();
      List<ModuleTypes> nearer =
          others.isEmpty() ? List.of() : seen.stream().map(this::typesOf).toList();
      types = new LinkedHashMap<>();
      others.forEach(module -> types.put(module, typesOf(module).shadowedBy(nearer)));
    }
    return types;
  }

  /** Some modules, and all that they depend on. */
  Set<MavenProject> withDependencies(List<MavenProject> modules) {
    Set<MavenProject> all = new LinkedHashSet<>();
    modules.forEach(module -> addWithDependencies(module, all));
    return all;
  }

  private void addWithDependencies(MavenProject module, Set<MavenProject> seen) {
    if (seen.add(module)) {
      module.getDependencies().stream()
          .filter(
              each ->
                  module.equals(project)
                      || !(each.isOptional()
                          || "test".equals(each.getScope())
                          || "provided".equals(each.getScope())))
          .flatMap(each -> reactor.module(each.getGroupId(), each.getArtifactId()).stream())
          .forEach(each -> addWithDependencies(each, seen));
    }
  }

  private ModuleTypes typesOf(MavenProject module) {
    Set<String> words =
        reactor
            .<Set<String>>shared("doctest:types")
            .computeIfAbsent(
                module.getId(),
                any -> ModuleTypes.wordsUnder(ModuleSources.rootsInAnyLanguageOf(module)));
    return new ModuleTypes(module.getArtifactId(), words, List.of());
  }

  /** As under {@code -pl}. Under {@code -N}, Maven has not even read their POMs. */
  synchronized List<ModuleTypes> leftOut() {
    if (leftOut == null) {
      leftOut = new ArrayList<>();
      types().keySet().stream()
          .filter(each -> !reactor.makes(each))
          .map(types::get)
          .forEach(leftOut::add);
      for (String name :
          reactor.session().getRequest().isRecursive() ? List.<String>of() : project.getModules()) {
        List<Path> sources = usualSourcesUnder(project.getBasedir().toPath().resolve(name));
        leftOut.add(
            new ModuleTypes(name, ModuleTypes.wordsUnder(sources), List.of(typesOf(project))));
      }
    }
    return leftOut;
  }

  /** The simple names of the types in all modules but some. */
  Set<String> typesOutside(Set<MavenProject> seen) {
    return Stream.concat(
            reactor.allModules().stream().filter(each -> !seen.contains(each)).map(this::typesOf),
            leftOut().stream())
        .flatMap(module -> module.words().stream())
        .collect(Collectors.toSet());
  }

  private static List<Path> usualSourcesUnder(Path directory) {
    try (Stream<Path> all = Files.walk(directory, 6)) {
      return all.filter(each -> USUAL_SOURCES.stream().anyMatch(each::endsWith)).toList();
    } catch (IOException | UncheckedIOException absent) {
      return List.of();
    }
  }

  /**
   * Those in the build that the examples of some documents name. A parent's then see all its
   * modules, since some types are only generated.
   */
  List<MavenProject> neededBy(Assembly assembly) {
    List<MavenProject> built = types().keySet().stream().filter(reactor::makes).toList();
    try {
      return built.isEmpty() ? built : neededAmong(built, assembly);
    } catch (GoalFailure reportedWhenTheGoalRuns) {
      return List.of();
    }
  }

  private List<MavenProject> neededAmong(List<MavenProject> built, Assembly assembly) {
    Parameters given = assembly.parameters();
    // To tell results from remarks would take the classes, and api reads the same listings.
    Settings settings =
        new Assembly(
                given.level() == Listing.Level.AUTO ? given.with(Parameter.LISTINGS, "api") : given,
                assembly.build())
            .settings(Only.ALL);
    Selection selection = new DocumentChoice(assembly).selection(settings.formats());
    List<SourceFile> files =
        reactor.withoutOtherModules(
            FileFinder.find(assembly.base(), selection), assembly.base(), selection);
    Set<String> words = ModuleTypes.wordsOf(given.text(Parameter.JAVA_SETUP));
    Commands commands = assembly.commands();
    try (Consoles consoles = new Consoles(settings, line -> {}, () -> 0)) {
      for (SourceFile file : files) {
        words.addAll(mainClassesRunBy(file, commands, settings.formats()));
        if (mayNameAny(built, file, settings.formats())) {
          new Loader(settings, consoles)
              .load(file, new ArrayList<>())
              .ifPresent(loaded -> words.addAll(ModuleTypes.wordsOf(loaded.transcript())));
        }
      }
    }
    List<MavenProject> named =
        built.stream().filter(each -> types().get(each).isMeantByAnyOf(words)).toList();
    boolean seesAllBelow =
        !named.isEmpty()
            || (assembly.looksAtProse() && !files.isEmpty())
            || (settings.transcripts().listings().holdsAgainstApi() && !words.isEmpty());
    return Stream.concat(
            named.stream(), built.stream().filter(each -> seesAllBelow && isBelow(each)))
        .distinct()
        .toList();
  }

  private boolean isBelow(MavenProject module) {
    return Stream.ofNullable(project.getCollectedProjects())
            .flatMap(List::stream)
            .anyMatch(module::equals)
        && ModuleJava.hasSources(module);
  }

  private static List<String> mainClassesRunBy(
      SourceFile file, Commands commands, Formats formats) {
    try {
      String text =
          commands.equals(Commands.NONE) ? "" : formats.skim(file.path(), file.name()).text();
      return formats.mayHoldOthers().test(text)
          ? commands.classesFor(text).stream()
              .map(name -> name.replaceAll(".*\\.|\\$.*", ""))
              .toList()
          : List.of();
    } catch (UnreadableException reportedInItsTurn) {
      return List.of();
    }
  }

  /** Most documents need not be parsed for this. */
  private boolean mayNameAny(List<MavenProject> modules, SourceFile file, Formats formats) {
    try {
      Set<String> words =
          formats.of(file.name()).asksConsoles()
              ? Set.of()
              : ModuleTypes.wordsOf(formats.skim(file.path(), file.name()).text());
      return modules.stream()
          .anyMatch(
              each ->
                  types().get(each).isMeantByAnyOf(words) || (isBelow(each) && !words.isEmpty()));
    } catch (UnreadableException reportedInItsTurn) {
      return false;
    }
  }
}
