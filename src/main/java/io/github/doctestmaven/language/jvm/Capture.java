package io.github.doctestmaven.language.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.Arrays;

/** Routes jshell's feedback and the standard streams during one Java session. */
public final class Capture {
  static final char VALUE_START = 1;
  static final char VALUE_END = 2;

  private static final int MAX_COPY = 9 << 20;

  /** What becomes of jshell's feedback. */
  public enum Feedback {
    SHOWN,
    /** Only values are shown, which a feedback mode sets between two control characters. */
    VALUES,
    HIDDEN
  }

  private final OutputStream screen;
  private final boolean terminal;
  private final ByteArrayOutputStream feedback = new ByteArrayOutputStream();
  private final ByteArrayOutputStream withErrors = new ByteArrayOutputStream();
  private final ByteArrayOutputStream printed = new ByteArrayOutputStream();
  private Feedback policy = Feedback.HIDDEN;
  private boolean inValue;
  private boolean sawErrors;
  private boolean sawValue;

  public Capture(OutputStream screen, boolean terminal) {
    this.screen = screen;
    this.terminal = terminal;
  }

  public void install() {
    System.setIn(InputStream.nullInputStream());
    System.setOut(new PrintStream(stream(this::show), true, UTF_8));
    System.setErr(new PrintStream(stream(terminal ? this::show : this::noteError), true, UTF_8));
  }

  public OutputStream feedbackStream() {
    return stream(this::feed);
  }

  public synchronized void setFeedback(Feedback next) {
    policy = next;
  }

  /** The feedback since this was last asked, without values. */
  public synchronized String takeFeedback() {
    String text = feedback.toString(UTF_8).replace("\r\n", "\n");
    feedback.reset();
    return text;
  }

  /** Whether the feedback has held a value since this was last asked. */
  public synchronized boolean takeSawValue() {
    boolean saw = sawValue;
    sawValue = false;
    return saw;
  }

  /** What standard output has shown since {@link #takeWithErrors} was last asked. */
  public synchronized String printed() {
    return printed.toString(UTF_8);
  }

  /** All that was written since {@link #takeWithErrors} was last asked. */
  public synchronized String shown() {
    return withErrors.toString(UTF_8);
  }

  /** The output as a terminal would have shown it, where standard error made a difference. */
  public synchronized String takeWithErrors() {
    String text = sawErrors ? withErrors.toString(UTF_8) : "";
    withErrors.reset();
    printed.reset();
    sawErrors = false;
    return text;
  }

  private synchronized void feed(byte[] bytes) throws IOException {
    ByteArrayOutputStream values = new ByteArrayOutputStream();
    for (byte each : bytes) {
      if (policy != Feedback.SHOWN && (each == VALUE_START || each == VALUE_END)) {
        inValue = each == VALUE_START;
        sawValue = true;
      } else {
        (inValue ? values : feedback).write(each);
      }
    }
    if (policy != Feedback.HIDDEN) {
      show(policy == Feedback.SHOWN ? bytes : values.toByteArray());
    }
  }

  public synchronized void show(byte[] bytes) throws IOException {
    copy(bytes);
    screen.write(bytes);
    if (printed.size() < MAX_COPY) {
      printed.writeBytes(bytes);
    }
  }

  private synchronized void noteError(byte[] bytes) {
    sawErrors = true;
    copy(bytes);
  }

  private synchronized void copy(byte[] bytes) {
    if (withErrors.size() < MAX_COPY) {
      withErrors.writeBytes(bytes);
    }
  }

  private interface Sink {
    void accept(byte[] bytes) throws IOException;
  }

  private static OutputStream stream(Sink sink) {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        sink.accept(new byte[] {(byte) value});
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        sink.accept(Arrays.copyOfRange(bytes, offset, offset + length));
      }
    };
  }
}
