package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.read.Token;
import java.util.List;

/**
 * What one name of a listing says, and whether that is true.
 *
 * @param owner the simple name of the type that it speaks of
 * @param fault empty if it is true
 * @param isOwn whether that type is the project's; only then is a fault reported
 * @param uses the methods that it may call, as {@link PublicMethods} spells them
 * @param warning may be empty
 */
record Observation(
    Place place, String owner, String fault, boolean isOwn, List<String> uses, String warning) {
  /** The name of a call stands both for the method, and for the value that it gives. */
  record Place(Token name, boolean isValue) {}

  boolean holds() {
    return fault.isEmpty();
  }
}
