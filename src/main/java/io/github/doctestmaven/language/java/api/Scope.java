package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A listing, and what its names may stand for.
 *
 * @param names those that it uses with no qualifier
 * @param imports its own, and those of the listings before it
 * @param readersTypes the names of types that those listings declare
 * @param readersNames the names of variables and methods that they declare
 * @param carried the variables that it takes from the listings before it
 */
record Scope(
    Sketch sketch,
    DocComment comment,
    Set<String> names,
    List<Import> imports,
    Set<String> readersTypes,
    Set<String> readersNames,
    List<Sketch.Variable> carried) {
  Optional<Import> importOf(String name) {
    return imports.stream().filter(each -> each.last().is(name)).findFirst();
  }

  /** Whether it is written for the project's own developers, who can reach everything. */
  boolean isInternal(ClassIndex classes) {
    return comment.isInternal(classes)
        || (!sketch.packageName().isEmpty()
            && classes.own().packages().contains(sketch.packageName()));
  }
}
