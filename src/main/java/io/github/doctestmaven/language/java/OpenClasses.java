package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.changes.Today;
import io.github.doctestmaven.process.ConsoleException;
import io.github.doctestmaven.process.Workspace;
import java.util.function.Function;

/**
 * Today's classes, for the checks that work in the plugin's own JVM. They are opened on first need,
 * for one thread at a time.
 */
public final class OpenClasses implements Workspace.Resource {
  private final JavaSettings settings;
  private Today today;

  private OpenClasses(JavaSettings settings) {
    this.settings = settings;
  }

  public static OpenClasses of(JavaSettings settings, Workspace workspace) {
    return workspace.shared(OpenClasses.class, () -> new OpenClasses(settings));
  }

  /** Throws {@link ConsoleException} if they are not built. */
  public synchronized <T> T use(Function<Today, T> work) {
    today = today == null ? new Today(settings.openClasses()) : today;
    return work.apply(today);
  }

  @Override
  public synchronized void close() {
    if (today != null) {
      today.classes().close();
    }
  }
}
