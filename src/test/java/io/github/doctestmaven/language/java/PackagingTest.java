package io.github.doctestmaven.language.java;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Holds the limits that docs/java.md states for classes that are built for other JDKs. */
class PackagingTest {
  @TempDir Path base;

  private void run(String tool, Object... arguments) {
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, words))
        .isZero();
  }

  private Path compile(String folder, int release, String members) throws IOException {
    new Project(base).write("Pen.java", "package desk; public class Pen { " + members + " }");
    run(
        "javac",
        "-nowarn",
        "--release",
        release,
        "-d",
        base.resolve(folder),
        base.resolve("Pen.java"));
    return base.resolve(folder);
  }

  @Test
  void anExampleMayUseMoreOfJavaThanTheProjectsReleaseHas() throws IOException {
    compile("target/classes", 8, "");
    Project project =
        new Project(base)
            .set("listings", "auto")
            .set("checks", "all")
            .write("a.md", "```java\nvar pens = List.of(new Pen());\npens.size(); // => 1\n```\n")
            .verify();
    assertThat(project.statuses("a.md")).isEqualTo("P");
  }

  @Test
  void aMultiReleaseFolderRunsItsBaseClassesAndAJarItsLatest() throws IOException {
    String page = "```java\nnew Pen().release(); // => %d\n```\n";
    Path older = compile("target/classes", 8, "public int release() { return 8; }");
    Path newer =
        compile("target/classes/META-INF/versions/11", 11, "public int release() { return 11; }");
    Project project = new Project(base).set("listings", "auto").write("a.md", page.formatted(8));
    assertThat(project.verify().statuses("a.md")).isEqualTo("P");

    Path jar = base.resolve("pen.jar");
    run("jar", "-cf", jar, "-C", older, "desk", "--release", 11, "-C", newer, "desk");
    Workspace.delete(older.toFile());
    project.set("libraries", jar).set("ownJars", "pen.jar").write("a.md", page.formatted(11));
    assertThat(project.verify().statuses("a.md")).isEqualTo("P");
  }
}
