package io.github.doctestmaven.process;

import java.io.File;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * A run's private temporary directory and its workers. Neither outlives the run, even on Ctrl-C.
 */
public final class Workspace implements AutoCloseable {
  /** Something shared that holds files open. */
  public interface Resource {
    void close();
  }

  private final Set<Worker> workers = ConcurrentHashMap.newKeySet();
  private final Thread onInterrupt = new Thread(this::clear, "doctest-cleanup");
  private final AtomicInteger names = new AtomicInteger();
  private final Map<Class<?>, Object> shared = new ConcurrentHashMap<>();
  private Path root;
  private boolean closed;

  public Workspace() {
    try {
      Runtime.getRuntime().addShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      closed = true;
    }
  }

  /**
   * The one object of a type that all parts of the run use. It is made on first need. A {@link
   * Resource} is closed with the workspace.
   */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    return type.cast(shared.computeIfAbsent(type, any -> maker.get()));
  }

  /** A new empty directory, which only this user can enter. */
  public synchronized Path newDirectory() throws IOException {
    if (closed) {
      throw new IOException("the build is ending");
    }
    if (root == null) {
      root = Files.createTempDirectory("doctest").toAbsolutePath();
    }
    return Files.createDirectory(root.resolve(Integer.toString(names.incrementAndGet())));
  }

  /** A directory for a session to work in. Throws {@link ConsoleException} if there can be none. */
  public Path newScratch() {
    try {
      return newDirectory();
    } catch (IOException e) {
      throw ConsoleException.ofSettings("cannot make a scratch directory: " + e.getMessage());
    }
  }

  void adopt(Worker worker) throws IOException {
    synchronized (this) {
      if (!closed) {
        workers.add(worker);
        return;
      }
    }
    worker.close();
    throw new IOException("the build is ending");
  }

  void release(Worker worker) {
    workers.remove(worker);
  }

  @Override
  public void close() {
    clear();
    shared.values().stream()
        .filter(Resource.class::isInstance)
        .forEach(each -> ((Resource) each).close());
    try {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    } catch (IllegalStateException shuttingDown) {
      // The hook is running, and finds nothing left to do.
    }
  }

  private synchronized void clear() {
    closed = true;
    workers.forEach(Worker::hangUp);
    workers.forEach(Worker::close);
    if (root != null) {
      delete(root.toFile());
    }
  }

  /** Deletes all that it can of a tree, without following links. */
  public static void delete(File file) {
    if (!file.delete()) {
      deleteContents(file);
      file.delete();
    }
  }

  public static void deleteContents(File directory) {
    if (Files.isDirectory(directory.toPath(), LinkOption.NOFOLLOW_LINKS)) {
      // An example may have taken its own rights away.
      directory.setWritable(true);
      directory.setReadable(true);
      directory.setExecutable(true);
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory.toPath())) {
        entries.forEach(entry -> delete(entry.toFile()));
      } catch (IOException e) {
        // What is left is in the system's temporary directory, which is the system's to clear.
      }
    }
  }
}
