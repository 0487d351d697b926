package io.github.doctestmaven.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.doctestmaven.compare.Result;
import io.github.doctestmaven.compare.Status;
import io.github.doctestmaven.language.python.PythonSyntax;
import io.github.doctestmaven.testing.Project;
import io.github.doctestmaven.text.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class ReportsTest {
  private static final String HOSTILE = "<script>]]>&\"\033[31m\0\ud800\uffff\u202e%\r##[error]";

  @TempDir Path base;

  @Test
  void usersTextStaysText() throws Exception {
    Project project = new Project(base);
    List<String> annotations = new ArrayList<>();
    Reports reports =
        new Reports(
            new Reports.Options(
                project.path("target/reports"),
                HOSTILE,
                "",
                HOSTILE,
                Optional.of(new Annotations(annotations::add, "sub/", new HashMap<>()))),
            project,
            document -> {});
    reports.add(
        new DocumentResult(
            "../a,b:" + HOSTILE,
            List.of(failure(HOSTILE, HOSTILE + "x")),
            List.of(Problem.error(2, HOSTILE))));
    reports.finish();

    JsonNode example = project.report().get("examples").get(0);
    assertThat(example.fieldNames())
        .toIterable()
        .containsExactly("file", "line", "status", "source", "expected", "actual", "message");
    assertThat(example.get("expected").asText()).isEqualTo(HOSTILE);
    assertThat(project.read("target/reports/index.html"))
        .contains("&lt;script&gt;")
        .doesNotContain("<script", "\033", "http");
    assertThat(project.log())
        .contains("\\x1b[31m\\x00\\ud800")
        .doesNotContain("\033", "\u202e", "\r", "##[");
    assertThat(annotations)
        .hasSize(2)
        .allMatch(
            line ->
                line.startsWith("::error file=sub/../a%2Cb%3A")
                    && !line.contains("\n")
                    && !line.contains("##[")
                    && line.contains("%25"));
    File[] xml =
        project
            .path("target/reports")
            .toFile()
            .listFiles((directory, name) -> name.matches("TEST-[\\w.-]+\\.xml"));
    assertThat(xml).hasSize(1);
    Element suite =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(xml[0])
            .getDocumentElement();
    assertThat(Stream.of("tests", "failures", "errors", "skipped").map(suite::getAttribute))
        .containsExactly("2", "1", "1", "0");
  }

  @Test
  void eachDocumentHasItsOwnXmlFileAndOldOnesGo() throws IOException {
    Project project =
        new Project(base).write("TEST-doctest.gone.md.xml", "").write("TEST-FromSurefire.xml", "");
    Reports reports =
        new Reports(
            new Reports.Options(base, "", "", "", Optional.empty()), project, document -> {});
    for (String name : List.of("a/b.md", "a.b.md", "A/B.md", "x".repeat(300))) {
      reports.add(new DocumentResult(name, List.of(failure("1", "2")), List.of()));
    }
    reports.finish();
    assertThat(base.toFile().list((directory, name) -> name.startsWith("TEST-")))
        .hasSize(5)
        .contains("TEST-FromSurefire.xml");
  }

  @Test
  void aDocumentIsAClassInThePackageOfItsDirectory() throws IOException {
    Project project = new Project(base);
    Reports reports =
        new Reports(
            new Reports.Options(base, "", "", "", Optional.empty()), project, document -> {});
    reports.add(new DocumentResult("docs/v1.2/a.md", List.of(failure("1", "2")), List.of()));
    reports.finish();
    assertThat(project.read("TEST-doctest.docs.v1.2.a.md.xml"))
        .contains("<testsuite name=\"docs/v1.2/a.md\"", "classname=\"docs.v1_2.a_md\"");
  }

  @Test
  void aNoticeSaysWhenGitHubCutsTheAnnotationsOfTheBuild() {
    List<String> lines = new ArrayList<>();
    Map<String, Integer> counts = new HashMap<>();
    for (String module : List.of("a/", "b/")) {
      assertThat(lines).noneMatch(line -> line.startsWith("::notice"));
      Annotations annotations = new Annotations(lines::add, module, counts);
      annotations.add(
          new DocumentResult("a.md", Collections.nCopies(10, failure("1", "2")), List.of()));
      annotations.finish(new Tally());
    }
    assertThat(lines).last().asString().startsWith("::notice").contains("first 10", "20 errors");
  }

  @Test
  void untilARunFinishesItsReportsSaySo() throws IOException {
    Project project = new Project(base).write("target/reports/report.json", "green");
    Path directory = project.path("target/reports");
    Reports reports =
        new Reports(
            new Reports.Options(directory, "", "", "", Optional.empty()), project, document -> {});
    reports.add(new DocumentResult("a.md", List.of(failure("1", "2")), List.of()));
    assertThat(project.report().get("problems").get(0).get("severity").asText()).isEqualTo("error");
    for (String file : List.of("index.html", "TEST-doctest._run_.xml")) {
      assertThat(directory.resolve(file)).content().contains("has not finished");
    }
    reports.finish();
    assertThat(project.report().get("problems")).isEmpty();
    assertThat(directory.resolve("TEST-doctest._run_.xml")).doesNotExist();
  }

  @Test
  void aDiffShowsInvisibleDifferencesAndIsCapped() {
    assertThat(Failure.describe(failure("a b", "a\u00a0b\tc")))
        .containsSubsequence("- a b", "+ a\\xa0b\\tc");
    assertThat(Failure.describe(failure("old\n".repeat(999), "new\n".repeat(999))))
        .hasSizeLessThan(50)
        .contains("  (979 more lines)");
    String same = "x".repeat(9999);
    assertThat(Failure.describe(failure(same + "OLD" + same, same + "NEW" + same)))
        .allMatch(line -> line.length() < 300)
        .anyMatch(line -> line.contains("xNEWx"));
  }

  private static Result failure(String recorded, String actual) {
    Result.Mismatch mismatch =
        new Result.Mismatch(
            List.of(recorded.split("\n")), List.of(actual.split("\n")), "", "", true);
    return new Result(
        1,
        Optional.of(PythonSyntax.CONSOLE),
        Status.FAILED,
        "f()\n",
        recorded,
        actual,
        "differs",
        Optional.of(mismatch),
        Optional.empty(),
        false,
        0);
  }

  @Test
  void onlyTheDraftOfARunThatIsGoneIsDeleted() throws IOException {
    Path running =
        Files.createFile(base.resolve("report.json." + ProcessHandle.current().pid() + ".part"));
    Files.createFile(base.resolve("report.json.999999999.part"));
    Reports.delete(base);
    assertThat(base.toFile().list()).containsExactly(running.getFileName().toString());
  }
}
