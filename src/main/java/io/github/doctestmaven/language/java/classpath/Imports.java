package io.github.doctestmaven.language.java.classpath;

import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Chooses the imports that a session needs. Each one slows its compilation. */
public final class Imports {
  /** jshell's. */
  public static final List<String> DEFAULT_PACKAGES =
      List.of(
          "java.io.",
          "java.math.",
          "java.net.",
          "java.nio.file.",
          "java.util.",
          "java.util.concurrent.",
          "java.util.prefs.",
          "java.util.function.",
          "java.util.regex.",
          "java.util.stream.");

  private static final Pattern AROUND_SUBJECT =
      Pattern.compile("^(?:package|import(?:\\s+static)?)\\s|[\\s;]");

  private static final Pattern WHOLE_IMPORT =
      Pattern.compile("\\bimport\\s++(?:static\\s++)?([\\w.]++)\\*");

  private static final Pattern STATIC_IMPORT =
      Pattern.compile("\\bimport\\s++static\\s++([\\w.]+)\\.(\\w++|\\*)");
  private static final Pattern CALL = Pattern.compile("(?<![\\w.$])([a-z]\\w*+)\\s*+\\(");

  private final ClassIndex classes;
  private final Set<String> names = new TreeSet<>();
  private final Set<String> calledNames = new TreeSet<>();
  private final Set<String> staticSources = new HashSet<>();
  private final List<String> documented;
  private final List<String> declarations = new ArrayList<>();
  private final Deque<String> packages = new ArrayDeque<>();

  /** What stands before the binary names of the types that the examples import with a wildcard. */
  private final List<String> importedByExamples = new ArrayList<>();

  private final List<String> inputs;
  private final boolean isLenient;
  private final boolean isListing;
  private boolean importsModule;
  private String ownPackage = "";

  public Imports(Message request, ClassIndex classes) {
    this.classes = classes;
    this.documented = request.all("documents");
    this.inputs = request.all("input");
    this.isListing = request.all("mode").contains("listing");
    this.isLenient = request.has("lenient");
    for (String key : List.of("input", "stated")) {
      request.all(key).forEach(source -> names.addAll(JavaText.unqualifiedNames(source)));
    }
    if (isLenient) {
      String code =
          String.join("\n", request.all("input")) + String.join("", request.all("import"));
      CALL.matcher(code).results().forEach(call -> calledNames.add(call.group(1)));
      STATIC_IMPORT
          .matcher(code)
          .results()
          .filter(each -> each.group(2).equals("*") || calledNames.contains(each.group(2)))
          .forEach(each -> staticSources.add(each.group(1)));
    }
    if (names.contains("import")) {
      request.all("input").forEach(this::noteImportsIn);
    }
    for (String declaration : request.all("import")) {
      String subject = AROUND_SUBJECT.matcher(declaration).replaceAll("");
      if (declaration.startsWith("package")) {
        ownPackage = subject;
        packages.addLast(subject + ".");
      } else if (subject.endsWith("*")) {
        packages.addFirst(subject.replace("*", ""));
        declarations.add(declaration);
      } else if (declaration.startsWith("import module ")
          || names.contains(subject.substring(subject.lastIndexOf('.') + 1))) {
        declarations.add(declaration);
      }
    }
  }

  /** The first annotation in an input that is there for a processor. */
  public Optional<String> processedAnnotationIn(String code) {
    if (!ProcessedAnnotations.mayBeIn(code)) {
      return Optional.empty();
    }
    return ProcessedAnnotations.firstIn(
        code, String.join("\n", forListings()) + String.join("\n", inputs), classes);
  }

  /** That of the comment's file; empty for a page. */
  public String ownPackage() {
    return ownPackage;
  }

  /** The types around the comment, whose static members need no qualifier in a listing. */
  public List<String> documented() {
    return documented;
  }

  /** Those of jshell's default imports that hold a type which the session names. */
  public List<String> defaults() {
    List<String> imports = new ArrayList<>();
    for (String prefix : DEFAULT_PACKAGES) {
      for (String name : names) {
        if (Character.isUpperCase(name.charAt(0)) && classes.has(prefix + name)) {
          imports.add("import " + prefix + "*;");
          break;
        }
      }
    }
    // Any other import wins over that of a module, so a name means what it does on earlier JDKs.
    if (names.stream()
        .anyMatch(
            name ->
                Character.isUpperCase(name.charAt(0))
                    && BaseModule.PACKAGES.stream()
                        .anyMatch(prefix -> classes.has(prefix + name)))) {
      imports.add(BaseModule.IMPORT);
    }
    return imports;
  }

