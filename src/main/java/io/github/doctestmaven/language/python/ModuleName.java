package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.FileNames;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The name under which Python imports a file, and the directory that the name starts from. */
record ModuleName(String name, Path root, Path file) {
  static ModuleName of(Path file, List<Path> importRoots) {
    Path root = file.getParent();
    while (root.getParent() != null
        && (Files.exists(root.resolve("__init__.py"))
            || (file.toString().endsWith(".pyi") && Files.exists(root.resolve("__init__.pyi"))))) {
      root = root.getParent();
    }
    // Under an import root, directories are packages even without __init__.py.
    Path outermostPackageParent = root;
    root =
        importRoots.stream()
            .filter(outermostPackageParent::startsWith)
            .filter(
                candidate ->
                    !candidate.relativize(outermostPackageParent).toString().matches(".*[-. ].*"))
            .max(Comparator.comparingInt(Path::getNameCount))
            .orElse(root);
    String path =
        file.toUri().getPath().substring(root.toUri().getPath().length()).replace('/', '.');
    return new ModuleName(path.replaceFirst("(?i)(?:\\.__init__)?\\.py[iw]?$", ""), root, file);
  }

  /** The packages that importing it imports first, the outermost first. */
  List<ModuleName> packages() {
    List<ModuleName> packages = new ArrayList<>();
    Path directory = file.getParent();
    if (file.getFileName().toString().startsWith("__init__.")) {
      directory = directory.getParent();
    }
    for (int dot = name.lastIndexOf('.');
        dot > 0 && directory != null;
        dot = name.lastIndexOf('.', dot - 1)) {
      if (Files.exists(directory.resolve("__init__.py"))) {
        packages.add(
            0, new ModuleName(name.substring(0, dot), root, directory.resolve("__init__.py")));
      }
      directory = directory.getParent();
    }
    return packages;
  }

  /** As a worker lists it among those that are loaded. */
  String asLoaded() {
    return name + " " + spelled(file);
  }

  Message addTo(Message request) {
    return request.put("module", name).put("root", spelled(root)).put("file", spelled(file));
  }

  private static String spelled(Path path) {
    return File.separatorChar == '/' ? FileNames.whole(path) : path.toString();
  }
}
