package io.github.doctestmaven.rewrite;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Arrays;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.Semaphore;

/** Replaces a file so that, whatever happens, it is wholly old or wholly new. */
public final class AtomicFile {
  private static final String SUFFIX = ".doctest-tmp";

  /**
   * Held while a file is saved. When the JVM is told to end, it waits for this and keeps it, so no
   * temporary file is left, and none is begun.
   */
  private static final Semaphore SAVING = new Semaphore(1, true);

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(SAVING::acquireUninterruptibly));
    } catch (IllegalStateException alreadyEnding) {
      SAVING.acquireUninterruptibly();
    }
  }

  private AtomicFile() {}

  /**
   * Writes through any symbolic link, and keeps the file's mode and owner.
   *
   * @param expected what the file must still hold; empty if it must not exist
   * @return false, having written nothing, if the file is not as expected
   */
  public static boolean replace(Path file, Optional<byte[]> expected, byte[] content)
      throws IOException {
    if (!holds(file, expected)) {
      return false;
    }
    Path target = expected.isPresent() ? file.toRealPath() : file.toAbsolutePath();
    if (expected.isPresent() && !Files.isWritable(target)) {
      throw new AccessDeniedException(file.toString());
    }
    Path temporary =
        Files.createDirectories(target.getParent()).resolve("." + UUID.randomUUID() + SUFFIX);
    SAVING.acquireUninterruptibly();
    try {
      try (FileChannel channel =
          FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        if (expected.isPresent()) {
          copyRights(target, temporary);
        }
        for (ByteBuffer buffer = ByteBuffer.wrap(content); buffer.hasRemaining(); ) {
          channel.write(buffer);
        }
        channel.force(true);
      }
      if (!holds(file, expected)) {
        return false;
      }
      Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      return true;
    } finally {
      temporary.toFile().delete();
      SAVING.release();
    }
  }

  private static boolean holds(Path file, Optional<byte[]> expected) throws IOException {
    if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      return expected.isEmpty();
    }
    return expected.isPresent() && Arrays.equals(Files.readAllBytes(file), expected.get());
  }

  private static void copyRights(Path from, Path to) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes rights = Files.readAttributes(from, PosixFileAttributes.class);
    try {
      view.setGroup(rights.group());
      view.setOwner(rights.owner());
    } catch (FileSystemException notOursToGive) {
      // The file then belongs to whoever rewrote it, as it would after saving in an editor.
    }
    Files.setAttribute(to, "unix:mode", Files.getAttribute(from, "unix:mode"));
  }
}
