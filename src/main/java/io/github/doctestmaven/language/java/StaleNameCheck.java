package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.Check;
import io.github.doctestmaven.check.Finding;
import io.github.doctestmaven.check.Fix;
import io.github.doctestmaven.check.Inspection;
import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.check.Span;
import io.github.doctestmaven.check.TextEdit;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.language.java.changes.StaleName;
import io.github.doctestmaven.language.java.changes.StaleNames;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.language.java.names.DocComment;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.process.ConsoleSettings;
import io.github.doctestmaven.process.Workspace;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Holds against the changes of the API what no compiler judges for them: code spans, blocks in
 * other languages of the JVM, and Java that is run. It goes by names alone, so only a stale one is
 * an example.
 */
public record StaleNameCheck(JavaSettings settings) implements Check {
  /** A block or a span, as tokens whose lines count from the first of these. */
  private record Code(
      List<Line> lines,
      List<Token> tokens,
      StaleNames.Form form,
      Optional<CodeBlock> block,
      Optional<Mention> span) {
    Optional<String> whySkipped() {
      return block.flatMap(CodeBlock::whySkipped).or(() -> span.flatMap(Mention::whySkipped));
    }
  }

  /** A marker has an effect if it covers any span, stale or not. */
  @Override
  public boolean mayLookAtMentionsIn(String text) {
    return text.contains("doctest") || settings.changes().hasAWordIn(text);
  }

  @Override
  public boolean looksAt(CodeBlock block) {
    return BlockTokens.isInAnotherLanguage(block)
        || (JavaBlocks.hasJava(block) && !ApiRun.isHeld(block));
  }

  @Override
  public Run start(ConsoleSettings surroundings, Workspace workspace) {
    OpenClasses classes = OpenClasses.of(settings, workspace);
    return page -> {
      List<Code> suspects = settings.changes().isEmpty() ? List.of() : suspectsOn(page);
      if (suspects.isEmpty()) {
        return List.of();
      }
      Declarations declared = BlockTokens.declaredOn(page);
      declared.addFile(
          DocComment.headerOf(page.origin().forSessionIn(JavaText.LANGUAGE).declarations()));
      suspects.stream()
          .filter(code -> code.span().isPresent() && code.whySkipped().isEmpty())
          .forEach(code -> declared.addUses(code.tokens()));
      return classes.use(
          today ->
              suspects.stream()
                  .flatMap(
                      code ->
                          staleIn(code, declared, today).map(stale -> inspectionOf(stale, code)))
                  .toList());
    };
  }

  private List<Code> suspectsOn(Page page) {
    Stream<Code> blocks =
        page.blocks().stream()
            .filter(this::looksAt)
            .map(
                block ->
                    new Code(
                        block.block().lines(),
                        BlockTokens.of(block),
                        BlockTokens.isScala(block)
                            ? StaleNames.Form.SCALA_BLOCK
                            : StaleNames.Form.BLOCK,
                        Optional.of(block),
                        Optional.empty()));
    Stream<Code> spans =
        page.mentions().stream()
            .filter(mention -> mention.kind() == Mention.Kind.CODE)
            .map(
                span ->
                    new Code(
                        List.of(span.written()),
                        Lexer.codeOf(span.written().text()),
                        StaleNames.Form.SPAN,
                        Optional.empty(),
                        Optional.of(span)));
    return Stream.concat(blocks, spans)
        .filter(
            code ->
                code.tokens().stream().anyMatch(token -> settings.changes().hasWord(token.text())))
        .toList();
  }

  private Stream<StaleName> staleIn(Code code, Declarations declared, Today today) {
    StaleNames names =
        new StaleNames(settings.changes(), today, declared, code.tokens(), code.form());
    if (code.block().isEmpty() && !new SpanName(code.tokens()).isName(names::isMemberAt)) {
      return Stream.empty();
    }
    return names.find(token -> false).stream()
        .map(
            stale ->
                code.span()
                    .flatMap(span -> span.whyNotToGrow(stale.growth()))
                    .map(stale::byHand)
                    .orElse(stale));
  }

  private static Inspection inspectionOf(StaleName stale, Code code) {
    Token name = stale.name();
    Line line = code.lines().get(name.line());
    Spelling spelling =
        code.block().map(block -> block.block().spelling()).orElse(Spelling.INDENTED);
    Optional<Fix> fix =
        stale
            .replacement()
            .filter(any -> line.end() != Line.UNMAPPED)
            .map(
                text ->
                    new Fix(
                        List.of(
                            new TextEdit(
                                new Span(line, stale.first().column(), name.endColumn()),
                                text,
                                spelling)),
                        stale.isSafe() ? Fix.Safety.SAFE : Fix.Safety.UNSAFE,
                        ""));
    Finding finding =
        new Finding(
            RuleId.STALE_NAME,
            new Span(line, name.column(), name.endColumn()),
            stale.message(),
            !stale.isDeprecated(),
            fix);
    Optional<String> whySkipped =
        code.whySkipped()
            .or(
                () ->
                    code.block()
                        .flatMap(block -> block.labels().labelOf(name.line()))
                        .map(finding::excusedBy));
    return Inspection.of(line, finding.isError(), whySkipped, Optional.of(finding));
  }
}
