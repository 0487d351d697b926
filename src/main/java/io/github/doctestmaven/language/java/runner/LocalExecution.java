package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.jvm.SnippetLoader;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.UnmodifiableClassException;
import java.lang.reflect.Method;
import jdk.jshell.execution.DirectExecutionControl;

/** Runs snippets in the worker's own JVM, and redefines classes as jshell's remote JVM does. */
public final class LocalExecution extends DirectExecutionControl {
  private final Sandbox sandbox;

  public LocalExecution(SnippetLoader loader, Sandbox sandbox) {
    super(loader.asDelegate());
    this.sandbox = sandbox;
  }

  /** A value as jshell spells it. */
  static String shown(Object value) {
    return valueString(value);
  }

  @Override
  protected String invoke(Method snippet) throws Exception {
    return sandbox.call(() -> valueString(sandbox.invoke(snippet)));
  }

  @Override
  public void redefine(ClassBytecodes[] classes)
      throws ClassInstallException, NotImplementedException, EngineTerminationException {
    try {
      ClassDefinition[] definitions = new ClassDefinition[classes.length];
      for (int i = 0; i < classes.length; i++) {
        definitions[i] = new ClassDefinition(findClass(classes[i].name()), classes[i].bytecodes());
      }
      sandbox.instrumentation().redefineClasses(definitions);
    } catch (ClassNotFoundException
        | UnmodifiableClassException
        | UnsupportedOperationException
        | LinkageError e) {
      // jshell then replaces the snippet instead.
      throw new ClassInstallException(e.toString(), new boolean[classes.length]);
    }
    classesRedefined(classes);
  }
}
