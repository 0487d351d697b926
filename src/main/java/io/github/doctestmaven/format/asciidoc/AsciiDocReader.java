package io.github.doctestmaven.format.asciidoc;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Mention;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.format.Spelling;
import io.github.doctestmaven.format.dialect.Comments;
import io.github.doctestmaven.text.Line;
import io.github.doctestmaven.text.Lines;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads AsciiDoc's listing and literal blocks, delimited or not, as Asciidoctor finds them. */
final class AsciiDocReader {
  private static final Pattern VERBATIM =
      Pattern.compile("-{4,}+|\\.{4,}+|/{4,}+|\\+{4,}+|```[^`]*+");
  private static final Pattern COMPOUND = Pattern.compile("--|={4,}+|\\*{4,}+|_{4,}+|[|!,:]={3,}+");
  private static final Pattern UNDERLINE = Pattern.compile("=++|-++|~++|\\^++|\\+++");
  private static final Pattern HEADING = Pattern.compile("(?:={1,6}+|#{1,6}+)\\s++\\S.*");
  private static final Pattern ATTRIBUTE_LIST =
      Pattern.compile("\\[(?:[\\p{L}\\w.#%{,\"'\\[].*)?\\]");
  private static final Pattern ATTRIBUTE =
      Pattern.compile(
          "\\G\\s*+(?:([\\w-]++)\\s*+=\\s*+)?(?:\"([^\"]*+)\"|'([^']*+)'|([^,]*+))\\s*+(?:,|$)");
  private static final Pattern LIST_ITEM =
      Pattern.compile("(?:([*.-]++)|\\d++(\\.)|<\\d++(>)) |\\S.{0,200}?(::++|;;)(?: |$)");
  private static final Set<String> CODE_STYLES = Set.of("source", "listing", "literal");

  private final ReadingBuilder builder;
  private final AsciiDocAttributes attributes;
  private final AsciiDocMentions mentions;

  /** What the containers around these lines demand of output. */
  private final UnaryOperator<Spelling> around;

  private final boolean allowsSections;

  /** The attributes of the next block; its style and language go by those names. */
  private final Map<String, String> next = new HashMap<>();

  /** The signs that start the items of the open lists. */
  private final Set<String> bullets = new HashSet<>();

  AsciiDocReader(ReadingBuilder builder) {
    this.builder = builder;
    this.attributes = new AsciiDocAttributes();
    this.mentions = new AsciiDocMentions(attributes, builder);
    this.around = UnaryOperator.identity();
    this.allowsSections = true;
  }

  private AsciiDocReader(
      AsciiDocReader outer, UnaryOperator<Spelling> around, boolean allowsSections) {
    this.builder = outer.builder;
    this.attributes = outer.attributes;
    this.mentions = outer.mentions;
    this.around = around;
    this.allowsSections = allowsSections;
  }

  void read(List<Line> lines) {
    boolean startsBlock = true;
    boolean attached = false;
    for (int index = 0; index < lines.size(); ) {
      Line line = lines.get(index);
      String text = line.text().stripTrailing();
      if (text.isEmpty() || text.equals("+") || readMetadata(line, text, startsBlock)) {
        startsBlock |= !text.startsWith("//");
        attached = text.equals("+") || (attached && !text.isEmpty());
        index++;
        continue;
      }
      Optional<String> bullet = bulletOf(text);
      if (bullet.isEmpty() && startsBlock && !attached && line.indent() == 0) {
        bullets.clear();
      }
      int end = readBlock(lines, index, startsBlock);
      startsBlock = end > index || HEADING.matcher(text).matches();
      if (end == index) {
        bullet.ifPresent(bullets::add);
        mentions.readText(line);
      }
      attached = false;
      next.clear();
      index = Math.max(end, index + 1);
    }
  }

  /** Gives the index after the block; that of its start for a line of ordinary text. */
  private int readBlock(List<Line> lines, int index, boolean startsBlock) {
    Line line = lines.get(index);
    String text = line.text().stripTrailing();
    if (isDelimiter(text)) {
      return readDelimited(lines, index, text);
    }
    if (startsBlock && HEADING.matcher(text).matches()) {
      builder.noteHeading(line, text.split("\\s", 2)[0].length());
    }
    if (startsBlock && isUnderlinedTitle(lines, index)) {
      builder.noteHeading(line, 1 + "=-~^+".indexOf(lines.get(index + 1).text().charAt(0)));
      mentions.readText(line, Mention.Width.FIXED);
      return index + 2;
    }
    boolean verbatim = isCode() || line.indent() > 0 || builder.prompts().startLine(line);
    return verbatim || style().equals("comment") ? readParagraph(lines, index) : index;
  }

