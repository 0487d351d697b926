package io.github.doctestmaven.maven;

import static org.apache.maven.api.plugin.testing.MojoExtension.setVariableValueToObject;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class MojosTest {
  private static final String STALE = "```\n>>> 6 * 7\n41\n```\n";
  private static final String REPORT = "target/doctest-reports/report.json";

  @TempDir Path base;

  @Test
  @InjectMojo(goal = "verify")
  void aMismatchFailsTheBuild(VerifyMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE);
    assertThatThrownBy(mojo::execute)
        .isInstanceOf(MojoFailureException.class)
        .hasMessageContaining("1 failed");
    assertThat(project.read(REPORT)).contains("\"actual\": \"42\\n\"");
  }

  @Test
  @InjectMojo(goal = "verify")
  @MojoParameter(name = "options", value = "ELLIPSIS,NORMALIZE_WHITESPACE")
  @MojoParameter(name = "environmentProperty", value = "A=1,2,B=3")
  @MojoParameter(name = "workingDirectory", value = "docs")
  void parametersReachTheSessions(VerifyMojo mojo) throws Exception {
    Project project =
        aim(mojo)
            .write(
                "docs/a.txt",
                ">>> import os; os.environ['A'], os.environ['B'], os.getcwd()\n('1,2',  '3', '...docs')\n");
    mojo.execute();
    assertThat(project.read(REPORT)).contains("passed");
  }

  @Test
  @InjectMojo(goal = "verify")
  @MojoParameter(name = "testFailureIgnore", value = "true")
  void ignoredFailuresAreStillReported(VerifyMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE);
    mojo.execute();
    assertThat(project.read(REPORT)).contains("failed");
  }

  @Test
  @InjectMojo(goal = "verify")
  @MojoParameter(name = "skipTests", value = "true")
  void skippingTestsSkipsTranscripts(VerifyMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE);
    mojo.execute();
    assertThat(project.path(REPORT)).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "verify")
  @MojoParameter(name = "includes", value = "manual/*.md")
  void findingNothingFailsWhereIncludesIsSet(VerifyMojo mojo) throws Exception {
    aim(mojo).write("README.md", STALE);
    assertThatThrownBy(mojo::execute)
        .hasMessageContaining("No example was found in manual/*.md")
        .hasMessageContaining("listings");
  }

  @Test
  @InjectMojo(goal = "verify")
  @MojoParameter(name = "includes", value = "*.md")
  void exactlyOneShardHasADocumentAndAnEmptyShardPasses(VerifyMojo mojo) throws Exception {
    Project project =
        aim(mojo).write("README.md", STALE.replace("41", "42")).write("OTHER.md", "No example.");
    List<Boolean> ran = new ArrayList<>();
    for (String shard : List.of("1/3", "2/3", "3/3")) {
      setVariableValueToObject(mojo, "shard", shard);
      mojo.execute();
      ran.add(project.read(REPORT).contains("passed"));
    }
    assertThat(ran).containsExactlyInAnyOrder(true, false, false);
  }

  @Test
  @InjectMojo(goal = "verify")
  @MojoParameter(name = "capture", value = "stderr")
  void anInvalidValueIsAnsweredWithTheValidOnes(VerifyMojo mojo) throws Exception {
    aim(mojo);
    assertThatThrownBy(mojo::execute)
        .hasMessage("The parameter 'capture' cannot be 'stderr': use stdout or terminal");
  }

  @Test
  @InjectMojo(goal = "regenerate-transcripts")
  void regeneratingWritesWhatItCanAndThenFails(RegenerateMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE).write("docs/a.txt", ">>> object()\n");
    assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
    assertThat(project.read("README.md")).isEqualTo(STALE.replace("41", "42"));
  }

  @Test
  @InjectMojo(goal = "record")
  @MojoParameter(name = "script", value = "s.py")
  @MojoParameter(name = "output", value = "t.rst")
  void recordWritesTheFormOfTheExtension(RecordMojo mojo) throws Exception {
    Project project = aim(mojo).write("s.py", "6 * 7\n");
    mojo.execute();
    assertThat(project.read("t.rst")).isEqualTo(".. code-block:: pycon\n\n   >>> 6 * 7\n   42\n");
  }

  @Test
  @InjectMojo(goal = "verify")
  void noGreenReportOutlivesAFailedRun(VerifyMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE.replace("41", "42"));
    mojo.execute();
    setVariableValueToObject(mojo, "capture", "stderr");
    assertThatThrownBy(mojo::execute).isInstanceOf(MojoFailureException.class);
    assertThat(project.read(REPORT)).contains("'capture' cannot be").doesNotContain("passed");
    assertThat(project.path("target/doctest-reports").toFile().list())
        .containsExactlyInAnyOrder("report.json", "index.html", "TEST-doctest._run_.xml");
  }

  @Test
  @InjectMojo(goal = "verify")
  void aWarningFailsTheBuildOnlyIfAsked(VerifyMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE.replace("41", "42") + "\n>>> 1\n");
    mojo.execute();
    setVariableValueToObject(mojo, "failOnWarning", true);
    assertThatThrownBy(mojo::execute).hasMessageContaining("1 warning");
    assertThat(project.read(REPORT)).contains("'failOnWarning' is set", "\"warning\"");
  }

  @Test
  @InjectMojo(goal = "baseline")
  @MojoParameter(name = "setup", value = "1 / 0")
  void noBaselineIsWrittenWhileExamplesCannotRun(BaselineMojo mojo) throws Exception {
    Project project = aim(mojo).write("README.md", STALE);
    assertThatThrownBy(mojo::execute).hasMessageContaining("No baseline is written");
    assertThat(project.path("doctest-baseline.txt")).doesNotExist();
    setVariableValueToObject(mojo, "setup", "");
    mojo.execute();
    assertThat(project.read("doctest-baseline.txt")).endsWith("README.md\t6 * 7\t0000067d\n");
  }

  @Test
  @InjectMojo(goal = "verify")
  void aBadFilterOrAnOnlyThatMatchesNothingIsAnError(VerifyMojo mojo) throws Exception {
    aim(mojo).write("README.md", STALE);
    setVariableValueToObject(mojo, "only", List.of("README.md", "docs/z.md"));
    assertThatThrownBy(mojo::execute).hasMessageContaining("'only' cannot be 'docs/z.md'");
    setVariableValueToObject(mojo, "filtersProperty", "a{1,2}(");
    assertThatThrownBy(mojo::execute)
        .hasMessageContaining("'filters' cannot be 'a{1,2}(': Unclosed group");
  }

  @Test
  void setupLosesTheIndentationOfThePomAndNoOther() {
    assertThat(MojoParameters.pythonSource("import a\n      if a:\n        b()"))
        .isEqualTo("import a\nif a:\n  b()");
    assertThat(MojoParameters.pythonSource("def f():\n          return 1\n      x = 2"))
        .isEqualTo("def f():\n    return 1\nx = 2");
    assertThat(MojoParameters.pythonSource("def f():\n          return 1"))
        .isEqualTo("def f():\n          return 1");
  }

  /** Puts the mojo in a build with no POM, started in the temporary directory. */
  @SuppressWarnings("deprecation") // MavenSession has no other constructor.
  private Project aim(SessionMojo mojo) throws IllegalAccessException {
    MavenProject project = new MavenProject();
    MavenSession session =
        new MavenSession(
            null,
            new DefaultRepositorySystemSession(),
            new DefaultMavenExecutionRequest().setBaseDirectory(base.toFile()),
            new DefaultMavenExecutionResult());
    session.setProjects(List.of(project));
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setPluginDescriptor(new PluginDescriptor());
    setVariableValueToObject(mojo, "mavenSession", session);
    setVariableValueToObject(mojo, "project", project);
    setVariableValueToObject(
        mojo, "execution", new MojoExecution(descriptor, "default-cli", MojoExecution.Source.CLI));
    setVariableValueToObject(mojo, "python", Interpreters.python());
    return new Project(base);
  }

  @Test
  @InjectMojo(goal = "record")
  @MojoParameter(name = "script", value = "gone.py")
  void aScriptThatIsNotThereIsNamed(RecordMojo mojo) throws Exception {
    aim(mojo);
    assertThatThrownBy(mojo::execute).hasMessageContaining("'gone.py': there is no such file");
  }
}
