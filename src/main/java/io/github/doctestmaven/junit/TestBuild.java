package io.github.doctestmaven.junit;

import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.PlainBuild;
import io.github.doctestmaven.settings.Poms;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The build around the running tests. */
final class TestBuild extends PlainBuild {
  private final ReportPlace reports;

  /** Whether the test names its documents, so that another test may check the others. */
  private final boolean choosesDocuments;

  /** Whether {@code only} names a file that exists, and that another test may check. */
  private boolean mayBeCheckedElsewhere;

  TestBuild(
      Path directory,
      Poms poms,
      List<Path> classPath,
      ReportPlace reports,
      boolean choosesDocuments) {
    super(
        directory,
        poms,
        OwnClasses.among(classPath, directory, poms),
        classPath,
        true,
        TestBuild::commandFor);
    this.reports = reports;
    this.choosesDocuments = choosesDocuments;
  }

  private static String commandFor(Goal goal, List<String> places) {
    return "the tests, and"
        + (goal == Goal.VERIFY ? "" : " -Ddoctest.goal=" + goal.id)
        + (places.isEmpty() ? "" : " -Ddoctest.only=" + String.join(",", places));
  }

  @Override
  public Path claimReports(Optional<Path> configured) throws IOException {
    return reports.claim(super.claimReports(configured));
  }

  /** Each module's tests get the same item, which may be a path from the top of the build. */
  @Override
  public String inModule(String item, Path base) {
    String file = item.replaceFirst(":\\d{1,9}$", "");
    boolean isHere = new File(base.toFile(), file).exists();
    Path top = top();
    if (isHere || !base.startsWith(top) || !new File(top.toFile(), file).exists()) {
      mayBeCheckedElsewhere |= isHere && choosesDocuments;
      return item;
    }
    String prefix = top.relativize(base).toString().replace(File.separatorChar, '/') + "/";
    mayBeCheckedElsewhere |= choosesDocuments || !item.startsWith(prefix);
    return item.startsWith(prefix) ? item.substring(prefix.length()) : item;
  }

  @Override
  public String fromTop(String place, Path base) {
    Path top = top();
    return base.equals(top) || !base.startsWith(top)
        ? place
        : top.relativize(base).toString().replace(File.separatorChar, '/') + "/" + place;
  }

  @Override
  public boolean foundNothingAnywhere(String what, boolean found) {
    return !found && !mayBeCheckedElsewhere;
  }
}
