package io.github.doctestmaven.check;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Holds docs/rules.md against the code: each example there breaks its rule, and has a repair if the
 * page says so.
 */
class RulesPageTest {
  private static final String CART =
      """
      package shop.core;
      public class %s {
        public enum State { OPEN, CLOSED }
        public record Line(String item, int count) {}
        public @interface Limit { int items(); }
        public boolean isEmpty() { return true; }
        public State state() { return null; }
        public java.util.List<Line> lines() { return null; }
        @Deprecated public void wipe() {}
      }
      """;

  private record Row(String rule, String example, boolean hasRepair) {
    static Row of(String line) {
      String[] cells = line.replace("`", "").split(" ?\\| ?", -1);
      return new Row(cells[1], cells[4], cells[5].equals("yes"));
    }

    String page() {
      return switch (rule) {
        case "link", "include" -> example;
        case "version", "coordinates" -> "```kotlin\n" + example + "\n```";
        default -> "```java\n" + example + "\n```";
      };
    }
  }

  @TempDir Path base;

  @Test
  void thePageListsEveryRuleWithATrueExample() throws IOException {
    List<Row> rows =
        Files.readAllLines(Path.of("docs/rules.md")).stream()
            .filter(line -> line.startsWith("| `"))
            .map(Row::of)
            .toList();
    assertThat(rows.stream().map(Row::rule))
        .containsExactlyInAnyOrderElementsOf(Stream.of(RuleId.values()).map(RuleId::id).toList());
    Project project =
        new Project(base)
            .set("compile", true)
            .set("java", 25)
            .set("includes", "*.md")
            .set("listings", "api")
            .set("checks", "all")
            .set("documentedVersion", "2.0")
            .set("coordinates", "shop:cart")
            .set("previousClasses", "target/previous")
            .write("src/main/java/shop/core/Cart.java", CART.formatted("Cart"))
            .write("previous/shop/core/Basket.java", CART.formatted("Basket"));
    for (Row row : rows) {
      project.write(row.rule() + ".md", row.page() + "\n");
    }

    List<JsonNode> findings = project.verify().report().findParents("rule");

    assertThat(
            findings.stream()
                .map(
                    each ->
                        each.get("file").asText()
                            + " "
                            + each.get("rule").asText()
                            + " "
                            + each.has("fix")))
        .containsExactlyInAnyOrderElementsOf(
            rows.stream()
                .filter(row -> !row.rule().equals("deprecated"))
                .map(row -> row.rule() + ".md " + row.rule() + " " + row.hasRepair())
                .toList());
    assertThat(project.log()).contains("deprecated.md:2: Cart.wipe() is deprecated");
  }
}
