package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.read.JavaText;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Says whether the inputs of a transcript mean in one compiled class what they mean to jshell,
 * which compiles each alone and in turn. What does not compile is left to jshell in any case.
 */
final class PlainJava {
  /** Code that looks at its own frames, leaves them, or reaches into a nested class. */
  private static final Pattern TELLS_THEM_APART =
      Pattern.compile(
          "\\b(?:exit|halt|private|protected|abstract|native|synchronized \\w|sealed|package|REPL|Preferences)\\b"
              + "|StackTrace|StackWalker|dumpStack|Enclosing|DeclaringClass|getNest|MethodHandles|[$@]");

  private static final Pattern CONTROL = Pattern.compile("[\\p{Cntrl}&&[^\n]]|\\\\u");
  private static final Set<String> OF_OBJECT =
      Set.of(
          "toString",
          "hashCode",
          "equals",
          "getClass",
          "wait",
          "notify",
          "notifyAll",
          "clone",
          "finalize");

  private PlainJava() {}

  /** The units have been parsed. */
  static boolean holdsFor(List<Unit> units) {
    Set<String> named = new HashSet<>();
    boolean onlyImports = true;
    for (Unit unit : units) {
      List<String> introduced = new ArrayList<>(unit.declares());
      if (unit.is(Shape.Kind.IMPORT)) {
        introduced.add(unit.code().substring(unit.code().lastIndexOf('.') + 1).strip());
      }
      // In a class, a declaration counts for the lines above it too, and cannot be replaced.
      if (!isPlain(unit)
          || !Collections.disjoint(introduced, named)
          || !Collections.disjoint(introduced, OF_OBJECT)
          || (!onlyImports
              && (introduced.contains("*") || unit.code().startsWith("import module ")))) {
        return false;
      }
      onlyImports &= unit.is(Shape.Kind.IMPORT);
      named.addAll(unit.mentions());
      introduced.stream().filter(name -> !name.equals("*")).forEach(named::add);
    }
    return true;
  }

  private static boolean isPlain(Unit unit) {
    String code = JavaText.blankOut(unit.code()).strip();
    return !unit.is(Shape.Kind.NOT_CODE)
        && unit.shape().isOneTree()
        && !(unit.is(Shape.Kind.STATEMENT) && unit.mentions().contains("return"))
        // jshell would run a complete line without waiting for the next.
        && !JavaText.flatten(code).contains("\n")
        && !CONTROL.matcher(unit.code()).find()
        && !TELLS_THEM_APART.matcher(code.replace("@Override", "")).find();
  }
}
