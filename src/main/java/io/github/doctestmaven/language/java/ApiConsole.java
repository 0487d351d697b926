package io.github.doctestmaven.language.java;

import io.github.doctestmaven.compare.Complaint;
import io.github.doctestmaven.compare.Coverage;
import io.github.doctestmaven.compare.Outcome;
import io.github.doctestmaven.language.SharedConsole;
import io.github.doctestmaven.language.java.listing.ApiSyntax;
import io.github.doctestmaven.language.java.listing.ListingRequests;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;

/** Has listings held against the API. One worker serves all documents, in batches. */
final class ApiConsole implements SharedConsole {
  private final JavaLauncher launcher;
  private final CompileQueue queue;
  private final Set<String> used = ConcurrentHashMap.newKeySet();
  private volatile boolean hasAnswered;

  ApiConsole(JavaLauncher launcher) {
    this.launcher = launcher;
    this.queue = new CompileQueue(launcher::api, this::request, launcher.surroundings().timeout());
  }

  /** The first input is the build's set-up. */
  private Message request(Session session) {
    Message request =
        ListingRequests.header(session.origin()).put("input", launcher.settings().setup());
    for (Example example : session.examples()) {
      request
          .put("input", example.typed())
          .put("wants", "faults")
          .flag("runs", ((ApiSyntax) example.syntax()).runs());
    }
    return request;
  }

  @Override
  public void expect(Session session) {
    queue.expect(session);
  }

  @Override
  public Identity identity() {
    return new Identity(ApiSyntax.CONSOLE, "javac", "", List.of());
  }

  @Override
  public List<Outcome> replay(Session session, Path file, List<Session> following) {
    List<Message> answers = answersIn(queue.take(session).request().get("program"));
    hasAnswered = true;
    List<Outcome> outcomes = new ArrayList<>();
    for (Example example : session.examples()) {
      outcomes.add(
          outcome(
              example, answers.isEmpty() ? new Message("none") : answers.get(outcomes.size() + 1)));
    }
    return outcomes;
  }

  /** What the statements of one listing are, after some others. */
  @Override
  public Message inspect(Message question, Path file) {
    question.put("input", launcher.settings().setup()).putAll("input", question.all("earlier"));
    question.put("input", question.get("code")).put("wants", "kinds").flag("runs", true);
    List<Message> answers =
        answersIn(queue.ask(new Message("compile").put("session", question)).get("program"));
    return answers.isEmpty() ? new Message("none") : answers.get(answers.size() - 1);
  }

  private static List<Message> answersIn(String text) {
    return text.isEmpty() ? List.of() : Message.ofText(text).inner("answer");
  }

  private Outcome outcome(Example example, Message answer) {
    ApiSyntax syntax = (ApiSyntax) example.syntax();
    used.addAll(answer.all("uses"));
    List<Complaint> complaints = new ArrayList<>();
    for (Message each : syntax.isJudged() ? answer.split("finding") : List.<Message>of()) {
      int index = Integer.parseInt(each.get("line"));
      complaints.add(
          new Complaint(
              syntax.lineOf(index),
              example.typed().split("\n", -1)[index],
              Integer.parseInt(each.get("column")),
              each.get("name").length(),
              each.get("finding"),
              each.has("fault")));
    }
    return Outcome.ofReading(
        complaints,
        answer.is("none")
            ? "the compiler crashed or hung on it"
            : answer.has("uses-project") ? "" : "it uses no member of the project's types");
  }

  @Override
  public Optional<Coverage> coverage() {
    if (!hasAnswered) {
      return Optional.empty();
    }
    Message question =
        new Message("methods")
            .putAll(
                "of",
                launcher.settings().project().get().counted().stream()
                    .map(Path::toString)
                    .toList());
    Set<String> all = new TreeSet<>(queue.ask(question).all("method"));
    SortedMap<String, List<String>> unused = new TreeMap<>();
    all.stream()
        .filter(each -> !used.contains(each))
        .map(each -> each.split("#", 2))
        .forEach(parts -> unused.computeIfAbsent(parts[0], any -> new ArrayList<>()).add(parts[1]));
    return Optional.of(new Coverage(all.size(), unused)).filter(any -> !all.isEmpty());
  }

  @Override
  public void close() {
    // The workspace ends the worker.
  }
}
