package io.github.doctestmaven.junit;

import io.github.doctestmaven.settings.Goal;
import io.github.doctestmaven.settings.PlainBuild;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The build around the running tests. */
final class TestBuild extends PlainBuild {
  private final ReportPlace reports;

  TestBuild(Path directory, List<Path> classPath, ReportPlace reports) {
    super(
        directory, OwnClasses.among(classPath, directory), classPath, true, TestBuild::commandFor);
    this.reports = reports;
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
}
