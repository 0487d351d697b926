package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.text.Labels;
import io.github.doctestmaven.text.Line;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds the {@link Labels label} that marks a block, or a line of one, as old or wrong. */
public record LabelledCode(Block block, Reading reading) {
  private static final Pattern COMMENT = Pattern.compile("(?:^|\\s)(?://|#|<!--|/\\*)(.*)");

  /** The line above the block, if that is one. A heading names a topic, and so is none. */
  public Optional<String> label() {
    return Listing.leadIn(block, reading)
        .filter(
            line ->
                Labels.isLineAbove(line.text())
                    && !isWrapped(line.number())
                    && !isHeading(line.number())
                    && !isInABlock(line.number()))
        .map(Line::text);
  }

  private boolean isWrapped(int line) {
    return !isHeading(line - 1)
        && Labels.goesOnFrom(reading.textOf(line - 1), reading.textOf(line));
  }

  private boolean isHeading(int line) {
    return reading.textOf(line).matches("(?i).*<h\\d.*")
        || reading.headings().stream().anyMatch(heading -> heading.line() == line);
  }

  /** Where no delimiter closes a block, its last line is the one above the next. */
  private boolean isInABlock(int line) {
    return reading
        .blocks()
        .flatMap(other -> other.lines().stream())
        .anyMatch(each -> each.number() == line);
  }

  /**
   * That of the block, or else the comment beside one of its lines, or the nearest above that line
   * in its paragraph.
   */
  public Optional<String> labelOf(int index) {
    List<Line> lines = block.lines();
    for (int at = index; at >= 0 && !lines.get(at).isBlank(); at--) {
      Matcher comment = COMMENT.matcher(lines.get(at).text());
      if (comment.find()
          && (at == index || lines.get(at).text().substring(0, comment.start()).isBlank())) {
        return label()
            .or(
                () ->
                    Optional.of(comment.group(1).replace("-->", "").strip())
                        .filter(Labels::isInComment));
      }
    }
    return label();
  }
}
