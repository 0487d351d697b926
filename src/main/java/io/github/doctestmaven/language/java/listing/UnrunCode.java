package io.github.doctestmaven.language.java.listing;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.UncertainExamples;
import io.github.doctestmaven.language.UncertainExamples.Change;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import io.github.doctestmaven.transcript.Syntax;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells by the names in Java code what depends on code that is not run. */
public final class UnrunCode implements UncertainExamples.Names {
  private static final Pattern VARIABLE =
      Pattern.compile(
          "(?!return\\b)[\\w$.<>\\[\\],?\\s]*[\\w>\\]]\\s++([\\w$]++)\\s*+(?:=(?!=)|;|$)");
  private static final Pattern IMMUTABLE =
      Pattern.compile(
          "(?:final )?(?:boolean|byte|char|short|int|long|float|double|String) ++[\\w$]++ *+=");
  private static final Pattern DEFINED =
      Pattern.compile(
          "\\b(?:class|interface|enum|record)\\s++([\\w$]++)|(?<![@\\w$])([\\w$]++)\\s*+\\(");

  /** A call or an assignment on a class, which is there for its effect. */
  private static final Pattern SETS_STATIC =
      Pattern.compile(
          "(?:\\p{Ll}\\w*+\\.)*(\\p{Lu}\\w*+)\\.(?:\\w++(?:\\(\\))?\\.)*"
              + "(?:(?:set|add|put|register|init|config|install|use|enable|disable|reset|clear|remove)\\w*+\\(|\\w++\\s*+[-+]?=(?!=))");

  private static final Pattern ONLY_LOOKS =
      Pattern.compile("(?:System\\.(?:out|err)|IO)\\.print\\w*+(?:\\([^()=]*+\\))?");

  /** Stands for all, since a default such as the locale is used without being named. */
  private static final String ANYTHING = "*";

  private static final int MAX_HEAD = 300;

  private final Set<String> variables = new HashSet<>();
  private final Set<String> immutable = new HashSet<>();
  private final Map<String, Set<String>> namesInDefinition = new HashMap<>();
  private final Map<String, Change> changed = new HashMap<>();

  private UnrunCode() {}

  public static IdentityHashMap<Example, String> doubts(Session session, Syntax prompted) {
    List<Block> own =
        session.unrun().stream()
            .filter(
                block ->
                    prompted.claims(block.label())
                        || (block.label().isEmpty() && session.isInOwnSource()))
            .toList();
    return UncertainExamples.in(session, own, new UnrunCode());
  }

  @Override
  public void leaveOut(int line) {
    variables.forEach(name -> note(name, line));
  }

  @Override
  public void passOver(Block block) {
    for (ListingStatement statement : ListingReader.statementsOf(block.lines())) {
      if (ListingParser.isDeclaration(statement.code())) {
        continue;
      }
      String code = ONLY_LOOKS.matcher(JavaText.blankOut(statement.code())).replaceAll("");
      Optional<String> declared = declaredBy(code);
      namesIn(code).stream()
          .filter(name -> variables.contains(name) || (declared.isEmpty() && hasStatics(name)))
          .filter(name -> !immutable.contains(name) || mayAssign(code, name))
          .forEach(name -> note(name, statement.line()));
      Matcher sets = SETS_STATIC.matcher(head(code));
      if (sets.lookingAt()) {
        changed.putIfAbsent(
            sets.group().endsWith(".setDefault(") ? ANYTHING : sets.group(1),
            new Change(sets.group(1), statement.line()));
      }
    }
  }

  private boolean hasStatics(String name) {
    return Character.isUpperCase(name.charAt(0))
        && namesInDefinition.getOrDefault(name, Set.of()).contains("static");
  }

  /** A variable that the code does not name is one that a method of the session uses. */
  private static boolean mayAssign(String code, String variable) {
    String name = "(?<![\\w$.])" + Pattern.quote(variable) + "(?![\\w$])";
    return !JavaText.unqualifiedNames(code).contains(variable)
        || Pattern.compile(
                name + "\\s*+(?:[-+*/%&|^<>]*+=(?!=)|\\+\\+|--|;?$)|(?:\\+\\+|--)" + name)
            .matcher(code)
            .find();
  }

  private void note(String name, int line) {
    changed.putIfAbsent(name, new Change(name, line));
  }

  @Override
  public Optional<Change> run(String typed) {
    Optional<Change> first = Optional.empty();
    for (ListingStatement statement : ListingReader.statementsOf(Lines.of(typed))) {
      Optional<Change> used = runStatement(statement.code());
      first = first.or(() -> used);
    }
    return first.or(() -> Optional.ofNullable(changed.get(ANYTHING)));
  }

  /**
   * What a statement makes of a changed variable is in doubt too, and what it makes anew is not.
   */
  private Optional<Change> runStatement(String source) {
    String code = JavaText.blankOut(source);
    if (ListingParser.isDeclaration(source)) {
      Matcher name = DEFINED.matcher(code);
      if (name.find()) {
        namesInDefinition.put(
            Objects.requireNonNullElse(name.group(1), name.group(2)), namesIn(code));
      }
      return Optional.empty();
    }
    Optional<String> declared = declaredBy(code);
    Set<String> names = namesIn(code.replace("System.out.", ""));
    declared.ifPresent(names::remove);
    Optional<Change> used = names.stream().map(changed::get).filter(Objects::nonNull).findFirst();
    names.retainAll(variables);
    used.ifPresent(change -> names.forEach(name -> changed.putIfAbsent(name, change)));
    declared.ifPresent(variables::add);
    declared.ifPresent(IMMUTABLE.matcher(code).lookingAt() ? immutable::add : immutable::remove);
    declared.ifPresent(name -> changed.compute(name, (same, old) -> used.orElse(null)));
    return used;
  }

  static Optional<String> declaredBy(String code) {
    Matcher variable = VARIABLE.matcher(head(code));
    return variable.lookingAt() ? Optional.of(variable.group(1)) : Optional.empty();
  }

  private static String head(String code) {
    return code.substring(0, Math.min(code.length(), MAX_HEAD));
  }

  /** With those in the session's methods and types that it names. */
  private Set<String> namesIn(String code) {
    Set<String> names = new TreeSet<>(JavaText.unqualifiedNames(code));
    for (String name : List.copyOf(names)) {
      names.addAll(namesInDefinition.getOrDefault(name, Set.of()));
    }
    return names;
  }
}
