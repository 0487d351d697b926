package io.github.doctestmaven.settings;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The real pytest says which tests pass, fail and are skipped. */
class PytestSettingsTest {
  private static final String SPACES = "\"\"\"\n>>> [1, 2]\n[1,\n 2]\n\"\"\"\n";
  private static final String ELLIPSIS = "\"\"\"\n>>> [1, 2]\n[...]\n\"\"\"\n";
  private static final String CONFTEST =
      """
      import math, os, pytest
      collect_ignore = ["broken.py", "old"]
      collect_ignore_glob = ["*_py2.py"]

      @pytest.fixture(autouse=True)
      def names(doctest_namespace, monkeypatch):
          doctest_namespace["math"] = math
          monkeypatch.setenv("SHOP", "open")
          os.mkdir("held")
          yield
          os.rmdir("held")

      def pytest_collection_modifyitems(items):
          for item in items:
              if item.name == "kit.marked.slow":
                  item.add_marker(pytest.mark.skip(reason="slow"))
      """;

  @TempDir Path base;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pytest.ini | [pytest] | NORMALIZE_WHITESPACE",
        "tox.ini | [pytest] | NORMALIZE_WHITESPACE",
        "setup.cfg | [tool:pytest] | NORMALIZE_WHITESPACE",
        "pyproject.toml | [tool.pytest.ini_options] | [\"NORMALIZE_WHITESPACE\"]",
        "setup.cfg | [other] | NORMALIZE_WHITESPACE"
      })
  void eachFileIsFound(String file, String section, String flags) throws Exception {
    Project project =
        project().set("includes", "*.py").write("a.py", SPACES).write("b.py", ELLIPSIS);
    project.write(file, section + "\ndoctest_optionflags = " + flags + "\n");
    assertThat(verdicts(project))
        .isEqualTo(pytest("--doctest-modules"))
        .isEqualTo(section.equals("[other]") ? "a.py F, b.py P" : "a.py P, b.py F");
  }

  @Test
  void anEmptyPytestIniComesFirst() throws Exception {
    Project project =
        project().set("includes", "*.py").write("a.py", SPACES).write("pytest.ini", "");
    project.write("tox.ini", "[pytest]\ndoctest_optionflags = NORMALIZE_WHITESPACE\n");
    assertThat(verdicts(project)).isEqualTo(pytest("--doctest-modules")).isEqualTo("a.py F");
  }

  @ParameterizedTest
  @CsvSource({"true, process", "false, process", "true, namespace"})
  void conftestsCount(boolean fork, String isolation) throws Exception {
    Project project =
        project()
            .set("fork", fork)
            .set("isolation", isolation)
            .set("includes", "")
            .set("threads", 1);
    project
        .write(
            "pytest.ini",
            "[pytest]\naddopts = --doctest-modules --doctest-glob=*.page --ignore=gone.py\npythonpath = lib\nfilterwarnings = error::UserWarning\n")
        .write("conftest.py", CONFTEST)
        .write("lib/tool.py", "")
        .write("broken.py", docstring("1\n2"))
        .write("gone.py", docstring("1\n2"))
        .write("build/copy.py", docstring("1\n2"))
        .write("old/a.py", docstring("1\n2"))
        .write("x_py2.py", docstring("1\n2") + "print 1\n")
        .write(
            "guide.page", ">>> import os, tool; math.floor(2.5), os.environ['SHOP']\n(2, 'open')\n")
        .write("kit/__init__.py", docstring("list(getfixture('tmp_path').iterdir())\n[]"))
        .write("kit/conftest.py", "import pytest\n@pytest.fixture\ndef price(): return 3\n")
        .write("kit/a.py", docstring("getfixture('price')\n3"))
        .write("kit/marked.py", "def slow():\n    '''\n    >>> 1\n    2\n    '''\n")
        .write("kit/target/b.py", docstring("1\n2"))
        .write("other.py", docstring("getfixture('price')\n3"))
        .write(
            "skips.py", docstring("import pytest; pytest.importorskip('absent_module')\n>>> 1\n2"))
        .write("warns.py", docstring("import warnings; warnings.warn('old')"));
    assertThat(verdicts(project))
        .as(project.log())
        .isEqualTo(pytest())
        .isEqualTo(
            "guide.page P, kit/__init__.py P, kit/a.py P, kit/marked.py S, kit/target/b.py F, other.py F, skips.py S, warns.py F");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "addopts = --doctest-modules kit notes/a.txt~testpaths = other | kit/a.py F, notes/a.txt F",
        "addopts = --doctest-modules --ignore kit~testpaths = notes/a.txt other | notes/a.txt F, other/b.py F"
      })
  void namedPathsAreDocuments(String settings, String expected) throws Exception {
    Project project = project().set("includes", "");
    project
        .write("pytest.ini", "[pytest]\n" + settings.replace('~', '\n') + "\n")
        .write("kit/a.py", docstring("1\n2"))
        .write("other/b.py", docstring("1\n2"))
        .write("notes/a.txt", ">>> 1\n2\n");
    assertThat(verdicts(project)).isEqualTo(pytest()).isEqualTo(expected);
  }

  @Test
  void aTeardownThatFailsIsAnError() throws Exception {
    Project project = project().set("includes", "a.py").write("a.py", docstring("1\n1"));
    project.write(
        "conftest.py",
        "import pytest\n@pytest.fixture(autouse=True)\ndef f():\n    yield\n    1 / 0\n");
    assertThat(project.verify().statuses("a.py")).isEqualTo("E");
    assertThat(project.log()).contains("conftest.py\", line 5", "ZeroDivisionError");
  }

  @Test
  void doctestplusHasItsOwnDefaultsAndWhatIsNotSupportedIsSaid() throws Exception {
    Project project = project().set("includes", "a.py").write("a.py", SPACES);
    project.write("setup.cfg", "[tool:pytest]\ndoctest_plus = enabled\ndoctest_plus_rtol = 1e-2\n");
    assertThat(project.verify().statuses("a.py")).isEqualTo("P");
    assertThat(project.log()).contains("setup.cfg:3: doctest_plus_rtol is not supported");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "pyproject.toml | [tool.pytest.ini_options]~x = [~y | pyproject.toml:3: this is no valid TOML",
        "pytest.ini | [pytest]~no value | pytest.ini:2: this is no valid INI file",
        "pytest.ini | [pytest]~~doctest_encoding = none | pytest.ini:3: there is no encoding none",
        "conftest.py | collect_ignore = []~import absent_module | conftest.py:2: pytest cannot load this file"
      })
  void aBrokenConfigurationIsAnErrorWithItsPlace(String file, String text, String message)
      throws Exception {
    Project project = project().write(file, text.replace('~', '\n') + "\n").write("a.py", SPACES);
    assertThatThrownBy(project::verify).hasMessageStartingWith("settingsFrom=pytest: " + message);
  }

  @Test
  void aFailureSuggestsTheParameter() throws Exception {
    Project project =
        project()
            .set("settingsFrom", "")
            .write("kit/a.py", SPACES)
            .write("kit/conftest.py", CONFTEST.replace("math", "re"));
    assertThat(project.verify().log())
        .contains("conftest.py has settings for doctests; to use them, set settingsFrom=pytest");
  }

  private static String docstring(String example) {
    return "\"\"\"\n>>> " + example + "\n\"\"\"\n";
  }

  private Project project() {
    return new Project(base)
        .set("python", Interpreters.pythonWith("pytest"))
        .set("settingsFrom", "pytest")
        .set("environment", "PYTEST_DISABLE_PLUGIN_AUTOLOAD=1");
  }

  /** Each file has one test, whose last example decides. */
  private static String verdicts(Project project) throws IOException {
    Map<String, String> verdicts = new TreeMap<>();
    for (JsonNode example : project.verify().report().get("examples")) {
      verdicts.put(
          example.get("file").asText(),
          example.get("status").asText().substring(0, 1).toUpperCase(Locale.ROOT));
    }
    return verdicts.entrySet().stream()
        .map(each -> each.getKey() + " " + each.getValue())
        .collect(Collectors.joining(", "));
  }

  private String pytest(String... options) throws Exception {
    String script =
        "import os, sys; os.environ['PYTEST_DISABLE_PLUGIN_AUTOLOAD'] = '1'; import pytest; pytest.main(['-vv'] + sys.argv[1:])";
    String[] command =
        Stream.concat(
                Stream.of(Interpreters.pythonWith("pytest"), "-B", "-c", script),
                Stream.of(options))
            .toArray(String[]::new);
    return Pattern.compile("(?m)^(\\S+)::\\S+ ([PFS])(?:ASSED|AILED|KIPPED)")
        .matcher(new String(Interpreters.run(base, new byte[0], command), UTF_8))
        .results()
        .map(each -> each.group(1) + " " + each.group(2))
        .sorted()
        .collect(Collectors.joining(", "));
  }
}
