package io.github.doctestmaven.language.java.shell;

import java.io.InputStream;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import jdk.jshell.spi.ExecutionControl;
import jdk.jshell.spi.ExecutionEnv;

/** jshell's own second JVM, for options that only a new JVM can take, such as more modules. */
final class RemoteExecution implements ExecutionEnv {
  private static final String ENGINE = "jdi:hostname(127.0.0.1),timeout(60000)";

  private final ExecutionEnv tool;

  private RemoteExecution(ExecutionEnv tool) {
    this.tool = tool;
  }

  /** Whether the worker's JVM cannot stand in for one that is started with these options. */
  static boolean isNeededFor(List<String> options) {
    for (Iterator<String> each = options.iterator(); each.hasNext(); ) {
      String option = each.next();
      boolean present =
          switch (option) {
            case "--class-path" -> each.hasNext() && each.next() != null;
            case "--add-modules" ->
                each.hasNext()
                    && Stream.of(each.next().split(",", -1))
                        .allMatch(name -> ModuleLayer.boot().findModule(name).isPresent());
            case "-ea", "-enableassertions" -> true;
            default -> workerOptions().contains(option);
          };
      if (!present) {
        return true;
      }
    }
    return false;
  }

  static ExecutionControl start(ExecutionEnv tool) throws Throwable {
    return ExecutionControl.generate(new RemoteExecution(tool), ENGINE);
  }

  private static List<String> workerOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments();
  }

  @Override
  public List<String> extraRemoteVMOptions() {
    List<String> options = tool.extraRemoteVMOptions();
    boolean namesCollector = options.stream().anyMatch(RemoteExecution::isCollector);
    return Stream.concat(
            workerOptions().stream().filter(option -> !namesCollector || !isCollector(option)),
            options.stream())
        .toList();
  }

  private static boolean isCollector(String option) {
    return option.matches("-XX:\\+Use\\w+GC");
  }

  @Override
  public InputStream userIn() {
    return InputStream.nullInputStream();
  }

  @Override
  public PrintStream userOut() {
    return System.out;
  }

  @Override
  public PrintStream userErr() {
    return System.err;
  }

  @Override
  public void closeDown() {
    tool.closeDown();
  }
}
