package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import io.github.doctestmaven.language.java.code.Fault;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.javac.CompileError;
import io.github.doctestmaven.language.java.javac.CompileErrors;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Lexer;
import io.github.doctestmaven.language.java.read.Statements;
import io.github.doctestmaven.language.java.read.Token;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** Compiles a listing with a main method as the file that it looks like. */
public final class SourceFileCompiler {
  /** The errors that may show only that a listing leaves out what stands around it. */
  private static final ErrorKey[] LACKS_CONTEXT = {
    ErrorKey.CANT_RESOLVE,
    ErrorKey.DOESNT_EXIST,
    ErrorKey.NOT_DEF,
    ErrorKey.IMPORT,
    ErrorKey.REF_AMBIGUOUS,
    ErrorKey.PACKAGE,
    ErrorKey.ALREADY_IMPORTED
  };

  /** What the session can give a program for the names that it does not explain itself. */
  public interface Surroundings {
    List<String> importsFor(Set<String> names);

    /** The declaration of a type in an earlier listing. */
    Optional<String> typeNamed(String name);
  }

  /**
   * What came of one compilation.
   *
   * @param isSelfContained false if it does not parse, or lacks something
   * @param unresolved the simple names that it lacks
   */
  private record Attempt(
      CompiledProgram program, boolean isSelfContained, Set<String> unresolved) {}

  private final ListingInput input;
  private final Javac javac;
  private final List<TentativeCode> tentatives = new ArrayList<>();
  private String packageLine = "";

  public SourceFileCompiler(ListingInput input, Javac javac) {
    this.input = input;
    this.javac = javac;
  }

  /**
   * Empty if the listing is no whole file, even with what its session can give it.
   *
   * @param namesFromSession the names that are already known to mean types of earlier listings
   */
  public Optional<CompiledProgram> compile(Set<String> namesFromSession, Surroundings session)
      throws IOException {
    Set<String> lacking = new TreeSet<>(namesFromSession);
    String text;
    Attempt attempt;
    do {
      text = completed(lacking, session);
      attempt = attempt(text, false);
    } while (lacking.addAll(attempt.unresolved()));
    if (!attempt.isSelfContained()) {
      return Optional.empty();
    }
    boolean needsProbes = attempt.program().fault().isEmpty() && !input.inner().isEmpty();
    return Optional.of(
        needsProbes ? withProbes(text).orElse(attempt.program()) : attempt.program());
  }

  /** Imports go on the line of the package, so that no line changes its number. */
  private String completed(Set<String> lacking, Surroundings session) {
    StringBuilder text = new StringBuilder(input.text);
    Set<String> toImport = new TreeSet<>();
    for (String name : lacking) {
      session
          .typeNamed(name)
          .ifPresentOrElse(type -> text.append('\n').append(type), () -> toImport.add(name));
    }
    List<Token> first = Statements.of(input.text).get(0).tokens();
    int afterPackage = first.get(0).is("package") ? Token.lastOf(first).end() : 0;
    packageLine = input.text.substring(0, afterPackage);
    return text.insert(
            afterPackage, toImport.isEmpty() ? "" : String.join("", session.importsFor(toImport)))
        .toString();
  }

  /** Empty in the rare case that a probe changes what compiles. Its results are then skipped. */
  private Optional<CompiledProgram> withProbes(String text) throws IOException {
    for (Unit unit : input.inner()) {
      unit.setHasValue(unit.asksForValue());
    }
    while (true) {
      StringBuilder probed = new StringBuilder();
      tentatives.clear();
      Probes.copy(text, input.inner(), Probes.HOLDER, probed, tentatives);
      int count = tentatives.size();
      CompiledProgram program = attempt(probed.toString(), true).program();
      if (program.fault().isEmpty()) {
        return Optional.of(program);
      }
      if (tentatives.size() == count) {
        input.inner().forEach(unit -> unit.setSite(Optional.empty()));
        return Optional.empty();
      }
    }
  }

