package io.github.doctestmaven.language.java.javac;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;

/**
 * A part of a source file, as the compiler's parser reads it. Offsets count from the part's start.
 *
 * @param trees its statements or members; for an expression, a field that it initializes
 * @param error the first, if it does not parse
 */
public record Fragment(
    List<? extends Tree> trees,
    ToIntFunction<Tree> startOf,
    ToIntFunction<Tree> endOf,
    Optional<SyntaxError> error) {
  /** A task holds all its trees at once. */
  private static final int MAX_IN_A_TASK = 2000;

  /** Where a fragment could stand in a source file. */
  public enum Place {
    STATEMENT("class $ { void m() {\n", "\n} }"),
    EXPRESSION("class $ { Object o =\n", "\n}"),
    MEMBER("class $ {\n", "\n}"),
    HEADER("", "");

    private final String before;
    private final String after;

    Place(String before, String after) {
      this.before = before;
      this.after = after;
    }
  }

  /**
   * Why a fragment does not parse.
   *
   * @param start where the wrong code starts
   * @param position what the compiler points at
   */
  public record SyntaxError(String key, int start, int position) {}

  public boolean parses() {
    return error.isEmpty();
  }

  /** Parses each text alone, so that none spoils another. */
  public static List<Fragment> parseAll(List<String> texts, Place place, Javac javac)
      throws IOException {
    List<Fragment> fragments = new ArrayList<>();
    while (fragments.size() < texts.size()) {
      List<Javac.Source> sources = new ArrayList<>();
      for (String text :
          texts.subList(
              fragments.size(), Math.min(texts.size(), fragments.size() + MAX_IN_A_TASK))) {
        sources.add(new Javac.Source("A" + sources.size(), place.before + text + place.after));
      }
      javac.run(
          sources,
          (task, errors) -> {
            SourcePositions positions = Trees.instance(task).getSourcePositions();
            for (CompilationUnitTree file : task.parse()) {
              fragments.add(of(file, place, positions, errors.in(file)));
            }
          });
    }
    return fragments;
  }

  private static Fragment of(
      CompilationUnitTree file, Place place, SourcePositions positions, List<CompileError> errors) {
    int shift = place.before.length();
    Optional<SyntaxError> error =
        errors.stream()
            .findFirst()
            .map(
                first ->
                    new SyntaxError(first.key(), first.start() - shift, first.position() - shift));
    if (error.isEmpty() && !staysIn(place, file)) {
      error = Optional.of(new SyntaxError("illegal.start", 0, 0));
    }
    return new Fragment(
        error.isPresent() ? List.of() : treesOf(file, place),
        tree -> (int) positions.getStartPosition(file, tree) - shift,
        tree -> (int) positions.getEndPosition(file, tree) - shift,
        error);
  }

  /** A text may close what stands around it, and open something else. */
  private static boolean staysIn(Place place, CompilationUnitTree file) {
    return switch (place) {
      case HEADER -> file.getTypeDecls().stream().noneMatch(ClassTree.class::isInstance);
      case MEMBER -> file.getTypeDecls().size() == 1;
      default -> file.getTypeDecls().size() == 1 && membersOf(file).size() == 1;
    };
  }

  private static List<? extends Tree> treesOf(CompilationUnitTree file, Place place) {
    return switch (place) {
      case HEADER -> file.getImports();
      case STATEMENT -> ((MethodTree) membersOf(file).get(0)).getBody().getStatements();
      default -> membersOf(file);
    };
  }

  private static List<? extends Tree> membersOf(CompilationUnitTree file) {
    return ((ClassTree) file.getTypeDecls().get(0)).getMembers();
  }
}
