package io.github.doctestmaven.run;

import io.github.doctestmaven.check.Checker;
import io.github.doctestmaven.console.Surroundings;
import io.github.doctestmaven.console.java.JavaSettings;
import io.github.doctestmaven.console.python.PythonSettings;
import io.github.doctestmaven.transcript.Transcript;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;

/**
 * All that a run needs to know.
 *
 * @param encoding for a document with no byte-order mark or coding line
 * @param threads how many documents run at a time
 */
public record Settings(
    Path baseDirectory,
    Charset encoding,
    boolean literalBlocks,
    Transcript.Options transcripts,
    int threads,
    Surroundings surroundings,
    PythonSettings python,
    JavaSettings java,
    Errands errands) {

  List<String> localDirectories() {
    return List.of(baseDirectory.toString(), System.getProperty("user.home"));
  }

  Checker checker() {
    return new Checker(surroundings.terminal(), surroundings.strictPrompts());
  }
}
