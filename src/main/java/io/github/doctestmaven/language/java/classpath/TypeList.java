package io.github.doctestmaven.language.java.classpath;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.module.ModuleFinder;
import java.lang.module.ModuleReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipFile;

/** The classes in some folders and jars, by their binary names. None is loaded. */
public final class TypeList {
  private static final Pattern START_OF_WORD = Pattern.compile("(?=\\p{Lu}\\p{Ll})");

  /** A class file does not say that it was relocated. Only the name that its build chose does. */
  private static final Set<String> FOLDERS_OF_COPIES =
      Set.of("shaded", "repackaged", "relocated", "vendored");

  private static final String SUFFIX = ".class";
  private static final String THIS_TOOL = "io/github/doctestmaven/";

  private static TypeList ofJdk;
  private final Set<String> all = new TreeSet<>();
  private final Map<String, List<String>> bySimpleName = new HashMap<>();
  private final Map<String, String> packages = new TreeMap<>();

  private final boolean isLibrary;

  private TypeList(boolean isLibrary) {
    this.isLibrary = isLibrary;
  }

  public static TypeList in(List<String> entries) {
    return read(entries, new TypeList(false));
  }

  /**
   * Without the classes of this tool. Under JUnit they are on the class path, but no document means
   * them.
   */
  static TypeList ofLibraries(List<String> entries) {
    return read(entries, new TypeList(true));
  }

  private static TypeList read(List<String> entries, TypeList types) {
    for (String entry : entries) {
      File place = new File(entry);
      if (place.isDirectory()) {
        types.addFolder(place, "");
      } else {
        try (ZipFile jar = new ZipFile(place)) {
          jar.stream().forEach(each -> types.add(each.getName()));
        } catch (IOException noJar) {
          // The compiler says so, if it matters.
        }
      }
    }
    return types;
  }

  /**
   * Without the copies of other libraries' classes, unless it has no others. No reader means one.
   */
  TypeList withoutShadedCopies() {
    if (packages().stream().noneMatch(TypeList::isShaded)) {
      return this;
    }
    TypeList own = new TypeList(isLibrary);
    all.stream()
        .filter(name -> !isShaded(packageOf(name)))
        .forEach(name -> own.add(name.replace('.', '/') + SUFFIX));
    return own.all.isEmpty() ? this : own;
  }

  private static boolean isShaded(String packageName) {
    return Stream.of(packageName.split("\\.")).anyMatch(FOLDERS_OF_COPIES::contains);
  }

  /** Those of the packages that the JDK exports. They are listed once in a JVM. */
  public static synchronized TypeList ofJdk() {
    ofJdk = ofJdk == null ? listJdk() : ofJdk;
    return ofJdk;
  }

  private static TypeList listJdk() {
    TypeList types = new TypeList(false);
    for (Module module : ModuleLayer.boot().modules()) {
      try (ModuleReader reader =
          ModuleFinder.ofSystem().find(module.getName()).orElseThrow().open()) {
        Set<String> folders =
            module.getPackages().stream()
                .filter(module::isExported)
                .map(name -> name.replace('.', '/'))
                .collect(Collectors.toSet());
        (folders.isEmpty() ? Stream.<String>empty() : reader.list())
            .filter(path -> folders.contains(path.substring(0, Math.max(0, path.lastIndexOf('/')))))
            .forEach(types::add);
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return types;
  }

  private void addFolder(File folder, String prefix) {
    String[] names = Objects.requireNonNullElse(folder.list(), new String[0]);
    Arrays.sort(names);
    for (String name : names) {
      if (name.contains(".")) {
        add(prefix + name);
      } else {
        addFolder(new File(folder, name), prefix + name + "/");
      }
    }
  }

  /** A hyphen is in no type's name, but in those of META-INF and package-info. */
  private void add(String path) {
    if (!path.endsWith(SUFFIX) || path.contains("-") || (isLibrary && path.startsWith(THIS_TOOL))) {
      return;
    }
    String name = path.substring(0, path.length() - SUFFIX.length()).replace('/', '.');
    String simpleName = simpleName(name);
    if (!simpleName.isEmpty() && !Character.isDigit(simpleName.charAt(0)) && all.add(name)) {
      bySimpleName.computeIfAbsent(simpleName, any -> new ArrayList<>()).add(name);
      packages.putIfAbsent(packageOf(name), name);
    }
  }

  public static String simpleName(String name) {
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }

  public static String packageOf(String name) {
    return name.substring(0, Math.max(0, name.lastIndexOf('.')));
  }

  /** The top-level type that a type is, or is in. */
  public static String topLevelOf(String name) {
    return name.split("\\$", 2)[0];
  }

  public static boolean isTopLevel(String name) {
    return !name.contains("$");
  }

  public Set<String> all() {
    return all;
  }

  public Set<String> packages() {
    return packages.keySet();
  }

  Collection<String> oneOfEachPackage() {
    return packages.values();
  }

  /** Nested types too, in the order of the folders and jars. */
  public List<String> named(String simpleName) {
    return bySimpleName.getOrDefault(simpleName, List.of());
  }

  /** Those of a name in camel case, in lower case. */
  public static List<String> wordsOf(String name) {
    return START_OF_WORD.splitAsStream(name).map(word -> word.toLowerCase(Locale.ROOT)).toList();
  }

  /**
   * That of a qualified name, going by the convention that types start with a capital and packages
   * do not.
   */
  public static String binaryName(String qualified) {
    StringBuilder name = new StringBuilder();
    boolean isInType = false;
    for (String part : qualified.split("\\.", -1)) {
      name.append(name.isEmpty() ? "" : isInType ? "$" : ".").append(part);
      isInType |= !part.isEmpty() && Character.isUpperCase(part.charAt(0));
    }
    return name.toString();
  }
}
