package io.github.doctestmaven.testing;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;

/**
 * Runs cases of the same settings in one go, each in a folder of its own, so that they share their
 * workers. Starting those costs a Java case many times more than its examples do.
 */
public final class SharedRuns {
  /** What is done to the cases. */
  public interface Work {
    void run(Project project) throws IOException;
  }

  private final List<Case> cases;
  private final String lineBreak;
  private final Work work;
  private final Map<List<Case>, FutureTask<Project>> runs = new ConcurrentHashMap<>();

  public SharedRuns(List<Case> cases, String lineBreak, Work work) {
    this.cases = cases;
    this.lineBreak = lineBreak;
    this.work = work;
  }

  /**
   * The case after the work.
   *
   * @param shared a directory that lasts until all cases are done
   */
  public Project of(Case sample, Path shared) throws Exception {
    List<Case> group =
        cases.stream().filter(each -> each.equals(sample) || each.mayRunWith(sample)).toList();
    Path base = shared.resolve("a b é " + cases.indexOf(group.get(0)) + "-" + lineBreak.length());
    FutureTask<Project> run =
        runs.computeIfAbsent(group, any -> new FutureTask<>(() -> run(group, base)));
    run.run();
    Project project;
    try {
      project = run.get();
    } catch (ExecutionException e) {
      // As it was thrown, so that a case which lacks a tool is skipped.
      if (e.getCause() instanceof Exception cause) {
        throw cause;
      }
      throw e;
    }
    return group.size() == 1
        ? project
        : project.part(folderOf(sample), group.stream().map(this::folderOf).toList());
  }

  private Project run(List<Case> group, Path base) throws IOException {
    Project project = new Project(base);
    for (Case each : group) {
      each.layOut(project, group.size() == 1 ? "" : folderOf(each) + "/", lineBreak);
    }
    work.run(project);
    return project;
  }

  private String folderOf(Case sample) {
    return "case" + cases.indexOf(sample);
  }
}
