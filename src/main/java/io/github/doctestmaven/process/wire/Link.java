package io.github.doctestmaven.process.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.SocketChannel;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;

/** A worker JVM's end of the channel. When the plugin's end closes, the JVM halts. */
public final class Link {
  private static final int MAX_VALUE = 8 << 20;

  private final OutputStream output = new FileOutputStream(FileDescriptor.out);
  private final BlockingQueue<Message> requests = new LinkedBlockingQueue<>();
  private final OutputStream frames;
  private final Message settings;
  private final byte[] marker;

  public Link(String address) throws IOException {
    SocketChannel socket = Rendezvous.connect(address);
    InputStream in = SocketStreams.input(socket);
    frames = SocketStreams.output(socket);
    settings = Message.read(in);
    marker = settings.get("marker").getBytes(US_ASCII);
    Thread listener =
        new Thread(
            Thread.currentThread().getThreadGroup().getParent(), () -> listen(in), "doctest-link");
    listener.setDaemon(true);
    listener.start();
    // An example that calls System.exit may have started processes too.
    Runtime.getRuntime().addShutdownHook(new Thread(Link::endStrays));
  }

  private void listen(InputStream in) {
    try {
      while (true) {
        requests.add(Message.read(in));
      }
    } catch (IOException closed) {
      endStrays();
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static void endStrays() {
    Strays.end(ProcessHandle.current(), System.getenv(Strays.VARIABLE));
  }

  /** What a worker does for as long as it lives. */
  public interface Service {
    void serve(Link link) throws IOException, InterruptedException;
  }

  /** A fault goes to the output, which the plugin shows; threads of examples must not hold on. */
  public void runAndHalt(Service service) throws InterruptedException {
    try {
      service.serve(this);
    } catch (RuntimeException | IOException | LinkageError e) {
      e.printStackTrace(new PrintStream(output(), true, UTF_8));
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }

  public Message settings() {
    return settings;
  }

  public Message nextRequest() throws InterruptedException {
    return requests.take();
  }

  /** Where captured output goes. Closing it has no effect, whatever an example does. */
  public OutputStream output() {
    return new OutputStream() {
      @Override
      public void write(int value) throws IOException {
        output.write(value);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        output.write(bytes, offset, length);
      }
    };
  }

  /** A result that the plugin could not hold is lost instead. */
  public void send(Message message) throws IOException {
    boolean isTooLarge =
        message.is("result")
            && Stream.of("source", "text", "summary")
                .anyMatch(key -> message.get(key).length() > MAX_VALUE);
    output.write(marker);
    writeFrame(
        (isTooLarge
                ? new Message("result")
                    .put(
                        "lost",
                        "its value is larger than the limit of 8 MiB for an example; show a part of it")
                : message)
            .toFrame());
  }

  public void writeFrame(byte[] frame) throws IOException {
    frames.write(frame);
  }
}
