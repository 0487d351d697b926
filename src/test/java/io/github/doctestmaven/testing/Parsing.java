package io.github.doctestmaven.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.maven.Registry;
import io.github.doctestmaven.text.Problem;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Transcript;
import java.nio.charset.Charset;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Reads documents as far as examples, with no interpreter. */
public final class Parsing {
  private static final Registry REGISTRY = new Registry(null, null);

  private Parsing() {}

  public static Formats formats(Charset encoding) {
    return REGISTRY.formats(encoding, true, Listing.Level.OFF);
  }

  public static Formats formats() {
    return formats(UTF_8);
  }

  public static Reading reading(String name, String text) {
    Formats formats = formats();
    return formats.reader(name, null).apply(formats.document(name, text.getBytes(UTF_8)));
  }

  public static Transcript transcript(String name, String text) {
    return transcript(name, text, Listing.Level.OFF);
  }

  public static Transcript transcript(String name, String text, Listing.Level listings) {
    Formats formats = REGISTRY.formats(UTF_8, true, listings);
    return Transcript.of(
        formats.reader(name, null).apply(formats.document(name, text.getBytes(UTF_8))),
        new Transcript.Options(REGISTRY.syntaxes(), Set.of(), false, listings, Optional.empty()));
  }

  /** What a user would call the content: all but the offsets. */
  public static List<String> outline(String name, String text) {
    Transcript transcript = transcript(name, text);
    Stream<String> examples =
        transcript.examples().stream()
            .map(
                each ->
                    each.line()
                        + ":"
                        + each.typed()
                        + "="
                        + each.recorded().text(each.recorded().lines().size())
                        + each.fault());
    return Stream.concat(examples, transcript.problems().stream().map(Problem::toString)).toList();
  }
}
