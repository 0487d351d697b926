package io.github.doctestmaven.language.java.compiler;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.java.read.JavaText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A listing that is compiled as a file of its own, as the source launcher does.
 *
 * @param types the binary names of its top-level types, in order
 * @param fault the compiler's first error; empty if there is none
 * @param isFlowFault whether that is one which only a whole method shows
 */
public record SourceFileProgram(
    Map<String, byte[]> classes, List<String> types, String fault, boolean isFlowFault) {
  /** Of errors that may show only that a listing leaves out what stands around it. */
  private static final Pattern LACKS_CONTEXT =
      Pattern.compile(
          "compiler\\.err\\.(?:cant\\.resolve|doesnt\\.exist|not\\.def|report\\.access|import\\.|ref\\.ambiguous|package\\.|already\\.defined\\.\\w*\\.?(?:single|this)).*");

  private static final Pattern OF_FLOW =
      Pattern.compile(
          "compiler\\.err\\.(?:var\\.might|unreported\\.exception|unreachable|cant\\.ref\\.non\\.effectively|cant\\.assign\\.val\\.to).*");

  private static final Pattern PACKAGE = Pattern.compile("\\s*+package\\s[^;]*+;");

  /**
   * Empty if the listing is no whole file, even with the imports that its session gives.
   *
   * @param imports they are added only if it does not compile as it stands
   */
  public static Optional<SourceFileProgram> of(
      ListingInput input, Supplier<List<String>> imports, Javac javac) throws IOException {
    Optional<SourceFileProgram> asWritten = compile(input, input.text, javac);
    if (asWritten.filter(program -> program.fault.isEmpty()).isPresent()) {
      return asWritten;
    }
    Matcher head = PACKAGE.matcher(JavaText.blankOut(input.text));
    Map<String, String> byName = new LinkedHashMap<>();
    imports
        .get()
        .forEach(each -> byName.put(SessionSource.importedName(each.replace(";", "")), each));
    input.units.forEach(
        unit ->
            byName
                .keySet()
                .removeAll(
                    unit.kind == Unit.Kind.IMPORT
                        ? List.of(SessionSource.importedName(unit.code))
                        : unit.declares));
    return compile(
        input,
        new StringBuilder(input.text)
            .insert(head.lookingAt() ? head.end() : 0, String.join("", byName.values()))
            .toString(),
        javac);
  }

  /** That of its main class. The class of a compact file is named after the file. */
  private static String fileName(ListingInput input) {
    return input
        .mainUnit()
        .filter(unit -> !unit.mainCall.startsWith("main("))
        .map(unit -> unit.declares.get(0))
        .orElse(JavaText.declares(input.text, "Main") ? "Main$" : "Main");
  }

  private static Optional<SourceFileProgram> compile(ListingInput input, String text, Javac javac)
      throws IOException {
    List<String> types = new ArrayList<>();
    List<String> faults = new ArrayList<>();
    List<String> codes = new ArrayList<>();
    Javac.Source source = new Javac.Source(fileName(input), text);
    Map<String, byte[]> classes =
        javac.run(
            List.of(source),
            (task, errors) -> {
              CompilationUnitTree file = task.parse().iterator().next();
              if (!errors.isEmpty()) {
                return;
              }
              String prefix = file.getPackageName() == null ? "" : file.getPackageName() + ".";
              List<String> declared =
                  file.getTypeDecls().stream()
                      .filter(ClassTree.class::isInstance)
                      .map(type -> prefix + ((ClassTree) type).getSimpleName())
                      .toList();
              task.analyze();
              if (errors.isEmpty()) {
                task.generate();
              }
              if (errors.stream()
                  .noneMatch(error -> LACKS_CONTEXT.matcher(error.getCode()).matches())) {
                types.addAll(declared);
                errors.forEach(error -> codes.add(error.getCode()));
                errors.forEach(
                    error ->
                        faults.add(
                            "line "
                                + (input.units.get(0).line + Math.max(0, error.getLineNumber() - 1))
                                + ": "
                                + error.getMessage(Locale.ROOT)));
              }
            });
    return Optional.of(
            new SourceFileProgram(
                classes,
                types,
                faults.isEmpty() ? "" : faults.get(0),
                !codes.isEmpty() && OF_FLOW.matcher(codes.get(0)).matches()))
        .filter(any -> !types.isEmpty());
  }
}
