package io.github.doctestmaven.language.java.sketch;

import io.github.doctestmaven.language.java.javac.ErrorKey;
import io.github.doctestmaven.language.java.javac.Fragment;
import io.github.doctestmaven.language.java.javac.Javac;
import java.io.IOException;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Mends the pieces of sketches where the compiler's parser stops, until it takes them. */
public final class Mender {
  /** Each round mends one place in each piece. */
  private static final int MAX_ROUNDS = 60;

  private Mender() {}

  /** Afterwards each piece parses, or is empty. Gives the sketches that crash the parser. */
  public static List<Sketch> mend(List<Sketch> sketches, Javac javac) {
    List<Sketch> crashed = javac.runIsolatingCrashes(sketches, some -> mendTogether(some, javac));
    crashed.forEach(sketch -> sketch.pieces().forEach(Piece::giveUp));
    return crashed;
  }

  private static void mendTogether(List<Sketch> sketches, Javac javac) throws IOException {
    List<Piece> open = sketches.stream().flatMap(sketch -> sketch.pieces().stream()).toList();
    for (int round = 0; round < MAX_ROUNDS && !open.isEmpty(); round++) {
      Map<Piece, Fragment.SyntaxError> asStatements =
          errorsIn(open, Fragment.Place.STATEMENT, javac);
      Map<Piece, Fragment.SyntaxError> asMembers =
          errorsIn(List.copyOf(asStatements.keySet()), Fragment.Place.MEMBER, javac);
      asMembers.forEach((piece, asMember) -> mend(piece, asStatements.get(piece), asMember));
      open = List.copyOf(asMembers.keySet());
    }
    open.forEach(Piece::giveUp);
  }

  /** A piece is meant for the place in which the parser gets further. */
  private static void mend(
      Piece piece, Fragment.SyntaxError asStatement, Fragment.SyntaxError asMember) {
    Code code = new Code().add(piece.tokens());
    boolean isMember =
        code.countUpTo(asMember.position()) > code.countUpTo(asStatement.position())
            && !ErrorKey.NOT_STMT.covers(asStatement.key());
    Fragment.SyntaxError error = isMember ? asMember : asStatement;
    piece.mend(error.key(), code.countUpTo(error.start()), code.countUpTo(error.position()));
  }

  /** The pieces that parse in a place are told so. */
  private static Map<Piece, Fragment.SyntaxError> errorsIn(
      List<Piece> pieces, Fragment.Place place, Javac javac) throws IOException {
    List<String> texts =
        pieces.stream().map(piece -> new Code().add(piece.tokens()).toString()).toList();
    Iterator<Fragment> fragments = Fragment.parseAll(texts, place, javac).iterator();
    Map<Piece, Fragment.SyntaxError> errors = new LinkedHashMap<>();
    for (Piece piece : pieces) {
      Fragment fragment = fragments.next();
      if (fragment.parses()) {
        piece.accept(fragment.trees(), place == Fragment.Place.MEMBER);
      } else {
        errors.put(piece, fragment.error().orElseThrow());
      }
    }
    return errors;
  }
}
