package io.github.doctestmaven.language.java.shell;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import jdk.jshell.tool.JavaShellToolBuilder;

/** The JDK's jshell tool, typed into line by line. */
final class Shell implements AutoCloseable {
  /** What the tool shows when it waits. */
  enum Prompt {
    FIRST,
    CONTINUATION,
    ENDED
  }

  private static final int FIRST_PROMPT = 5;
  private static final int CONTINUATION_PROMPT = 6;
  private static final int END_OF_INPUT = -1;

  private final BlockingQueue<Integer> keys = new LinkedBlockingQueue<>();
  private final BlockingQueue<Prompt> prompts = new LinkedBlockingQueue<>();
  private volatile Throwable crash;
  private Prompt last;

  /** Starts the tool and waits for its first prompt. Its feedback goes to {@code feedback}. */
  Shell(List<String> arguments, OutputStream feedback) throws InterruptedException {
    PrintStream commands = new PrintStream(feedback, true, UTF_8);
    JavaShellToolBuilder tool =
        JavaShellToolBuilder.builder()
            .in(keyboard(), InputStream.nullInputStream())
            .out(commands, new PrintStream(promptWatcher(), true, UTF_8), commands)
            .err(commands)
            .persistence(new HashMap<>()) // Never the user's saved preferences.
            .env(Map.of())
            .locale(Locale.ROOT)
            .promptCapture(true);
    Thread thread = new Thread(() -> run(tool, arguments), "jshell");
    thread.setDaemon(true);
    thread.start();
    awaitPrompt();
  }

  private void run(JavaShellToolBuilder tool, List<String> arguments) {
    try {
      tool.start(arguments.toArray(String[]::new));
    } catch (Exception | Error e) {
      crash = e;
    } finally {
      prompts.add(Prompt.ENDED);
    }
  }

  Prompt prompt() {
    return last;
  }

  Prompt type(String line) throws InterruptedException {
    // The line editor would take a control character for a key.
    StringBuilder escaped = new StringBuilder();
    line.chars().forEach(c -> escaped.append(isKey(c) ? String.format("\\u%04x", c) : (char) c));
    return press(escaped + "\n");
  }

  private static boolean isKey(int c) {
    return c != '\t' && (c < ' ' || c == 0x7f);
  }

  /** Drops an incomplete snippet, as Ctrl-C does. */
  void cancel() throws InterruptedException {
    press("\003");
  }

  private Prompt press(String text) throws InterruptedException {
    if (last != Prompt.ENDED) {
      for (byte key : text.getBytes(UTF_8)) {
        keys.add(key & 0xff);
      }
      awaitPrompt();
    }
    return last;
  }

  private void awaitPrompt() throws InterruptedException {
    last = prompts.take();
    if (crash != null) {
      throw new IllegalStateException("jshell failed", crash);
    }
  }

  @Override
  public void close() {
    keys.add(END_OF_INPUT);
    try {
      while (last != Prompt.ENDED) {
        last = prompts.take();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private InputStream keyboard() {
    return new InputStream() {
      @Override
      public int read() throws IOException {
        try {
          int key = keys.take();
          if (key == END_OF_INPUT) {
            keys.add(key);
          }
          return key;
        } catch (InterruptedException e) {
          throw new InterruptedIOException();
        }
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        int key = length == 0 ? 0 : read();
        if (length > 0 && key != END_OF_INPUT) {
          bytes[offset] = (byte) key;
          return 1;
        }
        return key;
      }
    };
  }

  private OutputStream promptWatcher() {
    return new OutputStream() {
      @Override
      public void write(int value) {
        if (value == FIRST_PROMPT) {
          prompts.add(Prompt.FIRST);
        } else if (value == CONTINUATION_PROMPT) {
          prompts.add(Prompt.CONTINUATION);
        }
      }

      @Override
      public void write(byte[] bytes, int offset, int length) {
        for (int i = 0; i < length; i++) {
          write(bytes[offset + i]);
        }
      }
    };
  }
}
