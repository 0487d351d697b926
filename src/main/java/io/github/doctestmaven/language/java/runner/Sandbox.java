package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.classpath.JdkLoader;
import io.github.doctestmaven.language.jvm.JvmState;
import io.github.doctestmaven.language.jvm.SnippetLoader;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;

/** The thread and the class loaders of one Java session. */
public final class Sandbox {
  /** One for all sessions: JDK 17 forgets no group, and a JVM with a thread left in it is spent. */
  private static final ThreadGroup GROUP = new ThreadGroup("main");

  private final Instrumentation instrumentation;

  private static final long THREADS_NANOS = 5_000_000_000L;

  /** A thread that has been woken still shows as waiting until it runs. */
  private static final int CALM_LOOKS = 10;

  private final List<SnippetLoader> loaders = new ArrayList<>();
  private final BlockingQueue<Runnable> calls = new LinkedBlockingQueue<>();
  private final Thread main;
  private final ThreadGroup group;
  private final List<Thread> threadsBefore;
  private boolean interrupted;
  private volatile boolean assertions;
  private volatile boolean remote;
  private volatile boolean unused;
  private volatile boolean open = true;
  private volatile Throwable thrown;
  private volatile Object lastValue;

  /**
   * jshell keeps the caller's thread for itself. A compiled session borrows it, since starting and
   * waking another would cost more than most sessions do.
   */
  public Sandbox(Instrumentation instrumentation, boolean borrowsThread) {
    this.instrumentation = instrumentation;
    main = borrowsThread ? Thread.currentThread() : new Thread(GROUP, this::serve, "main");
    group = main.getThreadGroup();
    threadsBefore = JvmState.threadsOf(group);
    if (!borrowsThread) {
      main.start();
    }
  }

  public Instrumentation instrumentation() {
    return instrumentation;
  }

  public void enableAssertions() {
    assertions = true;
  }

  /** Turns assertions on for the next snippets alone, if asked, and says whether they are on. */
  public boolean prepareAssertions(boolean wanted) {
    loaders.forEach(loader -> loader.setSnippetsAssert(wanted));
    return assertions || (wanted && !remote) || Sandbox.class.desiredAssertionStatus();
  }

  /** Snippets now run in another JVM, which has assertions on only if its options say so. */
  public void goRemote(boolean withAssertions) {
    remote = true;
    assertions = withAssertions;
  }

  public SnippetLoader newLoader() {
    return newLoader(JdkLoader.INSTANCE);
  }

  SnippetLoader newLoader(ClassLoader parent) {
    remote = false;
    SnippetLoader loader = new SnippetLoader(parent);
    if (assertions) {
      loader.setDefaultAssertionStatus(true);
    }
    loaders.add(loader);
    unused = true;
    main.setContextClassLoader(loader);
    return loader;
  }

  ClassLoader contextLoader() {
    return main.getContextClassLoader();
  }

  void setContextLoader(ClassLoader loader) {
    main.setContextClassLoader(loader);
  }

  private void serve() {
    while (open) {
      try {
        calls.take().run();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
  }

  /** An interrupt is the next snippet's to see, and nobody else's. */
  private void runAsSnippet(Runnable call) {
    if (interrupted) {
      main.interrupt();
    }
    call.run();
    interrupted = Thread.interrupted();
  }

  /** Runs a snippet, and keeps its value. */
  Object invoke(Method snippet) throws ReflectiveOperationException {
    lastValue = snippet.invoke(null);
    return lastValue;
  }

  boolean isOnItsThread() {
    return Thread.currentThread().equals(main);
  }

  public Object lastValue() {
    return lastValue;
  }

  public boolean isRemote() {
    return remote;
  }

  /** Does work on the session's thread, where snippets and the methods of their values run. */
  <T> T call(Callable<T> work) throws InvocationTargetException, InterruptedException {
    if (unused) {
      unused = false;
      JvmState.resetThreadNames(); // jshell makes threads too, as it starts.
    }
    FutureTask<T> task = new FutureTask<>(work);
    if (isOnItsThread()) {
      runAsSnippet(task);
    } else {
      calls.add(() -> runAsSnippet(task));
    }
    try {
      return task.get();
    } catch (ExecutionException e) {
      Throwable cause = e.getCause();
      InvocationTargetException failure =
          cause instanceof InvocationTargetException target
              ? target
              : new InvocationTargetException(cause);
      thrown = failure.getCause();
      throw failure;
    }
  }

  /** As {@code java} does after {@code main}, but not for idle pools, and only for so long. */
  void awaitThreads() throws InterruptedException {
    long end = System.nanoTime() + THREADS_NANOS;
    for (int calm = 0; calm < CALM_LOOKS && System.nanoTime() < end; ) {
      List<Thread> started = new ArrayList<>(JvmState.threadsOf(group));
      started.removeIf(
          each -> each.isDaemon() || each.equals(main) || threadsBefore.contains(each));
      if (started.isEmpty()) {
        return;
      }
      calm =
          started.stream().allMatch(each -> each.getState() == Thread.State.WAITING) ? calm + 1 : 0;
      Thread.sleep(10);
    }
  }

  /** What a snippet threw since this was last asked. */
  public Optional<Throwable> takeThrown() {
    Optional<Throwable> last = Optional.ofNullable(thrown);
    thrown = null;
    return last;
  }

  /** Says whether the JVM is fit for another session. */
  public boolean closeCleanly() throws InterruptedException, IOException {
    if (isOnItsThread()) {
      JvmState.renewThread();
    } else {
      calls.add(() -> open = false);
      main.join();
    }
    boolean clean =
        threadsBefore.containsAll(JvmState.threadsOf(group))
            && !JvmState.hasVirtualThreads()
            && loaders.stream().noneMatch(SnippetLoader::touchedGlobalState);
    for (SnippetLoader loader : loaders) {
      loader.close();
    }
    return clean;
  }
}
