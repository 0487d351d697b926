package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.wire.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The processes of one worker that sessions fork from, each a child of the one before. Each has
 * imported one thing more that a session would import first anyway: what opens the set-up, the
 * packages around a module, and the module.
 */
final class WarmParents {
  private record Parent(ModuleName module, Set<String> loaded) {}

  private final Worker worker;
  private final Duration patience;
  private final Set<String> refused;
  private final List<Parent> parents = new ArrayList<>();
  private Set<String> loadedBySetup = Set.of();
  private boolean hasSetupToEnter;
  private boolean setupActs;

  /** The refused are those imports that failed or made forking unsafe, in any worker. */
  WarmParents(Worker worker, boolean hasSetup, Duration patience, Set<String> refused) {
    this.worker = worker;
    this.hasSetupToEnter = hasSetup;
    this.patience = patience;
    this.refused = refused;
  }

  /** Must come first. Says whether all sessions of this worker can find these imported. */
  boolean begin(List<String> imports) {
    return imports.stream()
        .allMatch(name -> enter(new Message("enter").put("import", name), name).isPresent());
  }

  /**
   * Makes the next session fork from a parent that holds nothing but what it would import.
   *
   * @param isReused whether more than one job will need the module itself
   */
  void prepareFor(Optional<ModuleName> module, boolean isReused) {
    if (hasSetupToEnter) {
      hasSetupToEnter = false;
      Optional<Message> entered = enter(new Message("enter"), "the set-up");
      setupActs = entered.map(reply -> reply.has("acts")).orElse(true);
      loadedBySetup = entered.map(WarmParents::loaded).orElse(Set.of());
    }
    // What the set-up does must come before the import, and anew for each session.
    List<ModuleName> wanted = new ArrayList<>();
    module
        .filter(any -> !setupActs)
        .ifPresent(
            own -> {
              wanted.addAll(own.packages());
              wanted.add(own);
            });
    while (!parents.isEmpty() && !wanted.contains(innermost().module())) {
      worker.ask(new Message("leave"), Set.of("exit"), patience);
      parents.remove(parents.size() - 1);
    }
    int held = parents.isEmpty() ? 0 : wanted.indexOf(innermost().module()) + 1;
    for (int next = held; next < wanted.size() - (isReused ? 0 : 1); next++) {
      ModuleName each = wanted.get(next);
      if (!(parents.isEmpty() ? loadedBySetup : innermost().loaded()).contains(each.asLoaded())) {
        Optional<Message> entered = enter(each.addTo(new Message("enter")), each.asLoaded());
        if (entered.isEmpty()) {
          return;
        }
        parents.add(new Parent(each, loaded(entered.get())));
      }
    }
  }

  private Parent innermost() {
    return parents.get(parents.size() - 1);
  }

  private Optional<Message> enter(Message request, String what) {
    if (refused.contains(what) || worker.isClosed()) {
      return Optional.empty();
    }
    Optional<Message> entered =
        worker.ask(request, Set.of("entered", "exit"), patience).stream()
            .filter(reply -> reply.is("entered"))
            .findFirst();
    if (entered.isEmpty()) {
      refused.add(what);
    }
    return entered;
  }

  private static Set<String> loaded(Message entered) {
    return new HashSet<>(entered.all("loaded"));
  }
}
