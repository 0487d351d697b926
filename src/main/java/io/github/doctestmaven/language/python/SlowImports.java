package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.wire.Message;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Adds up what sessions spend on importing the same modules, to save that or to say how it could be
 * saved.
 */
final class SlowImports {
  private static final long WORTH_SAYING_MICROS = 1_000_000;

  private static final int MAX_NAMED = 5;
  private static final int SESSIONS_BEFORE_SHARING = 2;

  private record Cost(int sessions, long micros) {
    Cost plus(Cost other) {
      return new Cost(sessions + other.sessions, micros + other.micros);
    }

    long repeatedMicros() {
      return micros - micros / sessions;
    }
  }

  private final Map<String, Cost> costs = new TreeMap<>();
  private final Map<String, Cost> shared = new HashMap<>();
  private final Set<String> installed = new TreeSet<>();

  synchronized void note(Message reply) {
    for (Message each : reply.split("slow-import")) {
      costs.merge(
          each.get("slow-import"), new Cost(1, Long.parseLong(each.get("spent"))), Cost::plus);
      if (each.has("installed")) {
        installed.add(each.get("slow-import"));
      }
    }
  }

  /**
   * The libraries that several sessions have waited for. The project's own modules are not among
   * them: they may read whatever an example has set in the project.
   */
  synchronized List<String> worthSharing() {
    return installed.stream()
        .filter(name -> costs.get(name).sessions() >= SESSIONS_BEFORE_SHARING)
        .toList();
  }

  /** From now on only the sessions count that cannot take it from a parent. */
  synchronized void noteShared(String name) {
    shared.putIfAbsent(name, costs.get(name));
  }

  /** Only a worker that forks can share what it preloads. */
  synchronized Optional<String> advice(boolean forks, List<String> preloaded) {
    List<Map.Entry<String, Cost>> worst =
        costs.entrySet().stream()
            .filter(
                each ->
                    each.getValue().repeatedMicros()
                            - shared.getOrDefault(each.getKey(), new Cost(1, 0)).micros()
                        >= WORTH_SAYING_MICROS)
            .sorted(Comparator.comparingLong(each -> -each.getValue().micros()))
            .limit(MAX_NAMED)
            .toList();
    if (worst.isEmpty()) {
      return Optional.empty();
    }
    String spent =
        worst.stream()
            .map(
                each ->
                    each.getKey()
                        + " ("
                        + each.getValue().sessions()
                        + " times, "
                        + Math.round(each.getValue().micros() / 1e6)
                        + " s)")
            .collect(Collectors.joining(", "));
    String names =
        Stream.concat(preloaded.stream(), worst.stream().map(Map.Entry::getKey))
            .distinct()
            .collect(Collectors.joining(","));
    return Optional.of(
        "Sessions spent long on importing "
            + spent
            + "; to save that, set "
            + (forks ? "preload=" + names : "isolation=namespace"));
  }
}
