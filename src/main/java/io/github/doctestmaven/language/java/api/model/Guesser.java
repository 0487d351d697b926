package io.github.doctestmaven.language.java.api.model;

import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.classpath.MethodIndex;
import io.github.doctestmaven.language.java.classpath.TypeList;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Sketch;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Guesses the types of variables from their names, and from the methods that are called on them.
 */
record Guesser(ClassIndex classes) {
  Map<String, Guess> guess(List<Sketch> sketches) {
    Map<String, Set<String>> called = new HashMap<>();
    Map<String, Set<String>> declaredAs = new HashMap<>();
    Set<String> carried = new HashSet<>();
    for (Sketch sketch : sketches) {
      List<Token> code = sketch.written().stream().filter(token -> !token.isComment()).toList();
      Set<String> declared = sketch.declaredNames();
      for (int at = 0; at < code.size(); at++) {
        String name = code.get(at).text();
        if (isReceiver(code, at) && !declared.contains(name) && !carried.contains(name)) {
          called.computeIfAbsent(name, any -> new HashSet<>()).add(code.get(at + 2).text());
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
  private Optional<Guess> guess(String variable, Set<String> methods, Set<String> declaredAs) {
    MethodIndex index = classes.methods();
    List<String> named =
        (declaredAs.isEmpty() ? Set.of(variable) : declaredAs)
            .stream().flatMap(name -> index.typesNamed(name).stream()).toList();
    if (!declaredAs.isEmpty() && named.isEmpty()) {
      return Optional.empty();
    }
    Optional<String> byName = likeliest(named, methods);
    if (byName.isPresent() && isBorneOut(byName.get(), methods, 1)) {
      return Optional.of(new Guess(byName.get(), true));
    }
    List<String> fitting = index.mostGeneralWithAll(methods);
    List<String> alike = fitting.stream().filter(type -> isNamedLike(variable, type)).toList();
    if (alike.size() == 1 && isBorneOut(alike.get(0), methods, 1)) {
      return Optional.of(new Guess(alike.get(0), true));
    }
    if (fitting.size() == 1 && isBorneOut(fitting.get(0), methods, 2)) {
      return Optional.of(new Guess(fitting.get(0), true));
    }
    return byName.map(type -> new Guess(type, false));
  }

  /** The one that has most of the methods; none if two have as many. */
  private Optional<String> likeliest(List<String> types, Set<String> methods) {
    long most = types.stream().mapToLong(type -> methodsOf(type, methods).count()).max().orElse(0);
    List<String> best =
        types.stream().filter(type -> methodsOf(type, methods).count() == most).toList();
    return best.size() == 1 ? Optional.of(best.get(0)) : Optional.empty();
  }

  private Stream<String> methodsOf(String type, Set<String> methods) {
    return methods.stream().filter(classes.methods().namesIn(type)::contains);
  }

  /** It has at least half of the methods, and enough of those are ones that few types have. */
  private boolean isBorneOut(String type, Set<String> methods, int enough) {
    return 2 * methodsOf(type, methods).count() >= methods.size()
        && methodsOf(type, methods).filter(name -> !classes.methods().isCommonplace(name)).count()
            >= enough;
  }

  /** As myParser is like JsonParser: the last word of the one is in the other. */
  private static boolean isNamedLike(String variable, String type) {
    String word =
        variable
            .replaceFirst("^.*(?=\\p{Lu}\\p{Ll})", "")
            .replaceFirst("\\d++$", "")
            .toLowerCase(Locale.ROOT);
    return word.length() > 2 && TypeList.simpleName(type).toLowerCase(Locale.ROOT).contains(word);
  }
}
