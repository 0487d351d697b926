package io.github.doctestmaven.language.java;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ApiTest {
  private static final String PEN =
      "package desk; public class Pen { public Pen write(String text) { return this; } public void cap() {} }";
  private static final String STALE = "```java\nnew Pen().draw();\n```\n";

  @TempDir Path base;

  private Project project() throws IOException {
    return new Project(base)
        .set("listings", "api")
        .set("compile", true)
        .set("worker", true)
        .write("src/main/java/desk/Pen.java", PEN);
  }

  @Test
  void aListingThatCrashesTheCompilerCostsOnlyItself() throws IOException {
    String tooDeepToParse = "```java\nint a = " + "-+".repeat(200_000) + "1;\n```\n";
    String tooDeepToAttribute = "```java\nnew Pen()" + ".cap".repeat(100_000) + ";\n```\n";
    Project project =
        project()
            .write("a.md", STALE + tooDeepToParse + STALE + tooDeepToAttribute + STALE)
            .verify();
    assertThat(project.statuses("a.md")).isEqualTo("FSFSF");
    assertThat(project.report().at("/problems").findValuesAsText("message"))
        .hasSize(2)
        .allMatch(message -> message.startsWith("this listing is not judged"));
    assertThat(project.report().at("/examples/1/message").asText())
        .isEqualTo("the compiler crashed or hung on it");
  }

  @Test
  @Tag("matrix")
  void aListingThatHangsTheCompilerCostsOnlyItself() throws IOException {
    // The time to infer these grows with a high power of their number.
    String endless =
        "```java\nvar all = Map.ofEntries("
            + "Map.entry(1, List.of()), ".repeat(3000)
            + "null);\n```\n";
    Project project = project().set("timeout", 1).write("a.md", STALE + endless + STALE).verify();
    assertThat(project.statuses("a.md")).isEqualTo("FSF");
    assertThat(project.report().at("/examples/1/message").asText())
        .isEqualTo("the compiler crashed or hung on it");
  }

  @Test
  @Tag("matrix")
  void aVeryLongSketchIsJudgedToItsLastLine() throws IOException {
    String lines = "pen.write(words.get(...));\n".repeat(20_000);
    Project project =
        project()
            .set("checks", "all")
            .set("environment", "JAVA_TOOL_OPTIONS=-Xmx256m")
            .write("a.md", "```java\nPen pen = new Pen();\n" + lines + "pen.draw();\n```\n")
            .verify();
    assertThat(project.log()).contains("a.md:20003: Pen has no method draw");
  }

  @Test
  void theCompilersLanguagePlaysNoPart() throws IOException {
    Project project =
        project()
            .set("environment", "JAVA_TOOL_OPTIONS=-Duser.language=ja")
            .write("a.md", "```java\nPen pen = ...\nnew Pen().write(1)\n```\n")
            .verify();
    assertThat(project.log())
        .contains("a.md:3: no method write of Pen takes (int); there is write(String)");
  }

  @Test
  void theReportListsTheMethodsThatNoExampleUses() throws IOException {
    Project project = project().write("a.md", "```java\nnew Pen().write(text);\n```\n").verify();
    assertThat(project.log()).contains("Examples use 1 of 2 public methods");
    assertThat(project.read("target/reports/index.html"))
        .contains("<code>desk.Pen</code> (1)</summary><pre>\ncap()</pre>");
  }

  @Test
  void aBaselineKnowsEachWrongPlaceByItsLine() throws IOException {
    Project project = project().write("a.md", STALE).baseline();
    project.write("a.md", "```java\nnew Pen().erase();\n\nnew Pen().draw();\n```\n").verify();
    assertThat(project.statuses("a.md")).isEqualTo("FS");
  }

  @Test
  void classesForALaterJdkAreAnErrorThatSaysSo() throws IOException {
    Project project =
        project().write("a.md", STALE).verify().set("compile", false).set("includes", "a.md");
    byte[] code = Files.readAllBytes(project.path("target/classes/desk/Pen.class"));
    code[7] = 44 + 80;
    project.write("target/classes/desk/Pen.class", code).verify();
    assertThat(project.statuses("a.md")).isEqualTo("E");
    assertThat(project.log()).contains("the project's classes are built for Java 80");
  }

  @Test
  void theReportsSayHowManyCallsWereJudgedAndWhatWouldSettleTheRest() throws IOException {
    Project project =
        project()
            .write(
                "a.md",
                "```java\nnew Pen().write(text).cap();\npen.write(text).cap();\n```\n```java\nhandle.close();\n```\n")
            .verify();

    assertThat(project.log())
        .contains("3 of 6 calls in listings were judged")
        .contains(
            "pen (2), handle (1). To declare them, set 'javaSetup' to: desk.Pen pen; ItsType handle;");
    assertThat(project.report().at("/listings/0").toString()).endsWith("\"calls\":5,\"judged\":3}");
    assertThat(project.report().at("/examples/1/message").asText())
        .isEqualTo("nothing declares handle");
    assertThat(project.read("target/reports/index.html"))
        .contains("new Pen().write(text).cap();\npen.<span class=\"unjudged\">write</span>");
    assertThat(project.set("javaSetup", "desk.Pen pen;").verify().log()).contains("5 of 6 calls");
  }

  @Test
  void aLongSketchIsJudgedToItsLastLine() throws IOException {
    String code = "Pen pen = new Pen().write(text);\nother.add(pen.write(more));\n".repeat(2000);

    Project project =
        project()
            .set("checks", "all")
            .write("a.md", "```java\n" + code + "pen.draw();\n```\n")
            .verify();

    assertThat(project.log()).contains("a.md:4002: Pen has no method draw");
  }

  @Test
  void theReportNamesAnExcusedFaultAndTheLogWhatIsHistory() throws IOException {
    Project project =
        project()
            .write(
                "a.md",
                "```java\nnew Pen().cap();\nnew Pen().draw(); // wrong\n```\n## Upgrading\n"
                    + STALE)
            .write("changelogs/one.md", STALE)
            .verify();
    assertThat(project.report().findValuesAsText("message"))
        .anyMatch(
            text -> text.startsWith("the label '// wrong' excuses line 3: Pen has no method draw"));
    assertThat(project.log()).contains("Left alone as history: a.md:5, changelogs/\n");
  }
}
