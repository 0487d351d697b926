package io.github.doctestmaven.cli;

import java.io.File;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/**
 * The main class of the standalone jar. A jar cannot give its JVM options, and the usual ones cost
 * a short run a third of its time, so it starts a JVM with better ones. It has no lambdas, since
 * the first takes longer than all the rest of it.
 */
public final class Launcher {
  private static final String PARENT = "launcher.pid";
  private static final String HAS_NEW_LOCALE = "launcher.newLocale";
  private static final long POLL_MILLIS = 200;

  private Launcher() {}

  public static void main(String[] arguments) throws InterruptedException {
    if (System.getProperty(PARENT) != null) {
      endWith(Long.getLong(PARENT));
    } else if (isPlainCall()) {
      try {
        System.exit(relaunch(arguments));
      } catch (IOException cannotStart) {
        // This JVM will do.
      }
    }
    Main.main(
        Boolean.getBoolean(HAS_NEW_LOCALE)
            ? PlainLocale.argumentsOf(Long.getLong(PARENT), arguments)
            : arguments);
  }

  /** Whoever gives the JVM options of their own means that JVM. */
  private static boolean isPlainCall() {
    for (String variable : List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS")) {
      if (System.getenv(variable) != null) {
        return false;
      }
    }
    String[] all = ProcessHandle.current().info().arguments().orElse(new String[0]);
    return all.length > 0 && all[0].equals("-jar");
  }

  private static int relaunch(String[] arguments) throws IOException, InterruptedException {
    String jar = System.getProperty("java.class.path");

    List<String> command =
        new ArrayList<>(
            List.of(
                new File(System.getProperty("java.home"), "bin/java").getPath(),
                "-XX:+IgnoreUnrecognizedVMOptions",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-D" + HAS_NEW_LOCALE + "=" + PlainLocale.isInForce(),
                "-D" + PARENT + "=" + ProcessHandle.current().pid()));

    command.addAll(List.of("-jar", jar));
    command.addAll(List.of(arguments));
    ProcessBuilder second = new ProcessBuilder(command).inheritIO();
    if (PlainLocale.isInForce()) {
      PlainLocale.leave(second.environment());
    }
    Process child = second.start();
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread() {
              @Override
              public void run() {
                child.destroy();
                try {
                  child.waitFor();
                } catch (InterruptedException e) {
                  interrupt();
                }
              }
            });
    return child.waitFor();
  }

  /** Even one that is killed outright. */
  private static void endWith(long parent) {
    Thread watcher =
        new Thread() {
          @Override
          public void run() {
            do {
              LockSupport.parkNanos(POLL_MILLIS * 1_000_000);
            } while (ProcessHandle.current().parent().isPresent()
                && ProcessHandle.current().parent().get().pid() == parent);
            System.exit(1);
          }
        };
    watcher.setDaemon(true);
    watcher.start();
  }
}
