package io.github.doctestmaven.language.python;

import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.wire.Message;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The processes of one worker that sessions fork from, each a child of the one before. Each has
 * imported one thing more that a session would import first anyway: what opens the set-up, pytest's
 * conftest.py files, the packages around a module, and the module.
 */
final class WarmParents {
  /** One thing to import, and how a worker lists it once it is loaded. */
  private record Step(String name, Message request) {
    static Step of(ModuleName module) {
      return new Step(module.asLoaded(), module.addTo(new Message("enter")));
    }

    static Step ofConftest(Path file) {
      return new Step("pytest " + file, new Message("enter").put("pytest", file.toString()));
    }
  }

  /** One that holds a late import hides it, and so suits the sessions of any module. */
  private record Parent(String name, Set<String> loaded, Optional<LateImport> late) {}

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

  /** Makes the next session fork from a parent that holds nothing but what it would import. */
  void prepareFor(List<Path> conftests, Optional<ModuleName> module, boolean isReused) {
    List<Step> steps = new ArrayList<>();
    conftests.forEach(file -> steps.add(Step.ofConftest(file)));
    module.ifPresent(own -> own.packages().forEach(each -> steps.add(Step.of(each))));
    module.ifPresent(own -> steps.add(Step.of(own)));
    int worthEntering = steps.size() - (module.isPresent() && !isReused ? 1 : 0);
    if (hasSetupToEnter) {
      hasSetupToEnter = false;
      Optional<Message> entered = enter(new Message("enter"), "the set-up");
      setupActs = entered.map(reply -> reply.has("acts")).orElse(true);
      loadedBySetup = entered.map(WarmParents::loaded).orElse(Set.of());
    }
    // What the set-up does must come before the import, and anew for each session.
    List<String> wanted = setupActs ? List.of() : steps.stream().map(Step::name).toList();
    while (!parents.stream()
        .allMatch(each -> each.late().isPresent() || wanted.contains(each.name()))) {
      worker.ask(new Message("leave"), Set.of("exit"), patience);
      parents.remove(parents.size() - 1);
    }
    int held = parents.stream().mapToInt(each -> wanted.indexOf(each.name()) + 1).max().orElse(0);
    for (int next = held; next < Math.min(wanted.size(), worthEntering); next++) {
      Step each = steps.get(next);
      if (!(parents.isEmpty() ? loadedBySetup : innermost().loaded()).contains(each.name())) {
        Optional<Message> entered = enter(each.request(), each.name());
        if (entered.isEmpty()) {
          return;
        }
        parents.add(new Parent(each.name(), loaded(entered.get()), Optional.empty()));
      }
    }
  }

  /**
   * Says whether the next session forks from parents that hold these, each imported as the session
   * would have. A worker only ever holds one such list.
   */
  boolean hold(List<LateImport> imports) {
    List<LateImport> held = parents.stream().flatMap(each -> each.late().stream()).toList();
    if (!imports.subList(0, held.size()).equals(held)) {
      return false;
    }
    for (LateImport each : imports.subList(held.size(), imports.size())) {
      Optional<Message> entered =
          enter(
              new Message("enter").put("late", each.name()).put("state", each.state()),
              each.name());
      if (entered.isEmpty()) {
        return false;
      }
      parents.add(new Parent(each.name(), loaded(entered.get()), Optional.of(each)));
    }
    return true;
  }

  private Parent innermost() {
    return parents.get(parents.size() - 1);
  }

  private Optional<Message> enter(Message request, String what) {
    if (refused.contains(what) || worker.isClosed()) {
      return Optional.empty();
    }
    List<Message> replies = worker.ask(request, Set.of("entered", "exit"), patience);
    Optional<Message> entered = replies.stream().filter(reply -> reply.is("entered")).findFirst();
    // A late import that does not suit one session may suit the next.
    if (entered.isEmpty() && replies.stream().noneMatch(reply -> reply.is("unlike"))) {
      refused.add(what);
    }
    return entered;
  }

  private static Set<String> loaded(Message entered) {
    return new HashSet<>(entered.all("loaded"));
  }
}
