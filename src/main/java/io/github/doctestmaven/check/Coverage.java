package io.github.doctestmaven.check;

import java.util.List;
import java.util.SortedMap;

/**
 * How much of the project's API its examples use.
 *
 * @param unused the public methods that none uses, by type
 */
public record Coverage(int methods, SortedMap<String, List<String>> unused) {
  @Override
  public String toString() {
    int used = methods - unused.values().stream().mapToInt(List::size).sum();
    return "Examples use " + used + " of " + methods + " public methods";
  }
}
