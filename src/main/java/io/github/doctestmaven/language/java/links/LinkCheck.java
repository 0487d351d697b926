package io.github.doctestmaven.language.java.links;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.check.TextEdit;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.java.OpenClasses;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Needles;
import io.github.doctestmaven.text.UnreadableException;
import io.github.doctestmaven.transcript.CodeBlock;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Holds links to the project's sources and Javadoc, and includes, against what is there. Each that
 * it judges is an example.
 *
 * @param base the directory that the names of pages start at
 * @param versions those that are today's
 * @param elsewhere the simple names of the types in the modules whose classes are not at hand
 */
public record LinkCheck(
    Path base,
    Repository repository,
    JavaSettings java,
    Set<String> versions,
    Supplier<Set<String>> elsewhere)
    implements Check {
  /** A marker is among them, since it has an effect if it covers a link of any kind. */
  private static final Needles SIGNS =
      new Needles(
          Stream.concat(
                  FileLinks.SOURCES.stream().map(each -> "." + each),
                  Stream.of("include::", "8<-", "doctest"))
              .toList());

  @Override
  public boolean mayLookAtMentionsIn(String text) {
    return SIGNS.occurIn(text) || JavadocAddress.mayBeIn(text);
  }

  @Override
  public boolean looksAt(CodeBlock block) {
    return false;
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    OpenClasses classes = OpenClasses.of(java, workspace);
    return page -> {
      FileLinks files =
          new FileLinks(base.resolve(page.name()).getParent(), repository, java.changes());
      return page.mentions().stream()
          .flatMap(
              mention ->
                  judge(mention, files, classes)
                      .map(judgement -> inspectionOf(mention, judgement))
                      .stream())
          .toList();
    };
  }

  private Optional<Judgement> judge(Mention mention, FileLinks files, OpenClasses classes) {
    try {
      return switch (mention.kind()) {
        case CODE -> Optional.empty();
        case INCLUDE, INCLUDE_FROM_BASE ->
            Optional.of(
                mention
                    .whySkipped()
                    .map(Judgement::skipped)
                    .orElseGet(() -> files.ofInclude(mention)));
        case LINK -> {
          String target = Mention.withoutEscapes(mention.text());
          yield files
              .ofLink(target.split("[?#]", 2)[0])
              .or(() -> JavadocAddress.of(target).flatMap(link -> ofJavadoc(link, classes)));
        }
      };
    } catch (InvalidPathException | UnreadableException e) {
      return Optional.of(Judgement.skipped("its file cannot be read here: " + e.getMessage()));
    }
  }

  private Optional<Judgement> ofJavadoc(JavadocAddress link, OpenClasses classes) {
    if (!java.project().get().howToBuild().isEmpty()) {
      return Optional.of(Judgement.skipped("the project's classes are not built"));
    }
    Set<String> unseen = elsewhere.get();
    return classes.use(today -> new JavadocLinks(today, java.changes(), versions, unseen).of(link));
  }

  private static Inspection inspectionOf(Mention mention, Judgement judgement) {
    Line line = mention.written();
    Optional<Finding> finding =
        judgement
            .fault()
            .map(
                fault ->
                    new Finding(
                        mention.kind() == Mention.Kind.LINK ? RuleId.LINK : RuleId.INCLUDE,
                        new Span(line, 0, line.text().length()),
                        fault,
                        true,
                        judgement
                            .repair()
                            .filter(
                                repair ->
                                    mention
                                        .whyNotToGrow(
                                            repair.replacement().length() - repair.old().length())
                                        .isEmpty())
                            .flatMap(repair -> fixOf(repair, line))));
    return Inspection.of(line, true, mention.whySkipped().or(judgement::whySkipped), finding);
  }

  /**
   * Only the end that differs is replaced, since the start may be written as a variable. None if
   * even that end is.
   */
  private static Optional<Fix> fixOf(Judgement.Repair repair, Line line) {
    int shared = Arrays.mismatch(repair.old().toCharArray(), repair.replacement().toCharArray());
    int kept =
        line.text().contains(repair.old()) ? 0 : repair.old().lastIndexOf('/', shared - 1) + 1;
    String old = repair.old().substring(kept);
    int start = line.text().lastIndexOf(old);
    if (start < 0
        || line.end() == Line.UNMAPPED
        || !repair.replacement().matches("[\\p{L}\\d_./#$-]++")) {
      return Optional.empty();
    }
    return Optional.of(
        new Fix(
            List.of(
                new TextEdit(
                    new Span(line, start, start + old.length()),
                    repair.replacement().substring(kept),
                    Spelling.INDENTED)),
            repair.isSafe() ? Fix.Safety.SAFE : Fix.Safety.UNSAFE,
            ""));
  }
}