  private static Optional<String> bulletOf(String text) {
    Matcher item = LIST_ITEM.matcher(text);
    return item.lookingAt()
        ? Stream.of(1, 2, 3, 4).map(item::group).filter(Objects::nonNull).findFirst()
        : Optional.empty();
  }

  private static boolean isDelimiter(String text) {
    return VERBATIM.matcher(text).matches() || COMPOUND.matcher(text).matches();
  }

  private String style() {
    return next.getOrDefault("style", "");
  }

  private boolean isCode() {
    return CODE_STYLES.contains(style());
  }

  private boolean isUnderlinedTitle(List<Line> lines, int index) {
    if (index + 1 == lines.size()
        || !((allowsSections && bullets.isEmpty()) || style().matches("discrete|float"))) {
      return false;
    }
    String title = lines.get(index).text().stripTrailing();
    String rule = lines.get(index + 1).text().stripTrailing();
    return UNDERLINE.matcher(rule).matches()
        && Math.abs(title.codePointCount(0, title.length()) - rule.length()) < 2
        && title.codePoints().anyMatch(Character::isLetterOrDigit)
        && !title.startsWith(".")
        && !HEADING.matcher(title).matches()
        && !builder.prompts().startLine(lines.get(index));
  }

  /** Reads a line that describes the next block or the document, and says whether this is one. */
  private boolean readMetadata(Line line, String text, boolean startsBlock) {
    if (text.startsWith("//") && !VERBATIM.matcher(text).matches()) {
      Comments.read(line.number(), text.substring(2), List.of(), builder);
    } else if (ATTRIBUTE_LIST.matcher(text).matches()) {
      readAttributes(attributes.substituted(text.substring(1, text.length() - 1)));
    } else if (startsBlock
        && text.length() > 1
        && text.charAt(0) == '.'
        && ". ".indexOf(text.charAt(1)) < 0) {
      mentions.readText(line); // The title of a block.
    } else {
      return attributes.read(text);
    }
    return true;
  }

  private void readAttributes(String list) {
    Matcher attribute = ATTRIBUTE.matcher(list);
    for (int position = 0; !list.startsWith("[") && attribute.find(); position++) {
      String value =
          Stream.of(2, 3, 4)
              .map(attribute::group)
              .filter(Objects::nonNull)
              .findFirst()
              .orElse("")
              .strip();
      if (attribute.group(1) != null) {
        next.put(attribute.group(1), value);
      } else if (position == 0 && !value.split("[#.%]", -1)[0].isEmpty()) {
        next.put("style", value.split("[#.%]", -1)[0]);
      } else if (position == 1 && !value.isEmpty()) {
        next.put("language", value);
      }
    }
  }

  /** A block ends at its own delimiter, whatever is open inside it. */
  private int readDelimited(List<Line> lines, int open, String opening) {
    String delimiter = opening.startsWith("`") ? "```" : opening;
    int close = open + 1;
    while (close < lines.size() && !lines.get(close).text().stripTrailing().equals(delimiter)) {
      close++;
    }
    List<Line> body = lines.subList(open + 1, close);
    Line line = lines.get(open);
    if (delimiter.startsWith("/") || (delimiter.equals("--") && style().equals("comment"))) {
      builder.noteComment(close < lines.size() ? body : List.of(), line);
      if (!body.isEmpty()) {
        Comments.read(
            body.get(0).number(), body.get(0).text(), body.subList(1, body.size()), builder);
      }
    } else if (delimiter.matches("[|!,:].*")) {
      readTable(line, body, delimiter);
    } else if (COMPOUND.matcher(delimiter).matches() && !(delimiter.equals("--") && isCode())) {
      readInside(line, body, enclosing(delimiter), false);
    } else if (!delimiter.startsWith("+")) {
      Spelling spelling =
          close < lines.size() ? Spelling.FENCED : Spelling.FENCED.with(Spelling.Trait.OPEN_ENDED);
      add(line.number(), body, language(opening), Block.Role.DELIMITED, spelling);
    }
    return close + 1;
  }

  private static UnaryOperator<Spelling> enclosing(String delimiter) {
    return spelling ->
        spelling.refusing(
            delimiter::equals,
            "has the line "
                + delimiter
                + ", which would end the block around it; make that block's delimiters longer");
  }

