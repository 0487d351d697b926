package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.api.model.Attributed;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.text.Misspellings;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.lang.model.element.TypeElement;

/**
 * Says when a listing may mean another type than the known one of its name, such as the reader's
 * own.
 */
final class Namesakes {
  private final Attributed listing;
  private final Scope scope;
  private final MemberFaults faults;
  private final Set<TypeElement> confirmed = new HashSet<>();
  private final Map<TypeElement, Boolean> inDoubt = new HashMap<>();

  Namesakes(Attributed listing, MemberFaults faults) {
    this.listing = listing;
    this.scope = listing.file().scope;
    this.faults = faults;
  }

  /**
   * Whether another is likelier: the listing names a class that users cannot reach, or misuses it
   * throughout.
   */
  boolean mayBeMeant(TypeElement type) {
    return inDoubt.computeIfAbsent(
        type, any -> (isNamed(type) && !faults.canReach(type)) || isRawTypeArgument(type));
  }

  private boolean isNamed(TypeElement type) {
    return scope.names().contains(type.getSimpleName().toString());
  }

  /**
   * As Graph in {@code Cache<Key, Graph>}, where the project's Graph would need arguments of its
   * own.
   */
  private boolean isRawTypeArgument(TypeElement type) {
    String name = type.getSimpleName().toString();
    return !type.getTypeParameters().isEmpty()
        && scope.importOf(name).isEmpty()
        && Pattern.compile("[<,]\\s*+" + Pattern.quote(name) + "\\s*+(?:,[\\w\\s]++)?>")
            .matcher(scope.sketch().text() + scope.carried())
            .find();
  }

  /**
   * Whether readers give its name to their own classes so often that a fault alone proves nothing.
   */
  boolean needsConfirming(TypeElement type, String member) {
    String name = type.getSimpleName().toString();
    return isNamed(type)
        && !listing.file().readings.isImported(name)
        && name.equals("Builder")
        && !isSlip(member, type);
  }

  boolean isSlip(String member, TypeElement type) {
    return listing.members().names(type, any -> true).stream()
        .anyMatch(real -> Misspellings.isSlip(member, real));
  }

  /** Notes that the listing uses a member which a type has. */
  void confirm(TypeElement type) {
    confirmed.add(type);
  }

  boolean isConfirmed(TypeElement type) {
    return confirmed.contains(type);
  }
}
