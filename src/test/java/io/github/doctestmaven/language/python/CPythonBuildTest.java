package io.github.doctestmaven.language.python;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CPythonBuildTest {
  @TempDir Path base;

  @Test
  void anUnknownVersionOrPlatformListsThoseThatExist() {
    assertThatThrownBy(() -> CPythonBuild.named("cpython-3.4", "linux-x86_64"))
        .hasMessageContaining("cpython-3.10, cpython-3.11");
    assertThatThrownBy(() -> CPythonBuild.named("cpython-3.14", "aix-ppc64"))
        .hasMessageContaining("only for linux-arm64, linux-x86_64");
  }

  @Test
  void buildsSideBySideUnpackOneWholeCopy() throws IOException {
    Path jar = Files.createDirectory(base.resolve("repository")).resolve("cpython.jar");
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar))) {
      for (String name : List.of("bin/python3.14", "lib/os.py", "../../escaped")) {
        out.putNextEntry(new ZipEntry("org/bytedeco/cpython/linux-x86_64/" + name));
      }
    }
    CPythonBuild build = CPythonBuild.named("cpython-3.14", "linux-x86_64");
    assertThat(IntStream.range(0, 8).parallel().mapToObj(any -> unpack(build, jar)).toList())
        .allSatisfy(python -> assertThat(python).isExecutable())
        .allSatisfy(python -> assertThat(python.resolveSibling("../lib/os.py")).exists());
    assertThat(jar.getParent().toFile().list()).hasSize(2);
    assertThat(base.toFile().list()).containsExactly("repository");
  }

  private static Path unpack(CPythonBuild build, Path jar) {
    try {
      return build.unpack(jar);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Test
  void onWindowsAShimAndALinkThatCannotBeFollowedAreFound() throws IOException {
    Map<String, String> environment = Map.of("Path", base.toString());
    Path shim = Files.createFile(base.resolve("python.bat"));
    Path alias = Files.createSymbolicLink(base.resolve("python3.exe"), base.resolve("elsewhere"));
    assertThat(Interpreter.onPath("python", environment, true)).contains(shim);
    assertThat(Interpreter.onPath("python3", environment, true)).contains(alias);
  }
}
