package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.javac.Javac;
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
    ClassIndex classes = new ClassIndex(settings);
    classes.readAhead();
    Javac javac =
        new Javac(
            ModulePath.of(settings.all("path"), false),
            settings.has("preview"),
            instrumentation,
            Attribution.OPTIONS);

    Judge check =
        new Judge(
            javac,
            classes,
            new ApiChanges(settings.inner("change").stream().map(Change::of).toList()),
            settings.all("sources"),
            Watchdog.start(
                link,
                Collections.max(List.of(MIN_PATIENCE, Duration.parse(settings.get("patience"))))));
    link.send(
        new Message("hello").put("unusable", classes.whyUnusable(Runtime.version().feature())));
    while (true) {
      Message request = link.nextRequest();
      Message answer = new Message("answer");
      if (request.is("methods")) {
        request
            .all("of")
            .forEach(entry -> answer.putAll("method", PublicMethods.in(entry, classes)));
      } else {
        check
            .answer(request.inner("session"), request.all("abandoned"))
            .forEach(each -> answer.put("compiled", each));
      }
      link.send(answer);
    }
  }
}
