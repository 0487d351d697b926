package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.runner.LocalExecution;
import io.github.doctestmaven.language.java.runner.Sandbox;
import io.github.doctestmaven.language.jvm.SnippetLoader;
import java.util.List;
import java.util.Map;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionControlProvider;
import jdk.jshell.spi.ExecutionEnv;

/** Lets jshell find {@link LocalExecution} by name, which is the only way that it offers. */
public final class LocalExecutionProvider implements ExecutionControlProvider {
  static final String NAME = "doctest";

  private static volatile Sandbox current;

  public LocalExecutionProvider() {}

  static void use(Sandbox sandbox) {
    current = sandbox;
  }

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public ExecutionControl generate(ExecutionEnv environment, Map<String, String> parameters)
      throws Throwable {
    // jshell hands the class path over as the options of the JVM that it would have started.
    List<String> options = environment.extraRemoteVMOptions();
    boolean assertions = options.contains("-ea") || options.contains("-enableassertions");
    if (RemoteExecution.isNeededFor(options)) {
      current.goRemote(assertions);
      return RemoteExecution.start(environment);
    }
    if (assertions) {
      current.enableAssertions();
    }
    SnippetLoader loader = current.newLoader();
    int classPath = options.indexOf("--class-path");
    if (classPath >= 0) {
      loader.addPath(options.get(classPath + 1));
      System.setProperty("java.class.path", options.get(classPath + 1));
    }
    return new LocalExecution(loader, current);
  }
}
