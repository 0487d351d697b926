package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.LostNames;
import io.github.doctestmaven.language.java.code.SessionBytecode;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.javac.CompileError;
import io.github.doctestmaven.language.java.javac.CompileErrors;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * One session's part in a {@link Batch}. Each round leaves out what the one before found fault
 * with, and adds the types that it inferred, until the rest compiles.
 */
final class SessionCompiler {
  private static final AtomicInteger SESSIONS = new AtomicInteger();

  private static final Pattern NAME = Pattern.compile("\\$Listing\\d++|\\$JShell\\$\\d++");

  /** Stands for the input of the imports that no example has written. */
  private static final ListingInput IMPLIED =
      new ListingInput(new Message("input").put("claim", Claim.DECLARES.name()), -1);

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
      Unit unit = new Unit(declaration, 0, IMPLIED);
      unit.setShape(Shape.of(Shape.Kind.IMPORT));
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
        && (units.stream().anyMatch(unit -> unit.fault().isPresent())
            || !PlainJava.holdsFor(units));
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
  Optional<Message> bytecode() {
    if (classes == null
        || (standsInForShell && units.stream().anyMatch(unit -> unit.fault().isPresent()))) {
      return Optional.empty();
    }
    return Optional.of(
        new SessionBytecode(classes, source.entries, source.constants).toMessage(units));
  }

  /** Takes the errors in its source, with the task if that has resolved the names in it. */
  void review(CompileErrors errors, CompilationUnitTree file, Optional<JavacTask> attributed) {
    Map<Unit, List<Fault>> faults = new HashMap<>();
    Map<CompileError, TreePath> places =
        attributed.map(task -> errors.treesIn(file, Trees.instance(task))).orElse(Map.of());
    for (CompileError error : errors.in(file)) {
      Optional<TentativeCode> wrong =
          source.tentatives.stream().filter(tentative -> tentative.explains(error)).findFirst();
      if (wrong.isPresent()) {
        wrong.get().withdraw();
        changed = true;
      } else {
        boolean isSketch =
            places.containsKey(error)
                && SketchErrors.isSketch(
                    error,
                    places.get(error),
                    method -> hasMethod(attributed.orElseThrow(), method));
        spanAt(error.position())
            .ifPresent(
                span ->
                    faults
                        .computeIfAbsent(span.unit(), any -> new ArrayList<>())
                        .add(
                            Fault.ofCompiler(
                                lineAt(error.position(), span), error.message(), isSketch)));
      }
    }
    // A unit that calls a method which does not exist is no mere sketch.
    attributed
        .map(task -> MissingMethods.in(file, task))
        .orElse(Map.of())
        .forEach(
            (position, message) ->
                spanAt(position)
                    .filter(span -> faults.containsKey(span.unit()))
                    .ifPresent(
                        span ->
                            faults
                                .get(span.unit())
                                .add(Fault.ofCompiler(lineAt(position, span), message, false))));
    blame(faults);
  }

  /** What depends on a faulty line has errors too, which are not its own. */
  private void blame(Map<Unit, List<Fault>> faults) {
    LostNames lost = new LostNames();
    for (Unit unit :
        Stream.concat(imports.stream(), units.stream())
            .filter(each -> !each.input().isInner)
            .toList()) {
      if (lost.whyLost(unit).isEmpty() && faults.containsKey(unit)) {
        faults.get(unit).forEach(unit::fail);
        changed = true;
      }
      if (unit.fault().isPresent() || lost.whyLost(unit).isPresent()) {
        lost.lose(unit);
      } else {
        lost.keep(unit);
      }
    }
  }

  private Optional<SessionSource.Span> spanAt(long position) {
    return source.spans.stream()
        .filter(span -> position >= span.start() && position <= span.end())
        .findFirst();
  }

  private int lineAt(long position, SessionSource.Span span) {
    return span.unit().line()
        + (int)
            source
                .text
                .substring(span.start(), (int) position)
                .chars()
                .filter(c -> c == '\n')
                .count();
  }

  void giveUp(String why) {
    units.forEach(
        unit -> unit.fail(new Fault(unit.line(), Throwables.withoutGeneratedCode(why), false)));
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
          unit.setShape(unit.shape().withInferredType(TypeSpelling.of(type)));
          changed = true;
        }
        return super.visitVariable(variable, null);
      }
    }.scan(file, null);
  }
}
