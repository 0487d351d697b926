package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.read.Brackets;
import io.github.doctestmaven.language.java.read.CallNames;
import io.github.doctestmaven.language.java.read.Token;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Says why the calls of a listing that no rule has judged were not. */
final class UnjudgedCalls {
  private static final Set<String> FIRST_WORDS_OF_PACKAGES =
      Set.of("java", "javax", "jakarta", "com", "org", "io", "net");

  private final Scope scope;
  private final List<Token> code;
  private final List<Integer> calls;
  private final Set<String> declared;

  /** For each token, the index of the one that its chain starts with. */
  private final int[] starts;

  /** The offsets are those of the names that were judged. */
  UnjudgedCalls(Scope scope, Set<Integer> judged) {
    this.scope = scope;
    this.code = scope.sketch().code();
    this.calls =
        CallNames.in(code).stream().filter(at -> !judged.contains(code.get(at).offset())).toList();
    this.declared = scope.sketch().declaredNames();
    scope.carried().forEach(variable -> declared.add(variable.name()));
    this.starts = new int[code.size()];
    int[] partners = Brackets.partners(code);
    for (int at = 0; at < code.size(); at++) {
      int before = Token.at(code, at - 2).is(")", "]") ? partners[at - 2] - 1 : at - 2;
      starts[at] =
          Token.at(code, at - 1).is(".") && Token.at(code, before).isWord() ? starts[before] : at;
    }
  }

  /** How many calls each variable costs that nothing declares. */
  Map<String, Long> byUndeclaredVariable() {
    return calls.stream()
        .map(at -> starts[at])
        .filter(this::isUndeclaredVariable)
        .collect(
            Collectors.groupingBy(at -> code.get(at).text(), TreeMap::new, Collectors.counting()));
  }

  private boolean isUndeclaredVariable(int at) {
    Token token = code.get(at);
    return token.isName()
        && !Character.isUpperCase(token.text().charAt(0))
        && !Token.at(code, at + 1).is("(")
        && !Token.at(code, at - 1).is(".")
        && !declared.contains(token.text())
        && !FIRST_WORDS_OF_PACKAGES.contains(token.text());
  }

  /**
   * Why the first was not judged.
   *
   * @param ofOthers the offsets of the names that belong to known types, but not to the project's
   */
  String firstCause(Set<Integer> ofOthers) {
    if (calls.isEmpty()) {
      return "it has no call to judge";
    }
    Token call = code.get(calls.get(0));
    int start = starts[calls.get(0)];
    String name = code.get(start).text();
    if (ofOthers.contains(call.offset())) {
      return scope.around().rules().contains("types")
          ? call.text() + " may belong to another type than the one that the build has"
          : call.text() + " is not the project's, and 'checks' does not have types";
    }
    if (scope.sketch().isDropped(call)) {
      return "the code around " + call.text() + " does not parse";
    }
    if (Token.at(code, start - 1).is(".")) {
      return "what " + call.text() + " is called on is left out";
    }
    if (isUndeclaredVariable(start)
        || (start == calls.get(0)
            && !Character.isUpperCase(name.charAt(0))
            && !declared.contains(name))) {
      return "nothing declares " + name;
    }
    boolean isUnknownType =
        Character.isUpperCase(name.charAt(0))
            && scope.meanings().imported(name).isEmpty()
            && scope.meanings().toJudgeWith(name).isEmpty()
            && !scope.declaredTypes().contains(name);
    return isUnknownType
        ? "the build has no type " + name
        : "the type of what " + call.text() + " is called on is not known";
  }
}
