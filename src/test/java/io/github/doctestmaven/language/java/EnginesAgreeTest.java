package io.github.doctestmaven.language.java;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import io.github.doctestmaven.testing.Case;
import io.github.doctestmaven.testing.Project;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The compiler stands in for jshell on {@code >>>} only where nothing shows the difference. */
@Tag("matrix")
class EnginesAgreeTest {
  /** Only jshell knows commands, so one in the set-up sends every session there. */
  private static final String COMMAND = "\n/vars";

  private static final String ENGINE =
      "package p; public class Engine { public static boolean isShell() { return Thread.getAllStackTraces().values().stream()"
          + ".anyMatch(frames -> java.util.Arrays.toString(frames).contains(\"JavaSession\")); } }";

  private static final List<String> VALUES =
      List.of(
          "1",
          "7L",
          "1.5f",
          "0.1 + 0.2",
          "'c'",
          "(byte) 3",
          "\"a\\\\tb\\n\"",
          "\"é %n {value}\"",
          "null",
          "true",
          "A",
          "B",
          "A + B",
          "new int[] {1, 2}",
          "new String[][] {{\"a\"}, {}}",
          "List.of(A, B)",
          "Map.of(1, \"a\")",
          "Optional.empty()",
          "new StringBuilder(\"two\\nlines\")",
          "new StringBuilder()",
          "1 / 0",
          "f(2)",
          "new P(1)",
          "E.X",
          "int.class",
          "P.class",
          "Integer.parseInt(\"x\")",
          "(A = B)",
          "\"\" + A",
          "Stream.of(1, 2)\n    .map(n -> n + 1)\n    .toList()");

  private static final List<String> INPUTS =
      List.of(
          "V",
          "V",
          "V",
          "V;",
          "V; V",
          "V // why",
          "var A = V",
          "Object A = V;",
          "int A",
          "int A = 1, B = 2",
          "final int A = 4",
          "String A = null",
          "A = V",
          "A += 1",
          "A++",
          "A.length()",
          "System.out.println(V)",
          "System.out.print(V)",
          "System.err.println(V)",
          "int f(int n) { return n * 2; }",
          "Object f(int n) { return A; }",
          "record P(int x) {}",
          "enum E { X }",
          "class P {\n    P(int x) {}\n    public String toString() { throw new Error(\"no\"); }\n}",
          "for (int i = 0; i < 2; i++) System.out.println(i)",
          "if (true) { System.out.println(V); } V",
          "assert 1 > 2 : V",
          "throw new IOException(\"a\", new Error())",
          "import java.time.*",
          "import java.sql.Date",
          "new Date(0) instanceof java.sql.Date",
          "Year.of(2000)",
          "return",
          "V\n(V)",
          "Thread.currentThread().getName()");

  @TempDir Path base;

  static List<Case> cases() throws IOException {
    List<Case> cases =
        Case.load(path -> path.contains("/language/java/") && !path.contains("/regenerating"));
    cases.removeIf(
        each ->
            each.all("file").stream()
                .noneMatch(
                    file -> file.text().contains(">>> ") && !file.text().contains("jshell> ")));
    return cases;
  }

  /** Each holds with the compiler too, as {@code VerificationTest} shows. */
  @ParameterizedTest
  @MethodSource("cases")
  void everyCaseHoldsInTheShellAlone(Case sample) throws IOException {
    Project project = sample.layOut(new Project(base), "\n");
    String setup =
        sample.all("set").stream()
            .map(Case.Entry::argument)
            .filter(each -> each.startsWith("javaSetup="))
            .findFirst()
            .orElse("javaSetup=");
    sample.hold(
        project.set("javaSetup", setup.substring("javaSetup=".length()) + COMMAND).verify());
  }

  @Test
  void generatedSessionsShowTheSame() throws IOException {
    Random random = new Random(Long.getLong("seed", 1));
    Project project = new Project(base).set("compile", true).write("Engine.java", ENGINE);
    int sessions = Integer.getInteger("sessions", 40);
    for (int number = 0; number < sessions; number++) {
      project.write(
          number + ".md", "```java\n" + session(random) + ">>> p.Engine.isShell()\n```\n");
    }
    List<String> compiled = shown(project.verify());
    List<String> inShell = shown(project.set("javaSetup", COMMAND).verify());
    String probe = "p.Engine.isShell()\n => false\n";
    assertThat(compiled).filteredOn(each -> each.endsWith(probe)).hasSizeGreaterThan(sessions / 4);
    assertThat(inShell).noneMatch(each -> each.endsWith(probe));
    compiled.removeIf(each -> each.contains("isShell"));
    inShell.removeIf(each -> each.contains("isShell"));
    assertThat(compiled).containsExactlyElementsOf(inShell);
  }

  /** Most use only what they have declared, since an error would send them to jshell anyway. */
  private static String session(Random random) {
    StringBuilder session = new StringBuilder();
    Set<String> declared = new HashSet<>();
    Pattern name = Pattern.compile("\\b[abfPE]\\b(?![\"\\\\])|Year");
    for (int left = 4; left > 0; ) {
      String input =
          Pattern.compile("V")
              .matcher(pick(INPUTS, random))
              .replaceAll(any -> Matcher.quoteReplacement(pick(VALUES, random)))
              .replaceAll("\\bA\\b", random.nextBoolean() ? "a" : "b")
              .replaceAll("\\bB\\b", "b");
      Set<String> used =
          name.matcher(input).results().map(MatchResult::group).collect(Collectors.toSet());
      Matcher declaration =
          Pattern.compile("(?:final )?(?:var|Object|int|String|record|enum|class) (\\w)")
              .matcher(input);
      String own =
          declaration.lookingAt() ? declaration.group(1) : input.contains("time.*") ? "Year" : "";
      used.remove(own);
      if ((declared.containsAll(used) && (own.isEmpty() || !declared.contains(own)))
          || random.nextInt(40) == 0) {
        declared.add(own);
        session.append(">>> ").append(input.replace("\n", "\n... ")).append('\n');
        left--;
      }
    }
    return session.toString();
  }

  private static String pick(List<String> choices, Random random) {
    return choices.get(random.nextInt(choices.size()));
  }

  private static List<String> shown(Project project) throws IOException {
    List<String> shown = new ArrayList<>();
    for (JsonNode example : project.report().get("examples")) {
      String actual = example.get("actual").asText().replaceAll("(?<=@)\\p{XDigit}++", "");
      shown.add(
          example.get("file").asText()
              + " "
              + example.get("status").asText()
              + " "
              + example.get("source").asText()
              + " => "
              + actual);
    }
    return shown;
  }
}
