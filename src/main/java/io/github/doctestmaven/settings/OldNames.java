package io.github.doctestmaven.settings;

import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.language.java.ProjectClasses;
import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.previous.ApiComparison;
import io.github.doctestmaven.language.java.previous.PreviousApi;
import io.github.doctestmaven.language.java.previous.Renames;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.report.Log;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Learns from {@code previousVersion}, {@code previousClasses} and {@code renames} which names have
 * changed.
 */
record OldNames(Parameters parameters, Build build, Path base) {
  static boolean areGiven(Parameters parameters) {
    return Stream.of(Parameter.PREVIOUS_VERSION, Parameter.PREVIOUS_CLASSES, Parameter.RENAMES)
        .anyMatch(parameters::has);
  }

  /** Throws {@link GoalFailure}. */
  ApiChanges changes(JavaSettings java, Log log) {
    if (!parameters.level().holdsAgainstApi() && !OptionalChecks.of(parameters).hasLinks()) {
      log.warn("No old name is looked for, since 'listings' is not api or auto.");
      return ApiChanges.NONE;
    }
    try (ClassIndex classes = java.openClasses()) {
      classes.readAhead();
      Set<String> elsewhere = build.typesOfOtherModules();
      return ApiComparison.of(
          previous(log),
          new Renames(parameters.list(Parameter.RENAMES), classes, elsewhere),
          classes,
          elsewhere);
    } catch (Renames.Invalid e) {
      throw Parameter.RENAMES.invalid(e.item, e.getMessage());
    } catch (IllegalArgumentException e) {
      Parameter given =
          parameters.has(Parameter.PREVIOUS_CLASSES)
              ? Parameter.PREVIOUS_CLASSES
              : Parameter.PREVIOUS_VERSION;
      throw given.invalid(parameters.text(given), e.getMessage());
    } catch (ConsoleException e) {
      throw new GoalFailure("Old names cannot be looked for: " + e.getMessage());
    }
  }

  /** Classes that are named go before a version, which a POM may give for every run. */
  private PreviousApi previous(Log log) {
    if (parameters.has(Parameter.PREVIOUS_CLASSES)) {
      List<Path> classes =
          Stream.of(parameters.text(Parameter.PREVIOUS_CLASSES).split(File.pathSeparator))
              .map(String::strip)
              .filter(entry -> !entry.isEmpty())
              .map(entry -> base.resolve(entry).normalize())
              .toList();
      if (classes.stream().allMatch(Files::isDirectory)
          && classes.stream().noneMatch(ProjectClasses::hasClass)) {
        throw new IllegalArgumentException(
            "it holds no classes; name each jar, or a folder of classes");
      }
      return new PreviousApi("the previous release", classes);
    }
    return parameters.has(Parameter.PREVIOUS_VERSION)
        ? build.release(parameters.text(Parameter.PREVIOUS_VERSION), log)
        : PreviousApi.NONE;
  }
}
