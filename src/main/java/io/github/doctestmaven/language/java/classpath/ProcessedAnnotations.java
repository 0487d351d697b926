package io.github.doctestmaven.language.java.classpath;

import io.github.doctestmaven.language.java.read.JavaText;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Finds the annotations that are there for a processor. Examples are compiled with none, so they
 * would mean something else.
 */
public final class ProcessedAnnotations {
  /** Lombok has one that stands as a type. */
  private static final Pattern USE =
      Pattern.compile("(?:@\\s*+(?!interface\\b)|\\b(?=val \\w++ ?=))([\\w.]++)");

  private static final Pattern IMPORT =
      Pattern.compile("\\bimport\\s++(?:static\\s++)?([\\w.]+\\.)(\\w++|\\*)");

  private ProcessedAnnotations() {}

  public static boolean mayBeIn(String code) {
    return code.replace("@Override", "").contains("@") || code.contains("val ");
  }

  /** Completes "it ...". */
  public static String need(String annotation) {
    return "needs the processor of @" + annotation + ", and examples are compiled with none";
  }

  /** The qualified name of the first in some code, given all that may import it. */
  public static Optional<String> firstIn(String code, String imports, ClassIndex classes) {
    return USE.matcher(JavaText.blankOut(code))
        .results()
        .map(use -> use.group(1))
        .flatMap(
            name ->
                Stream.concat(
                    Stream.of(name),
                    IMPORT
                        .matcher(imports)
                        .results()
                        .filter(
                            each ->
                                each.group(2).equals("*")
                                    || (name + ".").startsWith(each.group(2) + "."))
                        .map(each -> each.group(1) + name)))
        .filter(name -> classes.binaryName(name).filter(classes::isForProcessors).isPresent())
        .findFirst();
  }
}
