package io.github.doctestmaven.language;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Listing;
import io.github.doctestmaven.transcript.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Finds the examples whose output may be right for a reader and wrong for the console: code that is
 * not run has changed something on the way, or the comment is another statement's.
 */
public final class UncertainExamples {
  private static final Pattern LEFT_OUT =
      Pattern.compile("(?:\\.{3}|\u2026);?(?:\\s*+(?:#|//).*)?");

  /** What may have changed, and the line of the code that may have changed it. */
  public record Change(String name, int line) {}

  /** Follows the names of one session, in its language. */
  public interface Names {
    /** Notes what a block would have changed. */
    void passOver(Block block);

    /** Notes that code is left out on a line, which may have changed any variable. */
    void leaveOut(int line);

    /** The change that an input depends on, if it does. */
    Optional<Change> run(String typed);
  }

  private UncertainExamples() {}

  /** Why each such example is in doubt, with the way out. The blocks are in its language. */
  public static IdentityHashMap<Example, String> in(
      Session session, List<Block> unrun, Names names) {
    IdentityHashMap<Example, String> doubts = ofPlace(session.examples());
    if (unrun.isEmpty() && session.examples().stream().noneMatch(UncertainExamples::isLeftOut)) {
      return doubts;
    }
    Deque<Block> blocks = new ArrayDeque<>(unrun);
    for (Example example : session.examples().stream().filter(Example::runs).toList()) {
      while (isInPlace(example) && !blocks.isEmpty() && blocks.getFirst().line() < example.line()) {
        Block block = blocks.removeFirst();
        if (block.lines().size() == 1 && block.lines().get(0).text().equals(Listing.GAP)) {
          names.leaveOut(block.line());
        } else {
          names.passOver(block);
        }
      }
      if (isLeftOut(example)) {
        names.leaveOut(example.line());
      }
      names.run(example.typed()).ifPresent(change -> doubts.put(example, reason(change)));
    }
    return doubts;
  }

  /**
   * Set-up runs first wherever it stands, and so do the declarations of a block that is not run.
   */
  private static boolean isInPlace(Example example) {
    return example.purpose() == Example.Purpose.TEST
        || (example.purpose() == Example.Purpose.STEP && example.syntax().runsItsCode());
  }

  /** Where a paragraph ends in a statement with no result, each comment may be the next one's. */
  private static IdentityHashMap<Example, String> ofPlace(List<Example> examples) {
    IdentityHashMap<Example, String> doubts = new IdentityHashMap<>();
    for (int index = examples.size() - 2; index >= 0; index--) {
      Example example = examples.get(index);
      Example next = examples.get(index + 1);
      boolean endsParagraph =
          next.purpose() == Example.Purpose.STEP
              && (index + 2 == examples.size()
                  || examples.get(index + 2).line() > next.lineAfterInput());
      if ((endsParagraph || doubts.containsKey(next)) && isStatedBetween(example, next)) {
        doubts.put(
            example,
            "the comment may be meant for the statement below it; put it at the end of its line");
      }
    }
    return doubts;
  }

  private static boolean isStatedBetween(Example example, Example next) {
    List<Line> stated = example.recorded().lines();
    return example.recorded().spelling().has(Spelling.Trait.INLINE)
        && stated.size() == 1
        && !stated.get(0).isBlank()
        && stated.get(0).number() == example.lineAfterInput()
        && next.line() == example.lineAfterInput() + 1;
  }

  private static boolean isLeftOut(Example example) {
    return example.purpose() == Example.Purpose.STEP
        && LEFT_OUT.matcher(example.typed().strip()).matches();
  }

  private static String reason(Change change) {
    return "the code on line "
        + change.line()
        + " is not run, and may change "
        + change.name()
        + "; give it prompts, or put a run or skip marker before its block";
  }
}
