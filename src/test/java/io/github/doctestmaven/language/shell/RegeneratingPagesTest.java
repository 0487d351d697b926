package io.github.doctestmaven.language.shell;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Regenerates random pages of mixed blocks. A reader who follows each page in a real shell is the
 * judge.
 */
class RegeneratingPagesTest {
  private static final int PAGES = 120;
  private static final String STALE = "stale 0";
  private static final List<String> SET_UP =
      List.of("cd sub", "export WORD=tea", "touch made.txt", "echo more >> notes.txt", "mkdir out");
  private static final List<String> QUERIES =
      List.of(
          "ls",
          "echo \"is $WORD\"",
          "cat notes.txt",
          "wc -l < notes.txt",
          "printf '10%%\\r100%%\\n'",
          "wc -l");

  /** Each stands for a way to show a command that the plugin does not run. */
  private static final List<String> UNRUN =
      List.of(
          "```\n%s\n```",
          "```sh\n%s\n```",
          "```zsh\n%s\n```",
          "```console\n%% %s\n```",
          "```console\n(venv) $ %s\n```",
          "First:\n\n    %s",
          "```console\n$ %s\n```");

  private static final List<String> OTHERS =
      List.of(
          "## A heading",
          "Some words, or more.",
          "```sh\nmvn -v\n```",
          "```java\nint a = 1;\n```",
          "```sh\n$ echo a\nor\n$ echo a\na\n```",
          "Before:\n\n```\nshop:cart:0.9\n```",
          "```\nshop:cart:3.0-RC1\n```");

  /**
   * A part of a page.
   *
   * @param typed what a reader types for it
   * @param fresh its text once it is regenerated, from what the reader's shell has printed
   */
  private record Part(String text, String typed, UnaryOperator<String> fresh) {}

  @TempDir Path base;
  private final Random random = new Random(32);

  @Test
  void onlyOutputsAndVersionsChangeAndWhatIsWrittenIsTrue() throws Exception {
    Project project =
        withFiles(new Project(base.resolve("project")))
            .set("commands", "ls,echo,cat,wc,printf")
            .set("documentedVersion", "2.0")
            .set("coordinates", "shop:cart")
            .set("includes", "docs/*.md");
    List<List<Part>> pages = Stream.generate(this::page).limit(PAGES).toList();
    for (int index = 0; index < PAGES; index++) {
      project.write(
          "docs/" + index + ".md",
          pages.get(index).stream()
              .map(part -> part.text() + "\n\n")
              .collect(Collectors.joining()));
    }

    int rewritten = project.regenerate().rewritten();

    for (int index = 0; index < PAGES; index++) {
      assertIsOldOrTrue(project.read("docs/" + index + ".md"), pages.get(index), index);
    }
    assertThat(rewritten).isGreaterThan(PAGES / 2);
    assertThat(project.regenerate().rewritten()).isZero();
  }

  private static Project withFiles(Project project) throws IOException {
    return project
        .write("notes.txt", "# Notes\nfirst\n# End\n")
        .write("sub/notes.txt", "inner\n")
        .write("docs/keep", "")
        .write("target/keep", "");
  }

  private void assertIsOldOrTrue(String page, List<Part> parts, int number) throws Exception {
    Iterator<String> printed = followed(parts, number).iterator();
    String rest = page;
    for (Part part : parts) {
      String fresh = part.fresh().apply(printed.next()) + "\n\n";
      String kept = rest.startsWith(fresh) ? fresh : part.text() + "\n\n";
      assertThat(rest).as(page).startsWith(kept);
      rest = rest.substring(kept.length());
    }
    assertThat(rest).isEmpty();
  }

  /**
   * What each part prints for a reader who starts at the top. At a command that waits, the reader
   * types two lines.
   */
  private List<String> followed(List<Part> parts, int number) throws Exception {
    Path home = withFiles(new Project(base.resolve("reader" + number))).path("");
    String script =
        parts.stream()
            .map(
                part ->
                    part.typed().replaceFirst("^wc -l$", "printf 'a\\\\nb\\\\n' | wc -l")
                        + "\necho =====\n")
            .collect(Collectors.joining());
    ProcessBuilder shell =
        new ProcessBuilder("sh", "-c", script).directory(home.toFile()).redirectErrorStream(true);
    shell.environment().put("LC_ALL", "C.UTF-8");
    String all = new String(shell.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    return List.of(all.replaceAll("[^\n]*\r", "").split("=====\n", -1));
  }

  private List<Part> page() {
    return Stream.generate(this::part).limit(2 + random.nextInt(5)).toList();
  }

  private Part part() {
    String query = any(QUERIES);
    return switch (random.nextInt(7)) {
      case 0 -> {
        String command = any(SET_UP);
        yield unchanging(any(UNRUN).formatted(command), command);
      }
      case 1, 2 -> unchanging(any(OTHERS), ":");
      case 3 -> {
        String snippet =
            any(
                List.of(
                    "```\nshop:cart:%s\n```",
                    "```\nshop:cart:v%s\n```", "```\nshop:cart:%s-android\n```"));
        yield new Part(snippet.formatted("1.0"), ":", any -> snippet.formatted("2.0"));
      }
      case 4 -> shown("<!-- doctest: output-of " + query + " -->\n```text\n", query);
      default -> shown("```console\n$ " + query + "\n", query);
    };
  }

  private static Part unchanging(String text, String typed) {
    return new Part(text, typed, any -> text);
  }

  private static Part shown(String opening, String query) {
    return new Part(
        opening + STALE + "\n```",
        query,
        output -> opening + output.replaceAll("(?m) +$", "") + "```");
  }

  private String any(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
