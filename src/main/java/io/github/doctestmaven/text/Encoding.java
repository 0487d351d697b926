package io.github.doctestmaven.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A character set, and whether the file starts with its byte-order mark. */
record Encoding(Charset charset, boolean marked) {
  private static final String MARK = "\ufeff";

  /** UTF-32LE comes before UTF-16LE, whose mark is a prefix of its own. */
  private static final List<Charset> UNICODE =
      List.of(
          UTF_8,
          Charset.forName("UTF-32LE"),
          Charset.forName("UTF-32BE"),
          StandardCharsets.UTF_16LE,
          StandardCharsets.UTF_16BE);

  private static final Pattern CODING_LINE =
      Pattern.compile(
          "\\A(?:[^\r\n]*+(?:\r\n?|\n))??[ \t\f]*+(?:#|\\.\\. |<!--|//)[^\r\n]*?"
              + "\\b(?:(?:file)?en)?coding[:=][ \t]*+([-\\w.]+)");
  private static final Pattern WHOLE_PROMPT = Pattern.compile(">>>|[a-z]{3}> ");
  private static final int HEAD = 512;

  static Encoding detect(byte[] bytes, Document.Decoding decoding) {
    if (bytes.length > 1 && bytes[0] <= 0) {
      for (Charset charset : UNICODE) {
        byte[] mark = MARK.getBytes(charset);
        if (Arrays.equals(bytes, 0, Math.min(mark.length, bytes.length), mark, 0, mark.length)) {
          return new Encoding(charset, true);
        }
      }
    }
    String head = new String(bytes, 0, Math.min(bytes.length, HEAD), ISO_8859_1);

    if (head.contains("coding")) {
      Matcher coding = CODING_LINE.matcher(head);
      if (coding.find()) {
        Optional<Charset> named = byName(coding.group(1));
        if (named.isPresent()) {
          return new Encoding(named.get(), false);
        }
        if (decoding.isStrict()) {
          throw new UnreadableException(
              1, "the coding line names the unknown encoding " + coding.group(1) + "; use utf-8");
        }
      }
    }
    Charset charset = decoding.fallback();
    return new Encoding(charset.equals(StandardCharsets.UTF_16) ? wideOrder(head) : charset, false);
  }

  private static Charset wideOrder(String head) {
    return head.indexOf(0) % 2 == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
  }

  private static Optional<Charset> byName(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replaceFirst("-(unix|dos|mac|sig)$", "");
    for (String spelling :
        List.of(
            plain,
            plain.replace('_', '-'),
            plain.replaceAll("[-_]", ""),
            plain.replace('-', '_'))) {
      try {
        return Optional.of(Charset.forName(spelling));
      } catch (IllegalArgumentException unknown) {
        // Java may know the next spelling.
      }
    }
    return Optional.empty();
  }

  /** A lossy text that is good only for looking for signs, even in unmarked UTF-16. */
  String skim(byte[] bytes) {
    String text = new String(bytes, charset);
    return text.indexOf(0) < 0 ? text : text.replace("\0", "");
  }

  /** Whether a skimmed text lost nothing, so that a large one need not be decoded twice. */
  boolean isExact(String skimmed, byte[] bytes) {
    for (byte each : bytes) {
      if (each == 0) {
        return false;
      }
    }
    return !marked && skimmed.indexOf('\ufffd') < 0;
  }

  String decode(byte[] bytes) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer in = ByteBuffer.wrap(bytes);
    in.position(marked ? MARK.getBytes(charset).length : 0);
    CharBuffer out = CharBuffer.allocate((int) (bytes.length * decoder.maxCharsPerByte()) + 1);
    boolean failed = decoder.decode(in, out, true).isError() || decoder.flush(out).isError();
    String text = out.flip().toString();
    if (failed) {
      throw new UnreadableException(
          Lines.of(text + ".").size(),
          String.format(
              "the byte 0x%02X is not valid %s; save the file as %2$s, or name its encoding with"
                  + " the 'encoding' parameter or a coding line",
              bytes[Math.min(in.position(), bytes.length - 1)], charset.name()));
    }
    int zero = text.indexOf(0);
    if (zero >= 0 && !WHOLE_PROMPT.matcher(text).find()) {
      throw new UnreadableException(
          Lines.of(text.substring(0, zero + 1)).size(),
          "the file holds NUL bytes, as UTF-16 without a byte-order mark does; save it with a"
              + " mark or as UTF-8, or set 'encoding' to UTF-16LE or UTF-16BE");
    }
    return text;
  }

  Optional<byte[]> encode(String text) {
    try {
      ByteBuffer encoded =
          charset.newEncoder().encode(CharBuffer.wrap(marked ? MARK + text : text));
      byte[] bytes = new byte[encoded.remaining()];
      encoded.get(bytes);
      return Optional.of(bytes);
    } catch (CharacterCodingException | UnsupportedOperationException e) {
      return Optional.empty();
    }
  }
}
