package io.github.doctestmaven.language.java.output;

import io.github.doctestmaven.compare.Outcome;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Respells what a Java session showed as the document has it, where that changes no meaning. */
public final class JavaDrift {
  private static final Pattern NAMED_HASH =
      Pattern.compile("(?<![\\w.$/])(\\[{0,9}+[\\w.$/]++;?)@[0-9a-f]{1,8}+(?![\\w@])");
  private static final Pattern GENERATED_NAME =
      Pattern.compile("(?:REPL\\.)?\\$JShell\\$\\w++\\$?|\\$++Lambda[$/].*");

  private JavaDrift() {}

  public static String respelled(String shown, String recorded, Outcome outcome) {
    return withRecordedHashes(OlderWording.asRecorded(shown, recorded), recorded, outcome);
  }

  /** Each of the recorded hashes of a class stands for one object, in order of appearance. */
  private static String withRecordedHashes(String shown, String recorded, Outcome outcome) {
    if (outcome.drifting().isEmpty()) {
      return shown;
    }
    Set<String> drifting = new HashSet<>(outcome.drifting());
    Map<String, Set<String>> unused = new HashMap<>();
    NAMED_HASH
        .matcher(recorded)
        .results()
        .forEach(
            hash ->
                unused.computeIfAbsent(type(hash), any -> new LinkedHashSet<>()).add(name(hash)));
    Map<String, String> spellings = new HashMap<>();
    return NAMED_HASH
        .matcher(shown)
        .replaceAll(
            hash -> {
              Iterator<String> next = unused.getOrDefault(type(hash), Set.of()).iterator();
              String name = name(hash);
              if (drifting.contains(hash.group())
                  && !spellings.containsKey(name)
                  && next.hasNext()) {
                spellings.put(name, next.next());
                next.remove();
              }
              return Matcher.quoteReplacement(brackets(hash) + spellings.getOrDefault(name, name));
            });
  }

  /** They may open a list or belong to an array's name, and are compared either way. */
  private static String brackets(MatchResult hash) {
    return hash.group().substring(0, hash.group().lastIndexOf('[') + 1);
  }

  private static String name(MatchResult hash) {
    return hash.group().substring(brackets(hash).length());
  }

  private static String type(MatchResult hash) {
    return GENERATED_NAME.matcher(hash.group(1).substring(brackets(hash).length())).replaceAll("");
  }
}
