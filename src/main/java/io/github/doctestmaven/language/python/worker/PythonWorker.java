package io.github.doctestmaven.language.python.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.doctestmaven.language.jvm.Capture;
import io.github.doctestmaven.language.jvm.JvmState;
import io.github.doctestmaven.language.jvm.SnippetLoader;
import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/** The main class of a JVM that runs the Python driver on an embedded engine. */
public final class PythonWorker {
  /** Runs a script in an interpreter state that nothing has used, with {@code host} defined. */
  interface Engine {
    void runFresh(String script, Host host, URLClassLoader classes, Path directory);
  }

  private static final String ENTRY =
      """
      import io  # Before Jython can take the name for that of this plugin's Java package.
      import sys
      loaded = set(sys.modules)
      sys.path.insert(0, host.driver())
      from doctest_driver import embedded
      embedded.run(host, loaded)
      """;

  private PythonWorker() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Link(arguments[0]).runAndHalt(PythonWorker::serve);
  }

  private static void serve(Link link) throws IOException, InterruptedException {
    Message settings = link.settings();
    boolean terminal = settings.has("terminal");
    OutputStream raw = terminal ? link.output() : OutputStream.nullOutputStream();
    Engine engine = settings.get("engine").equals("jython") ? new Jython(raw) : new GraalPy(raw);
    JvmState state = new JvmState();
    for (Message request = new Message("hello"); ; request = link.nextRequest()) {
      new Capture(link.output(), terminal).install();
      ThreadGroup group = new ThreadGroup("main");
      // A project that embeds Python itself must get this engine's classes, not a second copy.
      try (SnippetLoader classes = new SnippetLoader(ClassLoader.getSystemClassLoader())) {
        settings.all("class-path").forEach(classes::addPath);
        Host host = new Host(link, request, classes);
        Path directory = Path.of(request.get("directory")).toAbsolutePath();
        runOn(group, () -> engine.runFresh(ENTRY, host, classes, directory));
        state.restore();
        boolean spent = group.activeCount() > 0 || classes.touchedGlobalState();
        link.send(new Message("exit").put("status", "0").flag("spent", spent));
      }
    }
  }

  private static void runOn(ThreadGroup group, Runnable job) throws InterruptedException {
    FutureTask<Void> task = new FutureTask<>(job, null);
    // Python's recursion limit should be met before the end of the stack is.
    Thread thread = new Thread(group, task, "main", 256L << 20);
    thread.start();
    thread.join();
    try {
      task.get();
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  /** What the driver calls. Bytes cross as Latin-1 text, which both engines pass unchanged. */
  public static final class Host {
    private final Link link;
    private final Message request;

    private final URLClassLoader classes;

    Host(Link link, Message request, URLClassLoader classes) {
      this.classes = classes;
      this.link = link;
      this.request = request;
    }

    public boolean hasPackage(String name) {
      return classes.findResource(name.replace('.', '/') + "/") != null;
    }

    public String driver() {
      return link.settings().get("driver");
    }

    public String settings() {
      return new String(link.settings().toFrame(), ISO_8859_1);
    }

    public String request() {
      return new String(request.toFrame(), ISO_8859_1);
    }

    public String nextRequest() throws InterruptedException {
      return new String(link.nextRequest().toFrame(), ISO_8859_1);
    }

    public void writeOutput(String bytes) throws IOException {
      link.output().write(bytes.getBytes(ISO_8859_1));
    }

    public void writeFrame(String bytes) throws IOException {
      link.writeFrame(bytes.getBytes(ISO_8859_1));
    }
  }
}
