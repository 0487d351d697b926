package io.github.doctestmaven.settings;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The names that the parameter {@code checks} turns on. */
record OptionalChecks(Set<String> names) {
  private static final String ALL = "all";
  private static final String COORDINATES = "coordinates";
  private static final String LINKS = "links";
  private static final List<String> OF_LISTINGS = List.of("syntax", "types", "guesses");

  /** A name that is taken out stays out, wherever it stands in the list. */
  static OptionalChecks of(Parameters parameters) {
    List<String> known =
        Stream.concat(OF_LISTINGS.stream(), Stream.of(COORDINATES, LINKS)).toList();
    Set<String> on = new HashSet<>();
    Set<String> off = new HashSet<>();
    for (String item : parameters.list(Parameter.CHECKS)) {
      String name = item.replaceFirst("^-", "").toLowerCase(Locale.ROOT);
      if (!name.equals(ALL) && !known.contains(name)) {
        throw Parameter.CHECKS.invalid(
            item, "use " + String.join(", ", known) + " or all, with - before one to take it out");
      }
      if (!item.startsWith("-")
          && OF_LISTINGS.contains(name)
          && !parameters.level().holdsAgainstApi()) {
        throw Parameter.CHECKS.invalid(item, "this check needs 'listings' to be api or auto");
      }
      (item.startsWith("-") ? off : on).addAll(name.equals(ALL) ? known : List.of(name));
    }
    on.removeAll(off);
    return new OptionalChecks(on);
  }

  Set<String> ofListings() {
    return OF_LISTINGS.stream().filter(names::contains).collect(Collectors.toSet());
  }

  boolean hasCoordinates() {
    return names.contains(COORDINATES);
  }

  boolean hasLinks() {
    return names.contains(LINKS);
  }
}
