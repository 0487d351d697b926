package io.github.doctestmaven.language.python;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * A session that has written a file makes its own imports. The log says which are worth preloading.
 */
@EnabledOnOs(OS.LINUX)
class SlowImportsTest {
  @TempDir Path base;

  @Test
  void aSubmoduleIsNamedAsItIsImported() throws IOException {
    Project project =
        new Project(base)
            .set("python", Interpreters.python("3.11"))
            .set("threads", 1)
            .set("includes", "*.txt")
            .set("environment", "PYTHONPATH=" + base.resolve("site-packages"))
            .write("site-packages/plots/__init__.py", "")
            .write("site-packages/plots/backend.py", "")
            .write(
                "site-packages/plots/pyplot.py",
                "import os, time, encodings.tis_620\ntime.sleep(1.1)\nimport encodings.cp874\nos.system('printf p >> plots')\n")
            .write(
                "draw.py",
                "def graph():\n    open('drawn', 'w').close()\n    import plots.pyplot\n    import plots.backend, encodings.cp437\n");
    for (int page = 0; page < 3; page++) {
      project.write("p" + page + ".txt", ">>> import draw\n>>> draw.graph()\n");
    }

    assertThat(project.verify().log()).contains("6 passed", "set preload=plots.pyplot\n");
    assertThat(project.read("plots")).isEqualTo("ppp");
  }
}
