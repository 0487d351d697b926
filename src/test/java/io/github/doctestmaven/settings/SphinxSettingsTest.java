package io.github.doctestmaven.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real Sphinx counts the examples that it runs, and those that fail. */
class SphinxSettingsTest {
  private static final String CONF =
      """
      import doctest, os, sys
      sys.path.insert(0, os.path.abspath("../lib"))
      extensions = ["sphinx.ext.doctest", "sphinx.ext.autodoc", "myst_parser"]
      exclude_patterns = ["drafts", "api/*.rst"]
      doctest_default_flags = doctest.NORMALIZE_WHITESPACE
      doctest_global_setup = "import math, os; os.mkdir('held')"
      doctest_global_cleanup = "os.rmdir('held')"
      """;
  private static final String INDEX =
      """
      Title
      =====

      >>> [math.floor(1.5), 2]
      [1,   2]
      >>> [1, 2]
      [...]

      Shown only::

         >>> 1
         2

      .. automodule:: oven
         :members:
      """;
  private static final String OVEN =
      """
      '''Baking.

      .. testsetup::

          from fractions import Fraction
          from oven import double
      '''

      def double(amount):
          '''Twice.

          >>> double(Fraction(1, 4))
          Fraction(1, 2)

          Shown only::

              >>> double(1)
              3
          '''
          return amount * 2
      """;

  @TempDir Path base;

  @Test
  void theSameBlocksRunWithTheSameSettings() throws Exception {
    Project project = project().set("includes", "docs/**,lib/*.py").set("threads", 1);
    project
        .write("docs/conf.py", CONF)
        .write("docs/index.rst", INDEX)
        .write("docs/api/deep/kept.rst", ">>> 1\n1\n")
        .write("docs/drafts/old.rst", ">>> 1\n2\n")
        .write(
            "docs/myst.md",
            "# M\n\n```{doctest}\n>>> import oven\n```\n\n```pycon\n>>> 1\n2\n```\n")
        .write("lib/oven.py", OVEN)
        .verify();
    assertThat(
            Stream.of(
                project.statuses("docs/index.rst"),
                project.statuses("docs/drafts/old.rst"),
                project.statuses("docs/myst.md"),
                project.statuses("lib/oven.py")))
        .as(project.log())
        .containsExactly("PFS", "", "PS", "PS");
    assertThat(project.statuses("docs/api/deep/kept.rst")).isEqualTo("P");
    assertThat(project.set("includes", "").verify().log())
        .contains("conf.py:3: docstrings are not checked");
    assertThat(sphinx())
        .containsPattern(
            "\\b5 tests\\s++1 failure in tests\\s++0 failures in setup code\\s++0 failures in cleanup");
  }

  @Test
  void doctestBlocksCanBeOffAndTheDefaultFlagsAreSphinxs() throws Exception {
    Project project = project().set("includes", "");
    project
        .write(
            "doc/source/conf.py",
            "extensions = ['sphinx.ext.doctest']\ndoctest_test_doctest_blocks = ''\ndoctest_other = 1\n")
        .write(
            "doc/source/index.rst",
            ">>> 1\n2\n\n.. doctest::\n\n   >>> [1, 2]\n   [...]\n   >>> True\n   1\n")
        .verify();
    assertThat(project.statuses("doc/source/index.rst")).isEqualTo("SPF");
    assertThat(project.log()).contains("doc/source/conf.py:3: doctest_other is not supported");
  }

  @Test
  void aBrokenOrAbsentConfIsAnErrorWithItsPlace() throws Exception {
    Project project = project().write("docs/index.rst", INDEX);
    assertThatThrownBy(project::verify).hasMessageContaining("there is no conf.py");
    project.write("docs/conf.py", "x = 1\nimport absent_theme\n");
    assertThatThrownBy(project::verify)
        .hasMessageStartingWith("settingsFrom=sphinx: docs/conf.py:2: ")
        .hasMessageContaining("absent_theme");
  }

  private Project project() {
    return new Project(base)
        .set("python", Interpreters.pythonWith("myst_parser"))
        .set("settingsFrom", "sphinx");
  }

  private String sphinx() throws Exception {
    String script =
        "from sphinx.cmd.build import main; main(['-b', 'doctest', 'docs', 'target/out'])";
    return new String(
        Interpreters.run(
            base, new byte[0], Interpreters.pythonWith("myst_parser"), "-B", "-c", script),
        UTF_8);
  }
}
