package io.github.doctestmaven.language.java;

import io.github.doctestmaven.check.Page;
import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.transcript.CodeBlock;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The code of a block as tokens, for the languages of the JVM that spell names as Java does. */
final class BlockTokens {
  private static final Set<String> SCALA = Set.of("scala", "sc", "sbt");
  private static final Set<String> OTHERS = Set.of("kotlin", "kt", "kts", "groovy", "gvy");

  private BlockTokens() {}

  static boolean isInAnotherLanguage(CodeBlock block) {
    return isScala(block) || OTHERS.contains(block.block().label());
  }

  static boolean isScala(CodeBlock block) {
    return SCALA.contains(block.block().label());
  }

  /** Their lines count from the block's first. What a transcript shows as output is left out. */
  static List<Token> of(CodeBlock block) {
    Set<Integer> output =
        block.examples().stream()
            .filter(each -> !each.syntax().isScript())
            .flatMap(each -> each.recorded().lines().stream())
            .map(Line::number)
            .collect(Collectors.toSet());
    String code =
        block.block().lines().stream()
            .map(line -> output.contains(line.number()) ? "" : line.text())
            .collect(Collectors.joining("\n"));
    // The lexer knows Java's quotes only.
    return Lexer.codeOf(
        isInAnotherLanguage(block) ? code.replace("'''", "\"\"\"").replace('`', '"') : code);
  }

  /**
   * Old code on a page must not say what today's names mean, so a block that is skipped or labelled
   * gives only its types and methods.
   */
  static Declarations declaredOn(Page page) {
    Declarations all = new Declarations();
    for (CodeBlock block : page.blocks()) {
      if (isInAnotherLanguage(block) || JavaBlocks.hasJava(block) || block.isUnclaimed()) {
        Declarations into =
            block.whySkipped().isEmpty() && block.labels().label().isEmpty()
                ? all
                : new Declarations();
        into.add(of(block));
        all.addNames(into.names());
      }
    }
    return all;
  }
}
