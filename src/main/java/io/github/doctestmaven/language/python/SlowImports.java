package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.wire.Message;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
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
    Cost plus(Cost other) {
      return new Cost(sessions + other.sessions, micros + other.micros);
    }

    long repeatedMicros() {
      return micros - micros / sessions;
    }
  }

  private final Map<String, Cost> costs = new TreeMap<>();

  /** An import that sessions have made in a worker which had others. */
  private record Demand(List<String> after, String name) {}

  private final Map<Demand, Cost> demands = new HashMap<>();
  private final Set<String> installed = new HashSet<>();

  /**
   * Names the imports at which a session is to stop, for a worker that has done them. One is worth
   * starting once sessions have spent more than that takes.
   */
  synchronized void addTo(Message request, List<String> done, Predicate<String> isPossible) {
    long price =
        WORTH_A_WORKER_MICROS
            + done.stream()
                .map(costs::get)
                .mapToLong(cost -> 2 * WORTH_A_WORKER_MICROS + cost.micros() / cost.sessions())
                .sum();
    demands.forEach(
        (demand, cost) -> {
          if (demand.after().equals(done)
              && cost.sessions() > 1
              && cost.micros() >= price
              && isPossible.test(demand.name())) {
            request.put(
                installed.contains(demand.name()) ? "slow-installed" : "slow-own", demand.name());
          }
        });
  }

  synchronized void note(Message reply, List<String> done) {
    for (Message each :
        reply.has("slow-import") ? reply.split("slow-import") : List.<Message>of()) {
      String name = each.get("slow-import");
      Cost cost = new Cost(1, Long.parseLong(each.get("spent")));
      costs.merge(name, cost, Cost::plus);
      demands.merge(new Demand(done, name), cost, Cost::plus);
      if (each.has("installed")) {
        installed.add(name);
      }
    }
  }

  /** A worker with these imports is gone, and must earn its place again. */
  synchronized void forget(List<String> imports) {
    demands.remove(
        new Demand(imports.subList(0, imports.size() - 1), imports.get(imports.size() - 1)));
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
