package io.github.doctestmaven.check.version;

import java.util.regex.MatchResult;

/**
 * A name or a version in the text of a block.
 *
 * @param end the offset just past it
 */
record Word(String text, int end) {
  static Word of(MatchResult match, int group) {
    return new Word(match.group(group), match.end(group));
  }
}
