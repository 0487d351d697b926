package io.github.doctestmaven.settings;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.building.DefaultModelBuilderFactory;
import org.apache.maven.model.building.ModelBuilder;
import org.apache.maven.model.io.xpp3.MavenXpp3Reader;
import org.codehaus.plexus.util.IOUtil;
import org.codehaus.plexus.util.xml.XmlStreamReader;
import org.codehaus.plexus.util.xml.pull.XmlPullParserException;

/** The POMs that one run reads without Maven. Each is read once, by Maven's own model library. */
public final class Poms {
  private static final String FILE = "pom.xml";
  private static final String OF_MAVEN_3 = "4.0.0";

  private final Map<Path, Optional<Pom>> byFile = new LinkedHashMap<>();
  private final Set<String> unknown = new LinkedHashSet<>();
  private ModelBuilder builder;

  /** Has read none yet. */
  public Poms() {}

  /** By {@code group:name}, the versions of all modules of the build around a directory. */
  public Map<String, String> versionsAround(Path directory) {
    return versionsOf(ofBuildAround(directory));
  }

  /** The top module comes first. A version that is computed is empty. */
  static Map<String, String> versionsOf(List<Pom> modules) {
    Map<String, String> all = new LinkedHashMap<>();
    modules.forEach(pom -> pom.coordinates().ifPresent(name -> all.put(name, pom.version())));
    return all;
  }

  /** All modules of the build that a directory is a module of, the top one first. */
  List<Pom> ofBuildAround(Path directory) {
    List<Pom> build = from(directory);
    for (Path above = directory.getParent();
        above != null && !build.isEmpty();
        above = above.getParent()) {
      List<Pom> wider = from(above);
      if (wider.contains(build.get(0))) {
        build = wider;
      }
    }
    return build;
  }

  /** The POM in a directory, and those of its modules at any depth. */
  List<Pom> from(Path directory) {
    Set<Pom> all = new LinkedHashSet<>();
    addWithModules(directory, all);
    return List.copyOf(all);
  }

  private void addWithModules(Path place, Set<Pom> all) {
    at(place)
        .filter(all::add)
        .ifPresent(pom -> pom.modules().forEach(module -> addWithModules(module, all)));
  }

  /** The place is a POM or its directory. None if that is absent or broken. */
  Optional<Pom> at(Path place) {
    Path file = (Files.isDirectory(place) ? place.resolve(FILE) : place).normalize();
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      Path real = file.toRealPath();
      if (!byFile.containsKey(real)) {
        byFile.put(real, Optional.empty()); // It may name itself as its parent.
        byFile.put(real, Optional.of(new Pom(file, read(file), this)));
      }
      return byFile.get(real);
    } catch (IOException | XmlPullParserException e) {
      noteUnknown(file, "it cannot be read: " + e.getMessage());
      return Optional.empty();
    }
  }

  /**
   * The library is that of Maven 3, so what Maven 4 calls subprojects is given to it as modules.
   */
  private Model read(Path file) throws IOException, XmlPullParserException {
    String text;
    try (Reader reader = new XmlStreamReader(file.toFile())) {
      text =
          IOUtil.toString(reader)
              .replace("subprojects>", "modules>")
              .replace("subproject>", "module>");
    }
    Model model = new MavenXpp3Reader().read(new StringReader(text), false);
    if (!OF_MAVEN_3.equals(model.getModelVersion())) {
      model.setModelVersion(OF_MAVEN_3);
      addWhatMaven4Infers(model, text, file);
    }
    return model;
  }

  private void addWhatMaven4Infers(Model model, String text, Path file) throws IOException {
    Parent parent = model.getParent();
    if (parent != null && parent.getVersion() == null) {
      at(file.resolveSibling(parent.getRelativePath()))
          .map(Pom::asParent)
          .ifPresent(
              found -> {
                found.setRelativePath(parent.getRelativePath());
                model.setParent(found);
              });
    }
    boolean namesModules = Stream.of("<modules", "<subprojects").anyMatch(text::contains);
    if (model.getPackaging().equals("pom") && !namesModules) {
      try (Stream<Path> folders = Files.list(file.getParent())) {
        folders
            .filter(folder -> Files.isRegularFile(folder.resolve(FILE)))
            .sorted()
            .forEach(folder -> model.addModule(folder.getFileName().toString()));
      }
    }
    if (text.replaceAll("\\s", "").contains("<sources><source><")) {
      noteUnknown(file, "only Maven 4 can read its <sources>");
    }
  }

  /** Those that have been read so far. */
  Stream<Pom> known() {
    return List.copyOf(byFile.values()).stream().flatMap(Optional::stream);
  }

  ModelBuilder builder() {
    builder = builder == null ? new DefaultModelBuilderFactory().newInstance() : builder;
    return builder;
  }

  void noteUnknown(Path file, String why) {
    unknown.add(
        file
            + " is not known in full, since "
            + why
            + ". Where that matters, set 'encoding', 'includes' or 'coordinates'.");
  }

  /** What could not be told so far, each with the way out. */
  List<String> unknown() {
    return List.copyOf(unknown);
  }
}
