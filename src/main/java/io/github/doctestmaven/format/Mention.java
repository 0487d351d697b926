package io.github.doctestmaven.format;

import io.github.doctestmaven.text.Line;
import java.net.URL;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Something in a page's text that names code or a file.
 *
 * @param written just its own characters, in their place
 * @param text the same, with the page's variables filled in
 * @param anchors for an include, the texts that mark in its file what it pulls in
 */
public record Mention(
    Kind kind,
    Line written,
    String text,
    List<String> anchors,
    Optional<String> whySkipped,
    Width width) {
  /** How far its length may change. */
  public enum Width {
    FREE,
    /** It is in a title that must not outgrow its underline. */
    NO_WIDER,
    /**
     * It is in a table that is laid out by columns, or in a title that must be as long as its
     * underline.
     */
    FIXED
  }

  public Mention(
      Kind kind, Line written, String text, List<String> anchors, Optional<String> whySkipped) {
    this(kind, written, text, anchors, whySkipped, Width.FREE);
  }

  public Mention with(Width other) {
    return new Mention(kind, written, text, anchors, whySkipped, other);
  }

  /** Why an edit that makes it so much longer must be left to a person. */
  public Optional<String> whyNotToGrow(int characters) {
    boolean fits =
        width == Width.FREE || characters == 0 || (width == Width.NO_WIDER && characters < 0);
    return Optional.of("that would not fit its table or underline").filter(any -> !fits);
  }

  private static final Pattern URL =
      Pattern.compile("\\bhttps?://(?:[^\\s<>\"`()\\[\\]|]|\\([^\\s()]*+\\))++");

  /** What it is. */
  public enum Kind {
    /** A code span. */
    CODE,
    /** The target of a link. */
    LINK,
    /** The path of an include, from the page's directory. */
    INCLUDE,
    /** The path of an include, from a directory that the site's settings name. */
    INCLUDE_FROM_BASE
  }

  public static Mention of(Kind kind, Line written) {
    return new Mention(kind, written, written.text(), List.of(), Optional.empty());
  }

  /**
   * The addresses that stand bare in some text. A sign that ends the sentence is no part of one.
   */
  public static List<Mention> bareLinksIn(Line text) {
    return URL.matcher(text.text())
        .results()
        .map(
            url -> {
              int end = url.end();
              while (".,;:!?'*_".indexOf(text.text().charAt(end - 1)) >= 0) {
                end--;
              }
              return of(Kind.LINK, text.slice(url.start(), end));
            })
        .toList();
  }

  /** The target of a link, with what its percent signs stand for. */
  public static String withoutEscapes(String target) {
    try {
      return URLDecoder.decode(target.replace("+", "%2B"), StandardCharsets.UTF_8);
    } catch (IllegalArgumentException noEscapes) {
      return target;
    }
  }

  public int line() {
    return written.number();
  }

  /** An earlier reason stays. */
  public Mention skipped(String reason) {
    return new Mention(
        kind, written, text, anchors, whySkipped.or(() -> Optional.of(reason)), width);
  }
}
