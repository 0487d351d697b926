package io.github.doctestmaven.goal.fix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.doctestmaven.testing.Case;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;
import org.junit.jupiter.api.parallel.ExecutionMode;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

@Execution(ExecutionMode.CONCURRENT)
class MendingTest {
  @TempDir Path base;

  static List<Case> cases() throws IOException {
    return Case.load(path -> path.contains("/fixing"));
  }

  /**
   * A case gives the findings before the repairs, and each file as it is after them, byte for byte.
   */
  @ParameterizedTest
  @MethodSource("cases")
  void repairsConvergeAddNoFaultAndChangeNothingElse(Case sample) throws IOException {
    Project project = sample.layOut(new Project(base), "\r\n").verify();
    sample.holdVerdicts(project);
    Set<String> faultyBefore = faultyLines(project);

    boolean isClean = project.set("compile", false).fix();

    Map<String, String> expected = new HashMap<>();
    Stream.concat(sample.all("file").stream(), sample.all("after").stream())
        .forEach(file -> expected.put(file.name(), file.text().replace("\n", "\r\n")));
    for (Map.Entry<String, String> file : expected.entrySet()) {
      assertThat(project.read(file.getKey()))
          .as(file.getKey() + "\n" + project.log())
          .isEqualTo(file.getValue());
    }
    sample.checkLog(project);
    Set<String> faultyAfter = faultyLines(project.verify());
    assertThat(faultyBefore).containsAll(faultyAfter);
    assertThat(faultyAfter.isEmpty()).isEqualTo(isClean);
    boolean isUnsafe =
        sample.all("set").stream().anyMatch(each -> each.argument().equals("unsafe=true"));
    assertThat(project.report().findValuesAsText("fix"))
        .doesNotContain("safe", isUnsafe ? "unsafe" : "safe");
  }

  private static Set<String> faultyLines(Project project) throws IOException {
    return project.report().findParents("rule").stream()
        .filter(each -> each.get("status").asText().equals("failed"))
        .map(each -> each.get("file").asText() + ":" + each.get("line"))
        .collect(Collectors.toSet());
  }

  @Test
  void noRepairTakesItsTargetFromALinkWithinThePage() throws IOException {
    Project project =
        Case.ofFiles("language/java/changes/shop.files").layOut(new Project(base), "\n");
    Map<String, String> pages =
        Map.of(
            "taken.md",
            "[`Basket`] or [`Cart`]\n\n[`Basket`]: https://example.org/a\n[`Cart`]: https://example.org/b\n",
            "history.md",
            "See [`Basket`].\n\n## Changelog\n\n[`Basket`]: https://example.org/a\n",
            "linked.md",
            "[a](#the-basket-class)\n\n## The [`Basket`](https://example.org/a) class\n",
            "own-name.md",
            "[a](kept-own-name.md#basket--%C3%BCbersicht)\n\n## `Basket` &amp; \u00dcbersicht {: .api }\n",
            "twice.md",
            "[a](#basket-1)\n\n## `Basket`\n\n## `Basket`\n",
            "link.adoc",
            "link:#_basket[a]\n\n== `Basket`\n",
            "word.rst",
            "See Basket_.\n\n``Basket``\n==========\n",
            "anchor.adoc",
            "See <<_using_basket,below>>.\n\n== Using `Basket`\n",
            "anchor.rst",
            "See `Using Basket`_.\n\nUsing ``Basket``\n================\n");
    for (Map.Entry<String, String> page : pages.entrySet()) {
      project.write("kept-" + page.getKey(), page.getValue());
    }
    project.write("a.md", "[`Basket`](#using-basket)\n\n# Using `Basket`\n\n# Filling `Basket`\n");

    assertThat(project.fix()).isFalse();

    for (Map.Entry<String, String> page : pages.entrySet()) {
      assertThat(project.read("kept-" + page.getKey())).isEqualTo(page.getValue());
      assertThat(project.log())
          .containsPattern("kept-" + page.getKey() + ":\\d: not rewritten: .* break a link");
    }
    assertThat(project.read("a.md"))
        .isEqualTo("[`Cart`](#using-basket)\n\n# Using `Basket`\n\n# Filling `Cart`\n");
  }