  /**
   * The name of the program's main class. A compact file has none, and its class is named after the
   * file.
   */
  private String fileName() {
    return input
        .mainUnit()
        .filter(unit -> !unit.shape().mainCall().orElseThrow().startsWith("main("))
        .map(unit -> unit.declares().get(0))
        .orElse(JavaText.declares(input.text, "Main") ? "Main$" : "Main");
  }

  private Attempt attempt(String text, boolean hasProbes) throws IOException {
    List<Javac.Source> sources = new ArrayList<>(List.of(new Javac.Source(fileName(), text)));
    if (hasProbes) {
      sources.add(
          new Javac.Source(
              Probes.HOLDER, packageLine + "\n" + Probes.declarationOf(Probes.HOLDER)));
    }
    List<Attempt> made = new ArrayList<>();
    Map<String, byte[]> classes =
        javac.runAlone(sources, (task, errors) -> made.add(review(text, hasProbes, task, errors)));
    CompiledProgram program = made.get(0).program();
    return new Attempt(
        new CompiledProgram(classes, program.types(), program.fault()),
        made.get(0).isSelfContained(),
        made.get(0).unresolved());
  }

  private Attempt review(String text, boolean hasProbes, JavacTask task, CompileErrors errors)
      throws IOException {
    CompilationUnitTree file = task.parse().iterator().next();
    String prefix = file.getPackageName() == null ? "" : file.getPackageName() + ".";
    List<String> types =
        file.getTypeDecls().stream()
            .filter(ClassTree.class::isInstance)
            .map(type -> prefix + ((ClassTree) type).getSimpleName())
            .toList();
    if (!errors.isEmpty() || types.isEmpty()) {
      return new Attempt(
          new CompiledProgram(Map.of(), types, firstFault(text, errors)), false, Set.of());
    }
    if (!hasProbes) {
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      new ProbeSites(
              text,
              firstLine(),
              tree -> (int) positions.getStartPosition(file, tree),
              tree -> (int) positions.getEndPosition(file, tree),
              true)
          .locate(input.inner(), file.getTypeDecls());
    }
    task.analyze();
    if (errors.isEmpty()) {
      task.generate();
    }
    Set<String> unresolved = new TreeSet<>();
    for (CompileError error : errors.in(file)) {
      tentatives.stream()
          .filter(tentative -> tentative.explains(error))
          .toList()
          .forEach(this::withdraw);
      if (error.is(ErrorKey.CANT_RESOLVE, ErrorKey.DOESNT_EXIST)
          && error.start() >= 0
          && error.end() > error.start()) {
        // Of Map.Entry, the compiler says that there is no package Map.
        List<Token> name = Lexer.codeOf(text.substring(error.start(), error.end()));
        if (name.size() == 1 || error.is(ErrorKey.DOESNT_EXIST)) {
          unresolved.add(name.get(0).text());
        }
      }
    }
    long lastLine = firstLine() + input.text.lines().count();
    boolean isSelfContained =
        errors.all().stream()
            .noneMatch(error -> error.is(LACKS_CONTEXT) || lineOf(error, text) >= lastLine);
    return new Attempt(
        new CompiledProgram(Map.of(), types, firstFault(text, errors)),
        isSelfContained,
        unresolved);
  }

  private void withdraw(TentativeCode tentative) {
    tentative.withdraw();
    tentatives.remove(tentative);
  }

  private Optional<Fault> firstFault(String text, CompileErrors errors) {
    return errors.all().stream()
        .findFirst()
        .map(error -> Fault.ofCompiler(lineOf(error, text), error.message(), false));
  }

  private int lineOf(CompileError error, String text) {
    return firstLine()
        + (int) text.chars().limit(Math.max(0, error.position())).filter(c -> c == '\n').count();
  }

  private int firstLine() {
    return input.units.get(0).line();
  }
}
