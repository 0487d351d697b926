package io.github.doctestmaven.text;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;

/**
 * Spells paths. In the C locale Java cannot, outside ASCII, but their URIs still have the bytes.
 */
public final class FileNames {
  private FileNames() {}

  /** The absolute path with forward slashes, and none at its end. */
  public static String whole(Path path) {
    String plain = path.toAbsolutePath().toString();
    if (plain.startsWith("/") && isSpelled(plain)) {
      return plain;
    }
    String whole = path.toUri().getPath();
    return whole.length() > 1 && whole.endsWith("/")
        ? whole.substring(0, whole.length() - 1)
        : whole;
  }

  public static String last(Path path) {
    String name = path.getFileName().toString();
    if (isSpelled(name)) {
      return name;
    }
    String whole = whole(path);
    return whole.substring(whole.lastIndexOf('/') + 1);
  }

  public static boolean canSpell(String name) {
    try {
      return !Path.of(name).toString().isEmpty();
    } catch (InvalidPathException inThisLocale) {
      return false;
    }
  }

  /** Whether this JVM has lost letters of a path, and so would look in another place. */
  public static boolean isGarbled(Path path) {
    return !isSpelled(path.toString())
        && !System.getProperty("sun.jnu.encoding", "").equals("UTF-8");
  }

  private static boolean isSpelled(String name) {
    return name.indexOf('\ufffd') < 0 && name.indexOf('?') < 0;
  }

  /** In lower case; empty if there is none. */
  public static String extension(String name) {
    int dot = name.lastIndexOf('.');
    return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
  }
}
