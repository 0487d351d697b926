package io.github.doctestmaven.transcript;

import io.github.doctestmaven.format.Block;
import io.github.doctestmaven.format.Origin;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Deals the examples of a section into sessions: by language, by group, and between resets. */
final class SessionPlanner {
  static final String DEFAULT_GROUP = "default";
  private static final String EVERY_GROUP = "*";

  private final String language;
  private final Origin origin;
  private final List<Session> sessions;
  private final List<Example> setup = new ArrayList<>();
  private final List<Example> cleanup = new ArrayList<>();
  private final List<Example> current = new ArrayList<>();

  private final List<Block> unrun;

  private SessionPlanner(
      String language, Origin origin, List<Block> unrun, List<Session> sessions) {
    this.unrun = unrun;
    this.language = language;
    this.origin = origin;
    this.sessions = sessions;
  }

  static List<Session> plan(
      List<BlockExamples> parsedBlocks,
      List<Block> unrun,
      Origin origin,
      Transcript.Options options) {
    Map<String, List<BlockExamples>> groups = new LinkedHashMap<>();
    List<BlockExamples> everywhere = new ArrayList<>();
    for (BlockExamples parsed : parsedBlocks) {
      List<String> names = parsed.block().groups();
      if (names.contains(EVERY_GROUP)) {
        everywhere.add(parsed);
        continue;
      }
      for (String name : names.isEmpty() ? List.of(DEFAULT_GROUP) : new LinkedHashSet<>(names)) {
        groups.computeIfAbsent(name, unused -> new ArrayList<>()).add(parsed);
      }
    }
    if (groups.isEmpty() && !everywhere.isEmpty()) {
      groups.put(DEFAULT_GROUP, new ArrayList<>());
    }
    List<Session> sessions = new ArrayList<>();
    for (List<BlockExamples> group : groups.values()) {
      group.addAll(everywhere); // After the group's own blocks, as in Sphinx.
      Set<String> languages = new LinkedHashSet<>(options.syntaxes().languages());
      group.forEach(
          parsed -> parsed.examples().forEach(each -> languages.add(each.syntax().language())));
      for (String language : languages) {
        new SessionPlanner(language, origin, unrun, sessions)
            .planGroup(group, options.sessionPerBlock());
      }
    }
    return sessions;
  }

  private void planGroup(List<BlockExamples> group, boolean sessionPerBlock) {
    List<BlockExamples> body = new ArrayList<>();
    for (BlockExamples parsed : group) {
      switch (parsed.block().role()) {
        case SETUP -> setup.addAll(inLanguage(parsed));
        case CLEANUP -> cleanup.addAll(inLanguage(parsed));
        default -> body.add(parsed);
      }
    }
    for (BlockExamples parsed : body) {
      List<Example> examples = inLanguage(parsed);
      if (parsed.resets().contains(language)) {
        endSession();
      }
      for (Example example : examples) {
        current.add(example);
        if (example.endsSession()) {
          endSession();
        }
      }
      Block.Role role = parsed.block().role();
      if (sessionPerBlock
          && !examples.isEmpty()
          && role != Block.Role.HIDDEN
          && role != Block.Role.HIDDEN_CODE) {
        endSession();
      }
    }
    endSession();
  }

  private List<Example> inLanguage(BlockExamples parsed) {
    List<Example> examples = new ArrayList<>();
    for (Example example : parsed.examples()) {
      if (example.syntax().language().equals(language)) {
        examples.add(example);
      }
    }
    return examples;
  }

  private void endSession() {
    if (!current.isEmpty()) {
      List<Example> examples = new ArrayList<>(setup);
      examples.addAll(current);
      examples.addAll(cleanup);
      sessions.add(new Session(language, origin, examples, unrun));
      current.clear();
    }
  }
}
