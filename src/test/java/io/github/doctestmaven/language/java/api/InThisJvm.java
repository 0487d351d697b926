package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.JavaSettings;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.util.function.UnaryOperator;

/**
 * Judges listings in the tests' own JVM, where the compiler's code is warm. A worker takes seconds
 * to become so.
 */
public final class InThisJvm implements JavaSettings.InPlace {
  @Override
  public UnaryOperator<Message> start(Message settings) throws IOException {
    return new ApiRequests(settings, null, new Watchdog())::answer;
  }
}
