package io.github.doctestmaven.transcript;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The option flags of doctest, pytest and doctestplus, and one for the ways of Sphinx. */
public enum Flag {
  DONT_ACCEPT_TRUE_FOR_1,
  DONT_ACCEPT_BLANKLINE,
  NORMALIZE_WHITESPACE,
  ELLIPSIS,
  SKIP,
  IGNORE_EXCEPTION_DETAIL,
  REPORT_UDIFF,
  REPORT_CDIFF,
  REPORT_NDIFF,
  REPORT_ONLY_FIRST_FAILURE,
  FAIL_FAST,
  NUMBER,
  ALLOW_UNICODE,
  ALLOW_BYTES,
  FLOAT_CMP,
  IGNORE_OUTPUT,
  IGNORE_OUTPUT_3,
  IGNORE_WARNINGS,
  SHOW_WARNINGS,
  REMOTE_DATA,
  /** Sphinx runs examples in no module, so its documents show {@code <class 'T'>}. */
  IGNORE_MAIN_MODULE;

  /** Throws {@link IllegalArgumentException} with the way out if there is no such flag. */
  public static Flag named(String name) {
    List<String> names = new ArrayList<>();
    for (Flag flag : values()) {
      if (flag.name().equals(name)) {
        return flag;
      }
      names.add(flag.name());
    }
    throw new IllegalArgumentException(
        "unknown flag '" + name + "'; the flags are " + String.join(", ", names));
  }

  /** The flags after a word such as {@code +ELLIPSIS} or {@code -ELLIPSIS}. */
  static Set<Flag> apply(Set<Flag> flags, String word) {
    if (!word.startsWith("+") && !word.startsWith("-")) {
      throw new IllegalArgumentException("write '" + word + "' with + or - before it");
    }
    Set<Flag> changed = EnumSet.noneOf(Flag.class);
    changed.addAll(flags);
    if (word.startsWith("+")) {
      changed.add(named(word.substring(1)));
    } else {
      changed.remove(named(word.substring(1)));
    }
    return changed;
  }
}
