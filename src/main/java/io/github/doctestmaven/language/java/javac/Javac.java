package io.github.doctestmaven.language.java.javac;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.source.util.JavacTask;
import io.github.doctestmaven.language.java.classpath.ModulePath;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.tools.DiagnosticListener;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;

/** The JDK's compiler, in memory and kept warm: it reads the class path once for all sessions. */
public final class Javac {
  /** Work on a task, while the task is valid. */
  public interface Job {
    void run(JavacTask task, CompileErrors errors) throws IOException;
  }

  /** Work on many items in few tasks. */
  public interface BatchJob<T> {
    void run(List<T> items) throws IOException;
  }

  /** A worker that meets no listing never loads one. */
  public interface Lazy {
    Javac get() throws IOException;
  }

  /** A text to compile. */
  public static final class Source extends SimpleJavaFileObject {
    final String text;

    public Source(String name, String text) {
      super(URI.create("string:///" + name + ".java"), Kind.SOURCE);
      this.text = text;
    }

    /** As for the source launcher, a public class may have any name. */
    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return kind == Kind.SOURCE && !simpleName.endsWith("-info");
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }
  }

  private static final String POOL = "com.sun.tools.javac.api.JavacTaskPool";

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final List<String> options =
      new ArrayList<>(
          List.of("-proc:none", "-Xlint:none", "-Xmaxerrs", "100000", "-XDstringConcat=inline"));
  private final Map<String, byte[]> classes = new HashMap<>();
  private final JavaFileManager files;
  private final Instrumentation instrumentation;
  private Optional<Object> pool;

  public Javac(
      ModulePath paths, boolean preview, Instrumentation instrumentation, List<String> moreOptions)
      throws IOException {
    options.addAll(moreOptions);
    StandardJavaFileManager standard = compiler.getStandardFileManager(null, Locale.ROOT, UTF_8);
    standard.setLocationFromPaths(
        StandardLocation.CLASS_PATH, paths.classPath().stream().map(Path::of).toList());
    standard.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
    if (paths.isModular()) {
      standard.setLocationFromPaths(StandardLocation.MODULE_PATH, paths.modulePath());
      options.addAll(List.of("--add-modules", "ALL-MODULE-PATH"));
    }
    if (preview) {
      options.addAll(
          List.of("--enable-preview", "--source", Integer.toString(Runtime.version().feature())));
    }
    files = inMemory(standard);
    this.instrumentation = instrumentation;
    pool = newPool();
  }

  /**
   * After a crash, or a failure to write a class, the compiler would add its remains to the next.
   */
  public void forgetTasks() {
    pool = newPool();
  }

  /**
   * Gives the items that crash the compiler. They are found by halving, and cost only themselves.
   */
  public <T> List<T> runIsolatingCrashes(List<T> items, BatchJob<T> job) {
    try {
      job.run(items);
      return List.of();
    } catch (IOException
        | RuntimeException
        | AssertionError
        | StackOverflowError
        | OutOfMemoryError crash) {
      forgetTasks();
      if (items.size() <= 1) {
        return items;
      }
      List<T> crashed =
          new ArrayList<>(runIsolatingCrashes(items.subList(0, items.size() / 2), job));
      crashed.addAll(runIsolatingCrashes(items.subList(items.size() / 2, items.size()), job));
      return crashed;
    }
  }

  /** jshell reuses the compiler's context in the same way. Without that, each task starts cold. */
  private Optional<Object> newPool() {
    if (instrumentation == null) {
      return Optional.empty();
    }
    try {
      Class<?> type = Class.forName(POOL);
      instrumentation.redefineModule(
          type.getModule(),
          Set.of(),
          Map.of(type.getPackageName(), Set.of(Javac.class.getModule())),
          Map.of(),
          Set.of(),
          Map.of());
      return Optional.of(type.getConstructor(int.class).newInstance(1));
    } catch (ReflectiveOperationException otherJdk) {
      return Optional.empty();
    }
  }

  /**
   * As {@link #run}, with a compiler that has seen no other source and is not used again. This is
   * for classes whose names their author chose.
   */
  public Map<String, byte[]> runAlone(List<Source> sources, Job job) throws IOException {
    CompileErrors errors = new CompileErrors();
    classes.clear();
    job.run(
        (JavacTask)
            compiler.getTask(Writer.nullWriter(), files, errors::add, options, null, sources),
        errors);
    return Map.copyOf(classes);
  }

  /**
   * Gives the classes that the job generated. The warm compiler remembers some classes of earlier
   * tasks, so each top-level class that is attributed here must have a name that no other ever has.
   */
  public Map<String, byte[]> run(List<Source> sources, Job job) throws IOException {
    if (pool.isEmpty()) {
      return runAlone(sources, job);
    }
    CompileErrors errors = new CompileErrors();
    DiagnosticListener<JavaFileObject> listener = errors::add;
    classes.clear();
    try {
      Class<?> workerType = Class.forName(POOL + "$Worker");
      Object worker =
          Proxy.newProxyInstance(
              Javac.class.getClassLoader(),
              new Class<?>[] {workerType},
              (proxy, method, arguments) -> {
                job.run((JavacTask) arguments[0], errors);
                return null;
              });
      pool.get()
          .getClass()
          .getMethod(
              "getTask",
              Writer.class,
              JavaFileManager.class,
              DiagnosticListener.class,
              Iterable.class,
              Iterable.class,
              Iterable.class,
              workerType)
          .invoke(pool.get(), Writer.nullWriter(), files, listener, options, null, sources, worker);
    } catch (ReflectiveOperationException e) {
      throw new IOException("the compiler failed", e);
    }
    return Map.copyOf(classes);
  }

  private JavaFileManager inMemory(StandardJavaFileManager standard) {
    return new ForwardingJavaFileManager<>(standard) {
      private final Map<List<Object>, Iterable<JavaFileObject>> listed = new HashMap<>();

      /** Each task lists the packages that it adds to again, and they do not change. */
      @Override
      public Iterable<JavaFileObject> list(
          Location location, String name, Set<JavaFileObject.Kind> kinds, boolean recurse)
          throws IOException {
        List<Object> key = List.of(location, name, Set.copyOf(kinds), recurse);
        if (!listed.containsKey(key)) {
          listed.put(key, super.list(location, name, kinds, recurse));
        }
        return listed.get(key);
      }

      /** The compiler would search the class path for plug-ins, in each task. */
      @Override
      public ClassLoader getClassLoader(Location location) {
        return null;
      }

      @Override
      public JavaFileObject getJavaFileForOutput(
          Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        return new SimpleJavaFileObject(URI.create("memory:///class"), kind) {
          @Override
          public OutputStream openOutputStream() {
            return new ByteArrayOutputStream() {
              @Override
              public void close() {
                classes.put(name, toByteArray());
              }
            };
          }
        };
      }
    };
  }
}