  @Test
  void trueListingsThatAreSpoiltAreRestored() throws IOException {
    Project project =
        Case.ofFiles("language/java/till.files")
            .layOut(new Project(base), "\n")
            .set("includes", "spoilt/");
    List<String> statements =
        List.of(
            "Till till = new Till().unlock();",
            "int total = new Till().scanItem(\"tea\").getTotal();",
            "new Till()\n    .unlock()\n    .scanItem(name);",
            "names.forEach(new Till()::scanItem);",
            "Till.Drawer drawer = Till.Drawer.CLOSED;",
            "String text = new Till().receipt(40).toUpperCase(); // receipt, unlock");
    Pattern names = Pattern.compile("(?<=[.:])(?:scanItem|getTotal|receipt|CLOSED|toUpperCase)");
    Random random = new Random(Long.getLong("seed", 1));
    List<String> pages = new ArrayList<>();
    for (int page = 0; page < 40; page++) {
      List<String> chosen = new ArrayList<>(statements);
      Collections.shuffle(chosen, random);
      String margin = List.of("", "> ", "   ").get(random.nextInt(3));
      pages.add(
          ("```java\n" + String.join("\n", chosen.subList(0, 3)) + "\n```")
              .lines()
              .map(line -> margin + line + "\n")
              .collect(Collectors.joining()));
      project.write(
          "spoilt/" + page + ".md",
          names.matcher(pages.get(page)).replaceAll(name -> spoilt(name.group(), random)));
    }

    assertThat(project.fix()).as(project.log()).isTrue();

    for (int page = 0; page < pages.size(); page++) {
      assertThat(project.read("spoilt/" + page + ".md")).isEqualTo(pages.get(page));
    }
  }

  /** A letter is lost, doubled, or changes places with the next. */
  private static String spoilt(String name, Random random) {
    int at = 1 + random.nextInt(name.length() - 3);
    String middle =
        List.of("", "" + name.charAt(at) + name.charAt(at)).get(random.nextInt(2))
            + name.charAt(at + 1);
    return name.substring(0, at)
        + (random.nextInt(3) == 0 ? "" + name.charAt(at + 1) + name.charAt(at) : middle)
        + name.substring(at + 2);
  }

  @Test
  void aDryRunWritesNothingAndAKnownFailureIsMendedToo() throws IOException {
    Project project = till("```java\nnew Till().unlcok();\nnew Till().purge();\n```\n").baseline();
    assertThat(project.log()).contains("Newly accepted: a.md:2");

    assertThat(project.set("dryRun", true).fix()).isTrue();
    assertThat(project.log()).contains("+new Till().unlock();");
    assertThat(project.read("a.md")).contains("unlcok");

    assertThat(project.set("dryRun", false).fix()).isTrue();
    assertThat(project.read("a.md"))
        .isEqualTo("```java\nnew Till().unlock();\nnew Till().purge();\n```\n");
  }

  @Test
  void theReportsCarryTheRepairAndTheLogNamesEqualFindingsOnce() throws IOException {
    Project project =
        till("```java\nnew Till().unlcok();\n```\n".repeat(3)
                + "```java\nnew Till().shut();\n```\n")
            .verify();

    assertThat(project.log())
        .containsOnlyOnce("has no method unlcok")
        .contains("a.md:5", "a.md:8", "doctest:fix would mend 3 findings")
        .contains("Till.shut() is deprecated; its Javadoc points to lock()");
    assertThat(project.report().at("/examples/0").toString())
        .contains("\"rule\":\"call\"", "\"column\":12", "\"fix\":\"safe\"");
    assertThat(project.read("target/reports/index.html").replaceAll("<[^<>]*>", ""))
        .contains("new Till().unlcok();", "new Till().unlock();");
  }

  @ParameterizedTest
  @CsvSource({
    "Till.put=stuff, has no member stuff",
    "Basket=Trolley, has no type Trolley",
    "Basket, write Old=New"
  })
  void aRenameToNothingIsAnErrorAndNothingIsWritten(String item, String message)
      throws IOException {
    Project project = till("```java\nnew Till().unlcok();\n```\n").set("renames", item);

    assertThatThrownBy(project::fix)
        .hasMessageContainingAll("'renames' cannot be '" + item + "'", message);
    assertThat(project.read("a.md")).contains("unlcok");
  }

  private Project till(String page) throws IOException {
    return Case.ofFiles("language/java/till.files")
        .layOut(new Project(base), "\n")
        .set("includes", "a.md")
        .write("a.md", page);
  }
}
