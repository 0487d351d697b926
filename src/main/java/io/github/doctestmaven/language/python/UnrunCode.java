package io.github.doctestmaven.language.python;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.language.UncertainExamples;
import io.github.doctestmaven.language.UncertainExamples.Change;
import io.github.doctestmaven.text.Lines;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.Session;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Tells by the names in Python code what depends on code that is not run. */
final class UnrunCode implements UncertainExamples.Names {
  private static final String NAME = "(?<![\\w.])([A-Za-z_]\\w*+)";
  private static final Pattern USE = Pattern.compile(NAME);
  private static final Pattern TEXT =
      Pattern.compile("(?<![fF])(?:\"[^\"\\n]*+\"|'[^'\\n]*+')|#.*");
  private static final Pattern BINDING =
      Pattern.compile(
          "(?m)(?:^|;|\\]:)[ \\t]*+\\(?([\\w, *]++)\\)?(?::[^=\\n]*+)?=(?!=)|\\b(?:def|class|del) (\\w++)"
              + "|\\bfor ([\\w, ]+?) in\\b.*:[ \\t]*+$|\\bwith .* as (\\w++)|(?<== )(\\w++) =(?!=)");
  private static final Pattern ASSIGNS =
      Pattern.compile(" *+(?:[-+*/%|&^@]|//|\\*\\*|<<|>>)?=(?!=)");
  private static final Pattern TOKEN = Pattern.compile("\\.?\\w++|[()\\[\\]{}]");
  private static final Pattern SETS_MEMBER =
      Pattern.compile("(?m)^[ \\t]*+(\\w++)[.\\[](?:[^=(\\n]|\\(\\))*+=(?!=)");
  private static final Pattern METHOD_CALL = Pattern.compile(NAME + "(?:\\.\\w++)++\\(");
  private static final Pattern CONFIGURES =
      Pattern.compile(
          "(?m)^@?(\\w++)(?:\\.\\w+)*?\\.(?:set|register|seed|config|basicConfig|use|enable|disable|install|activate)\\w*+\\(");
  private static final int MAX_MEMBERS = 200;
  private static final Pattern IMPORT = Pattern.compile("\\bimport (.*)");
  private static final Pattern IMPORT_FROM = Pattern.compile("\\bfrom \\S++ import (.*)");
  private static final Pattern GLOBAL = Pattern.compile("\\bglobal (.*)");
  private static final Pattern DEFINITION = Pattern.compile("\\b(?:def|class) (\\w++)");
  private static final Set<String> ONLY_LOOK =
      Set.of(
          "print",
          "pprint",
          "len",
          "repr",
          "str",
          "type",
          "isinstance",
          "help",
          "dir",
          "id",
          "format",
          "sorted",
          "sum",
          "min",
          "max");

  private final Set<String> variables = new HashSet<>();
  private final Set<String> imported = new HashSet<>();
  private final Set<String> modulesAndFunctions = new HashSet<>();
  private final Map<String, String> definitions = new HashMap<>();
  private final Map<String, Change> changed = new HashMap<>();

  private UnrunCode() {}

  static IdentityHashMap<Example, String> doubts(Session session) {
    List<Block> own =
        session.unrun().stream()
            .filter(block -> PythonSyntax.CONSOLE.mayBeChangedBy(block.label()))
            .toList();
    return UncertainExamples.in(session, own, new UnrunCode());
  }

  @Override
  public void leaveOut(int line) {
    variables.forEach(name -> changed.putIfAbsent(name, new Change(name, line)));
  }

  @Override
  public void passOver(Block block) {
    String code = withoutText(Lines.join(block.lines()));
    Set<String> touched = touched(code);
    for (String body : bodiesUsedBy(code)) {
      touched.addAll(touched(body));
      touched.addAll(names(GLOBAL, body));
    }
    touched.retainAll(variables);
    names(METHOD_CALL, code).stream()
        .filter(name -> imported.contains(name) && Character.isLowerCase(name.charAt(0)))
        .forEach(touched::add);
    Set<String> assigned = names(BINDING, code);
    assigned.addAll(names(SETS_MEMBER, code));
    assigned.addAll(names(CONFIGURES, code));
    assigned.removeIf(name -> !variables.contains(name) && !modulesAndFunctions.contains(name));
    touched.addAll(assigned);
    touched.forEach(name -> changed.putIfAbsent(name, new Change(name, block.line())));
  }

