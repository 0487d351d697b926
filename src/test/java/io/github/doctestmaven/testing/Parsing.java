package io.github.doctestmaven.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.language.shell.Commands;
import io.github.doctestmaven.language.shell.Shell;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.settings.Registry;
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
  private static final Registry REGISTRY =
      Registry.of(null, null, new Shell(Commands.NONE, null, Set.of()), List.of());

  /** Takes each line of a Python listing for a whole one, which is enough to try the spans. */
  private static final Format.Inspector BY_LINES =
      new Format.Inspector() {
        @Override
        public Message ask(String language, Message question) {
          Message answer = new Message("answer");
          String[] lines = question.get("source").split("\n", -1);
          for (int i = 0; i < lines.length - 1; i++) {
            int comment = lines[i].indexOf('#');
            if (!lines[i].substring(0, comment < 0 ? lines[i].length() : comment).isBlank()) {
              answer.put("first", "" + i).put("last", "" + i);
            }
            if (comment >= 0) {
              answer.put("at", "" + i).put("comment", lines[i].substring(comment));
            }
          }
          return answer;
        }

        @Override
        public Optional<String> neighbour(String path) {
          return Optional.empty();
        }

        @Override
        public List<Boolean> wouldRun(Reading reading) {
          return List.of();
        }
      };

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

  /** The code spans, links and includes of a document. */
  public static List<Mention> mentions(String name, String text) {
    Formats plain = formats();
    Formats formats =
        new Formats(
            plain.all(),
            plain.promptFinder(),
            UTF_8,
            true,
            true,
            any -> true,
            plain.mayHoldOthers());
    return formats
        .reader(name, BY_LINES)
        .apply(formats.document(name, text.getBytes(UTF_8)))
        .mentions()
        .toList();
  }

  public static Transcript transcript(String name, String text) {
    return transcript(name, text, Listing.Level.OFF);
  }

  public static Transcript transcript(String name, String text, Listing.Level listings) {
    Formats formats = REGISTRY.formats(UTF_8, true, listings);
    return Transcript.of(
        formats.reader(name, BY_LINES).apply(formats.document(name, text.getBytes(UTF_8))),
        new Transcript.Options(
            REGISTRY.syntaxes(), List.of(), Set.of(), false, listings, Optional.empty()));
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
