package io.github.doctestmaven.format.docstring;

import io.github.doctestmaven.format.Guard;
import java.util.List;
import java.util.Optional;

/**
 * What Python says of a module.
 *
 * @param code a fingerprint of the module without its docstrings
 */
public record Docstrings(List<Docstring> all, List<String> futures, String code) {

  /**
   * One docstring, or one string of {@code __test__}.
   *
   * @param name of its owner, within the module; empty for the module's own
   * @param column where its literal starts, in code points; negative if it is computed
   * @param guards the conditions under which its module skips it
   * @param shown its text after the import, where that changes its examples or fills it in
   * @param skipReason why it is not run; empty if it is
   */
  public record Docstring(
      String name,
      int line,
      int column,
      String value,
      List<Guard> guards,
      Optional<String> shown,
      String skipReason) {}
}
