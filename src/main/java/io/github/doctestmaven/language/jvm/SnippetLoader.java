package io.github.doctestmaven.language.jvm;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import jdk.jshell.execution.LoaderDelegate;
import jdk.jshell.spi.ExecutionControl;

/** Loads a session's snippets and its own copy of the project's classes. */
public final class SnippetLoader extends URLClassLoader {
  private final Map<String, byte[]> snippets = new ConcurrentHashMap<>();

  private volatile boolean touchedGlobalState;

  private volatile boolean open = true;
  private volatile boolean snippetsAssert;

  public SnippetLoader(ClassLoader parent) {
    super(new URL[0], parent);
  }

  /** Whether the snippets that come next have assertions on, whatever the default is. */
  public void setSnippetsAssert(boolean enabled) {
    snippetsAssert = enabled;
  }

  /** The classes of earlier sessions stay in the JVM until they are collected. */
  public boolean isOpen() {
    return open;
  }

  @Override
  public void close() throws IOException {
    open = false;
    super.close();
  }

  /** Whether its code named a class through which it could have left a trace in the JVM. */
  public boolean touchedGlobalState() {
    return touchedGlobalState;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (JvmState.isIrreversible(name)) {
      touchedGlobalState = true;
    }
    if (!snippets.containsKey(name)) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) { // No parent has it, and asking them is slow.
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] code = snippets.get(name);
    return code == null ? super.findClass(name) : defineClass(name, code, 0, code.length);
  }

  /** Libraries that read byte code ask for it this way. */
  @Override
  public InputStream getResourceAsStream(String name) {
    byte[] code = snippets.get(name.replaceFirst("\\.class$", "").replace('/', '.'));
    return code == null ? super.getResourceAsStream(name) : new ByteArrayInputStream(code);
  }

  /** Each is defined when it is first used. */
  public void addClasses(Map<String, byte[]> classes) {
    snippets.putAll(classes);
  }

  public void addPath(String path) {
    for (String entry : path.split(File.pathSeparator, -1)) {
      try {
        addURL(new File(entry).toURI().toURL());
      } catch (MalformedURLException e) {
        throw new IllegalArgumentException(entry, e);
      }
    }
  }

  public LoaderDelegate asDelegate() {
    return new LoaderDelegate() {
      @Override
      public void load(ExecutionControl.ClassBytecodes[] classes)
          throws ExecutionControl.ClassInstallException {
        classesRedefined(classes);
        boolean[] loaded = new boolean[classes.length];
        try {
          for (int i = 0; i < classes.length; i++) {
            if (snippetsAssert) {
              setClassAssertionStatus(classes[i].name(), true);
            }
            Class<?> loadedClass = loadClass(classes[i].name());
            loaded[i] = true;
            // Links the class now, so that a fault in it is this snippet's and not a later one's.
            Objects.requireNonNull(loadedClass.getDeclaredMethods());
          }
        } catch (ClassNotFoundException | LinkageError e) {
          throw new ExecutionControl.ClassInstallException("load: " + e.getMessage(), loaded);
        }
      }

      @Override
      public void classesRedefined(ExecutionControl.ClassBytecodes[] classes) {
        for (ExecutionControl.ClassBytecodes each : classes) {
          snippets.put(each.name(), each.bytecodes());
        }
      }

      @Override
      public void addToClasspath(String path) {
        addPath(path);
      }

      @Override
      public Class<?> findClass(String name) throws ClassNotFoundException {
        return loadClass(name);
      }
    };
  }
}
