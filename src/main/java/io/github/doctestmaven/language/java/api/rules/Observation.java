package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;

/**
 * What one name of a listing says, and whether that is true.
 *
 * @param owner the simple name of the type that it speaks of; empty if there is none
 * @param rule the name under which a fault is reported; empty if none would be
 * @param uses the project's methods that it may call
 */
public record Observation(
    Place place,
    String owner,
    Optional<String> fault,
    Optional<String> rule,
    List<String> uses,
    Optional<String> warning) {
  /**
   * What a name stands for. That of a call stands both for a member, and for the value that it
   * gives.
   */
  public enum Aspect {
    MEMBER,
    VALUE,
    TYPE
  }

  /** A name, under one aspect. */
  public record Place(Token name, Aspect aspect) {
    public boolean isOfType() {
      return aspect == Aspect.TYPE;
    }
  }

  public boolean holds() {
    return fault.isEmpty();
  }

  public boolean isReported() {
    return rule.isPresent();
  }

  Observation unreported() {
    return new Observation(place, owner, fault, Optional.empty(), uses, warning);
  }
}
