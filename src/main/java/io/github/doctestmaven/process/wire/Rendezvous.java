package io.github.doctestmaven.process.wire;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where a worker JVM connects to the plugin: a Unix socket in a private directory. Where there can
 * be none, it is a port on loopback. Any user may connect to that, so the worker first sends a
 * secret, which it reads from a file in the same directory.
 */
public final class Rendezvous implements AutoCloseable {
  private static final String PORT_FILE = "port";
  private static final int SECRET_BYTES = 32;

  private final ServerSocketChannel server;
  private final Path address;

  /** Empty for a Unix socket. */
  private final byte[] secret;

  /** Those that have connected, and what they have sent of a secret so far. */
  private final Map<SocketChannel, ByteBuffer> callers = new HashMap<>();

  private Rendezvous(ServerSocketChannel server, Path address, byte[] secret) {
    this.server = server;
    this.address = address;
    this.secret = secret;
  }

  public static Rendezvous in(Path directory) throws IOException {
    try {
      Path file = directory.resolve("s");
      return new Rendezvous(
          listening(
              ServerSocketChannel.open(StandardProtocolFamily.UNIX),
              UnixDomainSocketAddress.of(file)),
          file,
          new byte[0]);
    } catch (IOException | UnsupportedOperationException noSuchSocketsOrPathTooLong) {
      return onLoopback(directory);
    }
  }

  static Rendezvous onLoopback(Path directory) throws IOException {
    byte[] secret = new byte[SECRET_BYTES];
    new SecureRandom().nextBytes(secret);
    InetAddress host = InetAddress.getLoopbackAddress();
    ServerSocketChannel server =
        listening(ServerSocketChannel.open(), new InetSocketAddress(host, 0));
    try {
      String port = Integer.toString(server.socket().getLocalPort());
      Path file =
          Files.write(
              directory.resolve(PORT_FILE),
              List.of(host.getHostAddress(), port, HexFormat.of().formatHex(secret)));
      return new Rendezvous(server, file, secret);
    } catch (IOException e) {
      server.close();
      throw e;
    }
  }

  private static ServerSocketChannel listening(ServerSocketChannel server, SocketAddress address)
      throws IOException {
    try {
      server.bind(address).configureBlocking(false);
      return server;
    } catch (IOException e) {
      server.close();
      throw e;
    }
  }

  /** What the worker is told, and gives to {@link #connect}. */
  public String address() {
    return address.toString();
  }

  static SocketChannel connect(String address) throws IOException {
    Path file = Path.of(address);
    if (!file.endsWith(PORT_FILE)) {
      return SocketChannel.open(UnixDomainSocketAddress.of(file));
    }
    List<String> lines = Files.readAllLines(file);
    SocketChannel socket =
        SocketChannel.open(new InetSocketAddress(lines.get(0), Integer.parseInt(lines.get(1))));
    socket.setOption(StandardSocketOptions.TCP_NODELAY, true);
    SocketStreams.output(socket).write(HexFormat.of().parseHex(lines.get(2)));
    return socket;
  }

  /**
   * The worker's connection, if it has come. This does not wait, so a silent stranger holds nothing
   * up.
   */
  public Optional<SocketChannel> poll() throws IOException {
    SocketChannel caller = server.accept();
    if (secret.length == 0) {
      return Optional.ofNullable(caller);
    }
    if (caller != null) {
      caller.configureBlocking(false);
      callers.put(caller, ByteBuffer.allocate(SECRET_BYTES));
    }
    for (SocketChannel each : List.copyOf(callers.keySet())) {
      if (hasFinished(each)) {
        if (MessageDigest.isEqual(secret, callers.remove(each).array())) {
          each.setOption(StandardSocketOptions.TCP_NODELAY, true).configureBlocking(true);
          return Optional.of(each);
        }
        each.close();
      }
    }
    return Optional.empty();
  }

  private boolean hasFinished(SocketChannel caller) {
    try {
      return caller.read(callers.get(caller)) < 0 || !callers.get(caller).hasRemaining();
    } catch (IOException hasHungUp) {
      return true;
    }
  }

  /** The connection that was taken stays open. */
  @Override
  public void close() throws IOException {
    server.close();
    for (SocketChannel stranger : callers.keySet()) {
      stranger.close();
    }
  }
}
