package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Optional;

/**
 * One use of a name in a listing that a rule has looked at, such as a call, with its fault if it
 * has one.
 *
 * @param owner the simple name of the type in which the name was looked up; empty if there is none
 * @param check the one that reports it; empty if that is turned off, so that it only helps to
 *     choose a reading
 * @param uses the project's methods that it may call
 */
public record Observation(
    Place place,
    RuleId rule,
    String owner,
    Optional<Flaw> fault,
    Optional<String> check,
    List<String> uses,
    Optional<Deprecation> warning) {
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
    return check.isPresent();
  }

  Observation unreported() {
    return new Observation(place, rule, owner, fault, Optional.empty(), uses, warning);
  }
}
