package io.github.doctestmaven.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * A case from a {@code .cases} file, which lies in the package of its subject. A file whose name
 * starts with "regenerating" or "fixing" is for that goal, and any other for {@code verify}. "@@
 * title" starts one, and each "@" line a part of it:
 *
 * <ul>
 *   <li>{@code set NAME=value}: a parameter
 *   <li>{@code file NAME [statuses]}: the text that follows, and a letter for each example. A
 *       finding names its line and rule, as in {@code PF(3:call)}.
 *   <li>{@code after NAME}: that file after regenerating or fixing
 *   <li>{@code log TEXT} and {@code nolog TEXT}: what the log must and must not hold
 *   <li>{@code needs TEXT}: it is left out where {@code -Dlacks} holds that text
 *   <li>{@code include NAME}: the parts in a file beside this one, which many cases share
 * </ul>
 *
 * <p>The texts spell three invisible characters as {@code <NBSP>}, {@code <ZWSP>} and {@code
 * <U3000>}. {@code -Dcase=TEXT} runs only the cases with that text in their title.
 */
public record Case(String title, List<Case.Entry> entries) {
  private static final Set<String> KINDS = Set.of("set", "file", "after", "log", "nolog", "needs");
  private static final String INCLUDE = "@ include ";
  private static final Set<String> WITH_TEXT = Set.of("file", "after");

  /** One "@" line and the text under it. */
  public record Entry(String kind, String argument, String text) {
    public String name() {
      return argument.split(" ", 2)[0];
    }
  }

  /** The cases of the files whose paths are wanted. */
  public static List<Case> load(Predicate<String> wanted) throws IOException {
    List<Case> cases = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/test/resources"))) {
      for (Path file : files.sorted().toList()) {
        String path = file.toString().replace('\\', '/');
        if (path.endsWith(".cases") && wanted.test(path)) {
          String all = withIncluded(file);
          Stream.of(("\n" + all).split("\n@@ ")).skip(1).map(Case::parse).forEach(cases::add);
        }
      }
    }
    cases.removeIf(each -> !each.title().contains(System.getProperty("case", "")));
    String lacks = System.getProperty("lacks", "");
    cases.removeIf(each -> each.needs().anyMatch(lacks::contains));
    return cases;
  }

  /** The parts that many cases include, by their path from the project's package. */
  public static Case ofFiles(String path) throws IOException {
    return parse(
        path + "\n" + withIncluded(Path.of("src/test/resources/io/github/doctestmaven", path)));
  }

  private static String withIncluded(Path file) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String line : Files.readString(file).replace("\r\n", "\n").split("(?<=\n)", -1)) {
      all.append(
          line.startsWith(INCLUDE)
              ? withIncluded(file.resolveSibling(line.substring(INCLUDE.length()).strip()))
              : line);
    }
    return all.toString();
  }

  /** Commands need a POSIX shell without saying so. */
  private Stream<String> needs() {
    boolean hasCommands =
        all("set").stream().anyMatch(each -> each.argument().startsWith("commands="));
    return Stream.concat(
        all("needs").stream().map(Entry::argument),
        hasCommands ? Stream.of("POSIX") : Stream.empty());
  }

  static Case parse(String text) {
    String[] parts = text.split("(?m)^@ ", -1);
    List<Entry> entries = new ArrayList<>();
    for (String part : Arrays.asList(parts).subList(1, parts.length)) {
      String[] headAndText = part.split("\n", 2);
      String[] head = headAndText[0].split(" ", 2);
      Entry entry =
          new Entry(head[0], head.length > 1 ? head[1] : "", withInvisibles(headAndText[1]));
      boolean hasStrayText = !WITH_TEXT.contains(entry.kind()) && !entry.text().isBlank();
      if (!KINDS.contains(entry.kind()) || entry.argument().isBlank() || hasStrayText) {
        throw new IllegalArgumentException(
            "the case '" + parts[0].strip() + "' has a malformed part: @ " + headAndText[0]);
      }
      entries.add(entry);
    }
    return new Case(parts[0].strip(), entries);
  }

  private static String withInvisibles(String text) {
    return text.replace("<NBSP>", "\u00a0")
        .replace("<ZWSP>", "\u200b")
        .replace("<U3000>", "\u3000");
  }

  public List<Entry> all(String kind) {
    return entries.stream().filter(entry -> entry.kind().equals(kind)).toList();
  }

  /**
   * Whether both are only documents, under the same settings, that need no classes of their own.
   */
  boolean mayRunWith(Case other) {
    return isPortable() && other.isPortable() && all("set").equals(other.all("set"));
  }

  private boolean isPortable() {
    return all("set").stream().allMatch(each -> each.argument().startsWith("listings="))
        && all("file").stream().allMatch(each -> each.name().matches(".*\\.(?:md|adoc|rst)"));
  }

  public Project layOut(Project project, String lineBreak) throws IOException {
    return layOut(project, "", lineBreak);
  }

  Project layOut(Project project, String folder, String lineBreak) throws IOException {
    for (Entry setting : all("set")) {
      String[] pair = setting.argument().split("=", 2);
      project.set(pair[0], pair[1]);
    }
    for (Entry file : all("file")) {
      project.write(folder + file.name(), file.text().replace("\n", lineBreak));
    }
    return project;
  }

  /** Verifies the project, and holds it to the statuses and the log of this case. */
  public void verify(Project project, String lineBreak) throws IOException {
    hold(layOut(project, lineBreak).verify());
  }

  public void hold(Project project) throws IOException {
    holdVerdicts(project);
    checkLog(project);
  }

  public void holdVerdicts(Project project) throws IOException {
    for (Entry file : all("file")) {
      String letters =
          file.argument().substring(file.name().length()).strip().replaceFirst("^-$", "");
      assertThat(project.verdicts(file.name()))
          .as(file.name() + "\n" + project.log())
          .isEqualTo(letters);
    }
  }

  public void checkLog(Project project) {
    all("log").forEach(entry -> assertThat(project.log()).contains(entry.argument()));
    all("nolog").forEach(entry -> assertThat(project.log()).doesNotContain(entry.argument()));
  }

  @Override
  public String toString() {
    return title;
  }
}
