package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.MethodIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.CallNames;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Guesses the types of variables from their names, and from the methods that are called on them.
 */
record Guesser(ClassIndex classes) {
  /** Where a few types have all the methods, a fault counts only if it is one for each. */
  private static final int MAX_SIBLINGS = 4;

  /** A call of a method on a variable. */
  private record Use(String method, int arguments) {}

  Map<String, Guess> guess(List<Sketch> sketches) {
    Map<String, Set<Use>> called = new HashMap<>();
    Map<String, Set<String>> declaredAs = new HashMap<>();
    Set<String> carried = new HashSet<>();
    for (Sketch sketch : sketches) {
      List<Token> code = sketch.code();
      Set<String> declared = sketch.declaredNames();
      for (int at = 0; at < code.size(); at++) {
        String name = code.get(at).text();
        if (isReceiver(code, at) && !declared.contains(name) && !carried.contains(name)) {
          called
              .computeIfAbsent(name, any -> new HashSet<>())
              .add(new Use(code.get(at + 2).text(), CallNames.countArguments(code, at + 3)));
        }
        typeBefore(code, at)
            .ifPresent(type -> declaredAs.computeIfAbsent(name, any -> new HashSet<>()).add(type));
      }
      sketch.variables().forEach(variable -> carried.add(variable.name()));
    }
    Map<String, Guess> guesses = new HashMap<>();
    called.forEach(
        (name, methods) ->
            guess(name, methods, declaredAs.getOrDefault(name, Set.of()))
                .ifPresent(guess -> guesses.put(name, guess)));
    return guesses;
  }

  private static boolean isReceiver(List<Token> code, int at) {
    return Token.at(code, at + 1).is(".")
        && Token.at(code, at + 3).is("(")
        && code.get(at).isName()
        && Character.isLowerCase(code.get(at).text().charAt(0))
        && !Token.at(code, at - 1).is(".");
  }

  /** The simple name of the type that a variable is declared with here. */
  private static Optional<String> typeBefore(List<Token> code, int at) {
    if (!Token.at(code, at + 1).is("=", ";", ",", ")", ":") || !code.get(at).isName()) {
      return Optional.empty();
    }
    int before = at - 1;
    for (int depth = 0;
        before >= 0
            && code.get(before).line() == code.get(at).line()
            && (depth > 0 || code.get(before).is(">"));
        before--) {
      depth += code.get(before).is(">") ? 1 : 0;
      depth -= code.get(before).is("<") ? 1 : 0;
    }
    Token type = Token.at(code, before);
    return type.isName() && Character.isUpperCase(type.text().charAt(0))
        ? Optional.of(type.text())
        : Optional.empty();
  }

  /** A declaration elsewhere in the document, such as inside a method, tells more than the name. */
  private Optional<Guess> guess(String variable, Set<Use> uses, Set<String> declaredAs) {
    MethodIndex index = classes.methods();
    Set<String> methods = uses.stream().map(Use::method).collect(Collectors.toSet());
    List<String> named =
        (declaredAs.isEmpty() ? Set.of(variable) : declaredAs)
            .stream().flatMap(name -> index.typesNamed(name).stream()).toList();
    if (!declaredAs.isEmpty() && named.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> byName = likeliest(named, uses);
    List<String> fitting = index.mostGeneralWithAll(methods);
    List<String> alike =
        Stream.concat(
                fitting.stream()
                    .filter(
                        type ->
                            TypeList.wordsOf(TypeList.simpleName(type))
                                .contains(lastWordOf(variable))),
                index.typesNamed(lastWordOf(variable)).stream())
            .distinct()
            .toList();
    return byName
        .filter(type -> isBorneOut(type, uses, 1))
        .or(() -> likeliest(alike, uses).filter(type -> isBorneOut(type, uses, 1)))
        .or(
            () ->
                fitting.size() > MAX_SIBLINGS
                    ? Optional.empty()
                    : fitting.stream().filter(type -> isBorneOut(type, uses, 2)).findFirst())
        .map(type -> new Guess(type, true))
        .or(() -> byName.map(type -> new Guess(type, false)));
  }

  /** The one that has most of the methods; none if two have as many. */
  private Optional<String> likeliest(List<String> types, Set<Use> uses) {
    long most = types.stream().mapToLong(type -> methodsOf(type, uses).count()).max().orElse(0);
    List<String> best =
        types.stream().filter(type -> methodsOf(type, uses).count() == most).toList();
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }

  /** Those that it has, with as many parameters as some call has arguments. */
  private Stream<String> methodsOf(String type, Set<Use> uses) {
    return uses.stream()
        .filter(use -> classes.methods().takes(type, use.method(), use.arguments()))
        .map(Use::method)
        .distinct();
  }

  /** It has at least half of the methods, and enough of those are ones that few types have. */
  private boolean isBorneOut(String type, Set<Use> uses, int enough) {
    return 2 * methodsOf(type, uses).count() >= uses.stream().map(Use::method).distinct().count()
        && methodsOf(type, uses).filter(name -> !classes.methods().isCommonplace(name)).count()
            >= enough;
  }

  /** That of myParser and of parsers is parser. */
  private static String lastWordOf(String variable) {
    List<String> words =
        TypeList.wordsOf(variable.replaceFirst("(?<=\\w{3})(?:\\d++|(?<!s)s)$", ""));
    return words.get(words.size() - 1);
  }
}
