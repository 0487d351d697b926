package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.changes.Change;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.lang.instrument.Instrumentation;

/** Answers what the plugin asks about listings and the API, in whatever JVM it is. */
final class ApiRequests {
  private final ClassIndex classes;
  private final Judge judge;

  ApiRequests(Message settings, Instrumentation instrumentation, Watchdog watchdog)
      throws IOException {
    classes = new ClassIndex(settings);
    classes.readAhead();
    Javac javac =
        new Javac(
            ModulePath.of(settings.all("path"), false),
            settings.has("preview"),
            instrumentation,
            Attribution.OPTIONS);
    judge =
        new Judge(
            javac,
            classes,
            new ApiChanges(settings.inner("change").stream().map(Change::of).toList()),
            settings.all("sources"),
            watchdog);
  }

  String whyUnusable() {
    return classes.whyUnusable(Runtime.version().feature());
  }

  Message answer(Message request) {
    Message answer = new Message("answer");
    if (request.is("methods")) {
      request.all("of").forEach(entry -> answer.putAll("method", PublicMethods.in(entry, classes)));
    } else {
      judge
          .answer(request.inner("session"), request.all("abandoned"))
          .forEach(each -> answer.put("compiled", each));
    }
    return answer;
  }
}
