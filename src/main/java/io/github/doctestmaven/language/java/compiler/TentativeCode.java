package io.github.doctestmaven.language.java.compiler;

import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.javac.CompileError;
import io.github.doctestmaven.language.java.javac.ErrorKey;
import java.util.Optional;

/**
 * Generated code that may not compile, and is then left out: the taking of a value that a call may
 * not have, or a constant in a stated result that may not exist.
 *
 * @param constant empty for a value, whose expression is exactly what lies between the offsets
 */
record TentativeCode(int start, int end, Unit unit, Optional<String> constant) {
  boolean explains(CompileError error) {
    if (constant.isPresent()) {
      return error.position() >= start && error.position() <= end;
    }
    // Any value is an Object, so only the lack of one fails to be.
    return error.is(ErrorKey.PROB_FOUND_REQ) && error.start() == start && error.end() == end;
  }

  /** The next source that is generated goes without it. */
  void withdraw() {
    if (constant.isPresent()) {
      unit.input().constants.remove(constant.get());
    } else {
      unit.setHasValue(false);
    }
  }
}