  /** What later JDKs' jshell imports besides. */
  private static final class BaseModule {
    static final String IMPORT = "import module java.base;";
    static final List<String> PACKAGES =
        isImportedByShell()
            ? Object.class.getModule().getPackages().stream()
                .filter(Object.class.getModule()::isExported)
                .map(name -> name + ".")
                .filter(
                    prefix -> !prefix.equals("java.lang.") && !DEFAULT_PACKAGES.contains(prefix))
                .toList()
            : List.of();

    private static boolean isImportedByShell() {
      try {
        return Files.readString(
                Path.of(URI.create("jrt:/jdk.jshell/jdk/jshell/tool/resources/DEFAULT.jsh")))
            .contains(IMPORT);
      } catch (IOException otherJdk) {
        return false;
      }
    }
  }

  /**
   * The types of whole packages are imported by name, so that they win over jshell's default
   * imports. The last import of a name counts, so they come in Java's order of precedence.
   */
  public List<String> ofFile() {
    List<String> imports = new ArrayList<>();
    for (String prefix : packages) {
      for (String name : names) {
        if (isIn(prefix, name)) {
          imports.add("import " + prefix + name + ";");
        }
      }
    }
    imports.addAll(declarations);
    return imports;
  }

  /**
   * A name that no import explains means the project's type of it; under auto, even if jshell has
   * one.
   */
  private List<String> fromOtherPackages() {
    List<String> imports = new ArrayList<>();
    for (String name : importsModule ? Set.<String>of() : names) {
      Predicate<String> holdsIt = prefix -> classes.has(prefix + name);
      if (Character.isUpperCase(name.charAt(0))
          && packages.stream().noneMatch(prefix -> isIn(prefix, name))
          && importedByExamples.stream().noneMatch(holdsIt)
          && !isIn("", name)
          && !holdsIt.test("java.lang.")
          && (isLenient || DEFAULT_PACKAGES.stream().noneMatch(holdsIt))) {
        classes.onlyOwnType(name).ifPresent(type -> imports.add("import " + type + ";"));
      }
    }
    return imports;
  }

  /** A method that nothing else explains is the one static method of its name. */
  private List<String> ofStaticMethods() {
    List<String> imports = new ArrayList<>();
    for (String name : isLenient ? calledNames : Set.<String>of()) {
      boolean isExplained =
          Stream.concat(documented.stream(), staticSources.stream())
              .flatMap(type -> classes.binaryName(type).stream())
              .flatMap(type -> classes.fileOf(type).methods().stream())
              .anyMatch(method -> method.name().equals(name));
      if (!isExplained) {
        classes
            .staticMethods()
            .ownerOf(name)
            .ifPresent(owner -> imports.add("import static " + owner + "." + name + ";"));
      }
    }
    return imports;
  }

  private boolean isIn(String prefix, String name) {
    return classes.has(prefix + name) && (!isListing || !classes.yieldsToMain(prefix + name));
  }

  private void noteImportsIn(String source) {
    importsModule |= source.contains("import module ");
    for (Matcher whole = WHOLE_IMPORT.matcher(source); whole.find(); ) {
      String name = whole.group(1);
      int type = name.split("\\.\\p{Lu}", 2)[0].length() + 1;
      importedByExamples.add(
          type > name.length()
              ? name
              : name.substring(0, type) + name.substring(type).replace('.', '$'));
    }
  }

  /** Those of the file, and the members of the documented types. */
  public List<String> forListings() {
    List<String> imports = fromOtherPackages();
    imports.addAll(ofStaticMethods());
    imports.addAll(ofFile());
    for (String type : documented) {
      imports.add("import static " + type + ".*;");
    }
    int start = ownPackage.isEmpty() ? 0 : ownPackage.length() + 1;
    for (String type : documented) {
      String outer = type.substring(0, start) + type.substring(start).replace('.', '$');
      for (String name : names) {
        if (classes.has(outer + "$" + name)) {
          imports.add("import " + type + "." + name + ";");
        }
      }
    }
    return imports;
  }
}
