package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.compiler.CompiledProgram;
import io.github.doctestmaven.language.java.compiler.SourceFileCompiler;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.ProcessedAnnotations;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Statement;
import io.github.doctestmaven.language.java.read.Statements;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs a listing that is a whole program as {@code java File.java} does. */
public final class SourceLauncher implements SourceFileCompiler.Surroundings {
  /** A constant holds no state. */
  private static final Pattern STATIC_FIELD =
      Pattern.compile(
          "\\bstatic\\b(?! final (?:boolean|byte|char|short|int|long|float|double|String) )[^(){};]*[=;]");

  private final Javac.Lazy javac;
  private final Supplier<SessionImports> imports;
  private final Sandbox sandbox;
  private final ModulePath paths;
  private final List<Statement> earlierImports = new ArrayList<>();
  private final Map<String, Unit> earlierTypes = new HashMap<>();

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

  /** An earlier type is out of date once a listing declares it anew, even as a sketch. */
  void forgetNamesakesOf(Unit unit) {
    unit.declares().forEach(earlierTypes::remove);
  }

  /** Notes what a later program may need of the session. */
  void follow(Unit unit) {
    switch (unit.shape().kind()) {
      case IMPORT ->
          earlierImports.addAll(
              unit.code().startsWith("import") ? Statements.of(unit.code()) : List.of());
      case MEMBER ->
          unit.declares().stream()
              .filter(name -> Character.isUpperCase(name.charAt(0)))
              .forEach(name -> earlierTypes.put(name, unit));
      default -> sharesState = true;
    }
  }

  /**
   * Empty for any other listing, and for a program that needs the variables or methods of earlier
   * ones.
   */
  Optional<CompiledProgram> compile(ListingInput input) throws IOException {
    if (!input.mayBeProgram()) {
      return Optional.empty();
    }
    Set<String> namesFromSession = JavaText.unqualifiedNames(input.text);
    namesFromSession.removeIf(
        name -> !earlierTypes.containsKey(name) || JavaText.declares(input.text, name));
    if (namesFromSession.stream().anyMatch(name -> typeNamed(name).isEmpty())) {
      return Optional.empty();
    }
    return new SourceFileCompiler(input, javac.get()).compile(namesFromSession, this);
  }

  @Override
  public List<String> importsFor(Set<String> names) {
    return imports
        .get()
        .forProgram(
            names.stream()
                .filter(name -> !earlierTypes.containsKey(name))
                .collect(Collectors.toSet()),
            Header.of(earlierImports));
  }

  /** A copy of a type with a static field would lack what the session has put there. */
  @Override
  public Optional<String> typeNamed(String name) {
    return Optional.ofNullable(earlierTypes.get(name))
        .filter(SourceLauncher::hasNoState)
        .map(Unit::code);
  }

  static boolean hasNoState(Unit unit) {
    return unit.is(Shape.Kind.IMPORT)
        || (unit.is(Shape.Kind.MEMBER) && !STATIC_FIELD.matcher(unit.code()).find());
  }

  Optional<String> processedAnnotationIn(ListingInput input) {
    return ProcessedAnnotations.mayBeIn(input.text)
        ? imports.get().processedAnnotationIn(input.text)
        : Optional.empty();
  }

  /** Assertions are off, as they are for java, unless running or an assertion is what is asked. */
  void run(CompiledProgram program, ListingInput input, ProbeListener listener)
      throws InvocationTargetException, InterruptedException {
    ClassLoader session = sandbox.contextLoader();
    SnippetLoader loader = sandbox.newLoader(sharesState ? session : paths.newParent());
    loader.setDefaultAssertionStatus(
        input.claim == Claim.RUNS
            || input.inner().stream().anyMatch(SourceLauncher::needsAssertions));
    JvmState state = new JvmState();
    (sharesState ? List.<String>of() : paths.classPath()).forEach(loader::addPath);
    loader.addClasses(program.classes());
    listener.listenTo(loader, program.classes().keySet());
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

  private static boolean needsAssertions(Unit statement) {
    return statement.input().isStep
        ? statement.input().isStrict
        : statement.mentions().contains("assert");
  }
}
