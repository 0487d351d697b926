package io.github.doctestmaven.settings;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.goal.GoalRun;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PomsTest {
  @TempDir Path base;

  private void write(String folder, String version, String body) throws IOException {
    new Project(base)
        .write(
            folder + "/pom.xml",
            "<project><modelVersion>" + version + "</modelVersion>" + body + "</project>");
  }

  private static String top(String name) {
    return "<groupId>shop</groupId><artifactId>"
        + name
        + "</artifactId><version>2</version><packaging>pom</packaging>";
  }

  private static String parent(String name, String more) {
    return "<parent><groupId>shop</groupId><artifactId>"
        + name
        + "</artifactId><version>2</version>"
        + more
        + "</parent>";
  }

  private static String encoding(String name) {
    return "<properties><project.build.sourceEncoding>"
        + name
        + "</project.build.sourceEncoding><code>sources</code></properties>";
  }

  private Build buildIn(String folder) {
    return new PlainBuild(
        base.resolve(folder), new Poms(), List.of(), List.of(), false, (goal, places) -> "");
  }

  @ParameterizedTest
  @ValueSource(strings = {"<relativePath>../parent</relativePath>", "<relativePath/>", ""})
  void aModuleInheritsFromItsParentAndNotFromTheFolderAbove(String path) throws IOException {
    write(
        ".",
        "4.0.0",
        top("all")
            + encoding("ISO-8859-1")
            + "<modules><module>parent</module><module>core</module></modules>");
    write(
        "parent",
        "4.0.0",
        top("parent")
            + encoding("UTF-16")
            + "<name>Sm&oslash;r</name><build><sourceDirectory>${code}</sourceDirectory></build>");
    write("core", "4.0.0", parent("parent", path) + "<artifactId>core</artifactId>");
    Build build = buildIn("core");
    assertThat(build.encoding()).isEqualTo("UTF-16");
    assertThat(build.sourceRoots()).containsExactly(base.resolve("core/sources"));
    assertThat(build.unknown()).isEmpty();
  }

  @Test
  void propertiesAndBackslashesNameModules() throws IOException {
    write(
        ".",
        "4.0.0",
        top("all")
            + "<properties><more>till</more></properties><modules><module>parts\\core</module><module>${more}</module></modules>");
    write(
        "parts/core",
        "4.0.0",
        parent("all", "<relativePath>..\\..</relativePath>")
            + "<groupId>${project.parent.groupId}.parts</groupId><artifactId>core</artifactId>");
    write(
        "till",
        "4.0.0",
        parent("all", "") + "<artifactId>till</artifactId><version>${revision}</version>");
    assertThat(buildIn("till").modules())
        .containsExactly(
            Map.entry("shop:all", "2"),
            Map.entry("shop.parts:core", "2"),
            Map.entry("shop:till", ""));
  }

  @Test
  void maven4InfersParentsAndDiscoversSubprojects() throws IOException {
    write(".", "4.1.0", top("all") + encoding("UTF-16"));
    write(
        "parts",
        "4.1.0",
        "<parent/><artifactId>parts</artifactId><packaging>pom</packaging><subprojects><subproject>core</subproject></subprojects>");
    write("parts/core", "4.1.0", "<parent/><artifactId>core</artifactId>");
    write("parts/unlisted", "4.1.0", "<parent/><artifactId>unlisted</artifactId>");
    Build build = buildIn("parts/core");
    assertThat(build.modules().keySet()).containsExactly("shop:all", "shop:parts", "shop:core");
    assertThat(build.encoding()).isEqualTo("UTF-16");
  }

  @Test
  void whatCannotBeKnownIsSaidAndTheRestStillCounts() throws IOException {
    write(
        ".",
        "4.0.0",
        parent("no-such-parent", "")
            + "<artifactId>core</artifactId>"
            + encoding("${given}")
            + "<build><sourceDirectory>${code}</sourceDirectory></build>");
    Build build = buildIn("");
    Project log = new Project(base);
    new GoalRun(Parameters.NONE, build, log).run(Goal.VERIFY, document -> {});
    assertThat(build.sourceRoots()).containsExactly(base.resolve("sources"));
    assertThat(log.log())
        .contains(
            "its parent shop:no-such-parent:2 is neither in the build nor in the local repository")
        .contains("no POM has the property in its source encoding, ${given}");
  }

  @Test
  void aBrokenPomIsNamed() throws IOException {
    write(".", "4.0.0", "<name>");
    assertThat(buildIn("").unknown()).singleElement().asString().contains("it cannot be read");
  }
}