  /** The names that code assigns, calls, calls on, or passes to a function that may change them. */
  private static Set<String> touched(String code) {
    Set<String> touched = new HashSet<>();
    Deque<String> callees = new ArrayDeque<>();
    String previous = "";
    for (Matcher token = TOKEN.matcher(code); token.find(); previous = token.group()) {
      char first = token.group().charAt(0);
      if ("([{".indexOf(first) >= 0) {
        boolean calls =
            first == '('
                && token.start() > 0
                && Character.isJavaIdentifierPart(code.charAt(token.start() - 1));
        callees.push(calls ? previous : "");
      } else if (")]}".indexOf(first) >= 0) {
        callees.poll();
      } else if (first != '.') {
        int end = endOfMembers(code, token.end());
        boolean assigns = ASSIGNS.matcher(code).region(end, code.length()).lookingAt();
        boolean passed =
            !callees.isEmpty()
                && !callees.peek().isEmpty()
                && (!ONLY_LOOK.contains(callees.peek()) || previous.equals("file"));
        if (code.startsWith("(", end)
            || previous.equals("del")
            || (assigns ? callees.isEmpty() : passed)) {
          touched.add(token.group());
        }
      }
    }
    return touched;
  }

  /** Where the attributes and subscripts after a name end. */
  private static int endOfMembers(String code, int from) {
    int end = from;
    for (int depth = 0; end < Math.min(code.length(), from + MAX_MEMBERS); end++) {
      char c = code.charAt(end);
      depth += c == '[' ? 1 : c == ']' ? -1 : 0;
      if (depth < 0 || (depth == 0 && c != ']' && c != '.' && !Character.isJavaIdentifierPart(c))) {
        break;
      }
    }
    return end;
  }

  private List<String> bodiesUsedBy(String code) {
    return names(USE, code).stream().map(definitions::get).filter(Objects::nonNull).toList();
  }

  /** What an input makes of a changed variable is in doubt too, and what it makes anew is not. */
  @Override
  public Optional<Change> run(String typed) {
    String code = withoutText(typed);
    Set<String> bound = names(BINDING, code);
    Optional<Change> used =
        names(
                USE,
                BINDING.matcher(code).replaceAll(each -> each.group(1) == null ? "$0" : " ")
                    + "\n"
                    + String.join("\n", bodiesUsedBy(code)))
            .stream()
            .map(changed::get)
            .filter(Objects::nonNull)
            .findFirst();
    bound.forEach(name -> changed.compute(name, (same, old) -> used.orElse(null)));
    used.ifPresent(
        change ->
            names(METHOD_CALL, code).stream()
                .filter(variables::contains)
                .forEach(name -> changed.putIfAbsent(name, change)));
    Set<String> defined = names(DEFINITION, code);
    defined.forEach(name -> definitions.put(name, code));
    names(IMPORT_FROM, code).forEach(imported::add);
    modulesAndFunctions.addAll(defined);
    modulesAndFunctions.addAll(names(IMPORT, code));
    bound.removeAll(defined);
    variables.addAll(bound);
    return used;
  }

  /** The names in all groups of all matches. */
  private static Set<String> names(Pattern pattern, String code) {
    Set<String> names = new LinkedHashSet<>();
    for (Matcher match = pattern.matcher(code); match.find(); ) {
      for (int group = 1; group <= match.groupCount(); group++) {
        if (match.group(group) != null) {
          USE.matcher(match.group(group)).results().forEach(name -> names.add(name.group()));
        }
      }
    }
    return names;
  }

  static String withoutText(String code) {
    return TEXT.matcher(code).replaceAll("''");
  }
}
