package io.github.doctestmaven.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A library that is slow to import notes each import, and leaves a mark on a module it finds. */
@EnabledOnOs(OS.LINUX)
class SlowImportsTest {
  private static final String HEAVY =
      """
      import json, os, time
      time.sleep(0.2)
      json.mark = MODE = os.environ.get("MODE", "plain")
      os.system("printf x >> imports")
      """;
  private static final String LAZY = ">>> import kit\n>>> kit.mode()\n'plain'\n";

  @TempDir Path base;
  private Project project;

  @BeforeEach
  void twoSessionsThatShowItToBeSlow() throws IOException {
    project =
        new Project(base)
            .set("python", Interpreters.python("3.11"))
            .set("threads", 1)
            .set("includes", "*.txt")
            .set("environment", "PYTHONPATH=" + base.resolve("site-packages"))
            .write("site-packages/heavy.py", HEAVY)
            .write("kit.py", "def mode():\n    import heavy\n    return heavy.MODE\n")
            .write("a.txt", ">>> import heavy\n")
            .write("b.txt", ">>> import heavy\n");
  }

  @Test
  void laterSessionsShareIt() throws IOException {
    project
        .write("c.txt", LAZY)
        .write("d.txt", LAZY + ">>> 1\n2\n")
        .write("e.txt", ">>> import heavy\n")
        .verify();
    assertThat(statuses("c", "d", "e")).as(project.log()).isEqualTo("PP PPF P");
    assertThat(project.read("imports")).isEqualTo("xx" + "x");
  }

  @Test
  void noExampleSeesItBeforeItsOwnSessionImportsIt() throws IOException {
    String early = ">>> import json; json.mark\n'plain'\n";
    project
        .write("c.txt", LAZY)
        .write("d.txt", early)
        .write("e.txt", early + LAZY + early)
        .verify();
    assertThat(statuses("c", "d", "e")).as(project.log()).isEqualTo("PP F FPPP");
  }

  @Test
  void aSessionWhoseSecondRunGoesOtherwiseStartsAfresh() throws IOException {
    String before = ">>> import json; seen = hasattr(json, 'mark'); seen\nFalse\n";
    project.write("c.txt", before + LAZY + ">>> seen\nTrue\n").verify();
    assertThat(statuses("c")).as(project.log()).isEqualTo("PPPF");
  }

  @Test
  void whatNativeCodeWritesIsWrittenOnce() throws IOException {
    String write =
        ">>> import readline; readline.add_history('once'); readline.append_history_file(1, 'history')\n";
    project.write("history", "").write("c.txt", write + LAZY).verify();
    assertThat(project.read("history")).as(project.log()).isEqualTo("once\n");
  }

  @Test
  void aSessionThatHasDoneSomethingDoesNotRunAgain() throws IOException {
    project
        .write("c.txt", ">>> with open('once', 'a') as log: n = log.write('c')\n" + LAZY)
        .write("d.txt", ">>> import os; os.mkdir('room')\n" + LAZY)
        .write(
            "e.txt", ">>> import os; os.environ['MODE'] = 'own'\n" + LAZY.replace("plain", "own"))
        .verify();
    assertThat(statuses("c", "d", "e")).as(project.log()).isEqualTo("PPP PPP PPP");
    assertThat(project.read("once")).isEqualTo("c");
  }

  @ParameterizedTest
  @ValueSource(strings = {"print('hello')", "import threading; threading.Timer(30, id).start()"})
  void anImportThatSpeaksOrStartsAThreadIsDoneByEachSession(String more) throws IOException {
    String page =
        more.startsWith("print")
            ? ">>> import heavy\nhello\n>>> heavy.MODE\n'plain'\n"
            : ">>> import heavy\n>>> import threading; threading.active_count()\n2\n";
    project
        .write("site-packages/heavy.py", HEAVY + more)
        .write("c.txt", page)
        .write("d.txt", page)
        .verify();
    assertThat(statuses("c", "d")).as(project.log()).isEqualTo("PP PP");
  }

  @Test
  void theProjectsOwnPackageIsSharedOnlyWhereAPageImportsItFirst() throws IOException {
    project
        .write("heavy.py", HEAVY + "FOUND = getattr(json, 'given', None)\n")
        .write("c.txt", ">>> import heavy\n>>> heavy.FOUND\n")
        .write("d.txt", ">>> import heavy\n")
        .write("e.txt", ">>> import json; json.given = 1\n>>> import heavy\n>>> heavy.FOUND\n1\n")
        .verify();
    assertThat(statuses("c", "d", "e")).as(project.log()).isEqualTo("PP P PPP");
    assertThat(project.read("imports")).isEqualTo("xx" + "x" + "x");
  }

  private String statuses(String... pages) throws IOException {
    List<String> all = new ArrayList<>();
    for (String page : pages) {
      all.add(project.statuses(page + ".txt"));
    }
    return String.join(" ", all);
  }

