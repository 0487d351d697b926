package io.github.doctestmaven.cli;

import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Visible;
import java.io.PrintWriter;

/** Prints the log. Colour and a line of progress are for a terminal only. */
final class TerminalLog implements Log {
  private static final String ERASE = "\r\033[K";
  private static final int WIDTH = 79;

  private final PrintWriter out;
  private final boolean isTerminal;
  private String progress = "";
  private boolean isOver;

  TerminalLog(PrintWriter out, boolean isTerminal) {
    this.out = out;
    this.isTerminal = isTerminal;
  }

  @Override
  public void info(String line) {
    print("", line);
  }

  @Override
  public void warn(String line) {
    print("33", line.startsWith(" ") ? line : "warning: " + line);
  }

  @Override
  public void error(String line) {
    print(
        line.startsWith("    + ")
            ? "32"
            : line.startsWith("    - ") || !line.startsWith(" ") ? "31" : "",
        line);
  }

  private synchronized void print(String colour, String text) {
    String line = Visible.inLog(text);
    progress("");
    if (!isOver) {
      out.println(
          isTerminal && !colour.isEmpty() ? "\033[" + colour + "m" + line + "\033[0m" : line);
    }
  }

  @Override
  public synchronized boolean progress(String line) {
    if (isTerminal && !isOver && !line.equals(progress)) {
      progress = line;
      out.print(ERASE + line.substring(0, Math.min(WIDTH, line.length())));
      out.flush();
    }
    return isTerminal;
  }

  /** After Ctrl-C, examples fail only because their workers are ended. */
  synchronized void end() {
    progress("");
    isOver = true;
  }
}
