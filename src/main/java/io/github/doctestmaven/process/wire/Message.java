package io.github.doctestmaven.process.wire;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;

/**
 * A kind, then keys and values in turn; a key may repeat. On the wire it is eight hex digits of
 * length, a line of field lengths, and the fields in UTF-8.
 */
public final class Message {
  private static final int HEADER = 8;
  private static final int MAX_FRAME = 256 << 20;

  private final List<String> fields;

  public Message(String kind) {
    this(new ArrayList<>(List.of(kind)));
  }

  private Message(List<String> fields) {
    this.fields = fields;
  }

  public String kind() {
    return fields.get(0);
  }

  public boolean is(String kind) {
    return kind().equals(kind);
  }

  public Message put(String key, String value) {
    fields.add(key);
    fields.add(value);
    return this;
  }

  /** A message inside this one, whose keys are its own. */
  public Message put(String key, Message inner) {
    return put(key, inner.toText());
  }

  /** The messages that were put under a key. */
  public List<Message> inner(String key) {
    return all(key).stream().map(Message::ofText).toList();
  }

  /** The inverse of {@link #toText}. */
  public static Message ofText(String text) {
    try {
      return read(new ByteArrayInputStream(text.getBytes(UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The same for equal messages. */
  public String toText() {
    return new String(toFrame(), UTF_8);
  }

  public Message putAll(String key, List<String> values) {
    for (String value : values) {
      put(key, value);
    }
    return this;
  }

  /** Adds the keys and values of another. */
  public Message putAll(Message other) {
    fields.addAll(other.fields.subList(1, other.fields.size()));
    return this;
  }

  /** A flag is true where its key is present. */
  public Message flag(String key, boolean value) {
    return value ? put(key, "yes") : this;
  }

  public boolean has(String key) {
    return !get(key).isEmpty();
  }

  /** The first value of a key; empty if there is none. */
  public String get(String key) {
    for (int i = 1; i + 1 < fields.size(); i += 2) {
      if (fields.get(i).equals(key)) {
        return fields.get(i + 1);
      }
    }
    return "";
  }

  public List<String> all(String key) {
    List<String> values = new ArrayList<>();
    for (int i = 1; i + 1 < fields.size(); i += 2) {
      if (fields.get(i).equals(key)) {
        values.add(fields.get(i + 1));
      }
    }
    return values;
  }

  /** One message from each occurrence of a key to the next. */
  public List<Message> split(String key) {
    List<Message> parts = new ArrayList<>();
    for (int i = 1; i + 1 < fields.size(); i += 2) {
      if (fields.get(i).equals(key)) {
        parts.add(new Message(kind()));
      }
      if (!parts.isEmpty()) {
        parts.get(parts.size() - 1).put(fields.get(i), fields.get(i + 1));
      }
    }
    return parts;
  }

  public byte[] toFrame() {
    byte[][] data = new byte[fields.size()][];
    StringBuilder lengths = new StringBuilder();
    int length = 0;
    for (int i = 0; i < data.length; i++) {
      data[i] = fields.get(i).getBytes(UTF_8);
      length += data[i].length;
      lengths.append(data[i].length).append(i + 1 < data.length ? ' ' : '\n');
    }
    length += lengths.length();
    ByteBuffer frame = ByteBuffer.allocate(HEADER + length);
    frame.put((HexFormat.of().toHexDigits(length) + lengths).getBytes(US_ASCII));
    for (byte[] field : data) {
      frame.put(field);
    }
    return frame.array();
  }

  /** Throws {@link IOException} at the end of input and on anything that is not a frame. */
  public static Message read(InputStream in) throws IOException {
    try {
      int length = HexFormat.fromHexDigits(new String(readFully(in, HEADER), US_ASCII));
      if (length < 0 || length > MAX_FRAME) {
        throw new IOException("not a frame");
      }
      return parse(readFully(in, length));
    } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
      throw new IOException("not a frame", e);
    }
  }

  private static Message parse(byte[] body) throws IOException {
    int data = 0;
    while (body[data] != '\n') {
      data++;
    }
    List<String> fields = new ArrayList<>();
    int start = data + 1;
    for (int i = 0, length = 0; i <= data; i++) {
      if (body[i] >= '0' && body[i] <= '9') {
        length = length * 10 + body[i] - '0';
      } else {
        fields.add(new String(body, start, length, UTF_8));
        start += length;
        length = 0;
      }
    }
    if (start != body.length) {
      throw new IOException("not a frame");
    }
    return new Message(fields);
  }

  private static byte[] readFully(InputStream in, int length) throws IOException {
    byte[] bytes = in.readNBytes(length);
    if (bytes.length < length) {
      throw new EOFException();
    }
    return bytes;
  }
}
