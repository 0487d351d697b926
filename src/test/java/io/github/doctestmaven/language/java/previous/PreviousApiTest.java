package io.github.doctestmaven.language.java.previous;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PreviousApiTest {
  @TempDir Path base;

  /** Each source is that of a public type in the package p. */
  private ApiChanges compare(List<String> before, List<String> now, String... renames)
      throws IOException {
    Project project = new Project(base).set("compile", true).set("includes", "none");
    for (String folder : List.of("previous", "src")) {
      for (String source : folder.equals("src") ? now : before) {
        project.write(
            folder
                + "/p/"
                + source.replaceFirst("(?s).*?(?:class|interface) (\\w+).*", "$1")
                + ".java",
            "package p; public " + source);
      }
    }
    project.verify();
    List<String> classes = List.of(project.path("target/classes").toString());
    try (ClassIndex today = new ClassIndex(classes, classes)) {
      return ApiComparison.of(
          new PreviousApi("release 1", List.of(project.path("target/previous"))),
          new Renames(List.of(renames), today, Set.of()),
          today,
          Set.of());
    }
  }

  private static String successorOf(String word, ApiChanges changes) {
    Change.Successor successor =
        changes.all().stream()
            .filter(each -> each.word().equals(word))
            .findFirst()
            .orElseThrow()
            .successor();
    return successor.certainty() + " " + successor.names();
  }

  private static final String MEMBERS =
      " { public int size() { return 0; } public void add(String item) {} }";

  @Test
  void ofTwoTypesThatCouldBeMeantNeitherIsChosenUntilRenamesSaysSo() throws IOException {
    List<String> before = List.of("class Basket" + MEMBERS);
    List<String> now = List.of("class Cart" + MEMBERS, "class Trolley" + MEMBERS);

    assertThat(successorOf("Basket", compare(before, now))).isEqualTo("OPEN [p.Cart, p.Trolley]");
    assertThat(successorOf("Basket", compare(before, now, "Basket=Trolley")))
        .isEqualTo("EVIDENT [p.Trolley]");
  }

  @Test
  void theClassesThatUseATypeTellItFromItsTwin() throws IOException {
    ApiChanges changes =
        compare(
            List.of(
                "class Late extends Error {}",
                "class Lost extends Error {}",
                "class Post { Late a; }",
                "class Bag { Lost b; }"),
            List.of(
                "class Slow extends Error {}",
                "class Gone extends Error {}",
                "class Post { Slow a; }",
                "class Bag { Gone b; }"));

    assertThat(successorOf("Late", changes)).isEqualTo("EVIDENT [p.Slow]");
    assertThat(successorOf("Lost", changes)).isEqualTo("EVIDENT [p.Gone]");
  }

  @Test
  void twoTypesAreNotAlikeForImplementingOneInterface() throws IOException {
    ApiChanges changes =
        compare(
            List.of(
                "class Json implements Runnable { public void run() { new StringBuilder(); } }"),
            List.of("class Xml implements Runnable { public void run() { new Thread(); } }"));

    assertThat(successorOf("Json", changes)).isEqualTo("OPEN []");
  }

  @Test
  void aNewMemberIsNoEvidentSuccessorOfTwoNorOfOneThatWasDeprecated() throws IOException {
    ApiChanges changes =
        compare(
            List.of(
                "class Till { public void open() {} public void shut() {} @Deprecated public void ring(int times) {} }"),
            List.of("class Till { public void lock() {} public void wipe(int times) {} }"));

    assertThat(successorOf("open", changes)).isEqualTo("OPEN [lock]");
    assertThat(successorOf("ring", changes)).isEqualTo("LIKELY [wipe]");
  }

  @Test
  void amongOtherChangesOnlyAMemberInTheOldOnesPlaceIsEvident() throws IOException {
    String stay = " public void a(long x) {} public void b(long x) {} ";
    ApiChanges changes =
        compare(
            List.of(
                "class Line { public String host() { return null; }"
                    + stay
                    + "public void send(int x) {} public void c(long x) {} }"),
            List.of(
                "class Line {"
                    + stay
                    + "public void write(int x) {} public void c(long x) {} public String quit() { return null; } public void more() {} }"));

    assertThat(successorOf("send", changes)).isEqualTo("EVIDENT [write]");
    assertThat(successorOf("host", changes)).isEqualTo("LIKELY [quit]");
  }

  @Test
  void aNameThatMayHavePassedFromOneMemberToAnotherLeavesNoEvidentSuccessor() throws IOException {
    ApiChanges changes =
        compare(
            List.of(
                "class Cart { public long total() { return 0; } public long gross() { return 1; } }"),
            List.of(
                "class Cart { public long net() { return 0; } public long total() { return 1; } }"));

    assertThat(successorOf("gross", changes)).isEqualTo("LIKELY [net]");
  }

  @ParameterizedTest
  @CsvSource({"Cart.total=net, Cart.gross=total", "Cart=Trolley, Basket=Cart"})
  void renamesThatPassANameOnAreRefused(String first, String second) {
    List<String> now =
        List.of("class Cart { public void net() {} public void total() {} }", "class Trolley {}");

    assertThatThrownBy(() -> compare(List.of("class Basket {}"), now, first, second))
        .isInstanceOfSatisfying(Renames.Invalid.class, e -> assertThat(e.item).isEqualTo(first))
        .hasMessageContaining("the new name of another item");
  }

  @Test
  void aMemberThatMovesToASupertypeIsNotGone() throws IOException {
    assertThat(
            compare(
                    List.of("class Cart" + MEMBERS),
                    List.of("class Box" + MEMBERS, "class Cart extends Box {}"))
                .all())
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "previousClasses, nowhere.jar, there is no",
    "previousClasses, text.jar, 'text.jar is no jar, or is damaged'",
    "previousClasses, torn, the class p.Cart",
    "previousClasses, docs, it holds no classes",
    "previousVersion, 1.0, name its jars in"
  })
  void aReleaseThatCannotBeReadIsAnErrorWithTheWayOut(
      String parameter, String value, String message) throws IOException {
    Project project =
        new Project(base)
            .set("listings", "auto")
            .set(parameter, value)
            .write("text.jar", "<html>")
            .write("torn/p/Cart.class", "\u00ca")
            .write("docs/a.md", "");

    assertThatThrownBy(project::verify)
        .hasMessageContainingAll("'" + parameter + "' cannot be '" + value + "'", message);
  }
}
