package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.text.Document;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The patches of a run. git patches a link's target only under the target's own name, and never
 * above its working directory, so targets outside the base directory get a patch of their own.
 */
final class PatchFiles {
  private record Outside(Path target, Document before, Document after) {}

  private final Path base;
  private final Path file;
  private final ByteArrayOutputStream inside = new ByteArrayOutputStream();
  private final List<Outside> outside = new ArrayList<>();

  public PatchFiles(Path base, Path file) {
    this.base = base;
    this.file = file;
  }

  public Path linkedFile() {
    return file.resolveSibling("linked-" + file.getFileName());
  }

  public void add(Path path, Document before, Document after) throws IOException {
    Path root = base.toRealPath();
    Path target = path.toRealPath();
    if (!target.startsWith(root)) {
      outside.add(new Outside(target, before, after));
      return;
    }
    boolean linked = !target.equals(root.resolve(base.relativize(path)));
    String name = linked ? name(root, target) : before.name();
    inside.writeBytes(Patch.ofBytes(name, before.bytes(), after.bytes()));
  }

  /**
   * Replaces those of an earlier run. Gives the directory in which to apply {@link #linkedFile}, if
   * there is one.
   */
  public Optional<Path> write() throws IOException {
    Files.deleteIfExists(file);
    Files.deleteIfExists(linkedFile());
    write(file, inside);
    if (outside.isEmpty()) {
      return Optional.empty();
    }
    Path root = outside.get(0).target().getParent();
    for (Outside each : outside) {
      while (!each.target().startsWith(root) && root.getParent() != null) {
        root = root.getParent();
      }
    }
    ByteArrayOutputStream patch = new ByteArrayOutputStream();
    for (Outside each : outside) {
      patch.writeBytes(
          Patch.ofBytes(name(root, each.target()), each.before().bytes(), each.after().bytes()));
    }
    write(linkedFile(), patch);
    return Optional.of(root);
  }

  private static void write(Path to, ByteArrayOutputStream patch) throws IOException {
    if (patch.size() > 0) {
      Files.createDirectories(to.getParent());
      Files.write(to, patch.toByteArray());
    }
  }

  private static String name(Path root, Path target) {
    return root.relativize(target).toString().replace(File.separatorChar, '/');
  }
}
