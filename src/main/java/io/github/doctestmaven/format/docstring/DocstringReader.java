package io.github.doctestmaven.format.docstring;

import io.github.doctestmaven.format.Origin;
import io.github.doctestmaven.format.Part;
import io.github.doctestmaven.format.Prompts;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.format.dialect.Sphinx;
import io.github.doctestmaven.format.plain.PlainTextReader;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the docstrings of a Python module. Each is a section. */
final class DocstringReader {

  private static final Pattern ASSIGNS_DOC =
      Pattern.compile("(?m)^(?: {4}|\\t)?[\\w.]*__doc__ *+[+%]?=(?!=)");
  private static final Pattern FORMATS_DOC = Pattern.compile("__doc__\\s*+(?:%|\\.format)");
  private static final Pattern MARKER = Pattern.compile("\\s*+#\\s*+(doctest:\\s*+[a-z].*)");

  private DocstringReader() {}

  static Reading read(String text, ReadingBuilder builder, ModuleDocstrings finder) {
    List<Line> source = Lines.of(text);
    if (!mayHoldExamples(text, builder.prompts())
        && !((builder.readsListings() || builder.wants(text)) && mayHoldListings(text))) {
      builder.show(source, "it does not start a line of a docstring");
      return builder.finish("");
    }
    Docstrings module = finder.find(Lines.join(source));
    Origin origin = new Origin("Python", module.futures(), List.of());
    boolean formats = text.contains("__doc__") && FORMATS_DOC.matcher(text).find();
    int unread = 0;
    for (Docstrings.Docstring docstring : module.all()) {
      PythonLiteral literal = PythonLiteral.read(text, source, docstring);
      int opening = Math.min(source.size(), docstring.line() - 1);
      readMarkers(source.subList(Math.min(unread, opening), opening), builder);
      int last = literal.lines().get(literal.lines().size() - 1).number();
      unread = Math.max(unread, Math.min(source.size(), last));
      List<Line> lines =
          Lines.dedentAfterOpening(
              docstring
                  .shown()
                  .map(shown -> FilledDocstring.lines(shown, docstring.line(), source))
                  .orElse(literal.lines()));
      if (!docstring.skipReason().isEmpty()) {
        builder.skip(docstring.line(), Part.Reach.REST, docstring.skipReason());
      }
      docstring.guards().forEach(guard -> builder.skipIf(Part.Reach.REST, guard));
      PlainTextReader.read(lines, builder, true);
      builder.show(lines, "it does not start a line of the docstring");
      Map<Integer, String> filled = new HashMap<>();
      docstring
          .shown()
          .ifPresent(
              shown ->
                  lines.forEach(
                      line -> filled.put(line.number(), "the docstring is filled in on import")));
      builder.endSection(
          new Origin(origin.language(), origin.declarations(), List.of(docstring.name())),
          spelling -> forModule(spelling.within(literal::escape).withIndirect(filled), formats));
    }
    readMarkers(source.subList(unread, source.size()), builder);
    builder.endSection(origin, UnaryOperator.identity());
    builder.show(source, "it is not in a docstring or in __test__");
    return builder.finish(module.code());
  }

  /** A docstring with no placeholder yet would get one. */
  private static Spelling forModule(Spelling spelling, boolean formatsDocstrings) {
    return spelling.refusing(
        line -> formatsDocstrings && line.chars().anyMatch(c -> "%{}".indexOf(c) >= 0),
        "could be taken for a placeholder, since the module formats docstrings; edit it by hand");
  }

  /** Whether examples may be there although no prompt is. */
  static boolean mayComputeExamples(String text) {
    return text.contains("__test__")
        || (text.contains("__doc__") && ASSIGNS_DOC.matcher(text).find());
  }

  static boolean mayHoldListings(String text) {
    return text.contains("```")
        || text.contains("~~~p")
        || text.contains("code-block::")
        || text.contains("code::")
        || text.contains("In [");
  }

  private static boolean mayHoldExamples(String text, Prompts prompts) {
    return prompts.occurIn(text)
        || mayComputeExamples(text)
        || Sphinx.WITHOUT_PROMPT.matcher(text).find();
  }

  private static void readMarkers(List<Line> code, ReadingBuilder builder) {
    for (Line line : code) {
      Matcher marker = line.text().contains("doctest:") ? MARKER.matcher(line.text()) : null;
      if (marker != null && marker.matches()) {
        Comments.read(line.number(), marker.group(1), List.of(), builder);
      }
    }
  }
}
