package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.wire.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Adds up what sessions spend on importing the same modules, to say how that could be saved. */
final class SlowImports {
  private static final long WORTH_SAYING_MICROS = 1_000_000;
  private static final long WORTH_A_WORKER_MICROS = 250_000;
  private static final int MAX_NAMED = 5;

  private record Cost(int sessions, long micros) {
    long repeatedMicros() {
      return micros - micros / sessions;
    }
  }

  private final Map<String, Cost> costs = new TreeMap<>();

  /** By package, whether it is an installed library and not the project's own. */
  private final Map<String, Boolean> worthAWorker = new TreeMap<>();

  /** Names the imports at which a session is to stop, for a worker that has done them. */
  synchronized void addTo(Message request, Predicate<String> isPossible) {
    worthAWorker.forEach(
        (name, isInstalled) -> {
          if (isPossible.test(name)) {
            request.put(isInstalled ? "slow-installed" : "slow-own", name);
          }
        });
  }

  synchronized void note(Message reply) {
    if (reply.has("slow-import")) {
      String name = reply.get("slow-import");
      Cost cost =
          costs.merge(
              name,
              new Cost(1, Long.parseLong(reply.get("micros"))),
              (sum, one) -> new Cost(sum.sessions() + 1, sum.micros() + one.micros()));
      if (cost.sessions() > 1 && cost.micros() >= WORTH_A_WORKER_MICROS) {
        worthAWorker.put(name.split("\\.", 2)[0], reply.has("installed"));
      }
    }
  }

  /** Only a worker that forks can share what it preloads. */
  synchronized Optional<String> advice(boolean forks, List<String> preloaded) {
    List<Map.Entry<String, Cost>> worst =
        costs.entrySet().stream()
            .filter(each -> each.getValue().repeatedMicros() >= WORTH_SAYING_MICROS)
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
