package io.github.doctestmaven.language.java.javac;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.testing.Interpreters;
import io.github.doctestmaven.testing.Project;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ErrorKeyTest {
  private static final String LISTER =
      """
      public class Keys {
        public static void main(String[] arguments) {
          for (String key : new com.sun.tools.javac.resources.compiler().keySet()) {
            System.out.println(key);
          }
        }
      }
      """;

  @TempDir Path base;

  private List<String> errorsOf(String java) throws Exception {
    new Project(base).write("Keys.java", LISTER);
    byte[] listed =
        Interpreters.run(
            base,
            new byte[0],
            java,
            "--add-exports",
            "jdk.compiler/com.sun.tools.javac.resources=ALL-UNNAMED",
            "Keys.java");
    return new String(listed, UTF_8)
        .lines()
        .filter(key -> key.startsWith("compiler.err."))
        .map(key -> key.substring("compiler.err.".length()))
        .toList();
  }

  @Test
  void theCompilerThatRunsTheTestsHasEachKey() throws Exception {
    List<String> errors =
        errorsOf(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    assertThat(ErrorKey.values()).allMatch(kind -> errors.stream().anyMatch(kind::covers));
  }

  @Test
  void theCompilerOfJdk25HasEachKey() throws Exception {
    List<String> errors = errorsOf(Interpreters.java25());
    assertThat(ErrorKey.values()).allMatch(kind -> errors.stream().anyMatch(kind::covers));
  }
}
