package io.github.doctestmaven.language.java;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One worker compiles many programs, which often declare types of the same names. */
class ProgramOrderTest {
  /** What a program declares, what it prints, and what it says of that. */
  private record Program(String before, String members, String shown, String stated, String alone) {
    String page() {
      return """
          ```java
          %s
          public class Main {
            %s
            public static void main(String[] args) {
              System.out.println(%s); // prints %s
            }
          }
          ```
          """
          .formatted(before, members, shown, stated);
    }
  }

  private static final List<Program> PROGRAMS =
      List.of(
          new Program(
              "", "record User(String name, int age) {}", "new User(\"a\", 3).age()", "3", "P"),
          new Program("", "record User(String name) {}", "new User(\"a\")", "User[name=a]", "P"),
          new Program("", "class User {}", "Main.User.class.isRecord()", "true", "F"),
          new Program(
              "",
              "sealed interface Coin permits Cent {} record Cent() implements Coin {}",
              "new Cent()",
              "Cent[]",
              "P"),
          new Program(
              "",
              "interface Coin {} record Euro() implements Coin {}",
              "new Euro()",
              "Euro[]",
              "P"),
          new Program("", "enum Size { S { }, L { } }", "Size.L.ordinal()", "0", "F"),
          new Program("", "enum Size { L }", "Size.L", "L", "P"),
          new Program("class Helper { static int n = 1; }", "", "Helper.n", "1", "P"),
          new Program("", "", "Helper.n", "1", "S"),
          new Program("package desk; class Pen { static int ink = 9; }", "", "Pen.ink", "9", "P"),
          new Program("import desk.Pen;", "", "new Pen().next().ink()", "1", "P"));

  @TempDir Path base;

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void inAnyOrderEachProgramGetsTheVerdictThatItGetsAlone(long seed) throws IOException {
    List<Program> order = new ArrayList<>(PROGRAMS);
    order.addAll(PROGRAMS);
    Collections.shuffle(order, new Random(seed));
    Project project = project(base);
    for (int at = 0; at < order.size(); at++) {
      project.write((100 + at) + ".md", order.get(at).page());
    }
    project.verify();
    for (int at = 0; at < order.size(); at++) {
      assertThat(project.statuses((100 + at) + ".md"))
          .as(order.get(at) + project.log())
          .isEqualTo(order.get(at).alone());
    }
  }

  @Test
  @Tag("matrix")
  void thoseAreTheVerdictsOfAFreshWorker() throws IOException {
    for (Program program : PROGRAMS) {
      Project project = project(base.resolve("p" + PROGRAMS.indexOf(program)));
      assertThat(project.write("a.md", program.page()).verify().statuses("a.md"))
          .isEqualTo(program.alone());
    }
  }

  private static Project project(Path base) throws IOException {
    return new Project(base)
        .set("listings", "auto")
        .set("threads", 1)
        .set("compile", true)
        .write(
            "Pen.java",
            "package desk; public class Pen { public Pen next() { return this; } public int ink() { return 1; } }");
  }
}
