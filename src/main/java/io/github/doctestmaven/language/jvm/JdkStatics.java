package io.github.doctestmaven.language.jvm;

import java.lang.instrument.Instrumentation;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;

/** Reaches private fields of the JDK, for which it has no option or method. */
public final class JdkStatics {
  private interface Setter {
    void set(Object argument) throws ReflectiveOperationException;
  }

  private static final Map<String, Setter> SETTERS = new ConcurrentHashMap<>();

  private JdkStatics() {}

  /** Must come first. It opens nothing to the classes of sessions. */
  public static void open(Instrumentation instrumentation) {
    instrumentation.redefineModule(
        Object.class.getModule(),
        Set.of(),
        Map.of("jdk.internal.misc", Set.of(JdkStatics.class.getModule())),
        Map.of(),
        Set.of(),
        Map.of());
  }

  /** Sets a primitive field, or the value of an {@code AtomicInteger}, if this JDK has it so. */
  public static void set(String className, String name, Object value) {
    apply(className, name, value);
  }

  /** Makes a field of a thread null, if this JDK has it. */
  static void clear(Thread thread, String name) {
    apply(Thread.class.getName(), name, thread);
  }

  private static void apply(String className, String name, Object argument) {
    try {
      SETTERS.computeIfAbsent(className + "#" + name, any -> setter(className, name)).set(argument);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Setter setter(String className, String name) {
    try {
      Class<?> unsafe = Class.forName("jdk.internal.misc.Unsafe");
      Object instance = unsafe.getMethod("getUnsafe").invoke(null);
      Field field = Class.forName(className).getDeclaredField(name);
      if (!Modifier.isStatic(field.getModifiers())) {
        Object offset = unsafe.getMethod("objectFieldOffset", Field.class).invoke(instance, field);
        Method setter = unsafe.getMethod("putReference", Object.class, long.class, Object.class);
        return owner -> setter.invoke(instance, owner, offset, null);
      }
      Object base = unsafe.getMethod("staticFieldBase", Field.class).invoke(instance, field);
      Object offset = unsafe.getMethod("staticFieldOffset", Field.class).invoke(instance, field);
      if (field.getType() == AtomicInteger.class) {
        Method getter = unsafe.getMethod("getReference", Object.class, long.class);
        AtomicInteger number = (AtomicInteger) getter.invoke(instance, base, offset);
        return value -> number.set((Integer) value);
      }
      String type = field.getType().getName();
      String put = "put" + Character.toUpperCase(type.charAt(0)) + type.substring(1);
      Method setter = unsafe.getMethod(put, Object.class, long.class, field.getType());
      return value -> setter.invoke(instance, base, offset, value);
    } catch (ReflectiveOperationException otherJdk) {
      return value -> {}; // The field then stays as that JDK has it.
    }
  }
}
