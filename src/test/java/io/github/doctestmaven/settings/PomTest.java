package io.github.doctestmaven.settings;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.doctestmaven.goal.GoalRun;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the jar and JUnit take from a POM, so that they find what the Maven goal finds. */
class PomTest {
  private static final String MENU =
      """
      package shop;
      /** <pre>
       * Menu.drink(); // => "%s"
       * </pre> */
      public class Menu { public static String drink() { return "caf\\u00e9"; } }
      """;

  @TempDir Path base;
  private Project project;

  @BeforeEach
  void writeABuildWithOneModule() throws IOException {
    project =
        new Project(base)
            .write(
                "pom.xml",
                """
            <project><groupId>shop</groupId><artifactId>top</artifactId><version>1</version>
              <packaging>pom</packaging><modules><module>core</module></modules>
              <properties><project.build.sourceEncoding>ISO-8859-1</project.build.sourceEncoding></properties>
              <build><sourceDirectory>${project.basedir}/code</sourceDirectory></build>
            </project>
            """)
            .write(
                "core/pom.xml",
                "<project><parent><groupId>shop</groupId><artifactId>top</artifactId><version>1</version></parent><artifactId>core</artifactId></project>")
            .write("core/code/shop/Menu.java", MENU.formatted("tea"));
    String[] arguments = {"-d", base + "/core/target/classes", base + "/core/code/shop/Menu.java"};
    assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments)).isZero();
  }

  /** Null if the goal succeeds. */
  private Throwable run(Goal goal, String directory) {
    Build build =
        new PlainBuild(
            base.resolve(directory), new Poms(), List.of(), List.of(), false, (any, places) -> "");
    Parameters parameters = Parameters.NONE.with(Parameter.LISTINGS, "auto");
    return catchThrowable(() -> new GoalRun(parameters, build, project).run(goal, document -> {}));
  }

  @Test
  void aModuleHasTheEncodingAndTheSourceDirectoryOfItsParent() throws IOException {
    assertThat(run(Goal.REGENERATE, "core")).as(project.log()).isNull();
    assertThat(Files.readString(project.path("core/code/shop/Menu.java"), ISO_8859_1))
        .isEqualTo(MENU.formatted("caf\u00e9"));
  }

  @Test
  void aStaleResultInTheSourceDirectoryFailsUnderResults() {
    Build build =
        new PlainBuild(
            base.resolve("core"), new Poms(), List.of(), List.of(), false, (any, places) -> "");
    Parameters parameters = Parameters.NONE.with(Parameter.LISTINGS, "results");
    assertThat(
            catchThrowable(
                () -> new GoalRun(parameters, build, project).run(Goal.VERIFY, document -> {})))
        .isNotNull();
    assertThat(project.log()).contains("code/shop/Menu.java:3: the result differs");
  }

  @Test
  void aParentsReadmeIsHeldAgainstItsModules() throws IOException {
    project
        .write("README.md", "```java\nMenu.drinks();\n```\n")
        .write(
            "pom.xml",
            project.read("pom.xml").replace("</modules>", "<module>unbuilt</module></modules>"))
        .write("unbuilt/pom.xml", "<project><parent/><artifactId>unbuilt</artifactId></project>")
        .write("unbuilt/code/A.java", "class A {}");
    assertThat(run(Goal.VERIFY, "")).isNotNull();
    assertThat(project.log()).contains("README.md:2: Menu has no method drinks");

    Files.delete(project.path("core/target/classes/shop/Menu.class"));
    assertThat(run(Goal.VERIFY, "")).isNotNull();
    assertThat(project.log()).contains("the project's classes are not built");
  }

  @Test
  void aModuleIsFoundInItsOwnBuildDirectoryAndOneThatIsNotBuiltIsNamed() throws IOException {
    project
        .write("README.md", "```java\nMenu.drinks();\n```\n")
        .write(
            "pom.xml",
            project
                .read("pom.xml")
                .replace("</modules>", "<module>extra</module></modules>")
                .replace("</build>", "<directory>out</directory></build>"))
        .write("extra/pom.xml", project.read("core/pom.xml").replace("core", "extra"))
        .write("extra/code/Extra.java", "class Extra {}");
    Files.move(project.path("core/target"), project.path("core/out"));

    assertThat(run(Goal.VERIFY, "")).isNotNull();
    assertThat(project.log())
        .contains("Menu has no method drinks", "nothing was held against them: extra.");
  }

  @ParameterizedTest
  @ValueSource(strings = {"code/shop/Menu.java", "src/main/resources/menu.txt"})
  void nothingIsWrittenWhileAFileOfAModuleIsNewerThanItsClasses(String file) throws IOException {
    String page = "```java\nMenu.drink(); // => \"tea\"\n```\n";
    project
        .write("README.md", page)
        .write("core/target/classes/menu.txt", "old")
        .write("core/" + file, "// new");
    assertThat(
            project
                .path("core/" + file)
                .toFile()
                .setLastModified(System.currentTimeMillis() + 60_000))
        .isTrue();
    assertThat(run(Goal.REGENERATE, "")).isNotNull();
    assertThat(project.log()).contains("not rewritten: the classes are older than core/" + file);
    assertThat(project.read("README.md")).isEqualTo(page);
  }
}
