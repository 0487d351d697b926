package io.github.doctestmaven;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.DynamicNode;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import org.opentest4j.AssertionFailedError;
import org.opentest4j.TestAbortedException;

class DoctestTest {
  private static final String PAGE = "```\n>>> 1\n1\n>>> 6 * 7\n41\n>>> 3  # doctest: +SKIP\n```\n";

  @TempDir Path base;

  private Doctest docs() {
    return Doctest.in(base).with("python", Interpreters.python());
  }

  private static List<Throwable> outcomes(Stream<? extends DynamicNode> nodes) {
    List<Throwable> all = new ArrayList<>();
    nodes.forEach(
        node -> {
          if (node instanceof DynamicContainer container) {
            all.addAll(outcomes(container.getChildren()));
          } else {
            all.add(catchThrowable(((DynamicTest) node).getExecutable()::execute));
          }
        });
    return all;
  }

  @Test
  void aDocumentIsAContainerAndAnExampleATest() throws IOException {
    new Project(base).write("docs/a b.md", PAGE);
    DynamicContainer document = (DynamicContainer) docs().tests().findFirst().orElseThrow();
    List<? extends DynamicNode> tests = document.getChildren().toList();
    assertThat(document.getDisplayName()).isEqualTo("docs/a b.md");
    assertThat(tests.get(1).getDisplayName()).isEqualTo("docs/a b.md:4 6 * 7");
    assertThat(tests.get(1).getTestSourceUri().orElseThrow().toString())
        .endsWith("/docs/a%20b.md?line=4");
    List<Throwable> outcomes = outcomes(tests.stream());
    assertThat(outcomes.get(0)).isNull();
    assertThat(outcomes.get(1))
        .isInstanceOfSatisfying(
            AssertionFailedError.class,
            failure ->
                assertThat(
                        List.of(failure.getExpected().getValue(), failure.getActual().getValue()))
                    .isEqualTo(List.of("41\n", "42\n")));
    assertThat(outcomes.get(2)).isInstanceOf(TestAbortedException.class);
  }

  @Test
  void aRunThatFailsEndsInAFailedTestWithNoSource() throws IOException {
    new Project(base).write("README.md", PAGE);
    List<DynamicNode> nodes = docs().tests().toList();
    assertThat(nodes).hasSize(2);
    assertThat(nodes.get(1).getTestSourceUri()).isEmpty();
    assertThat(outcomes(Stream.of(nodes.get(1))).get(0)).hasMessageStartingWith("README.md: ");
  }

  @Test
  void aFailureOfTheWholeRunIsAFailedTest() throws IOException {
    new Project(base).write("README.md", PAGE.replace("41", "42") + "\n>>> 1\n");
    for (Doctest each :
        List.of(
            docs().with("includes", "absent/"),
            docs().with("capture", "all"),
            docs().with("failOnWarning", "true"))) {
      assertThat(outcomes(each.tests())).last().isInstanceOf(AssertionFailedError.class);
    }
    assertThatThrownBy(() -> Doctest.in(base.resolve("absent")))
        .isInstanceOf(IllegalArgumentException.class);
    assertThatThrownBy(() -> docs().with("listing", "auto"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageEndingWith("did you mean listings?");
  }

  /** JUnit does not run these, as the class is neither nested nor named like a test. */
  class Factories {
    @TestFactory
    Stream<DynamicNode> guide() {
      return Stream.concat(
          docs().with("includes", "a.md").tests(), docs().with("includes", "b.md").tests());
    }

    @TestFactory
    Stream<DynamicNode> reference() {
      return docs().with("includes", "c.md").tests();
    }
  }

  @Test
  void eachFactoryKeepsItsReports() throws IOException {
    Project project =
        new Project(base)
            .write("a.md", PAGE)
            .write("b.md", PAGE)
            .write("c.md", PAGE)
            .write("target/doctest-reports/.owner", "GoneTest.docs");
    assertThat(new Factories().guide()).isNotEmpty();
    assertThat(new Factories().reference()).isNotEmpty();

    String own = "target/doctest-reports/io.github.doctestmaven.DoctestTest_Factories.";
    assertThat(project.read("target/doctest-reports/report.json")).contains("a.md");
    assertThat(project.read(own + "guide-2/report.json")).contains("b.md");
    assertThat(project.read(own + "reference/report.json")).contains("c.md");
  }

  @Test
  void aSystemPropertyChoosesTheGoal() throws IOException {
    Project project = new Project(base).write("README.md", PAGE);
    System.setProperty("doctest.goal", "regenerate-transcripts");
    try {
      assertThat(outcomes(docs().tests())).containsOnlyNulls();
    } finally {
      System.clearProperty("doctest.goal");
    }
    assertThat(project.read("README.md")).isEqualTo(PAGE.replace("41", "42"));
  }

  @Test
  void aMisspeltSystemPropertyIsPointedOut() {
    PrintStream err = System.err;
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    System.setProperty("doctest.listing", "auto");
    System.setErr(new PrintStream(said, true, UTF_8));
    try {
      assertThat(docs().tests()).hasSize(1);
    } finally {
      System.setErr(err);
      System.clearProperty("doctest.listing");
    }
    assertThat(said.toString(UTF_8)).contains("-Ddoctest.listing is not used", "listings");
  }

  @Test
  void onlyMayNameADocumentOfAnotherMethodOrModule() throws IOException {
    new Project(base)
        .write(
            "pom.xml",
            "<project><modules><module>core</module><module>app</module></modules></project>")
        .write("core/pom.xml", "<project/>")
        .write("app/pom.xml", "<project/>")
        .write("core/README.md", PAGE)
        .write("app/README.md", PAGE)
        .write("app/docs/a.md", PAGE);
    Function<String, Doctest> in =
        module ->
            Doctest.in(base.resolve(module))
                .with("python", Interpreters.python())
                .with("only", "app/README.md:4");
    assertThat(outcomes(in.apply("app").tests()))
        .hasAtLeastOneElementOfType(AssertionFailedError.class);
    assertThat(outcomes(in.apply("core").tests()))
        .singleElement()
        .isInstanceOf(TestAbortedException.class);
    assertThat(outcomes(in.apply("app").with("includes", "docs/*.md").tests()))
        .singleElement()
        .isInstanceOf(TestAbortedException.class);
    assertThat(outcomes(in.apply("core").with("only", "app/gone.md").tests()).get(0))
        .hasMessageContaining("names no document");
  }
}
