package io.github.doctestmaven.format.javadoc;

import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.PromptFinder;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.io.Reader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The documentation comments of Java source. */
public final class JavadocFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of("java");
  }

  @Override
  public Optional<String> sourceRoot() {
    return Optional.of("src/main/java/");
  }

  @Override
  public Reader reader(String fileName, Inspector inspector) {
    return (text, builder) -> JavadocReader.read(text, builder.get(), inspector);
  }

  @Override
  public boolean mayHoldListings(String text) {
    return Stream.of("<pre", "<PRE", "{@snippet", "///").anyMatch(text::contains)
        || hasOpenCodeTag(text);
  }

  /** Nearly every file has code tags, and most of them end on their line. */
  private static boolean hasOpenCodeTag(String text) {
    for (int at = text.indexOf("{@code"); at >= 0; at = text.indexOf("{@code", at)) {
      int depth = 0;
      do {
        depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
      } while (++at < text.length() && depth > 0 && Lines.lineBreakAt(text, at).isEmpty());
      if (depth > 0) {
        return true;
      }
    }
    return false;
  }

  @Override
  public List<List<Line>> prose(String text, PromptFinder promptFinder) {
    return new JavaSource(text, promptFinder).prose();
  }

  @Override
  public boolean mayHoldMentions(String text) {
    return Stream.of("{@", "<code", "<CODE", "<tt", "href", "HREF", "///").anyMatch(text::contains);
  }

  @Override
  public Optional<BlockForm> blockForm() {
    return Optional.empty();
  }
}
