package io.github.doctestmaven.language.java.api.rules;

import io.github.doctestmaven.language.java.classpath.TypeList;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * What JDKs after 17 have added. A document may be written for one that is newer than the build's.
 */
final class LaterJdk {
  /** By the binary names of types. A type that is new itself has no members here. */
  private static final Map<String, Set<String>> ADDED = read();

  private LaterJdk() {}

  private static Map<String, Set<String>> read() {
    try (InputStream list = LaterJdk.class.getResourceAsStream("later-jdk.txt")) {
      return new String(list.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.startsWith("#"))
          .map(line -> List.of(line.split(" ", -1)))
          .collect(
              Collectors.toMap(
                  words -> words.get(0), words -> Set.copyOf(words.subList(1, words.size()))));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether a type has gained a member of a name, or another overload of it. */
  static boolean has(String type, String member) {
    return ADDED.getOrDefault(type, Set.of()).contains(member);
  }

  static boolean hasType(String binaryName) {
    return ADDED.containsKey(binaryName);
  }

  static boolean hasTypeNamed(String simpleName) {
    return ADDED.keySet().stream().anyMatch(type -> TypeList.simpleName(type).equals(simpleName));
  }
}
