package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.lang.instrument.Instrumentation;
import java.time.Duration;
import java.util.Collections;
import java.util.List;

/**
 * The main class of the JVM that holds listings against the API. It loads no class of the project.
 */
public final class ApiWorker {
  /** The first listing also loads much of the compiler. */
  private static final Duration MIN_PATIENCE = Duration.ofSeconds(5);

  private static Instrumentation instrumentation;

  private ApiWorker() {}

  /** As an agent, the worker can keep the compiler warm. */
  public static void agentmain(String arguments, Instrumentation given) {
    instrumentation = given;
  }

  public static void main(String[] arguments) throws IOException, InterruptedException {
    new Link(arguments[0]).runAndHalt(ApiWorker::serve);
  }

  private static void serve(Link link) throws IOException, InterruptedException {
    Message settings = link.settings();
    Duration patience =
        Collections.max(List.of(MIN_PATIENCE, Duration.parse(settings.get("patience"))));
    ApiRequests requests =
        new ApiRequests(settings, instrumentation, Watchdog.start(link, patience));
    link.send(new Message("hello").put("unusable", requests.whyUnusable()));
    while (true) {
      link.send(requests.answer(link.nextRequest()));
    }
  }
}