  private void readInside(
      Line opening, List<Line> body, UnaryOperator<Spelling> container, boolean isDocument) {
    UnaryOperator<Spelling> both = spelling -> around.apply(container.apply(spelling));
    builder.nested(opening.number(), () -> new AsciiDocReader(this, both, isDocument).read(body));
  }

  private void readTable(Line opening, List<Line> body, String delimiter) {
    if (",:".indexOf(delimiter.charAt(0)) >= 0
        || !next.getOrDefault("format", "psv").equals("psv")) {
      readInside(
          opening,
          body,
          spelling -> spelling.refusing(line -> true, "stands in a table of data; edit it by hand"),
          true);
      return;
    }
    String named = next.getOrDefault("separator", "");
    String separator = named.isEmpty() ? delimiter.substring(0, 1) : named;
    body.stream()
        .filter(row -> row.text().contains(separator) && !row.text().startsWith("//"))
        .forEach(mentions::readText);
    for (List<Line> cell : AsciiDocTable.cells(body, separator, builder.prompts())) {
      readInside(opening, cell, spelling -> inCell(spelling, separator), true);
    }
  }

  private static Spelling inCell(Spelling spelling, String separator) {
    return spelling
        .within(text -> text.replace(separator, "\\" + separator))
        .refusing(
            line -> line.startsWith("//") && !line.startsWith("///"),
            "has a line that a table would drop as a comment; print it differently");
  }

  /** A listing with no style is source too, once the document has named a language. */
  private String language(String opening) {
    if (opening.startsWith("`") && !opening.substring(3).split(",", -1)[0].isBlank()) {
      return opening.substring(3).split(",", -1)[0].strip();
    }
    boolean isSource =
        style().equals("source")
            || opening.startsWith("`")
            || (style().isEmpty() && opening.startsWith("----"));
    return next.getOrDefault("language", isSource ? attributes.get("source-language") : "");
  }

  private int readParagraph(List<Line> lines, int from) {
    int end = from + 1;
    while (end < lines.size()
        && !endsParagraph(lines.get(from), lines.get(end).text().stripTrailing())) {
      end++;
    }
    List<Line> body = lines.subList(from, end);
    if (style().equals("comment")) {
      builder.noteComment(body, lines.get(from));
    } else if (isCode() || builder.prompts().first(body) >= 0 || builder.wants(Lines.join(body))) {
      boolean isListing =
          builder.prompts().isLanguage(language("")) && builder.prompts().first(body) < 0;
      Spelling spelling = bullets.isEmpty() ? Spelling.INDENTED : inList();
      add(
          lines.get(from).number(),
          body,
          language(""),
          isListing ? Block.Role.DELIMITED : Block.Role.PROSE,
          spelling.with(Spelling.Trait.OPEN_ENDED));
    } else if ((!bullets.isEmpty() && !isAfterBlank(lines, from))
        || bulletOf(lines.get(from).text().strip()).isPresent()) {
      body.forEach(
          mentions::readText); // An item of a list may be indented, and so may its further lines.
    }
    return end;
  }

  private static boolean isAfterBlank(List<Line> lines, int index) {
    return index == 0 || lines.get(index - 1).isBlank();
  }

  private Spelling inList() {
    boolean hasTerms = bullets.stream().anyMatch(bullet -> bullet.matches("[:;]++"));
    return Spelling.INDENTED.refusing(
        line ->
            bulletOf(line.strip()).isPresent()
                || (hasTerms && ATTRIBUTE_LIST.matcher(line).matches()),
        "has a line that would end the list's item; put the example between ---- lines");
  }

  private boolean endsParagraph(Line first, String text) {
    return text.isEmpty()
        || text.equals("+")
        || bulletOf(text).filter(bullets::contains).isPresent()
        || (isDelimiter(text) && (!isCode() || !bullets.isEmpty()))
        || (!isCode()
            && first.indent() > 0
            && (LIST_ITEM.matcher(text).lookingAt() || ATTRIBUTE_LIST.matcher(text).matches()));
  }

  private void add(int line, List<Line> body, String language, Block.Role role, Spelling spelling) {
    body.forEach(mentions::readInclude);
    AsciiDocListing listing =
        new AsciiDocListing(body, next.getOrDefault("subs", ""), attributes, builder);
    Spelling written = around.apply(listing.spelling(spelling.with(Spelling.Trait.CALLOUTS)));
    builder.add(Block.of(line, listing.lines(), language, role, written));
  }
}
