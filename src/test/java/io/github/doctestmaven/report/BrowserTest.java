package io.github.doctestmaven.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Asks a real browser what a reader sees on the page. */
class BrowserTest {
  private static final String PAGE =
      """
      ```pycon
      >>> print("total: 42 <b>")
      total: 47 <b>
      >>> 6 * 7
      >>> 1
      1
      ```

      ```java
      >>> Math.gone()
      ```

      ```python
      launch()
      ```
      """;
  private static final String PROBE =
      """
      <script>
      const all = selector => [...document.querySelectorAll(selector)];
      const texts = selector => all(selector).map(each => each.innerText.trim()).join("|");
      const plain = getComputedStyle(all("del")[0]).backgroundColor;
      document.title = ["marks " + texts("mark"), "panes " + texts("h4"), "row " + texts("td"),
        "stands out " + all("mark").every(each => getComputedStyle(each).backgroundColor != plain),
        "fits " + (document.documentElement.scrollWidth <= innerWidth), "tags " + all("b").length].join("; ");
      </script>
      """;

  @TempDir Path base;

  @Test
  void thePageMarksWhatDiffersAndCountsWhatIsLeft() throws Exception {
    String browser = Interpreters.tool("chromium");
    Project project =
        new Project(base).set("python", Interpreters.python()).write("a.md", PAGE).verify();
    project.write("probe.html", project.read("target/reports/index.html") + PROBE);
    List<String> command =
        new ArrayList<>(
            List.of(
                browser,
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                "--window-size=500,900",
                "--user-data-dir=" + base.resolve("profile"),
                "--dump-dom",
                project.path("probe.html").toUri().toString()));
    if (System.getProperty("user.name").equals("root")) {
      command.add(1, "--no-sandbox"); // It does not start as root otherwise.
    }
    assertThat(
            new String(Interpreters.run(base, new byte[0], command.toArray(String[]::new)), UTF_8))
        .contains(
            "<title>marks 7|2; panes Recorded|Actual|Actual|Compile error; row a.md|4|1|3|0|0|1; stands out true; fits true; tags 0</title>");
  }
}
