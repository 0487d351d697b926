package io.github.doctestmaven.format.javadoc;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.html.HtmlCode;
import io.github.doctestmaven.text.FileNames;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Pulls in the files, and their regions, that snippet tags name. */
record ExternalSnippets(Format.Inspector inspector, ReadingBuilder builder) {
  /** A script may end in one of jshell's. */
  private static final Pattern COMMAND = Pattern.compile("/(?:exit|set)\\b.*");

  /**
   * A snippet with a body of its own stays as it is, and so does any while listings are not read.
   */
  HtmlCode.Verbatim filled(
      HtmlCode.Verbatim snippet, Map<String, String> attributes, List<Line> comment) {
    Block block = snippet.block();

    String file =
        attributes.getOrDefault(
            "file", attributes.getOrDefault("class", "").replace('.', '/') + ".java");
    boolean wanted =
        builder.readsListings()
            || comment.stream()
                .anyMatch(line -> line.text().matches(".*doctest:.*\\b(?:compile|run)\\b.*"));
    if (!wanted
        || !block.lines().isEmpty()
        || file.equals(".java")
        || !attributes.getOrDefault("lang", FileNames.extension(file)).matches("java|jsh|jshell")) {
      return snippet;
    }
    Optional<List<Line>> source = inspector.neighbour("snippet-files/" + file).map(Lines::of);
    String region = attributes.getOrDefault("region", "");
    Optional<List<Line>> lines =
        region.isEmpty()
            ? source
            : source
                .map(all -> SnippetMarkup.region(all, region))
                .filter(inside -> !inside.isEmpty());
    if (lines.isEmpty()) {
      builder.warn(
          block.line(),
          "this snippet is not checked: "
              + (source.isEmpty()
                  ? "snippet-files/" + file + " cannot be read"
                  : file + " has no region " + region));
      return snippet;
    }
    builder.exempt(block.line());
    List<Line> whole = region.isEmpty() ? List.of() : placed(source.get(), block.line());
    return new HtmlCode.Verbatim(
        new Block(
            block.line(),
            placed(lines.get(), block.line()),
            "java",
            block.role(),
            block.spelling(),
            List.of(),
            whole),
        snippet.lastIndex(),
        snippet.column());
  }

  /** They are reported at the tag, and are never rewritten. */
  private static List<Line> placed(List<Line> lines, int tag) {
    return lines.stream()
        .map(
            line ->
                new Line(
                    tag,
                    COMMAND.matcher(line.text()).matches()
                        ? ""
                        : line.text()
                            .substring(
                                0,
                                SnippetMarkup.in(line.text())
                                    .map(SnippetMarkup::start)
                                    .orElse(line.text().length())),
                    "",
                    Line.UNMAPPED))
        .toList();
  }
}
