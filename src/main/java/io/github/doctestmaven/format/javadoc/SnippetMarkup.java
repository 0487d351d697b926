package io.github.doctestmaven.format.javadoc;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.html.Attributes;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The comment at the end of a snippet's line that readers do not see.
 *
 * @param start where it starts, with a space before it
 */
record SnippetMarkup(int start, List<Tag> tags) {
  /** As for javadoc, only the last such comment of a line counts, and only if all of it is tags. */
  private static final Pattern COMMENT = Pattern.compile(".*//(?=\\s*+@\\w)");

  private static final Pattern TAG =
      Pattern.compile(
          "\\s*+@(start|end|highlight|replace|link)((?:\\s++" + Attributes.ONE + ")*+)");

  record Tag(String name, Map<String, String> attributes) {}

  static Optional<SnippetMarkup> in(String line) {
    Matcher comment = COMMENT.matcher(line);
    if (!line.contains("@") || !comment.lookingAt()) {
      return Optional.empty();
    }
    List<Tag> tags = new ArrayList<>();
    int end = comment.end();
    for (Matcher tag = TAG.matcher(line);
        tag.region(end, line.length()).lookingAt();
        end = tag.end()) {
      tags.add(new Tag(tag.group(1), Attributes.in(tag.group(2))));
    }
    int start = line.substring(0, comment.end() - 2).stripTrailing().length();
    return line.substring(end).matches("\\s*+:?\\s*+")
        ? Optional.of(new SnippetMarkup(start, tags))
        : Optional.empty();
  }

  /** A snippet as it is shown. What a rewrite would part from its markup is marked so. */
  static Block removedFrom(Block block, Prompts prompts) {
    List<Line> lines = new ArrayList<>(block.lines());
    Map<Integer, String> indirect = new HashMap<>();
    Spelling spelling = block.spelling();
    for (int i = 0; i < lines.size(); i++) {
      Line line = lines.get(i);
      Optional<SnippetMarkup> markup = in(line.text());
      if (markup.isEmpty()) {
        continue;
      }
      lines.set(i, line.take(markup.get().start()));
      String next = i + 1 < lines.size() ? lines.get(i + 1).text() : "";
      if (!prompts.isInput(line.text()) || next.isBlank() || prompts.isInput(next)) {
        indirect.put(line.number(), "line " + line.number() + " has a snippet's markup");
      }
      if (markup.get().tags().stream().anyMatch(tag -> tag.name().equals("replace"))) {
        spelling =
            spelling.refusing(
                any -> true,
                "stands in a snippet with @replace, so readers may not see it; edit it by hand");
      }
    }
    return Block.of(
        block.line(),
        Lines.trim(Lines.dedent(lines)),
        block.label(),
        block.role(),
        spelling.withIndirect(indirect));
  }

  /** An end without a name closes the region that was opened last. */
  static List<Line> region(List<Line> lines, String name) {
    Deque<String> open = new ArrayDeque<>();
    List<Line> inside = new ArrayList<>();
    for (Line line : lines) {
      boolean wasOpen = open.contains(name);
      for (Tag tag : in(line.text()).map(SnippetMarkup::tags).orElse(List.of())) {
        String region = tag.attributes().get("region");
        if (tag.name().equals("end")) {
          open.remove(region == null || region.isEmpty() ? open.peek() : region);
        } else if (region != null) {
          open.push(region);
        }
      }
      if (wasOpen || open.contains(name)) {
        inside.add(line);
      }
    }
    return inside;
  }
}
