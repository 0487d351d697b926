package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.jvm.JdkStatics;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.util.stream.Stream;

/**
 * Pins the order of {@code Set.of} and {@code Map.of}, as Python's hash seed is pinned. The JDK
 * draws it anew for each JVM and has no option for it, so such output would fail at random.
 */
public final class IterationOrder {
  private static final String COLLECTIONS = "java.util.ImmutableCollections";

  private IterationOrder() {}

  public static void pin(Instrumentation instrumentation) {
    JdkStatics.set(COLLECTIONS, "SALT32L", 1L << 31);
    JdkStatics.set(COLLECTIONS, "REVERSE", true);
    try {
      // Code that is compiled already has the old values folded in.
      instrumentation.retransformClasses(
          Stream.<Class<?>>of(instrumentation.getAllLoadedClasses())
              .filter(
                  loaded ->
                      loaded.getName().startsWith(COLLECTIONS + "$")
                          && instrumentation.isModifiableClass(loaded))
              .toArray(Class<?>[]::new));
    } catch (UnmodifiableClassException otherJdk) {
      // The order then stays as that JDK has it.
    }
  }
}
