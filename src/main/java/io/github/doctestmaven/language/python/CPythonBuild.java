package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Workspace;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * A real CPython that Maven can fetch, as the project JavaCPP Presets builds it.
 *
 * @param release such as 3.14
 * @param version of the artifact
 */
public record CPythonBuild(String release, String version, String platform) {
  static final String PREFIX = "cpython-";

  private static final List<String> EARLIER =
      List.of("linux-arm64", "linux-x86_64", "macosx-x86_64", "windows-x86_64");
  private static final Map<String, List<String>> PLATFORMS =
      new TreeMap<>(
          Map.of(
              "3.10.8-1.5.8",
              EARLIER,
              "3.11.3-1.5.9",
              EARLIER,
              "3.12.1-1.5.10",
              EARLIER,
              "3.13.5-1.5.12",
              List.of("linux-x86_64", "macosx-arm64", "macosx-x86_64", "windows-x86_64"),
              "3.14.3-1.5.13",
              List.of(
                  "linux-arm64",
                  "linux-x86_64",
                  "macosx-arm64",
                  "macosx-x86_64",
                  "windows-x86_64")));

  /** For this machine. Throws {@link ConsoleException}, with those that exist, if there is none. */
  public static CPythonBuild named(String name) {
    String system =
        System.getProperty("os.name")
            .toLowerCase(Locale.ROOT)
            .replaceFirst("^mac.*", "macosx")
            .split(" ", 2)[0];
    String processor =
        System.getProperty("os.arch").replace("amd64", "x86_64").replace("aarch64", "arm64");
    return named(name, system + "-" + processor);
  }

  static CPythonBuild named(String name, String platform) {
    List<String> names =
        PLATFORMS.keySet().stream().map(version -> PREFIX + releaseOf(version)).toList();
    if (!names.contains(name)) {
      throw ConsoleException.ofSettings(
          "there is no " + name + " to fetch; there are " + String.join(", ", names));
    }
    String version = List.copyOf(PLATFORMS.keySet()).get(names.indexOf(name));
    if (!PLATFORMS.get(version).contains(platform)) {
      throw ConsoleException.ofSettings(
          name
              + " is not built for "
              + platform
              + ", only for "
              + String.join(", ", PLATFORMS.get(version))
              + "; install Python, or use graalpy-embedded");
    }
    return new CPythonBuild(releaseOf(version), version, platform);
  }

  private static String releaseOf(String version) {
    return version.replaceFirst("\\.\\d++-.*", "");
  }

  public String coordinates() {
    return "org.bytedeco:cpython:jar:" + platform + ":" + version;
  }

  /** The interpreter in a directory beside the jar, which appears whole or not at all. */
  Path unpack(Path jar) throws IOException {
    Path home = jar.resolveSibling("cpython-" + version + "-" + platform);
    Path executable =
        home.resolve(platform.startsWith("windows") ? "python.exe" : "bin/python" + release);
    if (Files.exists(executable)) {
      return executable;
    }
    Path draft = Files.createDirectory(jar.resolveSibling("unpacking-" + UUID.randomUUID()));
    try {
      extract(jar, draft);
      Files.move(draft, home, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      if (!Files.exists(executable)) { // Otherwise another build was quicker.
        throw e;
      }
    } finally {
      Workspace.delete(draft.toFile());
    }
    return executable;
  }

  private void extract(Path jar, Path directory) throws IOException {
    String prefix = "org/bytedeco/cpython/" + platform + "/";
    try (ZipFile zip = new ZipFile(jar.toFile())) {
      for (ZipEntry entry : zip.stream().toList()) {
        Path file = directory.resolve(entry.getName().replace(prefix, "")).normalize();
        if (entry.getName().startsWith(prefix)
            && !entry.isDirectory()
            && file.startsWith(directory)) {
          Files.createDirectories(file.getParent());
          try (InputStream content = zip.getInputStream(entry)) {
            Files.copy(content, file);
          }
          if (entry.getName().startsWith(prefix + "bin/")) {
            file.toFile().setExecutable(true, false);
          }
        }
      }
    }
  }
}
