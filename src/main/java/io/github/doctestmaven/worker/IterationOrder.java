package io.github.doctestmaven.worker;

import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Field;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Pins the order of {@code Set.of} and {@code Map.of}, as Python's hash seed is pinned. The JDK
 * draws it anew for each JVM and has no option for it, so such output would fail at random.
 */
final class IterationOrder {
  private static final String COLLECTIONS = "java.util.ImmutableCollections";

  private IterationOrder() {}

  static void pin(Instrumentation instrumentation) {
    try {
      instrumentation.redefineModule(
          Object.class.getModule(),
          Set.of(),
          Map.of("jdk.internal.misc", Set.of(IterationOrder.class.getModule())),
          Map.of(),
          Set.of(),
          Map.of());
      set("SALT32L", "putLong", long.class, 1L << 31);
      set("REVERSE", "putBoolean", boolean.class, true);
      // Code that is compiled already has the old values folded in.
      instrumentation.retransformClasses(
          Stream.<Class<?>>of(instrumentation.getAllLoadedClasses())
              .filter(
                  loaded ->
                      loaded.getName().startsWith(COLLECTIONS + "$")
                          && instrumentation.isModifiableClass(loaded))
              .toArray(Class<?>[]::new));
    } catch (ReflectiveOperationException | UnmodifiableClassException otherJdk) {
      // The order then stays as that JDK has it.
    }
  }

  private static void set(String name, String setter, Class<?> type, Object value)
      throws ReflectiveOperationException {
    Class<?> unsafe = Class.forName("jdk.internal.misc.Unsafe");
    Object instance = unsafe.getMethod("getUnsafe").invoke(null);
    Field field = Class.forName(COLLECTIONS).getDeclaredField(name);
    if (field.getType() == type) {
      Object base = unsafe.getMethod("staticFieldBase", Field.class).invoke(instance, field);
      Object offset = unsafe.getMethod("staticFieldOffset", Field.class).invoke(instance, field);
      unsafe
          .getMethod(setter, Object.class, long.class, type)
          .invoke(instance, base, offset, value);
    }
  }
}
