package io.github.doctestmaven.language;

import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Inbox;
import io.github.doctestmaven.process.Worker;
import io.github.doctestmaven.process.wire.Message;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Runs one session on a worker, and accounts for every input however the session ends. */
public final class Replay {
  /** For clean-up at the end of a session, when every example has its verdict. */
  private static final Duration GRACE = Duration.ofSeconds(2);

  private Replay() {}

  /** The request has been sent. Closes the worker unless it is fit for another session. */
  public static List<Outcome> run(
      Worker worker,
      Message request,
      int inputs,
      Duration toStart,
      Duration timeout,
      UnaryOperator<String> tidy,
      Consumer<Message> listener) {
    Inbox.Exchange exchange =
        worker.await(
            Set.of("exit"), count -> count == 0 ? toStart : count <= inputs ? timeout : GRACE);
    List<Outcome> outcomes = new ArrayList<>();
    Message ready = null;
    Message exit = null;
    String rest = worker.text(exchange.rest());
    for (Inbox.Reply reply : exchange.replies()) {
      Message message = reply.message();
      listener.accept(message);
      if (message.is("ready")) {
        ready = message;
      } else if (message.is("result")) {
        outcomes.add(outcome(message, worker.text(reply.output()), tidy));
      } else if (message.is("exit")) {
        exit = message;
        rest = worker.text(reply.output());
      }
    }
    boolean stopped = exit != null && ready != null && ready.has("failure");
    boolean complete = stopped || outcomes.size() == inputs || isAbandoned(request, outcomes);
    String cause =
        complete ? "" : cause(exchange.ending(), exit, worker, ready == null ? toStart : timeout);
    if (exit == null || exit.has("spent")) {
      worker.close();
    }
    checkStart(ready, request, cause, rest);
    if (!complete) {
      outcomes.add(Outcome.without(Outcome.Kind.LOST, cause, tidy.apply(rest)));
    }
    while (outcomes.size() < inputs) {
      outcomes.add(Outcome.without(Outcome.Kind.NOT_RUN, "", ""));
    }
    return outcomes;
  }

  /** The outcomes of a session that was lost before its first input. */
  public static List<Outcome> lost(int inputs, String cause) {
    List<Outcome> outcomes =
        new ArrayList<>(Collections.nCopies(inputs, Outcome.without(Outcome.Kind.NOT_RUN, "", "")));
    outcomes.set(0, Outcome.without(Outcome.Kind.LOST, cause, ""));
    return outcomes;
  }

  /** Asks a worker about source code, which it reads without running. */
  public static Message answer(Worker worker, Message request, Duration patience) {
    List<Message> replies = worker.ask(request, Set.of("exit"), patience);
    if (replies.isEmpty() || !replies.get(0).is("answer")) {
      throw ConsoleException.ofSource(
          1, "the interpreter ended or hung while reading this file; exclude it");
    }
    Message answer = replies.get(0);
    if (answer.has("error")) {
      throw ConsoleException.ofSource(
          Integer.parseInt(answer.get("line")), answer.get("error").strip());
    }
    return answer;
  }

  public static List<Console.Statement> statements(Message answer) {
    return answer.split("statement").stream()
        .map(
            each ->
                new Console.Statement(Integer.parseInt(each.get("line")), each.get("statement")))
        .toList();
  }

  private static boolean isAbandoned(Message request, List<Outcome> outcomes) {
    int last = outcomes.size() - 1;
    return last >= 0
        && outcomes.get(last).thrown().isPresent()
        && request.split("input").get(last).has("essential");
  }

  private static void checkStart(Message ready, Message request, String cause, String said) {
    if (ready != null && !ready.has("failure")) {
      return;
    }
    String failure = ready == null ? cause + "\n" + said : ready.get("failure");
    if (ready == null ? request.has("module") : ready.get("stage").equals("import")) {
      throw ConsoleException.ofSource(
          1,
          "the module "
              + request.get("module")
              + " cannot be imported; mend it, or "
              + request.get("way-out")
              + ":\n"
              + failure.strip());
    }
    String subject =
        ready == null
            ? "the session's start or set-up"
            : "the '" + ready.get("stage") + "' parameter";
    throw ConsoleException.ofSettings(
        subject
            + " failed, so no example was run; mend it:\n"
            + failure.replaceAll("<stdin-\\d+>", "<setup>").strip());
  }

  private static String cause(Inbox.Ending ending, Message exit, Worker worker, Duration timeout) {
    return switch (ending) {
      case TIMED_OUT ->
          "timed out after "
              + BigDecimal.valueOf(timeout.toMillis(), 3).stripTrailingZeros().toPlainString()
              + " s; mend it, or raise 'timeout'";
      case FLOODED ->
          "printed more than the limit of 8 MiB for an example or 64 MiB for a session; print less";
      case DIED -> "the session died" + worker.status();
      case ANSWERED -> "the session died " + describe(Integer.parseInt(exit.get("status")));
    };
  }

  private static String describe(int status) {
    return switch (status) {
      case -6 -> "of SIGABRT";
      case -9 -> "of SIGKILL";
      case -11 -> "of SIGSEGV";
      default -> status < 0 ? "of signal " + -status : "with exit status " + status;
    };
  }

  private static Outcome outcome(Message result, String output, UnaryOperator<String> tidy) {
    if (result.has("skipped")) {
      return Outcome.without(Outcome.Kind.SKIPPED, result.get("skipped"), "");
    }
    if (result.has("lost")) {
      return Outcome.without(Outcome.Kind.LOST, result.get("lost"), output);
    }
    if (result.has("unsure")) {
      return Outcome.without(
          Outcome.Kind.LOST,
          "the condition for skipping it cannot be evaluated: " + result.get("summary").strip(),
          output);
    }
    Optional<Outcome.Thrown> thrown =
        result.has("type")
            ? Optional.of(
                new Outcome.Thrown(
                    result.get("type"),
                    tidy.apply(result.get("summary")),
                    tidy.apply(result.get("traceback")),
                    tidy.apply(result.get("variant")),
                    result.has("quiet")))
            : Optional.empty();
    return new Outcome(
        Outcome.Kind.RAN,
        tidy.apply(output),
        thrown,
        "",
        wrongPrompt(result.get("prompt")),
        result.get("with-errors"),
        result.all("fault"),
        result.all("lookalike"),
        result.all("drifting"),
        result.all("warning"),
        value(result),
        result.has("answered") ? Integer.parseInt(result.get("answered")) : 0,
        Long.parseLong(result.get("micros")));
  }

  private static Optional<Outcome.Value> value(Message result) {
    if (!result.has("value")) {
      return Optional.empty();
    }
    return Optional.of(
        new Outcome.Value(
            result.get("source"),
            result.get("shown"),
            result.get("text"),
            result.get("qualified"),
            result.get("stated"),
            result.has("equal")
                ? Optional.of(Boolean.valueOf(result.get("equal")))
                : Optional.empty()));
  }

  private static String wrongPrompt(String code) {
    if (code.startsWith("ended ")) {
      return "a console ends this input after its line "
          + code.substring(6)
          + "; start the next with the first prompt";
    }
    return code.isEmpty()
        ? ""
        : "a console waits for more input here; end it with a bare continuation prompt";
  }
}
