package io.github.doctestmaven.rewrite;

import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.text.Document;
import io.github.doctestmaven.text.Lines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** Saves the documents of one run, each whole or not at all, and keeps the patch of that run. */
public final class Saver {
  private final PatchFiles patches;
  private final boolean dryRun;
  private final Log log;
  private boolean hasSaved;

  /** A dry run saves nothing, and leaves only the patch. */
  public Saver(Path base, Path patch, boolean dryRun, Log log) {
    this.patches = new PatchFiles(base, patch);
    this.dryRun = dryRun;
    this.log = log;
  }

  /** Gives why the file is as it was, if it could not be saved. */
  public Optional<String> save(Path file, Document before, Document after) throws IOException {
    try {
      if (!dryRun && !AtomicFile.replace(file, Optional.of(before.bytes()), after.bytes())) {
        return Optional.of("the file was edited during the run; run the goal again");
      }
    } catch (IOException e) {
      return Optional.of("the file cannot be saved (" + Document.reason(e) + "), and is as it was");
    }
    hasSaved = true;
    patches.add(file, before, after);
    return Optional.empty();
  }

  public void showDiff(Document before, Document after) {
    Patch.of(before.name(), Lines.join(Lines.of(before.text())), Lines.join(Lines.of(after.text())))
        .lines()
        .forEach(line -> log.info(Visible.line(line)));
  }

  /** A run that writes nothing leaves the patch that undoes the one before it. */
  public void finish() throws IOException {
    Optional<Path> outside = dryRun || hasSaved ? patches.write() : Optional.empty();
    if (outside.isPresent()) {
      log.info(
          Visible.line(
              "Linked files outside the base directory have their own patch; apply it in "
                  + outside.get()
                  + ": "
                  + patches.linkedFile()));
    }
  }
}
