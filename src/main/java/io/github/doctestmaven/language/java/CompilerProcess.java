package io.github.doctestmaven.language.java;

import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.wire.Message;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * Answers requests by a worker that compiles. It is started on first need, and again after it has
 * hung or crashed.
 */
final class CompilerProcess implements UnaryOperator<Message> {
  private final Supplier<Worker> launcher;
  private final Duration patience;

  /** The code that the compiler has said it hangs on. */
  private final List<String> abandoned = new ArrayList<>();

  private Worker worker;
  private ConsoleException broken;

  CompilerProcess(Supplier<Worker> launcher, Duration timeout) {
    // The first task also loads the compiler, which is no example's doing.
    this.patience = timeout.plusSeconds(60);
    this.launcher = launcher;
  }

  /** The answer is empty if the compiler fails. */
  @Override
  public Message apply(Message request) {
    List<Message> replies =
        worker().ask(request.putAll("abandoned", abandoned), Set.of("answer", "stuck"), patience);
    if (!replies.isEmpty() && replies.get(0).is("stuck")) {
      abandoned.add(replies.get(0).get("code"));
      worker.close();
      return apply(request);
    }
    return replies.isEmpty() ? new Message("none") : replies.get(0);
  }

  private Worker worker() {
    if (broken == null && (worker == null || !worker.isOpen())) {
      try {
        worker = launcher.get();
      } catch (ConsoleException e) {
        broken = e;
      }
    }
    if (broken != null) {
      throw broken;
    }
    return worker;
  }
}
