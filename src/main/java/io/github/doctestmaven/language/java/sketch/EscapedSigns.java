package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Token;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The HTML entities that stand for signs in a listing, as authors write them inside Javadoc's code
 * tag. Readers see them as they are, but what the listing says of the API is still plain.
 *
 * @param decoded the listing with the signs, and with every word in its old column
 * @param entities where each starts, and its text
 */
public record EscapedSigns(String decoded, List<Token> entities) {
  private static final Pattern ENTITY = Pattern.compile("&(?:lt|gt|amp|#0?\\d\\d|#12[35]);");
  private static final Map<String, String> NAMED = Map.of("&lt;", "<", "&gt;", ">", "&amp;", "&");

  static EscapedSigns in(String text) {
    if (!ENTITY.matcher(text).find()) {
      return new EscapedSigns(text, List.of());
    }
    StringBuilder decoded = new StringBuilder(text);
    List<Token> found = new ArrayList<>();
    int end = 0;
    for (Token token : Lexer.codeOf(text)) {
      Matcher entity = ENTITY.matcher(text).region(token.offset(), text.length());
      if (token.offset() < end || !entity.lookingAt()) {
        continue;
      }
      // Signs that touch, as in && and >=, must go on touching.
      StringBuilder signs = new StringBuilder();
      do {
        int further = entity.start() - token.offset();
        found.add(
            new Token(
                token.kind(),
                entity.group(),
                token.line(),
                token.column() + further,
                entity.start()));
        signs.append(signOf(entity.group()));
        end = entity.end();
      } while (entity.region(end, text.length()).lookingAt());
      if (text.startsWith("=", end)) {
        signs.append('=');
        end++;
      }
      decoded.replace(
          token.offset(), end, signs + " ".repeat(end - token.offset() - signs.length()));
    }
    return new EscapedSigns(decoded.toString(), found);
  }

  /** One for them all. */
  Optional<Slip> slip() {
    List<Candidate.Splice> splices =
        entities.stream()
            .map(each -> new Candidate.Splice(each.offset(), each.end(), signOf(each.text())))
            .toList();
    return entities.stream()
        .findFirst()
        .map(
            first ->
                new Slip(
                    first,
                    "readers see " + first.text() + " as it is; write " + signOf(first.text()),
                    first.line(),
                    first.line(),
                    List.of(new Candidate(splices, Candidate.Grade.SAFE))));
  }

  private static String signOf(String entity) {
    return NAMED.containsKey(entity)
        ? NAMED.get(entity)
        : Character.toString(Integer.parseInt(entity.replaceAll("\\D", "")));
  }
}
