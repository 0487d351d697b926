package io.github.doctestmaven.settings;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/** A POM, as far as it can be read without Maven: a value that needs a property is unknown. */
public final class Pom {
  private final Path file;
  private final Node project;

  private Pom(Path file, Node project) {
    this.file = file;
    this.project = project;
  }

  /** The place is a POM or its directory. None if that is absent or broken. */
  static Optional<Pom> at(Path place) {
    Path file = (Files.isDirectory(place) ? place.resolve("pom.xml") : place).normalize();
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultInstance();
      factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
      DocumentBuilder parser = factory.newDocumentBuilder();
      parser.setErrorHandler(new DefaultHandler());
      return Optional.of(new Pom(file, parser.parse(file.toFile()).getDocumentElement()));
    } catch (IOException | SAXException | ParserConfigurationException broken) {
      return Optional.empty();
    }
  }

  /** All modules of the build that a directory is a module of, the top one first. */
  public static List<Pom> ofBuildAround(Path directory) {
    List<Pom> build = at(directory).map(Pom::withModules).orElse(List.of());
    for (Path above = directory.getParent();
        above != null && !build.isEmpty();
        above = above.getParent()) {
      List<Pom> wider = at(above).map(Pom::withModules).orElse(List.of());
      if (wider.stream().anyMatch(build.get(0)::isSameFile)) {
        build = wider;
      }
    }
    return build;
  }

  /** By {@code group:name}, their versions. A version that is computed is empty. */
  public static Map<String, String> versionsOf(List<Pom> modules) {
    Map<String, String> all = new LinkedHashMap<>();
    for (Pom pom : modules) {
      String module = pom.ownOrInherited("groupId") + ":" + pom.text("artifactId");
      String version = pom.ownOrInherited("version");
      if (module.matches("[^$]+:[^$]+")) {
        all.put(module, version.contains("$") ? "" : version);
      }
    }
    return all;
  }

  List<Pom> withModules() {
    List<Pom> all = new ArrayList<>();
    addWithModules(all);
    return all;
  }

  private void addWithModules(List<Pom> all) {
    if (all.stream().anyMatch(this::isSameFile)) {
      return;
    }
    all.add(this);
    Stream.concat(Stream.of(project), nodes(project, "profiles/profile"))
        .flatMap(
            owner ->
                Stream.concat(
                    nodes(owner, "modules/module"), nodes(owner, "subprojects/subproject")))
        .flatMap(name -> resolve(name.getTextContent().strip()).flatMap(Pom::at).stream())
        .forEach(module -> module.addWithModules(all));
  }

  private boolean isSameFile(Pom other) {
    try {
      return Files.isSameFile(file, other.file);
    } catch (IOException gone) {
      return false;
    }
  }

  Path directory() {
    return file.getParent();
  }

  Optional<String> encoding() {
    return Optional.of(text("properties/project.build.sourceEncoding"))
        .filter(name -> name.matches("[\\w.:-]++"));
  }

  /** As it is written: a module takes that of its parent from its own directory. */
  Optional<String> sourceDirectory() {
    return Optional.of(text("build/sourceDirectory")).filter(path -> !path.isEmpty());
  }

  Optional<Path> resolve(String path) {
    try {
      String relative = path.replaceFirst("^\\$\\{(?:project\\.)?basedir\\}[/\\\\]?", "");
      return relative.contains("$")
          ? Optional.empty()
          : Optional.of(directory().resolve(relative).normalize());
    } catch (InvalidPathException noPath) {
      return Optional.empty();
    }
  }

  private String ownOrInherited(String name) {
    return text(name).isEmpty() ? text("parent/" + name) : text(name);
  }

  /** Empty if there is no element at that path. */
  private String text(String path) {
    return nodes(project, path).findFirst().map(node -> node.getTextContent().strip()).orElse("");
  }

  private static Stream<Node> nodes(Node from, String path) {
    Stream<Node> found = Stream.of(from);
    for (String name : path.split("/", -1)) {
      found = found.flatMap(Pom::childrenOf).filter(child -> child.getNodeName().equals(name));
    }
    return found;
  }

  private static Stream<Node> childrenOf(Node node) {
    NodeList children = node.getChildNodes();
    return IntStream.range(0, children.getLength()).mapToObj(children::item);
  }
}
