package io.github.doctestmaven.language.java.classpath;

import java.io.IOException;
import java.net.URL;
import java.util.Enumeration;

/**
 * The JDK's classes and services, without the worker's own. Some of the JDK's modules belong to the
 * system class loader, and {@code ServiceLoader} finds them only if that is an ancestor.
 */
public final class JdkLoader extends ClassLoader {
  public static final JdkLoader INSTANCE = new JdkLoader();

  private JdkLoader() {
    super(getSystemClassLoader());
  }

  /** The platform's loader finds the classes of every module of the JDK. */
  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    return getPlatformClassLoader().loadClass(name);
  }

  @Override
  public URL getResource(String name) {
    return getPlatformClassLoader().getResource(name);
  }

  @Override
  public Enumeration<URL> getResources(String name) throws IOException {
    return getPlatformClassLoader().getResources(name);
  }
}
