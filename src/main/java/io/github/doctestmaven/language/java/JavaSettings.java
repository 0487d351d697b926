package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Jvm;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * The settings of Java sessions.
 *
 * @param setup source to run unseen before each session
 * @param project looked up on first need
 * @param sourceRoots those of the module
 * @param leftOut the modules of the project that are no part of this build
 */
public record JavaSettings(
    Jvm jvm,
    String setup,
    boolean enablePreview,
    boolean useModulePath,
    Supplier<ProjectClasses> project,
    List<Path> sourceRoots,
    Supplier<List<ModuleTypes>> leftOut,
    ApiChanges changes) {
  /**
   * The caller closes it. Throws {@link ConsoleException} if the project's classes are not built.
   */
  public ClassIndex openClasses() {
    ProjectClasses own = project.get();
    if (!own.howToBuild().isEmpty()) {
      throw ConsoleException.ofSettings(own.howToBuild());
    }
    return new ClassIndex(jvm.existingClassPath(), own.own().stream().map(Path::toString).toList());
  }
}
