package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.listing.JavaBlocks;
import io.github.doctestmaven.language.java.listing.ListingRequests;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.CodeBlock;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/**
 * The plugin's side of the worker that attributes sketches. One serves all documents, in batches.
 */
final class ApiWorkerClient {
  private final JavaSettings settings;
  private final CompileQueue queue;

  private ApiWorkerClient(JavaLauncher launcher) {
    this.settings = launcher.settings();
    this.queue = new CompileQueue(launcher.judge());
  }

  static ApiWorkerClient of(JavaLauncher launcher) {
    return launcher.workspace().shared(ApiWorkerClient.class, () -> new ApiWorkerClient(launcher));
  }

  /** Starts to judge some blocks that share their names. The build's set-up stands before them. */
  CompileQueue.Job start(
      List<CodeBlock> blocks, Set<String> rules, List<String> declared, boolean isUrgent) {
    Message request =
        ListingRequests.header(blocks.get(0).origin())
            .putAll("rule", List.copyOf(rules))
            .putAll("declared", declared)
            .put("input", settings.setup());
    for (CodeBlock block : blocks) {
      request
          .put("input", JavaBlocks.codeOf(block))
          .put("wants", "faults")
          .flag("unclaimed", block.isUnclaimed())
          .flag("unlabelled", block.block().label().isEmpty());
    }
    return queue.add(request, isUrgent);
  }

  /** A verdict for each block of a job; none if the compiler has crashed. */
  List<Message> verdicts(CompileQueue.Job job) {
    return answersIn(queue.answerTo(job)).stream().skip(1).toList();
  }

  /** What the statements of one listing are, after some others. */
  Message statementKinds(Message question) {
    question.put("input", settings.setup()).putAll("input", question.all("earlier"));
    question.put("input", question.get("code")).put("wants", "kinds");
    List<Message> answers =
        answersIn(queue.ask(new Message("compile").put("session", question)).get("compiled"));
    return answers.isEmpty() ? new Message("none") : answers.get(answers.size() - 1);
  }

  private static List<Message> answersIn(String text) {
    return text.isEmpty() ? List.of() : Message.ofText(text).inner("answer");
  }

  /** Those that examples could show, each as {@code type#signature}. */
  List<String> publicMethods() {
    List<String> folders =
        settings.project().get().withMethodsToShow().stream().map(Path::toString).toList();
    return queue.ask(new Message("methods").putAll("of", folders)).all("method");
  }
}
