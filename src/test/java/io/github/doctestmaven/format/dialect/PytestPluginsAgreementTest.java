package io.github.doctestmaven.format.dialect;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The real doctestplus and Sybil say which documents fail. Those are named "bad" here. */
class PytestPluginsAgreementTest {
  private static final String WRONG = ">>> 1\n2\n";
  private static final String WRONG_FUNCTION = "def f():\n    '''\n    >>> 1\n    2\n    '''\n";
  private static final String WARNS = ">>> import warnings; warnings.warn('old')  # doctest: ";

  private static final Map<String, String> FOR_DOCTESTPLUS =
      Map.ofEntries(
          Map.entry("defaults.rst", ">>> [1, 2, 3]\n[1,\n  ...]\n"),
          Map.entry("close.rst", ">>> 1 / 3  # doctest: +FLOAT_CMP\n0.333333\n"),
          Map.entry("bad_far.rst", ">>> 1 / 3  # doctest: +FLOAT_CMP\n0.3333\n"),
          Map.entry("ignored.rst", ">>> 1  # doctest: +IGNORE_OUTPUT\n2\n"),
          Map.entry("bad_raises.rst", ">>> 1 / 0  # doctest: +IGNORE_OUTPUT\n"),
          Map.entry("remote.rst", ">>> 1  # doctest: +REMOTE_DATA\n2\n"),
          Map.entry("shown.rst", WARNS + "+SHOW_WARNINGS\nUserWarning: old\n"),
          Map.entry("bad_shown.rst", WARNS + "+SHOW_WARNINGS\nUserWarning: new\n"),
          Map.entry("skip.rst", ".. doctest-skip::\n\n" + WRONG.indent(4)),
          Map.entry(
              "bad_after.rst", ".. doctest-skip::\n\n" + WRONG.indent(4) + "\nSo:\n\n" + WRONG),
          Map.entry("all.rst", ".. doctest-skip-all\n\n" + WRONG),
          Map.entry("absent.rst", ".. doctest-requires:: absent_module\n\n" + WRONG.indent(4)),
          Map.entry("bad_present.rst", ".. doctest-requires:: json\n\n" + WRONG.indent(4)),
          Map.entry("skips.py", "__doctest_skip__ = ['f']\n" + WRONG_FUNCTION),
          Map.entry("bad_skips.py", "__doctest_skip__ = ['g']\n" + WRONG_FUNCTION),
          Map.entry(
              "needs.py", "__doctest_requires__ = {'f': ['absent_module']}\n" + WRONG_FUNCTION),
          Map.entry("bad_needs.py", "__doctest_requires__ = {'f': ['json']}\n" + WRONG_FUNCTION));

  private static final String SETS_X = ".. code-block:: python\n\n    x = 1\n\n";
  private static final String RAISES = ".. code-block:: python\n\n    1 / 0\n\n";

  private static final Map<String, String> FOR_SYBIL =
      Map.ofEntries(
          Map.entry("shared.rst", SETS_X + ">>> x\n1\n"),
          Map.entry("bad_block.rst", RAISES),
          Map.entry("bad_assert.rst", SETS_X + ".. code-block:: python\n\n    assert x == 2\n"),
          Map.entry("invisible.rst", ".. invisible-code-block: python\n\n    x = 1\n\n>>> x\n1\n"),
          Map.entry("next.rst", ".. skip: next\n\n" + RAISES),
          Map.entry("bad_second.rst", ".. skip: next\n\n" + RAISES + RAISES),
          Map.entry("span.rst", ".. skip: start\n\n" + RAISES + WRONG + "\n.. skip: end\n"),
          Map.entry("bad_past.rst", ".. skip: start\n\n" + RAISES + ".. skip: end\n\n" + WRONG),
          Map.entry("if.rst", SETS_X + ".. skip: next if(x == 1, reason='one')\n\n" + RAISES),
          Map.entry("bad_if.rst", SETS_X + ".. skip: next if(x == 2, reason='two')\n\n" + RAISES),
          Map.entry("other.rst", ".. code-block:: text\n\n    1 / 0\n"));

  @TempDir Path base;

  @Test
  void doctestplus() throws Exception {
    String python = Interpreters.pythonWith("pytest_doctestplus");
    Project project = new Project(base).set("python", python).set("settingsFrom", "pytest");
    project.write("setup.cfg", "[tool:pytest]\ndoctest_plus = enabled\ndoctest_rst = true\n");
    assertAgreement(project.set("includes", ""), python, FOR_DOCTESTPLUS);
  }

  @Test
  void sybil() throws Exception {
    String python = Interpreters.pythonWith("sybil");
    Project project = new Project(base).set("python", python).set("listings", "run");
    project.write(
        "conftest.py",
        """
        from sybil import Sybil
        from sybil.parsers.codeblock import PythonCodeBlockParser
        from sybil.parsers.doctest import DocTestParser
        from sybil.parsers.skip import skip
        parsers = [DocTestParser(), PythonCodeBlockParser(), skip]
        pytest_collect_file = Sybil(parsers, pattern="*.rst").pytest()
        """);
    assertAgreement(project.set("includes", "*.rst"), python, FOR_SYBIL);
  }

  private void assertAgreement(Project project, String python, Map<String, String> documents)
      throws Exception {
    for (Map.Entry<String, String> document : documents.entrySet()) {
      project.write(document.getKey(), document.getValue());
    }
    project.verify();
    Set<String> failed = new TreeSet<>();
    for (String name : documents.keySet()) {
      if (project.statuses(name).contains("F")) {
        failed.add(name);
      }
    }
    assertThat(failed)
        .as(project.log())
        .isEqualTo(failedUnderPytest(python))
        .containsExactlyInAnyOrderElementsOf(
            documents.keySet().stream().filter(name -> name.startsWith("bad")).toList());
  }

  private Set<String> failedUnderPytest(String python) throws Exception {
    byte[] log =
        Interpreters.run(
            base, new byte[0], python, "-B", "-c", "import pytest; pytest.main(['-rf'])");
    return Pattern.compile("(?m)^FAILED ([\\w.]+)::")
        .matcher(new String(log, UTF_8))
        .results()
        .map(each -> each.group(1))
        .collect(Collectors.toSet());
  }
}
