package io.github.doctestmaven.language.java.classpath;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.doctestmaven.language.jvm.SnippetLoader;
import io.github.doctestmaven.process.wire.Message;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.jar.JarFile;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which classes exist, without loading any. Sessions ask the same again and again. */
public final class ClassIndex implements AutoCloseable {
  private static final String PROCESSORS =
      "META-INF/services/javax.annotation.processing.Processor";

  /** The two constants, as they follow each other in a class file. */
  private static final String SOURCE_RETENTION = "RetentionPolicy;\1\0\6SOURCE";

  private final Map<String, Module> jdkPackages = new HashMap<>();
  private final Map<String, Boolean> known = new HashMap<>();
  private final Map<String, ClassFile> files = new ConcurrentHashMap<>();
  private final Map<String, JarFile> jars = new HashMap<>();
  private final SnippetLoader classPath = new SnippetLoader(null);
  private final List<String> entries;
  private final List<String> ownEntries;
  private Set<String> unexported;
  private TypeList own;
  private TypeList tests;
  private List<TypeList> nearestFirst;
  private StaticMethods staticMethods;
  private MethodIndex methods;
  private List<String> javaLang;
  private Set<String> wordsOfTypes;
  private List<TypeList> others;

  /** Takes the settings that a worker is started with. */
  public ClassIndex(Message settings) {
    this(settings.all("path"), settings.all("own"));
  }

  /** The project's own folders and jars are among the entries too. */
  public ClassIndex(List<String> entries, List<String> ownEntries) {
    this.entries = entries;
    this.ownEntries = ownEntries;
    entries.forEach(classPath::addPath);
    for (Module module : ModuleLayer.boot().modules()) {
      module.getPackages().forEach(name -> jdkPackages.put(name, module));
    }
  }

  /** Reads on another thread what most runs need soon, while this one loads the compiler. */
  public void readAhead() {
    Set<String> types = own().all();
    Thread reader =
        new Thread(
            () -> {
              types.forEach(this::fileOf);
              others();
            },
            "doctest-index");
    reader.setDaemon(true);
    reader.start();
  }

  public boolean has(String binaryName) {
    return known.computeIfAbsent(binaryName, name -> open(name, code -> true).isPresent());
  }

  /** Whether the class is public, and so is each that holds it. */
  public boolean isPublic(String binaryName) {
    int nested = binaryName.lastIndexOf('$');
    return fileOf(binaryName).isPublic()
        && (nested < 0 || isPublic(binaryName.substring(0, nested)));
  }

  /** False only for a class of the project's in a package that its named module keeps to itself. */
  public boolean isExported(String binaryName) {
    if (unexported == null) {
      unexported =
          ownEntries.stream()
              .flatMap(entry -> ModulePath.unexportedPackagesOf(entry).stream())
              .collect(Collectors.toSet());
    }
    return !unexported.contains(TypeList.packageOf(binaryName));
  }

  /** Whether an annotation is gone once it is compiled, or comes with a processor. */
  public boolean isForProcessors(String annotation) {
    String file = annotation.replace('.', '/') + ".class";
    URL place = classPath.findResource(file);
    try {
      return place != null
          && (open(
                      annotation,
                      code ->
                          new String(code.readAllBytes(), ISO_8859_1).contains(SOURCE_RETENTION))
                  .orElse(false)
              || Collections.list(classPath.findResources(PROCESSORS)).stream()
                  .anyMatch(
                      list -> list.toString().replace(PROCESSORS, file).equals(place.toString())));
    } catch (IOException unreadable) {
      return false;
    }
  }

  public ClassFile fileOf(String binaryName) {
    return files.computeIfAbsent(binaryName, this::read);
  }

  /** As {@link #fileOf}, for a class that is not worth remembering. */
  public ClassFile read(String binaryName) {
    return open(binaryName, code -> ClassFile.read(code.readAllBytes())).orElse(ClassFile.NONE);
  }

  public boolean isOfTheJdk(String binaryName) {
    return jdkPackages.containsKey(TypeList.packageOf(binaryName));
  }

  /** The types of the module, and of the other modules that it sees. */
  public TypeList own() {
    own = own == null ? TypeList.in(ownEntries).withoutShadedCopies() : own;
    return own;
  }

  /**
   * Empty unless the project is built for a later JDK than the one that runs, which cannot read it.
   */
  public String whyUnusable(int running) {
    int needed =
        own().oneOfEachPackage().stream().mapToInt(type -> fileOf(type).release()).max().orElse(0);
    return needed <= running
        ? ""
        : "the project's classes are built for Java "
            + needed
            + ", and examples are checked on Java "
            + running
            + "; run on a JDK "
            + needed
            + " or later, or choose one by a toolchain";
  }

  /** The types of the JDK, and those of the module's tests and dependencies. */
  public synchronized List<TypeList> others() {
    if (others == null) {
      others =
          List.of(
              TypeList.ofJdk(),
              TypeList.ofLibraries(
                  entries.stream().filter(each -> !ownEntries.contains(each)).toList()));
    }
    return others;
  }

