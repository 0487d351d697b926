package io.github.doctestmaven.language.java.classpath;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ClassIndexTest {
  @TempDir Path base;

  @ParameterizedTest
  @CsvSource({"core-1-tests.jar, true", "library-1.jar, false"})
  void aClassOfATestJarNeedsNoImport(String name, boolean isFound) throws IOException {
    Path source =
        Files.writeString(base.resolve("Carts.java"), "package shop; public class Carts {}");
    String jar = base.resolve(name).toString();
    run("javac", "-d", base.toString(), source.toString());
    run("jar", "-cf", jar, "-C", base.toString(), "shop");
    ClassIndex classes = new ClassIndex(new Message("settings").put("path", jar));
    assertThat(classes.onlyOwnType("Carts").isPresent()).isEqualTo(isFound);
  }

  private static void run(String tool, String... arguments) {
    assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
        .isZero();
  }
}
