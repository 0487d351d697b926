package io.github.doctestmaven.language.java.sketch;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import io.github.doctestmaven.language.java.compiler.Javac;
import java.io.IOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaFileObject;

/** Has the compiler's parser say what each piece is, and where it must be mended. */
public final class SketchParser {
  /** Each round mends one place in each piece. */
  private static final int MAX_ROUNDS = 60;

  /** One piece, in one of the two places where it could stand. */
  private static final class Attempt {
    final Piece piece;
    final boolean asMember;
    final Code code = new Code();
    Diagnostic<?> error;

    Attempt(Piece piece, boolean asMember) {
      this.piece = piece;
      this.asMember = asMember;
      code.add(asMember ? "class $ {" : "class $ { void m() {")
          .add(piece.tokens())
          .add(asMember ? "}" : "} }");
    }

    int reach() {
      return code.countUpTo(error.getPosition());
    }
  }

  private SketchParser() {}

  /** Afterwards each piece parses, or is empty. Gives the sketches that crash the parser. */
  public static List<Sketch> parse(List<Sketch> sketches, Javac javac) {
    try {
      parseTogether(sketches, javac);
      return List.of();
    } catch (IOException | RuntimeException | AssertionError | StackOverflowError crash) {
      javac.forgetTasks();
      if (sketches.size() == 1) {
        sketches.get(0).pieces().forEach(Piece::giveUp);
        return sketches;
      }
      int half = sketches.size() / 2;
      return Stream.of(sketches.subList(0, half), sketches.subList(half, sketches.size()))
          .flatMap(part -> parse(part, javac).stream())
          .toList();
    }
  }

  private static void parseTogether(List<Sketch> sketches, Javac javac) throws IOException {
    List<Piece> open = sketches.stream().flatMap(sketch -> sketch.pieces().stream()).toList();
    for (int round = 0; round < MAX_ROUNDS && !open.isEmpty(); round++) {
      Map<Piece, Attempt> asStatements = new HashMap<>();
      List<Attempt> failed = attempt(open, false, javac);
      failed.forEach(each -> asStatements.put(each.piece, each));
      failed = attempt(failed.stream().map(each -> each.piece).toList(), true, javac);
      for (Attempt asMember : failed) {
        Attempt asStatement = asStatements.get(asMember.piece);
        boolean isExpression = asStatement.error.getCode().equals("compiler.err.not.stmt");
        Attempt best =
            asMember.reach() > asStatement.reach() && !isExpression ? asMember : asStatement;
        best.piece.mend(
            best.error.getCode(), best.code.countUpTo(best.error.getStartPosition()), best.reach());
      }
      open = failed.stream().map(each -> each.piece).toList();
    }
    open.forEach(Piece::giveUp);
  }

  /** Gives the attempts that fail. */
  private static List<Attempt> attempt(List<Piece> pieces, boolean asMember, Javac javac)
      throws IOException {
    Map<URI, Attempt> attempts = new LinkedHashMap<>();
    List<Javac.Source> sources = new ArrayList<>();
    for (Piece piece : pieces) {
      Attempt attempt = new Attempt(piece, asMember);
      sources.add(new Javac.Source("A" + sources.size(), attempt.code.toString()));
      attempts.put(sources.get(sources.size() - 1).toUri(), attempt);
    }
    if (!sources.isEmpty()) {
      javac.run(sources, (task, errors) -> read(task.parse(), errors, attempts));
    }
    return attempts.values().stream().filter(each -> each.error != null).toList();
  }

  private static void read(
      Iterable<? extends CompilationUnitTree> files,
      List<Diagnostic<? extends JavaFileObject>> errors,
      Map<URI, Attempt> attempts) {
    for (Diagnostic<? extends JavaFileObject> error : errors) {
      Attempt attempt = error.getSource() == null ? null : attempts.get(error.getSource().toUri());
      if (attempt != null && attempt.error == null) {
        attempt.error = error;
      }
    }
    for (CompilationUnitTree file : files) {
      Attempt attempt = attempts.get(file.getSourceFile().toUri());
      if (attempt.error == null) {
        List<? extends Tree> members = ((ClassTree) file.getTypeDecls().get(0)).getMembers();
        attempt.piece.accept(
            attempt.asMember ? members : ((MethodTree) members.get(0)).getBody().getStatements(),
            attempt.asMember);
      }
    }
  }
}