  @Test
  void aSubmoduleIsSharedAndNamedAsItIsImported() throws IOException {
    project
        .write("site-packages/plots/__init__.py", "")
        .write("site-packages/plots/backend.py", "")
        .write(
            "site-packages/plots/pyplot.py",
            "import os, time, encodings.tis_620\ntime.sleep(1.1)\nimport encodings.cp874\nos.system('printf p >> plots')\n")
        .write(
            "draw.py",
            "def graph():\n    import plots.pyplot\n    import plots.backend, encodings.cp437\n")
        .set("includes", "p*.txt");
    for (int page = 0; page < 5; page++) {
      project.write("p" + page + ".txt", ">>> import draw\n>>> draw.graph()\n");
    }
    assertThat(project.verify().log()).contains("10 passed", "set preload=plots.pyplot\n");
    assertThat(project.read("plots")).isEqualTo("pp" + "p");
  }

  @Test
  void aSubmoduleOfAPackageThatWasSetUpIsNotShared() throws IOException {
    String page = ">>> import lib\n>>> lib.MODE = '%s'\n>>> lib.mode()\n'%<s'\n";
    project
        .write(
            "site-packages/lib/__init__.py",
            "MODE = None\ndef mode():\n    import lib.sub\n    return lib.sub.MODE\n")
        .write(
            "site-packages/lib/sub.py",
            "import lib, time\ntime.sleep(0.2)\nimport encodings.cp874\nMODE = lib.MODE\n");
    for (String name : List.of("c", "d", "e")) {
      project.write(name + ".txt", page.formatted(name));
    }
    project.verify();
    assertThat(statuses("c", "d", "e")).as(project.log()).isEqualTo("PPP PPP PPP");
  }

  @Test
  void nothingIsRewrittenFromASharedImport() throws IOException {
    String page =
        ">>> import json; json.given = 1\n>>> import kit; _ = kit.mode()\n>>> import heavy; heavy.FOUND\n1\n>>> 6 * 7\n%d\n";
    project.write(
        "site-packages/heavy.py",
        HEAVY + "import encodings.cp874\nFOUND = getattr(json, 'given', 0)\n");
    for (String name : List.of("c", "d", "e", "f")) {
      project.write(name + ".txt", page.formatted(41));
    }
    project.regenerate();
    for (String name : List.of("c", "d", "e", "f")) {
      assertThat(project.read(name + ".txt")).as(project.log()).isEqualTo(page.formatted(42));
    }
  }

  @Test
  void anImportThatDrawsRandomNumbersIsDoneByEachSession() throws IOException {
    String page =
        ">>> import random; random.seed(1)\n" + LAZY + ">>> random.getrandbits(16)\n37303\n";
    project
        .write("site-packages/heavy.py", HEAVY + "import random; random.getrandbits(16)")
        .write("c.txt", page)
        .verify();
    assertThat(statuses("c")).as(project.log()).isEqualTo("PPPP");
  }

  @ParameterizedTest
  @ValueSource(strings = {"heavy.ini", "etc/heavy.ini"})
  void aFileThatItReadsOrLooksForMayChange(String file) throws IOException {
    String reads =
        file.contains("/")
            ? "MODE = open('%s').read()"
            : "if os.path.exists('%s'): MODE = open('%<s').read()";
    project
        .write("etc/heavy.ini", "plain")
        .write("site-packages/heavy.py", HEAVY + reads.formatted(file))
        .write("c.txt", LAZY)
        .write("d.txt", ">>> with open('%s', 'w') as out: n = out.write('own')\n".formatted(file))
        .write("e.txt", LAZY.replace("plain", "own"))
        .write("f.txt", LAZY)
        .verify();
    assertThat(statuses("c", "d", "e", "f")).as(project.log()).isEqualTo("PP P PP PF");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import logging, sys; logging.basicConfig(stream=sys.stdout, level=logging.INFO)",
        "import logging; logging.getLogger('heavy').setLevel(logging.INFO)",
        "import decimal; decimal.getcontext().prec = 3",
        "import sys; sys.argv.append('-v')"
      })
  void itFindsTheStandardLibraryAsTheProjectHasSetIt(String setting) throws IOException {
    project
        .write(
            "site-packages/heavy.py",
            HEAVY
                + """
                import decimal, logging, sys
                if logging.getLogger("heavy").isEnabledFor(logging.INFO) or decimal.getcontext().prec == 3 or sys.argv[1:]:
                    MODE = "own"
                """)
        .write("app.py", setting)
        .write("c.txt", ">>> import app, heavy\n>>> heavy.MODE\n'own'\n")
        .verify();
    assertThat(statuses("c")).as(project.log()).isEqualTo("PP");
  }

  @Test
  void aModuleThatAsksWhetherItIsLoadedIsToldTheTruth() throws IOException {
    project
        .write("app.py", "import sys\nFOUND = 'heavy' in sys.modules")
        .write("c.txt", ">>> import app\n>>> import heavy\n>>> app.FOUND\nTrue\n")
        .verify();
    assertThat(statuses("c")).as(project.log()).isEqualTo("PPF");
  }
}
