package io.github.doctestmaven.settings;

import java.nio.file.Path;
import org.apache.maven.model.Dependency;
import org.apache.maven.model.Model;
import org.apache.maven.model.Parent;
import org.apache.maven.model.Repository;
import org.apache.maven.model.building.ModelSource2;
import org.apache.maven.model.resolution.ModelResolver;

/**
 * Finds a parent that is not at its relative path: among the modules of the build, or in the local
 * repository. It fetches none.
 *
 * @param child the POM whose model is being built
 */
record ParentPoms(Poms all, Path child) implements ModelResolver {
  @Override
  public ModelSource2 resolveModel(String group, String name, String version) {
    String id = String.join(":", group, name, "pom", version);
    Path repository =
        Path.of(
            System.getProperty(
                "maven.repo.local", System.getProperty("user.home") + "/.m2/repository"));
    String path =
        String.join("/", group.replace('.', '/'), name, version, name + "-" + version + ".pom");
    return all.known()
        .filter(pom -> pom.asParent().getId().equals(id))
        .findFirst()
        .or(() -> all.at(repository.resolve(path)))
        .orElseGet(() -> standIn(group, name, version, repository.resolve(path)));
  }

  @Override
  public ModelSource2 resolveModel(Parent parent) {
    return resolveModel(parent.getGroupId(), parent.getArtifactId(), parent.getVersion());
  }

  @Override
  public ModelSource2 resolveModel(Dependency bom) {
    return resolveModel(bom.getGroupId(), bom.getArtifactId(), bom.getVersion());
  }

  /** An empty one, so that what the child and its nearer parents say still counts. */
  private Pom standIn(String group, String name, String version, Path file) {
    all.noteUnknown(
        child,
        "its parent "
            + String.join(":", group, name, version)
            + " is neither in the build nor in the local repository");
    Model empty = new Model();
    empty.setModelVersion("4.0.0");
    empty.setGroupId(group);
    empty.setArtifactId(name);
    empty.setVersion(version);
    empty.setPackaging("pom");
    return new Pom(file, empty, all);
  }

  @Override
  public void addRepository(Repository remote) {}

  @Override
  public void addRepository(Repository remote, boolean replace) {}

  @Override
  public ModelResolver newCopy() {
    return this;
  }
}
