package io.github.doctestmaven.language.java.runner;

import io.github.doctestmaven.language.jvm.SnippetLoader;
import java.lang.instrument.Instrumentation;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the hashes in a text that the JVM drew at random, as in {@code Object@1b6d3586}. */
public final class IdentityHashes {
  private static final Pattern NAMED_HASH =
      Pattern.compile("(?<![\\w.$/])(\\[{0,9}+[\\w.$/]++;?)@([0-9a-f]{1,8}+)(?![\\w@])");

  private IdentityHashes() {}

  /**
   * Each follows the name of a class that leaves {@code hashCode} to {@code Object}.
   *
   * @param typed the session's inputs; what they spell out is not random
   */
  public static List<String> in(String text, String typed, Instrumentation instrumentation) {
    if (!text.contains("@")) {
      return List.of();
    }
    Map<String, Boolean> byName = new HashMap<>();
    return NAMED_HASH
        .matcher(text)
        .results()
        .filter(each -> !typed.contains(each.group()))
        .filter(
            each ->
                byName.computeIfAbsent(each.group(1), name -> hasRandomHash(name, instrumentation)))
        .map(MatchResult::group)
        .distinct()
        .toList();
  }

  /** jshell shows the classes of snippets without their wrappers. Arrays may start a list. */
  private static boolean hasRandomHash(String shown, Instrumentation instrumentation) {
    if (shown.matches("\\[++(?:[ZBCSIJFD]|L.*;)") || shown.contains("$Lambda")) {
      return true;
    }
    String name = shown.replaceFirst("^\\[++", "");
    List<Class<?>> named =
        Stream.<Class<?>>of(instrumentation.getAllLoadedClasses())
            .filter(each -> each.getName().equals(name) || isSnippet(each, name))
            .toList();
    return !named.isEmpty() && named.stream().allMatch(IdentityHashes::inheritsHash);
  }

  private static boolean isSnippet(Class<?> type, String name) {
    return type.getClassLoader() instanceof SnippetLoader loader
        && loader.isOpen()
        && type.getName().endsWith(name.startsWith("$") ? name : "$" + name);
  }

  private static boolean inheritsHash(Class<?> type) {
    try {
      return type.getMethod("hashCode").getDeclaringClass() == Object.class;
    } catch (NoSuchMethodException | LinkageError e) {
      return false;
    }
  }
}