  /** Those in the simple names of all types, in lower case. */
  public Set<String> wordsOfTypes() {
    if (wordsOfTypes == null) {
      wordsOfTypes =
          Stream.concat(Stream.of(own()), others().stream())
              .flatMap(types -> types.all().stream())
              .flatMap(type -> TypeList.wordsOf(TypeList.simpleName(type)).stream())
              .collect(Collectors.toSet());
    }
    return wordsOfTypes;
  }

  public StaticMethods staticMethods() {
    staticMethods = staticMethods == null ? new StaticMethods(this) : staticMethods;
    return staticMethods;
  }

  /**
   * The simple names of the types that every listing can use. Listing the whole JDK for them would
   * be slow.
   */
  public List<String> javaLang() {
    if (javaLang == null) {
      try (Stream<Path> files = Files.list(Path.of(URI.create("jrt:/java.base/java/lang")))) {
        javaLang =
            files
                .map(file -> file.getFileName().toString())
                .filter(file -> file.matches("\\w++\\.class"))
                .map(file -> file.replace(".class", ""))
                .filter(name -> isPublic("java.lang." + name))
                .sorted()
                .toList();
      } catch (IOException otherJdk) {
        javaLang = List.of();
      }
    }
    return javaLang;
  }

  public MethodIndex methods() {
    methods = methods == null ? new MethodIndex(this) : methods;
    return methods;
  }

  public boolean hasPackage(String name) {
    return jdkPackages.containsKey(name)
        || own().packages().contains(name)
        || others().get(1).packages().contains(name);
  }

  /** The binary name of a class that source code names in full, if there is such a class. */
  public Optional<String> binaryName(String qualified) {
    StringBuilder name = new StringBuilder(qualified);
    for (int dot = qualified.lastIndexOf('.');
        dot >= 0
            && !has(name.toString())
            && Character.isUpperCase(name.charAt(qualified.lastIndexOf('.', dot - 1) + 1));
        dot = qualified.lastIndexOf('.', dot - 1)) {
      name.setCharAt(dot, '$');
    }
    return Optional.of(name.toString()).filter(this::has);
  }

  /** The project's public top-level types of a simple name. */
  public List<String> ownNamed(String simpleName) {
    return publicAmong(own().named(simpleName));
  }

  /**
   * The one type of a simple name in the module; failing any, in the project, or else in its tests.
   */
  public Optional<String> onlyOwnType(String simpleName) {
    if (nearestFirst == null) {
      nearestFirst =
          List.of(
              ownEntries.size() > 1 ? TypeList.in(ownEntries.subList(0, 1)) : own(),
              own(),
              tests());
    }
    return nearestFirst.stream()
        .map(types -> publicAmong(types.named(simpleName)))
        .filter(named -> !named.isEmpty())
        .findFirst()
        .filter(named -> named.size() == 1)
        .map(named -> named.get(0));
  }

  /** Another module's tests come as a folder or as a jar, by how far the build has gone. */
  private static boolean mayHoldTests(String entry) {
    return new File(entry).isDirectory() || entry.matches(".*-(?:tests|test-fixtures)\\.jar");
  }

  private TypeList tests() {
    tests =
        tests == null
            ? TypeList.in(
                entries.stream()
                    .filter(each -> !ownEntries.contains(each) && mayHoldTests(each))
                    .toList())
            : tests;
    return tests;
  }

  /**
   * Whether a class is one of the tests', and a main class has its simple name. Readers know only
   * that one.
   */
  public boolean yieldsToMain(String binaryName) {
    return tests().all().contains(binaryName)
        && !own().all().contains(binaryName)
        && ownNamed(TypeList.simpleName(binaryName)).size() == 1;
  }

  private List<String> publicAmong(List<String> names) {
    return names.stream().filter(TypeList::isTopLevel).filter(this::isPublic).toList();
  }

  private interface Reader<T> {
    T read(InputStream code) throws IOException;
  }

  private <T> Optional<T> open(String name, Reader<T> reader) {
    String file = name.replace('.', '/') + ".class";
    Module module = jdkPackages.get(TypeList.packageOf(name));
    try (InputStream code =
        module == null ? openOnClassPath(file) : module.getResourceAsStream(file)) {
      return code == null ? Optional.empty() : Optional.of(reader.read(code));
    } catch (IOException | IndexOutOfBoundsException damaged) {
      return Optional.empty();
    }
  }

  /** The loader's own getResourceAsStream would first search all modules of the JDK. */
  private InputStream openOnClassPath(String file) throws IOException {
    URL place = classPath.findResource(file);
    if (place != null && place.openConnection() instanceof JarURLConnection inJar) {
      JarFile jar = jarOf(inJar);
      return jar.getInputStream(jar.getEntry(inJar.getEntryName()));
    }
    return place == null ? null : place.openStream();
  }

  /** The JDK's own cache would keep a jar open, and as it was, for as long as Maven's JVM lives. */
  private JarFile jarOf(JarURLConnection connection) throws IOException {
    String key = connection.getJarFileURL().toString();
    synchronized (jars) {
      if (!jars.containsKey(key)) {
        connection.setUseCaches(false);
        jars.put(key, connection.getJarFile());
      }
      return jars.get(key);
    }
  }

  @Override
  public void close() {
    try {
      classPath.close();
      for (JarFile jar : jars.values()) {
        jar.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
