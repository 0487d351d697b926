package io.github.doctestmaven.language.java.links;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The files of the project's repository, and where they are on the web. */
public final class Repository {
  /** What hosts put between a repository's address and a path. */
  private static final Pattern ON_MAIN_BRANCH =
      Pattern.compile(
          "(?:/-)?/(?:blob|tree|raw|blame|src)(?:/branch|/refs/heads)?/(?:main|master|HEAD)/(.++)");

  private final Path top;
  private final Path root;
  private final String address;
  private Map<String, List<Path>> byName;

  /**
   * Its root is the nearest directory that git keeps, or else the top module's.
   *
   * @param url may be empty
   */
  public Repository(Path top, String url) {
    this.top = top;
    this.root =
        Stream.iterate(top, Objects::nonNull, Path::getParent)
            .filter(each -> Files.exists(each.resolve(".git")))
            .findFirst()
            .orElse(top);
    this.address = withoutScheme(url).replaceFirst("(?:/-)?/(?:tree|blob)/.*|(?:\\.git)?/*+$", "");
  }

  private static String withoutScheme(String url) {
    return url.replaceFirst("^[\\w:+]*//(?:www\\.)?", "");
  }

  Path root() {
    return root;
  }

  /**
   * Where a path from the root starts. A project may be a copy that lies inside another repository.
   */
  Path rootFor(String path) {
    return Files.exists(root.resolve(path)) || !Files.exists(top.resolve(path.split("/", 2)[0]))
        ? root
        : top;
  }

  /** The path that an address stands for, if it is that of a file on the main branch. */
  Optional<String> pathIn(String url) {
    String plain = withoutScheme(url);
    if (address.isEmpty() || !plain.regionMatches(true, 0, address, 0, address.length())) {
      return Optional.empty();
    }
    Matcher branch = ON_MAIN_BRANCH.matcher(plain.substring(address.length()));
    return branch.matches() ? Optional.of(branch.group(1)) : Optional.empty();
  }

  /** All whose paths end in some names. */
  synchronized List<Path> filesEndingIn(Path tail) {
    if (byName == null) {
      byName = new HashMap<>();
      addFilesIn(root.toFile());
    }
    return byName.getOrDefault(String.valueOf(tail.getFileName()), List.of()).stream()
        .filter(file -> file.endsWith(tail))
        .sorted()
        .toList();
  }

  /** Not those that are hidden, or that a build has made. */
  private void addFilesIn(File directory) {
    boolean isModule =
        Stream.of("pom.xml", "build.gradle", "build.gradle.kts")
            .anyMatch(name -> new File(directory, name).exists());
    for (File file : Objects.requireNonNullElse(directory.listFiles(), new File[0])) {
      String name = file.getName();
      if (file.isFile()) {
        byName.computeIfAbsent(name, any -> new ArrayList<>()).add(file.toPath());
      } else if (!name.startsWith(".")
          && !name.equals("node_modules")
          && !(isModule && name.matches("target|build"))
          && !Files.isSymbolicLink(file.toPath())) {
        addFilesIn(file);
      }
    }
  }
}
