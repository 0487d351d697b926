package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.compiler.Javac;
import io.github.doctestmaven.language.java.compiler.SourceFileProgram;
import io.github.doctestmaven.language.java.compiler.UnitParser;
import io.github.doctestmaven.language.java.names.ProcessedAnnotations;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.jvm.JvmState;
import io.github.doctestmaven.language.jvm.SnippetLoader;
import io.github.doctestmaven.language.listing.Claim;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs a listing that is a whole program as {@code java File.java} does. */
public final class SourceLauncher {
  private final Javac.Lazy javac;
  private final Supplier<SessionImports> imports;
  private final Sandbox sandbox;
  private final ModulePath paths;
  private final List<String> earlierImports = new ArrayList<>();
  private final Set<String> earlierTypes = new HashSet<>();

  /** Whether other code of the session has run, which may have set up the project's classes. */
  private boolean sharesState;

  public SourceLauncher(
      Javac.Lazy javac,
      Supplier<SessionImports> imports,
      Sandbox sandbox,
      ModulePath paths,
      boolean sharesState) {
    this.javac = javac;
    this.imports = imports;
    this.sandbox = sandbox;
    this.paths = paths;
    this.sharesState = sharesState;
  }

  /** Notes what a later program may need of the session. */
  void follow(Unit unit) {
    switch (unit.kind) {
      case IMPORT ->
          earlierImports.addAll(
              unit.code.startsWith("import") ? List.of(unit.code + ";") : List.of());
      case MEMBER ->
          unit.declares.stream()
              .filter(name -> Character.isUpperCase(name.charAt(0)))
              .forEach(earlierTypes::add);
      default -> sharesState = true;
    }
  }

  /** Empty for any other listing, and for a program that needs the types of earlier ones. */
  Optional<SourceFileProgram> compile(ListingInput input) throws IOException {
    if (!input.mayBeProgram()) {
      return Optional.empty();
    }
    Set<String> needed = JavaText.unqualifiedNames(input.text);
    needed.retainAll(earlierTypes);
    needed.removeIf(name -> JavaText.declares(input.text, name));
    return needed.isEmpty()
        ? SourceFileProgram.of(input, this::allImports, javac.get())
        : Optional.empty();
  }

  /** Its other faults show when its statements are compiled apart. */
  Optional<String> flowFaultIn(ListingInput file) throws IOException {
    UnitParser.parse(file.units, javac.get());
    return compile(file).filter(SourceFileProgram::isFlowFault).map(SourceFileProgram::fault);
  }

  Optional<String> processedAnnotationIn(ListingInput input) {
    return ProcessedAnnotations.mayBeIn(input.text)
        ? imports.get().processedAnnotationIn(input.text)
        : Optional.empty();
  }

  private List<String> allImports() {
    SessionImports needed = imports.get();
    return Stream.of(needed.defaults(), needed.forListings(), earlierImports)
        .flatMap(List::stream)
        .toList();
  }

  /** Assertions are off, as they are for java, unless running is all that is asked. */
  void run(SourceFileProgram program, ListingInput input)
      throws InvocationTargetException, InterruptedException {
    ClassLoader session = sandbox.contextLoader();
    SnippetLoader loader = sandbox.newLoader(sharesState ? session : paths.newParent());
    loader.setDefaultAssertionStatus(input.claim == Claim.RUNS);
    JvmState state = new JvmState();
    (sharesState ? List.<String>of() : paths.classPath()).forEach(loader::addPath);
    loader.addClasses(program.classes());
    try {
      sandbox.call(() -> launch(program.types(), loader));
      if (input.claim != Claim.RUNS) {
        sandbox.awaitThreads();
      }
    } finally {
      sandbox.setContextLoader(session);
      state.restore();
    }
  }

  /** Listings often show the main class after those that it uses. */
  private static Object launch(List<String> types, ClassLoader loader)
      throws ReflectiveOperationException {
    for (String name : types) {
      Class<?> type = loader.loadClass(name);
      Optional<Method> main = mainOf(type, String[].class).or(() -> mainOf(type));
      if (main.isPresent()) {
        try {
          Class.forName(name, true, loader);
        } catch (ExceptionInInitializerError e) {
          throw new InvocationTargetException(e);
        }
        main.get().setAccessible(true);
        return main.get()
            .invoke(
                Modifier.isStatic(main.get().getModifiers()) ? null : instanceOf(type),
                main.get().getParameterCount() == 0 ? new Object[0] : new Object[] {new String[0]});
      }
    }
    throw new NoSuchMethodException("no class has a main method that java would run");
  }

  private static Object instanceOf(Class<?> type) throws ReflectiveOperationException {
    Constructor<?> constructor = type.getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  private static Optional<Method> mainOf(Class<?> type, Class<?>... parameters) {
    return Stream.concat(
            Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
                .flatMap(each -> Stream.of(each.getDeclaredMethods())),
            Stream.of(type.getMethods()))
        .filter(
            method ->
                method.getName().equals("main")
                    && Arrays.equals(method.getParameterTypes(), parameters))
        .findFirst()
        .filter(
            method ->
                method.getReturnType() == void.class && !Modifier.isPrivate(method.getModifiers()));
  }
}
