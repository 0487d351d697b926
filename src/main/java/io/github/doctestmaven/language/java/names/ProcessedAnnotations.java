package io.github.doctestmaven.language.java.names;

import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Finds the annotations that are there for a processor. Examples are compiled with none, so they
 * would mean something else.
 */
public final class ProcessedAnnotations {

  private ProcessedAnnotations() {}

  public static boolean mayBeIn(String code) {
    return code.replace("@Override", "").contains("@") || code.contains("val ");
  }

  /** Completes "it ...". */
  public static String need(String annotation) {
    return "needs the processor of @" + annotation + ", and examples are compiled with none";
  }

  /** The qualified name of the first in some code. */
  static Optional<String> firstIn(String code, Names names) {
    List<Token> tokens = mayBeIn(code) ? Lexer.codeOf(code) : List.of();
    for (int at = 0; at < tokens.size(); at++) {
      // Lombok has one that stands as a type.
      boolean isUse =
          Token.at(tokens, at - 1).is("@")
              || (tokens.get(at).is("val") && Token.at(tokens, at + 2).is("="));
      if (!isUse || !tokens.get(at).isName()) {
        continue;
      }
      String first = tokens.get(at).text();
      StringBuilder rest = new StringBuilder();
      for (; Token.at(tokens, at + 1).is("."); at += 2) {
        rest.append('.').append(Token.at(tokens, at + 2).text());
      }
      Optional<String> found =
          Stream.of(
                  Stream.of(first),
                  names.imported(first).stream(),
                  names.toRunWith(first, true).stream())
              .flatMap(types -> types.map(type -> type.replace('$', '.') + rest))
              .filter(
                  name ->
                      names
                          .classes()
                          .binaryName(name)
                          .filter(names.classes()::isForProcessors)
                          .isPresent())
              .findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }
}
