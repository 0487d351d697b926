package io.github.doctestmaven.process.wire;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetSocketAddress;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(60)
class RendezvousTest {
  @TempDir Path directory;

  private static SocketChannel await(Rendezvous rendezvous) throws IOException {
    Optional<SocketChannel> socket = rendezvous.poll();
    while (socket.isEmpty() && !Thread.currentThread().isInterrupted()) {
      socket = rendezvous.poll();
    }
    return socket.orElseThrow();
  }

  private static void assertJoins(Rendezvous rendezvous) throws IOException {
    try (SocketChannel worker = Rendezvous.connect(rendezvous.address());
        SocketChannel plugin = await(rendezvous)) {
      SocketStreams.output(worker).write(7);
      assertThat(SocketStreams.input(plugin).read()).isEqualTo(7);
    }
  }

  @Test
  void aPathTooLongForASocketLeadsToLoopback() throws IOException {
    try (Rendezvous rendezvous =
        Rendezvous.in(Files.createDirectory(directory.resolve("long".repeat(30))))) {
      assertThat(rendezvous.address()).endsWith("port");
      assertJoins(rendezvous);
    }
  }

  @Test
  void onlyTheSecretIsLetInAndOnlyOnce() throws IOException {
    InetSocketAddress port;
    try (Rendezvous rendezvous = Rendezvous.onLoopback(directory)) {
      List<String> lines = Files.readAllLines(Path.of(rendezvous.address()));
      port = new InetSocketAddress(lines.get(0), Integer.parseInt(lines.get(1)));
      assertThat(port.getAddress().isLoopbackAddress()).isTrue();
      try (SocketChannel silent = SocketChannel.open(port);
          SocketChannel wrong = SocketChannel.open(port)) {
        SocketStreams.output(wrong).write(new byte[32]);
        assertJoins(rendezvous);
        assertThat(SocketStreams.input(wrong).read()).isEqualTo(-1);
        assertThat(silent.isConnected()).isTrue();
      }
    }
    assertThatThrownBy(() -> SocketChannel.open(port).close()).isInstanceOf(ConnectException.class);
  }
}
