package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Parameter;
import java.io.File;
import java.nio.file.Path;
import java.util.regex.Pattern;

/** Reads the items of {@code only} for one module of a build. */
record OnlyItems(Reactor reactor, Path base) {
  private static final Pattern LINE = Pattern.compile(":\\d{1,9}$");

  /** Stands for an item that is another module's. */
  private static final String ELSEWHERE = "<elsewhere>";

  /**
   * From the base directory. A file is sought from where Maven started first, if modules share it.
   */
  String inModule(String item) {
    File file = new File(LINE.matcher(item).replaceFirst(""));
    boolean isAlone = reactor.session().getProjects().size() == 1;
    if (new File(top().toFile(), file.getPath()).exists()
        && !(isAlone && new File(base.toFile(), file.getPath()).exists())) {
      String prefix = prefix();
      return item.startsWith(prefix) ? item.substring(prefix.length()) : ELSEWHERE;
    }
    long holders =
        reactor.session().getProjects().stream()
            .filter(each -> new File(each.getBasedir(), file.getPath()).isFile())
            .count();
    if (holders > 1) {
      throw Parameter.ONLY.invalid(
          item, "several modules have that file; put the module's directory before it");
    }
    return item;
  }

  /** A place as an item that means no other module's. */
  String fromTop(String place) {
    return reactor.session().getProjects().size() == 1 ? place : prefix() + place;
  }

  private Path top() {
    return Path.of(reactor.session().getExecutionRootDirectory()).toAbsolutePath().normalize();
  }

  private String prefix() {
    String path = base.startsWith(top()) ? top().relativize(base).toString() : "";
    return path.isEmpty() ? "" : path.replace(File.separatorChar, '/') + "/";
  }
}
