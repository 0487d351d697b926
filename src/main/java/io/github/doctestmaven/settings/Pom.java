package io.github.doctestmaven.settings;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Scm;
import org.apache.maven.model.building.DefaultModelBuildingRequest;
import org.apache.maven.model.building.ModelBuildingException;
import org.apache.maven.model.building.ModelBuildingRequest;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.io.xpp3.MavenXpp3Writer;

/** One POM, with what Maven's model builder makes of it and of its parents. */
final class Pom implements ModelSource2 {
  private final Path file;
  private final Model written;
  private final Poms all;
  private Model effective;

  Pom(Path file, Model written, Poms all) {
    this.file = file;
    this.written = written;
    this.all = all;
  }

  Path directory() {
    return file.getParent();
  }

  /** Its coordinates as a module names them in its parent element, with no property filled in. */
  Parent asParent() {
    Parent inherited = Objects.requireNonNullElseGet(written.getParent(), Parent::new);
    Parent own = new Parent();
    own.setGroupId(Optional.ofNullable(written.getGroupId()).orElse(inherited.getGroupId()));
    own.setArtifactId(written.getArtifactId());
    own.setVersion(Optional.ofNullable(written.getVersion()).orElse(inherited.getVersion()));
    return own;
  }

  /** As {@code group:name}. */
  Optional<String> coordinates() {
    // Where Maven would refuse the POM, nothing has been inherited.
    return known(
            "groupId",
            Optional.ofNullable(effective().getGroupId()).orElse(asParent().getGroupId()))
        .flatMap(
            group ->
                known("artifactId", effective().getArtifactId()).map(name -> group + ":" + name));
  }

  /** Empty if it is computed, as by a property of the command line. */
  String version() {
    String version = effective().getVersion();
    return version == null || version.contains("${") ? "" : version;
  }

  Optional<String> encoding() {
    return known(
        "source encoding", effective().getProperties().getProperty("project.build.sourceEncoding"));
  }

  /** Only its own: to one that it inherits, Maven adds the module's name. */
  Optional<String> repositoryUrl() {
    return Optional.ofNullable(written.getScm())
        .map(Scm::getUrl)
        .flatMap(any -> known("scm URL", effective().getScm().getUrl()));
  }

  Optional<Path> outputDirectory() {
    return Optional.ofNullable(effective().getBuild())
        .flatMap(build -> known("outputDirectory", build.getOutputDirectory()))
        .map(this::resolve);
  }

  Optional<Path> sourceDirectory() {
    return Optional.ofNullable(effective().getBuild())
        .flatMap(build -> known("sourceDirectory", build.getSourceDirectory()))
        .map(this::resolve);
  }

  /** Those of every profile too, since any of them may have been built. */
  List<Path> modules() {
    Model model = modulesIn(written).anyMatch(name -> name.contains("${")) ? effective() : written;
    return modulesIn(model)
        .flatMap(name -> known("module", name).stream())
        .map(this::resolve)
        .toList();
  }

  private static Stream<String> modulesIn(Model model) {
    return Stream.concat(
        model.getModules().stream(),
        model.getProfiles().stream().flatMap(profile -> profile.getModules().stream()));
  }

  private Optional<String> known(String what, String value) {
    if (value != null && value.contains("${")) {
      all.noteUnknown(file, "no POM has the property in its " + what + ", " + value);
      return Optional.empty();
    }
    return Optional.ofNullable(value).filter(text -> !text.isBlank());
  }

  /** Maven takes a backslash for a separator on every system. */
  private Path resolve(String path) {
    return directory().resolve(path.replace('\\', '/')).normalize();
  }

  private Model effective() {
    if (effective == null) {
      Properties system = new Properties();
      system.putAll(System.getProperties());
      System.getenv().forEach((name, value) -> system.put("env." + name, value));
      ModelBuildingRequest request =
          new DefaultModelBuildingRequest()
              .setModelSource(this)
              .setPomFile(file.toFile())
              .setModelResolver(new ParentPoms(all, file))
              .setSystemProperties(system)
              .setValidationLevel(ModelBuildingRequest.VALIDATION_LEVEL_MINIMAL)
              // The first phase inherits and fills in properties. The second would fetch BOMs.
              .setTwoPhaseBuilding(true);
      try {
        effective = all.builder().build(request).getEffectiveModel();
      } catch (ModelBuildingException e) {
        all.noteUnknown(file, "Maven would refuse it: " + e.getProblems().get(0).getMessage());
        effective = written;
      }
    }
    return effective;
  }

  @Override
  public InputStream getInputStream() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    new MavenXpp3Writer().write(text, written);
    return new ByteArrayInputStream(text.toByteArray());
  }

  @Override
  public ModelSource2 getRelatedSource(String relativePath) {
    return all.at(resolve(relativePath)).orElse(null);
  }

  @Override
  public String getLocation() {
    return file.toString();
  }

  @Override
  public URI getLocationURI() {
    return file.toUri();
  }
}
