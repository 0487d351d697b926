package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.language.java.classpath.ClassIndex;

/** What the rules know of the project, for all listings of a run. */
public record ProjectFacts(Packages packages, ApiChanges changes, Today today) {
  public static ProjectFacts of(ClassIndex classes, ApiChanges changes) {
    return new ProjectFacts(new Packages(classes), changes, new Today(classes));
  }
}
