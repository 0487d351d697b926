package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Jvm;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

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
    ApiChanges changes,
    Optional<InPlace> judgeInPlace) {
  /**
   * Answers in this JVM what the worker that judges listings would. Tests of rules use it, to share
   * a warm compiler.
   */
  public interface InPlace {
    UnaryOperator<Message> start(Message settings) throws IOException;
  }

  /**
   * The caller closes it. Throws {@link ConsoleException} if the project's classes are not built.
   */
  public ClassIndex openClasses() {
    ProjectClasses own = project.get().requireBuilt();
    return new ClassIndex(jvm.existingClassPath(), own.own().stream().map(Path::toString).toList());
  }
}
