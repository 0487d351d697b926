package io.github.doctestmaven.format.markdown;

import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.text.FileNames;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/** CommonMark, with the extensions of MkDocs, MyST and MDX. */
public final class MarkdownFormat implements Format {
  @Override
  public List<String> extensions() {
    return List.of("md", "markdown", "mdown", "mkd", "mdx");
  }

  @Override
  public Set<String> labels() {
    return Set.of("md", "markdown", "myst");
  }

  @Override
  public Reader reader(String fileName, Inspector inspector) {
    boolean isMdx = FileNames.extension(fileName).equals("mdx");
    return (text, builder) ->
        builder
            .get()
            .readPage(
                text,
                (lines, found) -> {
                  new MarkdownReader(found, isMdx).read(lines);
                  MkDocsIncludes.read(lines, found);
                },
                spelling -> MarkdownExtensions.guardingContainers(spelling, text));
  }

  @Override
  public boolean mayHoldMentions(String text) {
    return true;
  }

  @Override
  public Optional<BlockForm> blockForm() {
    return Optional.of(
        new BlockForm(MarkdownFormat::fenced, true, Pattern.compile("(?:`{3,}+|~{3,}+)[\\w-]*+")));
  }

  private static String fenced(List<String> lines, String label) {
    String fence = BlockForm.delimiterFor(lines, '`', 3);
    return fence + label + "\n" + BlockForm.join(lines) + fence + "\n";
  }
}
