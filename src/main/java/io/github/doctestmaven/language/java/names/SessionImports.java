package io.github.doctestmaven.language.java.names;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.Import;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Chooses the imports that a session runs with. Each one slows its compilation. */
public final class SessionImports {
  private final ClassIndex classes;
  private final DocComment comment;
  private final Names names;
  private final Set<String> used = new TreeSet<>();
  private final Set<String> called = new TreeSet<>();
  private final boolean isLenient;

  public SessionImports(Message request, ClassIndex classes) {
    this.classes = classes;
    this.comment = DocComment.of(request);
    this.isLenient = request.has("lenient");
    List<Statement> headers = new ArrayList<>();
    for (String source : request.all("input")) {
      Set<String> own = JavaText.unqualifiedNames(source);
      used.addAll(own);
      headers.addAll(own.contains("import") ? Statements.of(source) : List.of());
      called.addAll(isLenient ? JavaText.calledNames(Lexer.codeOf(source)) : Set.of());
    }
    request.all("stated").forEach(stated -> used.addAll(JavaText.unqualifiedNames(stated)));
    Header header = Header.of(headers);
    // The listings of a session run in one package, whichever they declare.
    this.names = new Names(classes, comment, new Header("", header.imports(), header.modules()));
  }

  /** The first annotation in an input that is there for a processor. */
  public Optional<String> processedAnnotationIn(String code) {
    return ProcessedAnnotations.firstIn(code, names);
  }

  /** That of the comment's file; empty for a page. */
  public String ownPackage() {
    return comment.header().packageName();
  }

  /** The types around the comment, whose static members need no qualifier in a listing. */
  public List<String> documented() {
    return comment.owners();
  }

  /** Those of jshell's default imports that hold a type which the session names. */
  public List<String> defaults() {
    List<String> imports = new ArrayList<>();
    Names.SHELL_PACKAGES.stream()
        .filter(this::isUsed)
        .forEach(prefix -> imports.add("import " + prefix + "*;"));
    // Any other import wins over that of a module, so a name means what it does on earlier JDKs.
    if (BaseModule.PACKAGES.stream().anyMatch(this::isUsed)) {
      imports.add(BaseModule.IMPORT);
    }
    return imports;
  }

  private boolean isUsed(String packagePrefix) {
    for (String name : used) {
      if (Character.isUpperCase(name.charAt(0)) && classes.has(packagePrefix + name)) {
        return true;
      }
    }
    return false;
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
                    prefix ->
                        !prefix.equals("java.lang.") && !Names.SHELL_PACKAGES.contains(prefix))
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

  /** Those of the file. Its types are imported by name, so that they win over jshell's defaults. */
  public List<String> forTranscripts() {
    Names ofFile =
        new Names(classes, new DocComment(comment.header(), List.of(), ""), names.header());
    List<String> imports = fileImports();
    used.forEach(
        name -> ofFile.inFile(name).stream().limit(1).forEach(type -> imports.add(importOf(type))));
    return imports.stream().distinct().toList();
  }

  /** Those of the file, the members of the documented types, and the project's types. */
  public List<String> forListings() {
    List<String> imports = fileImports();
    imports.addAll(ofStaticMembers());
    used.forEach(
        name -> names.toRunWith(name, isLenient).ifPresent(type -> imports.add(importOf(type))));
    return imports.stream().distinct().toList();
  }

  /**
   * Imports for just those names that a program does not explain itself, so that no other name in
   * it changes its meaning.
   *
   * @param earlier the imports of the listings before it
   */
  public List<String> forProgram(Set<String> unexplained, Header earlier) {
    Names visible = new Names(classes, comment, earlier);
    List<String> imports = new ArrayList<>();
    boolean lacksMembers = false;
    for (String name : unexplained) {
      Optional<String> type =
          visible.imported(name).stream()
              .findFirst()
              .or(() -> visible.toRunWith(name, isLenient))
              .or(() -> visible.inShell(name));
      type.ifPresent(found -> imports.add(importOf(found)));
      lacksMembers |= type.isEmpty();
    }
    if (lacksMembers) {
      Stream.of(
              fileImports(),
              ofStaticMembers(),
              defaults(),
              earlier.imports().stream().map(Import::toString).toList())
          .flatMap(List::stream)
          .filter(each -> each.startsWith("import static ") || each.startsWith("import module "))
          .forEach(imports::add);
    }
    return imports;
  }

  private List<String> fileImports() {
    List<String> imports = new ArrayList<>();
    comment.header().modules().forEach(module -> imports.add("import module " + module + ";"));
    comment.header().imports().stream()
        .filter(each -> each.isWildcard() || used.contains(each.last().text()))
        .forEach(each -> imports.add(each.toString()));
    return imports;
  }

  private List<String> ofStaticMembers() {
    List<String> imports = new ArrayList<>();
    called.forEach(
        name ->
            names
                .onlyOwnerOfMethod(name)
                .ifPresent(owner -> imports.add("import static " + owner + "." + name + ";")));
    comment.owners().forEach(type -> imports.add("import static " + type + ".*;"));
    return imports;
  }

  private static String importOf(String binaryName) {
    return "import " + binaryName.replace('$', '.') + ";";
  }
}
