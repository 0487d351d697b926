package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.names.DocComment;
import io.github.doctestmaven.language.java.names.Names;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * A listing, and what its names may stand for.
 *
 * @param meanings with its own imports, and those of the listings before it
 * @param names those that it uses with no qualifier
 * @param declaredTypes the names of types that those listings declare
 * @param declaredMethods the names of the methods that they declare
 * @param carried the variables that it takes from the listings before it
 */
public record Scope(
    Sketch sketch,
    Names meanings,
    Set<String> names,
    Set<String> declaredTypes,
    Set<String> declaredMethods,
    List<Sketch.Variable> carried,
    SessionFacts around) {
  public DocComment comment() {
    return meanings.comment();
  }

  List<Import> imports() {
    return meanings.header().imports();
  }

  public Optional<Import> importOf(String name) {
    return meanings.importOf(name);
  }

  /** Whether it is written for the project's own developers, who can reach everything. */
  public boolean isInternal(ClassIndex classes) {
    return comment().isInternal(classes)
        || (!sketch.packageName().isEmpty()
            && classes.own().packages().contains(sketch.packageName()));
  }
}
