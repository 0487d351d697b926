package io.github.doctestmaven.worker;

import java.io.File;
import java.io.OutputStream;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.Properties;
import org.python.core.Py;
import org.python.core.PyStringMap;
import org.python.core.PySystemState;
import org.python.core.packagecache.SysPackageManager;
import org.python.util.PythonInterpreter;

/** Jython: a new system state for each job. */
final class Jython implements PythonWorker.Engine {
  private final OutputStream raw;
  private final PyStringMap builtins;

  /** Standard error goes to {@code raw}. */
  Jython(OutputStream raw) {
    this.raw = raw;
    Properties options = new Properties();
    options.setProperty("python.cachedir.skip", "true");
    options.setProperty("python.console.encoding", "UTF-8");
    options.setProperty("python.io.encoding", "UTF-8");
    options.setProperty("python.verbose", "error");
    PythonInterpreter.initialize(System.getProperties(), options, new String[] {""});
    builtins = ((PyStringMap) PySystemState.getDefaultBuiltins()).copy();
  }

  @Override
  public void runFresh(
      String script, PythonWorker.Host host, URLClassLoader classes, Path directory) {
    // All system states share one table of built-ins.
    PyStringMap shared = (PyStringMap) PySystemState.getDefaultBuiltins();
    shared.clear();
    shared.update(builtins);
    // And they share the Java classes that were imported, with their static fields.
    PySystemState.packageManager = new SysPackageManager(null, PySystemState.registry);
    PySystemState state = new PySystemState();
    state.setClassLoader(classes);
    state.setCurrentWorkingDir(directory.toString());
    for (URL entry : classes.getURLs()) {
      File file = new File(URI.create(entry.toString()));
      state.path.append(Py.fileSystemEncode(file.toString()));
      if (file.isDirectory()) {
        PySystemState.packageManager.addDirectory(file);
      }
    }
    try (PythonInterpreter interpreter = new PythonInterpreter(null, state)) {
      interpreter.setOut(raw);
      interpreter.setErr(raw);
      interpreter.set("host", host);
      interpreter.exec(script);
    }
  }
}
