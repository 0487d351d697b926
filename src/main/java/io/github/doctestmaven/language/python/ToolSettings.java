package io.github.doctestmaven.language.python;

import io.github.doctestmaven.transcript.Example;
import java.nio.file.Path;
import java.util.List;

/**
 * What a project has configured for pytest or Sphinx, as far as sessions need it.
 *
 * @param cleanup source to run after each session
 * @param pytestArguments how to start pytest; none if it is not installed or not wanted
 * @param conftests the conftest.py files above the documents, the outermost first
 * @param alwaysPytest whether even a session with no conftest.py needs pytest
 */
public record ToolSettings(
    String cleanup, List<String> pytestArguments, List<Path> conftests, boolean alwaysPytest) {
  public static final ToolSettings NONE = new ToolSettings("", List.of(), List.of(), false);

  List<Path> conftestsOf(Path file) {
    return conftests.isEmpty()
        ? conftests
        : conftests.stream().filter(each -> file.startsWith(each.getParent())).toList();
  }

  /** pytest takes a while to start, so it does only where it could change something. */
  boolean needsPytest(Path file, List<Example> examples) {
    return !pytestArguments.isEmpty()
        && (alwaysPytest
            || !conftestsOf(file).isEmpty()
            || examples.stream().anyMatch(each -> each.typed().contains("getfixture")));
  }
}
