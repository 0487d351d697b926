package io.github.doctestmaven.run;

import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Formats;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.codehaus.plexus.util.MatchPatterns;

/** Which paths under a base directory are documents. Paths have forward slashes. */
public final class Selection {
  private static final List<String> PAGE_ROOTS =
      List.of("doc/", "docs/", "src/doc/", "src/docs/", "src/site/");

  /** Not the project's own writing, so entered only where a pattern names them. */
  private static final Set<String> FOREIGN =
      Set.of(
          ".git", ".hg", ".svn", ".tox", ".venv", "venv", "node_modules", "__pycache__", "_build");

  private final Formats formats;
  private final List<String> pageRoots = new ArrayList<>(PAGE_ROOTS);
  private final Map<String, Format> sourceRoots = new HashMap<>();
  private final List<String> buildDirectories;
  private final List<String> includes;
  private final MatchPatterns included;
  private final MatchPatterns added;
  private final MatchPatterns excluded;

  /**
   * What a build says of its directories. Each is a path from the base directory that ends in a
   * slash, or is empty.
   *
   * @param sourceRoots where there is more source, by the name of any such file
   */
  public record Layout(Map<String, String> sourceRoots, List<String> buildDirectories) {
    public static final Layout USUAL = new Layout(Map.of(), List.of());
  }

  public Selection(List<String> includes, List<String> excludes, Formats formats) {
    this(includes, List.of(), excludes, formats, Layout.USUAL);
  }

  /**
   * With no includes, the defaults apply. The additional ones count in either case. Patterns are
   * Ant's.
   */
  public Selection(
      List<String> includes,
      List<String> additional,
      List<String> excludes,
      Formats formats,
      Layout layout) {
    this.buildDirectories = layout.buildDirectories();
    layout
        .sourceRoots()
        .forEach((root, file) -> sourceRoots.put(root.toLowerCase(Locale.ROOT), formats.of(file)));
    this.formats = formats;
    for (Format format : formats.all()) {
      pageRoots.addAll(format.pageRoots());
      format.sourceRoot().ifPresent(root -> sourceRoots.put(root, format));
    }
    this.includes = Stream.concat(includes.stream(), additional.stream()).toList();
    this.added = compile(additional);
    this.included = includes.isEmpty() ? null : compile(includes);
    this.excluded = excludes.isEmpty() ? null : compile(excludes);
  }

  /** A pattern that names a directory stands for all that is in it. */
  private static MatchPatterns compile(List<String> patterns) {
    List<String> spelled = new ArrayList<>();
    for (String pattern : patterns) {
      String path = pattern.replace('\\', '/').replaceFirst("^(?:\\./)+", "");
      spelled.add(system(path.endsWith("/") ? path + "**" : path));
      if (!path.endsWith("/") && !path.contains("*")) {
        spelled.add(system(path + "/**"));
      }
    }
    return MatchPatterns.from(spelled);
  }

  private static String system(String path) {
    return path.replace('/', File.separatorChar);
  }

  public boolean selects(String file) {
    boolean isIncluded = included == null ? isDefault(file) : included.matches(system(file), true);
    return (isIncluded || added.matches(system(file), true)) && !excludes(file);
  }

  public boolean excludes(String file) {
    return excluded != null && excluded.matches(system(file), true);
  }

  /** Whether anything under a directory could be selected. */
  boolean enters(String directory, boolean isBuildOutput) {
    String name = directory.substring(directory.lastIndexOf('/') + 1);
    String lower = directory.toLowerCase(Locale.ROOT) + "/";
    boolean isPackage = sourceRoots.keySet().stream().anyMatch(lower::startsWith);
    if ((isBuildOutput
            || buildDirectories.contains(directory + "/")
            || (FOREIGN.contains(name) && !isPackage))
        && includes.stream()
            .noneMatch(pattern -> Arrays.asList(pattern.split("[/\\\\]")).contains(name))) {
      return false;
    }
    if (added.matchesPatternStart(system(directory), true)) {
      return true;
    }
    if (included != null) {
      return included.matchesPatternStart(system(directory), true);
    }
    return Stream.concat(sourceRoots.keySet().stream(), pageRoots.stream())
        .anyMatch(root -> root.startsWith(lower) || lower.startsWith(root));
  }

  private boolean isDefault(String file) {
    String path = file.toLowerCase(Locale.ROOT);
    for (Map.Entry<String, Format> root : sourceRoots.entrySet()) {
      if (path.startsWith(root.getKey())
          && path.endsWith("." + root.getValue().extensions().get(0))) {
        return true;
      }
    }
    Format format = formats.of(path);
    boolean markup = !format.equals(formats.fallback()) && format.sourceRoot().isEmpty();
    if (path.indexOf('/') < 0) {
      return markup || path.equals("readme") || path.equals("readme.txt");
    }
    return (markup || path.endsWith(".txt")) && pageRoots.stream().anyMatch(path::startsWith);
  }
}
