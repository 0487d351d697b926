package io.github.doctestmaven.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.process.wire.Rendezvous;
import io.github.doctestmaven.process.wire.SocketStreams;
import io.github.doctestmaven.process.wire.Strays;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.SocketChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;

/** A worker process and the channel to it. */
public final class Worker implements AutoCloseable {
  private static final long GRACE_MILLIS = 300;

  private final String mark = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
  private final String marker = "\036" + mark + "\037";
  private final Inbox inbox = new Inbox(marker);
  private final Workspace workspace;
  private final Process process;
  private final boolean endsItsOwnStrays;
  private volatile OutputStream requests;
  private volatile boolean closed;
  private Charset charset = UTF_8;

  private Worker(ProcessBuilder builder, Workspace workspace, boolean endsItsOwnStrays)
      throws IOException {
    this.workspace = workspace;
    this.endsItsOwnStrays = endsItsOwnStrays;
    builder.environment().put(Strays.VARIABLE, mark);
    process = builder.start();
    requests = process.getOutputStream();
    workspace.adopt(this);
  }

  /** Starts a worker that reads standard input, answers on standard output, and prints to error. */
  public static Worker overPipes(
      ProcessBuilder builder, Workspace workspace, boolean endsItsOwnStrays) throws IOException {
    Worker worker = new Worker(builder, workspace, endsItsOwnStrays);
    worker.pump(worker.process.getErrorStream(), worker.process::getInputStream);
    return worker;
  }

  /**
   * Starts a worker that connects to the {@link Rendezvous} named by its last argument. A JVM
   * cannot move its standard descriptors out of its children's reach, as Python can.
   */
  public static Worker overSocket(
      ProcessBuilder builder, Workspace workspace, Duration patience, boolean withErrors)
      throws IOException {
    Path directory = workspace.newDirectory();

    File errors = Files.createFile(directory.resolve("errors")).toFile();
    try (Rendezvous rendezvous = Rendezvous.in(directory)) {
      List<String> command = new ArrayList<>(builder.command());
      command.add(rendezvous.address());
      Worker worker =
          new Worker(
              builder.command(command).redirectError(errors).redirectErrorStream(withErrors),
              workspace,
              false);
      worker.requests.close();
      Optional<SocketChannel> socket = worker.accept(rendezvous, patience);
      if (socket.isEmpty()) {
        String said =
            worker.process.isAlive()
                ? ""
                : new String(worker.process.getInputStream().readAllBytes(), UTF_8);
        worker.close();
        throw new IOException(
            (new String(Files.readAllBytes(errors.toPath()), UTF_8) + said).strip());
      }
      worker.requests = SocketStreams.output(socket.get());
      InputStream frames = SocketStreams.input(socket.get());
      worker.pump(worker.process.getInputStream(), () -> frames);
      return worker;
    }
  }

  private Optional<SocketChannel> accept(Rendezvous rendezvous, Duration patience)
      throws IOException {
    long started = System.nanoTime();
    Optional<SocketChannel> socket = rendezvous.poll();
    while (socket.isEmpty()
        && !hasEndedWithin(5)
        && System.nanoTime() - started < patience.toNanos()) {
      socket = rendezvous.poll();
    }
    return socket;
  }

  private void pump(InputStream output, Callable<InputStream> frames) {
    Thread thread = new Thread(() -> inbox.pump(output, frames), "doctest-pump");
    thread.setDaemon(true);
    thread.start();
  }

  /** Sends the settings, and gives the worker's greeting. Throws if there is none. */
  public Message greet(Message settings, boolean exitsAfter, Duration patience) throws IOException {
    Inbox.Exchange exchange =
        exchange(
            settings.put("marker", marker),
            exitsAfter ? Set.of("exit") : Set.of("hello"),
            count -> patience);
    for (Inbox.Reply reply : exchange.replies()) {
      if (reply.message().is("hello") && exchange.ending() == Inbox.Ending.ANSWERED) {
        try {
          charset =
              reply.message().has("encoding")
                  ? Charset.forName(reply.message().get("encoding"))
                  : UTF_8;
        } catch (IllegalArgumentException unknownHere) {
          charset = UTF_8;
        }
        return reply.message();
      }
    }
    StringBuilder said = new StringBuilder();
    exchange.replies().forEach(reply -> said.append(text(reply.output())));
    said.append(text(exchange.rest()));
    String ending =
        exchange.ending() == Inbox.Ending.TIMED_OUT ? "it did not answer" : "it ended" + status();
    close();
    throw new IOException(
        said.toString().isBlank() ? ending : ending + ":\n" + said.toString().strip());
  }

  /** Sends a request, and gives the replies up to one of the kinds; none if the worker fails. */
  public List<Message> ask(Message request, Set<String> kinds, Duration patience) {
    Inbox.Exchange exchange = exchange(request, kinds, count -> patience);
    if (exchange.ending() != Inbox.Ending.ANSWERED) {
      close();
      return List.of();
    }
    return exchange.replies().stream().map(Inbox.Reply::message).toList();
  }

  private Inbox.Exchange exchange(
      Message request, Set<String> kinds, IntFunction<Duration> patience) {
    send(request);
    return await(kinds, patience);
  }

  /** Requests may be sent ahead; they are answered in order. */
  public void send(Message request) {
    try {
      requests.write(request.toFrame());
      requests.flush();
    } catch (IOException died) {
      // The inbox will tell, with the worker's last words.
    }
  }

  /** The replies up to the next of one of the kinds. */
  public Inbox.Exchange await(Set<String> kinds, IntFunction<Duration> patience) {
    return inbox.await(kinds, patience, process::isAlive);
  }

  /** Output as text. A byte that is not valid is spelled out, never replaced. */
  public String text(ByteBuffer bytes) {
    String lenient = new String(bytes.array(), bytes.arrayOffset(), bytes.remaining(), charset);
    if (lenient.indexOf('\ufffd') < 0) {
      return lenient.replace("\r\n", "\n");
    }
    CharsetDecoder decoder = charset.newDecoder();
    CharBuffer text = CharBuffer.allocate(4 * bytes.remaining());
    while (decoder.decode(bytes, text, true).isError()) {
      text.put("\\x").put(HexFormat.of().toHexDigits(bytes.get()));
    }
    return text.flip().toString().replace("\r\n", "\n");
  }

  /** The exit status in words, if the process has ended. */
  public String status() {
    return hasEndedWithin(GRACE_MILLIS) ? " with exit status " + process.exitValue() : "";
  }

  public boolean isOpen() {
    return process.isAlive();
  }

  /** False for one that has died, until its last replies have been taken and it is closed. */
  public boolean isClosed() {
    return closed;
  }

  private boolean hasEndedWithin(long millis) {
    try {
      return process.waitFor(millis, TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return true;
    }
  }

  /** A worker ends itself and its descendants when its channel closes. */
  void hangUp() {
    try {
      requests.close();
    } catch (IOException alreadyGone) {
      // That was the aim.
    }
  }

  @Override
  public void close() {
    closed = true;
    hangUp();
    boolean ended = hasEndedWithin(GRACE_MILLIS) && !process.isAlive();
    if (!ended || !endsItsOwnStrays || process.exitValue() != 0) {
      Strays.end(process.toHandle(), mark);
    }
    process.toHandle().destroyForcibly();
    hasEndedWithin(10 * GRACE_MILLIS);
    workspace.release(this);
  }
}
