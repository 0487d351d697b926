package io.github.doctestmaven.language.jvm;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.TimeZone;
import java.util.function.Predicate;

/** The state of the JVM that is global to sessions: put back where it can be, else found out. */
public final class JvmState {
  /** JDK classes through which code changes global state that cannot be put back. */
  private static final List<String> IRREVERSIBLE =
      List.of(
          "java.io.ObjectInputFilter",
          "java.lang.SecurityManager",
          "java.lang.management.ManagementFactory",
          "java.net.Authenticator",
          "java.net.ContentHandlerFactory",
          "java.net.CookieHandler",
          "java.net.HttpURLConnection",
          "java.net.ProxySelector",
          "java.net.ResponseCache",
          "java.net.URLConnection",
          "java.net.URLStreamHandlerFactory",
          "java.security.Security",
          "java.sql.DriverManager",
          "java.time.zone.ZoneRulesProvider",
          "java.util.logging.",
          "java.util.prefs.",
          "javax.imageio.",
          "javax.net.ssl.",
          "javax.swing.");

  private final Properties properties = (Properties) System.getProperties().clone();
  private final Locale locale = Locale.getDefault();
  private final Locale display = Locale.getDefault(Locale.Category.DISPLAY);
  private final Locale format = Locale.getDefault(Locale.Category.FORMAT);
  private final TimeZone zone = TimeZone.getDefault();

  public void restore() {
    System.setProperties((Properties) properties.clone());
    Locale.setDefault(locale);
    Locale.setDefault(Locale.Category.DISPLAY, display);
    Locale.setDefault(Locale.Category.FORMAT, format);
    TimeZone.setDefault(zone);
    Thread.setDefaultUncaughtExceptionHandler(null);
    // Listing processes is slow. On Unix, the JDK keeps a thread for each child that is alive.
    if (File.separatorChar != '/'
        || hasThread(thread -> thread.getName().startsWith("process reaper"))) {
      ProcessHandle.current().descendants().forEach(ProcessHandle::destroyForcibly);
    }
  }

  private static boolean hasThread(Predicate<Thread> kind) {
    ThreadGroup root = Thread.currentThread().getThreadGroup();
    while (root.getParent() != null) {
      root = root.getParent();
    }
    for (Thread thread : threadsOf(root)) {
      if (kind.test(thread)) {
        return true;
      }
    }
    return false;
  }

  public static List<Thread> threadsOf(ThreadGroup group) {
    Thread[] threads = new Thread[2 * group.activeCount() + 16];
    return Arrays.asList(threads).subList(0, group.enumerate(threads));
  }

  /** Takes from the current thread all that a session could have left on it. */
  @SuppressWarnings("ThreadPriorityCheck")
  public static void renewThread() {
    Thread thread = Thread.currentThread();
    if (!thread.getName().equals("main")) {
      thread.setName("main");
    }
    thread.setPriority(Thread.NORM_PRIORITY);
    thread.setUncaughtExceptionHandler(null);
    thread.setContextClassLoader(ClassLoader.getSystemClassLoader());
    JdkStatics.clear(thread, "threadLocals");
    JdkStatics.clear(thread, "inheritableThreadLocals");
  }

  /** Names such as Thread-0 and pool-1-thread-1 start again, as in a new JVM. */
  public static void resetThreadNames() {
    JdkStatics.set("java.lang.Thread", "threadInitNumber", 0);
    JdkStatics.set("java.lang.Thread$ThreadNumbering", "next", 0);
    JdkStatics.set("java.util.Timer", "nextSerialNumber", 0);
    JdkStatics.set("java.util.concurrent.Executors$DefaultThreadFactory", "poolNumber", 1);
    JdkStatics.set("java.util.concurrent.ForkJoinPool", "poolIds", 0);
  }

  static boolean isIrreversible(String className) {
    if (className.startsWith("java")) {
      for (String prefix : IRREVERSIBLE) {
        if (className.startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Their carriers are in no session's group. */
  public static boolean hasVirtualThreads() {
    return hasThread(thread -> thread.getClass().getName().endsWith(".CarrierThread"));
  }
}
