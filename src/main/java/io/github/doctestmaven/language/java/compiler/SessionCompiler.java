package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.Program;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/**
 * One session's part in a {@link Batch}. Each round leaves out what the one before found fault
 * with, and adds the types that it inferred, until the rest compiles.
 */
final class SessionCompiler {
  private static final AtomicInteger SESSIONS = new AtomicInteger();

  private static final Pattern NAME = Pattern.compile("\\$Listing\\d++|\\$JShell\\$\\d++");

  private final String name;
  private final boolean standsInForShell;
  private final String packageName;
  private final List<String> documented;
  private final List<Unit> imports = new ArrayList<>();
  private final List<Unit> units;
  private SessionSource source;
  private boolean changed;

  private Map<String, byte[]> classes;

  /** The documented types are those whose static members need no qualifier. */
  private SessionCompiler(
      String packageName,
      List<String> imports,
      List<String> documented,
      List<Unit> units,
      boolean standsInForShell) {
    this.standsInForShell = standsInForShell;
    this.name = (standsInForShell ? "$JShell$" : "$Listing") + SESSIONS.incrementAndGet();
    this.packageName = packageName;
    this.documented = documented;
    this.units = units;
    if (!documented.isEmpty()) {
      units.forEach(unit -> unit.qualifyHiddenCalls(documented.get(documented.size() - 1)));
    }
    for (String declaration : imports) {
      Unit unit = new Unit(declaration, 0, null);
      unit.kind = Unit.Kind.IMPORT;
      this.imports.add(unit);
    }
  }

  static SessionCompiler of(Message request, boolean isModular, ClassIndex classes) {
    SessionImports needed = new SessionImports(request, classes);
    List<String> imports = needed.defaults();
    List<Unit> units = ListingInput.unitsOf(ListingInput.allIn(request));
    if (request.has("transcript")) {
      imports.addAll(needed.forTranscripts());
      return new SessionCompiler("REPL", imports, List.of(), units, true);
    }
    imports.addAll(needed.forListings());
    // A module's package cannot be joined from outside, nor can the JDK's.
    String packageName = needed.ownPackage();
    return new SessionCompiler(
        isModular || packageName.startsWith("java.") ? "" : packageName,
        imports,
        needed.documented(),
        units,
        false);
  }

  /** The {@link #name} of the session that a class belongs to. */
  static String ownerOf(String className) {
    Matcher owner = NAME.matcher(className);
    return owner.find() ? owner.group() : "";
  }

  String name() {
    return name;
  }

  List<Unit> units() {
    return units;
  }

  /** Whether it is a transcript that only jshell can judge. Its units have been parsed. */
  boolean needsShell() {
    return standsInForShell
        && (units.stream().anyMatch(unit -> !unit.fault.isEmpty()) || !PlainJava.holdsFor(units));
  }

  Javac.Source nextSource() {
    source = new SessionSource(packageName, name, imports, units);
    changed = false;
    return new Javac.Source(name, source.text.toString());
  }

  /** Whether the next source would differ from the last. */
  boolean isChanged() {
    return changed;
  }

  void finish(Map<String, byte[]> generated) {
    classes = generated;
    if (!source.toInfer.isEmpty()) {
      giveUp("a type cannot be inferred");
    }
  }

  /** None for a transcript that needs jshell. */
  Optional<Message> program() {
    if (classes == null
        || (standsInForShell && units.stream().anyMatch(unit -> !unit.fault.isEmpty()))) {
      return Optional.empty();
    }
    return Optional.of(new Program(classes, source.entries, source.constants).toMessage(units));
  }

