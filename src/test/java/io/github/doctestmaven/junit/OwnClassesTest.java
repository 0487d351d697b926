package io.github.doctestmaven.junit;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.settings.Poms;
import io.github.doctestmaven.testing.Project;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnClassesTest {
  @TempDir Path top;

  private List<String> ownAmong(String... entries) throws IOException {
    for (String entry : entries) {
      new Project(top).write(entry.endsWith(".jar") ? entry : entry + "/A.class", "");
    }
    return OwnClasses.among(
            Stream.of(entries).map(top::resolve).toList(), top.resolve("guide"), new Poms())
        .stream()
        .map(entry -> top.relativize(entry).toString().replace(File.separatorChar, '/'))
        .toList();
  }

  @Test
  void underMavenAModuleIsBuiltBesideItsPomOrInstalledInTheVersionOfTheBuild() throws IOException {
    String parent =
        "<parent><groupId>my.shop</groupId><artifactId>top</artifactId><version>2</version></parent>";
    new Project(top)
        .write(
            "pom.xml",
            "<project><groupId>my.shop</groupId><artifactId>top</artifactId><version>2</version><packaging>pom</packaging><modules><module>core</module><module>till</module><module>guide</module></modules></project>")
        .write("core/pom.xml", "<project>" + parent + "<artifactId>core</artifactId></project>")
        .write("till/pom.xml", "<project>" + parent + "<artifactId>till</artifactId></project>")
        .write("guide/pom.xml", "<project>" + parent + "<artifactId>guide</artifactId></project>");
    assertThat(
            ownAmong(
                "guide/target/test-classes",
                "core/target/core-2.jar",
                "core/target/core-2-tests.jar",
                "guide/target/guide-2.jar",
                "guide/target/dependency/library-1.jar",
                ".m2/my/shop/till/2/till-2.jar",
                ".m2/my/shop/till/1/till-1.jar",
                ".m2/other/till/2/till-2.jar"))
        .containsExactly(
            "guide/target/guide-2.jar", "core/target/core-2.jar", ".m2/my/shop/till/2/till-2.jar");
  }

  @Test
  void underGradleASubprojectsJarIsInItsBuildFolder() throws IOException {
    assertThat(
            ownAmong(
                "guide/build/classes/java/test",
                "guide/build/classes/kotlin/main",
                "core/build/libs/core.jar",
                "core/build/libs/core-test-fixtures.jar",
                "guide/libs/library.jar"))
        .containsExactly("guide/build/classes/kotlin/main", "core/build/libs/core.jar");
  }
}
