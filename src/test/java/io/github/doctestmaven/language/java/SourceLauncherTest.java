package io.github.doctestmaven.language.java;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The JDK's own source launcher says what each program prints, and whether it runs at all. */
class SourceLauncherTest {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();
  private static final List<String> CLASSES =
      List.of(
          """
      public class First {
        static { System.out.println("loaded"); }
        public static void main(String... all) { System.out.println(word + Later.N + all.length + First.class.getName()); }
        static String word = "Hi";
      }
      class Later { static final int N = 3; }""",
          """
      import java.awt.*;
      class Kinds { public static void main(String[] a) { System.out.println(List.class.getName()); } }""",
          """
      class Shape { public static void main(String[] a) { System.out.println(new Object() {}.getClass().getName() + new Shape().getClass().getEnclosingClass()); } }
      record Point(int x) {}""",
          """
      class Twice { public static void main(String[] a) {} }
      class Twice {}""",
          """
      class Loud { public static void main(String[] a) { boolean on = false; assert on = true; java.util.Locale.setDefault(java.util.Locale.GERMANY); System.out.printf("%b %.1f%n", on, 1.5); } }""",
          """
      class Main { public static void main(String[] a) { System.out.printf("%.1f %s%n", 1.5, new Error().getStackTrace()[0]); } }""",
          """
      interface Face { static void main(String[] a) throws Exception { Thread later = new Thread(() -> System.out.println("later")); later.start(); } }""");

  private static final List<String> COMPACT =
      List.of(
          """
      void main() { IO.println(word + "!"); }
      String word = "Hi";""",
          """
      int a = show(1);
      static int b = show(2);
      static int show(int n) { IO.println(n); return n; }
      void main() { IO.println(this.a + Duration.ofDays(b).toDays()); }""",
          """
      void main(String[] all) { IO.println("with"); main(); }
      void main() { IO.println("without"); }""",
          """
      final int one = 1;
      void main() { var _ = 2; switch (1) { case one -> IO.println("one"); default -> {} } }""",
          """
      class Two {
        Two() { IO.println("made"); }
        void main() { IO.println(1); }
        private void main(String[] a) { IO.println(2); }
      }""",
          """
      class App extends Base { String name() { return "app"; } }
      abstract class Base { abstract String name(); protected void main() { IO.println(name()); } }""",
          """
      static void main() { greet(); }
      void greet() { IO.println("no"); }""");

  @TempDir Path base;

  /** Each question mark is to be replaced by one line that the program prints. */
  private static final List<String> WITH_RESULTS =
      List.of(
          """
          public class Demo {
            public static void main(String[] args) {
              System.out.println(new Shape().corners()); // prints ?
              System.out.println(Date.class.getName()); // prints ?
            }
          }
          class Shape { int corners() { return 3; } }
          class Date {}""",
          """
          package shop;
          import java.util.*;
          public class Other {
            static class Oops extends Exception {}
            static { System.out.print(""); }
            public static void main(String[] args) {
              System.out.println(new Shape().corners()); // prints ?
              System.out.println(new Oops()); // prints ?
              System.out.println(Date.class.getName()); // prints ?
              record Point(int x) {}
              System.out.println(Point.class.getName()); // prints ?
              System.out.println(new Error().getStackTrace()[0].getMethodName()); // prints ?
              greet();
            }
            static void greet() {
              System.out.println(new Object() {}.getClass().getName()); // prints ?
            }
          }
          class Shape { int corners() { return 4; } }""",
          """
          class Demo {
            public static void main(String[] args) {
              boolean on = false;
              assert on = true;
              System.out.println(on); // prints ?
              final int two = 2;
              switch (Integer.parseInt("2")) {
                case two -> System.out.println("two"); // prints ?
                default -> {}
              }
            }
          }""");

  @Test
  void theResultsInAProgramAreWhatTheLauncherPrints() throws Exception {
    Project project = new Project(base).set("listings", "results").set("includes", "*.md");
    StringBuilder stale = new StringBuilder("```java\nimport java.sql.Date;\n```\n\n");
    StringBuilder printed = new StringBuilder();
    for (String program : WITH_RESULTS) {
      project.write("Main.java", program);
      printed.append(new String(launch(JAVA).getInputStream().readAllBytes(), UTF_8));
      stale.append("```java\n" + program.replace("?", "0") + "\n```\n\n");
    }
    Iterator<String> lines = printed.toString().lines().iterator();
    String fresh =
        Pattern.compile("(?<=prints )0")
            .matcher(stale)
            .replaceAll(any -> Matcher.quoteReplacement(lines.next()));

    project.write("fresh.md", fresh).write("stale.md", stale.toString()).verify();

    assertThat(project.statuses("fresh.md")).as(project.log()).isEqualTo("P".repeat(10));
    assertThat(project.statuses("stale.md")).isEqualTo("F".repeat(10));
    project.regenerate();
    assertThat(project.read("stale.md")).as(project.log()).isEqualTo(fresh);
  }

  @Test
  void aProgramMeansWhatTheLauncherSays() throws Exception {
    holdAgainstLauncher(17, false);
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  @Tag("matrix")
  void soDoesACompactOneOnALaterJdk(boolean withTranscript) throws Exception {
    holdAgainstLauncher(25, withTranscript);
  }

  private Process launch(String java) throws IOException {
    return new ProcessBuilder(java, "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "Main.java")
        .directory(base.toFile())
        .redirectError(ProcessBuilder.Redirect.DISCARD)
        .start();
  }

  private void holdAgainstLauncher(int release, boolean withTranscript) throws Exception {
    String java = release == 25 ? Interpreters.java25() : JAVA;
    Project project =
        new Project(base).set("java", java).set("listings", "results").set("includes", "a.md");
    StringBuilder page =
        new StringBuilder(withTranscript ? "    jshell> /reset\n    |  Resetting state.\n\n" : "");
    StringBuilder verdicts = new StringBuilder(withTranscript ? "P" : "");
    for (String program :
        release == 25 ? Stream.concat(CLASSES.stream(), COMPACT.stream()).toList() : CLASSES) {
      project.write("Main.java", program);
      Process launcher = launch(java);
      String printed = new String(launcher.getInputStream().readAllBytes(), UTF_8);
      page.append(
          "```java\n"
              + program
              + "\n```\n\n```output\n"
              + (printed.isEmpty() ? "no\n" : printed)
              + "```\n\n");
      verdicts.append(launcher.waitFor() == 0 ? "P" : "F");
    }
    assertThat(verdicts).containsPattern("^PPP+F");
    assertThat(project.write("a.md", page.toString()).verify().statuses("a.md"))
        .as(project.log())
        .isEqualTo(verdicts.toString());
  }
}