  /** Takes the errors in its source, with the task if that has resolved the names in it. */
  void review(
      List<Diagnostic<? extends JavaFileObject>> errors,
      CompilationUnitTree file,
      Optional<JavacTask> attributed) {
    Map<Long, String> missing =
        attributed.map(task -> MissingMethods.in(file, task)).orElse(Map.of());
    Predicate<String> isInstanceMethod =
        method -> attributed.filter(task -> hasMethod(task, method)).isPresent();
    Map<Unit, List<Consumer<Unit>>> faults = new HashMap<>();
    for (Diagnostic<? extends JavaFileObject> error : errors) {
      blame(error.getPosition(), error.getMessage(Locale.ROOT), isInstanceMethod, faults);
    }
    // Only where the compiler has found fault itself, which then is no mere sketch.
    Map<Unit, List<Consumer<Unit>>> stale = new HashMap<>();
    missing.forEach((position, message) -> blame(position, message, method -> false, stale));
    faults.forEach((unit, own) -> own.addAll(stale.getOrDefault(unit, List.of())));
    // What depends on a faulty line has errors too, which are not its own.
    LostNames lost = new LostNames();
    for (Unit unit : Stream.concat(imports.stream(), units.stream()).toList()) {
      if ((unit.isInner() || lost.whyLost(unit).isEmpty()) && faults.containsKey(unit)) {
        faults.get(unit).forEach(fault -> fault.accept(unit));
        changed = true;
      }
      if (unit.isInner()) {
        continue;
      }
      if (unit.input != null && (!unit.fault.isEmpty() || lost.whyLost(unit).isPresent())) {
        lost.lose(unit);
      } else {
        lost.keep(unit);
      }
    }
  }

  void giveUp(String why) {
    units.forEach(unit -> unit.fail(CompileErrors.withoutGeneratedCode(why), false));
  }

  private void blame(
      long position,
      String message,
      Predicate<String> isInstanceMethod,
      Map<Unit, List<Consumer<Unit>>> faults) {
    for (SessionSource.Span span : source.spans) {
      if (position < span.start() || position > span.end()) {
        continue;
      }
      int offset =
          (int)
              source
                  .text
                  .substring(span.start(), (int) position)
                  .chars()
                  .filter(c -> c == '\n')
                  .count();
      boolean isVoid =
          span.unit().kind == Unit.Kind.EXPRESSION
              && span.unit().hasValue
              && message.contains("void cannot be converted to java.lang.Object");
      if (span.unit().isInner() && !isVoid && span.constant().isEmpty()) {
        continue; // The fault is that of the statement around it.
      }
      boolean isSketch = CompileErrors.isSketch(message, span.unit().code, isInstanceMethod);
      faults
          .computeIfAbsent(span.unit(), any -> new ArrayList<>())
          .add(
              unit -> {
                if (!span.constant().isEmpty()) {
                  unit.input.constants.remove(span.constant());
                } else if (isVoid) {
                  unit.hasValue = false;
                } else {
                  unit.fail(
                      "line "
                          + (unit.line + offset)
                          + ": "
                          + CompileErrors.withoutGeneratedCode(message),
                      isSketch);
                }
              });
      return;
    }
  }

  private boolean hasMethod(JavacTask task, String method) {
    return documented.stream()
        .map(task.getElements()::getTypeElement)
        .anyMatch(type -> type != null && MissingMethods.has(type, method, task));
  }

  void infer(CompilationUnitTree file, JavacTask task) {
    if (source.toInfer.isEmpty()) {
      return;
    }
    Trees trees = Trees.instance(task);
    new TreePathScanner<Void, Void>() {
      @Override
      public Void visitVariable(VariableTree variable, Void unused) {
        Unit unit = source.toInfer.get(variable.getName().toString());
        TypeMirror type = unit == null ? null : trees.getTypeMirror(getCurrentPath());
        if (type != null && type.getKind() != TypeKind.ERROR) {
          unit.variables.replaceAll(
              old -> new Unit.Variable(TypeNames.of(type), old.name(), old.initializer()));
          changed = true;
        }
        return super.visitVariable(variable, null);
      }
    }.scan(file, null);
  }
}
