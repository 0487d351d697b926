package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.model.Carryover;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.api.model.SessionFacts;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.api.rules.ProjectFacts;
import io.github.doctestmaven.language.java.changes.ApiChanges;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.DocComment;
import io.github.doctestmaven.language.java.read.CallNames;
import io.github.doctestmaven.language.java.read.Declarations;
import io.github.doctestmaven.language.java.read.Header;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.read.Token;
import io.github.doctestmaven.language.java.sketch.Mender;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Holds the listings of many sessions to the rules, in few tasks of the compiler. */
final class Judge {
  /** One input of a session, and what is asked of it. */
  private record Listing(Sketch sketch, Message input) {
    boolean wants(String what) {
      return input.get("wants").equals(what);
    }
  }

  /** The listings of a session that are Java, and what the first of them starts with. */
  private record Chain(List<Listing> listings, Supplier<Carryover> start) {}

  private static final String MAY_BE_NO_JAVA =
      "it has no label, no call and no known type, so it may not be Java";

  private final Javac javac;
  private final ClassIndex classes;

  /** The comments of one file have the same imports. It is emptied for each batch. */
  private final Map<List<String>, Header> headers = new HashMap<>();

  private final Attribution attribution;
  private final Examiner examiner;
  private final boolean hasChanges;
  private final Replacements replacements;

  Judge(
      Javac javac,
      ClassIndex classes,
      ApiChanges changes,
      List<String> sourceRoots,
      Watchdog watchdog) {
    this.javac = javac;
    this.classes = classes;
    this.attribution = new Attribution(javac, classes, watchdog);
    this.hasChanges = !changes.isEmpty();
    this.examiner = new Examiner(javac, attribution, ProjectFacts.of(classes, changes));
    this.replacements = new Replacements(sourceRoots, javac);
  }

  /**
   * For each session, an answer for each input.
   *
   * @param abandoned the code that the compiler has hung on
   */
  List<Message> answer(List<Message> sessions, List<String> abandoned) {
    headers.clear();
    Map<Message, List<Listing>> bySession = new LinkedHashMap<>();
    sessions.forEach(
        session ->
            bySession.put(
                session,
                session.split("input").stream()
                    .map(input -> new Listing(new Sketch(input.get("input")), input))
                    .toList()));
    Set<Sketch> crashed =
        new HashSet<>(
            Mender.mend(
                bySession.values().stream().flatMap(List::stream).map(Listing::sketch).toList(),
                javac));
    Map<Listing, SketchFile> files = new LinkedHashMap<>();
    List<Chain> chains = new ArrayList<>();
    bySession.forEach((session, listings) -> chains.add(chainOf(session, listings)));
    chains.forEach(chain -> files.putAll(filesOf(chain)));
    Set<Listing> asked = new HashSet<>(files.keySet());
    files
        .keySet()
        .removeIf(
            listing ->
                crashed.contains(listing.sketch()) || abandoned.contains(listing.sketch().text()));

    Map<SketchFile, Message> answers = new HashMap<>();
    files.forEach(
        (listing, file) -> {
          if (listing.input().has("unlabelled") && !showsThatItIsJava(file.scope)) {
            answers.put(file, new Message("verdict").put("skipped", MAY_BE_NO_JAVA));
          }
        });
    List<SketchFile> toJudge =
        wanting("faults", files).stream().filter(file -> !answers.containsKey(file)).toList();
    examiner.findSlips(toJudge.stream().map(file -> file.scope).toList());
    answers.putAll(attribution.map(wanting("kinds", files), StatementKinds::in));
    Map<SketchFile, Verdict> verdicts = examiner.verdictsOn(toJudge);
    Repairs repairs = new Repairs(verdicts.values(), examiner, classes);
    chains.forEach(
        chain ->
            repairs.place(chain.listings().stream().map(Listing::sketch).toList(), chain.start()));
    repairs.tryAll();
    verdicts.forEach(
        (file, verdict) -> answers.put(file, verdict.toMessage(repairs.of(verdict), replacements)));
    List<Message> all = new ArrayList<>();
    for (List<Listing> session : bySession.values()) {
      Message answer = new Message("answers");
      session.forEach(
          listing ->
              answer.put(
                  "answer",
                  answers.getOrDefault(
                      files.get(listing),
                      new Message(asked.contains(listing) ? "crashed" : "none"))));
      all.add(answer);
    }
    return all;
  }

  private Chain chainOf(Message session, List<Listing> inputs) {
    List<Listing> listings =
        inputs.stream()
            .filter(each -> !each.input().has("unclaimed") || isJavaOnTheProject(each.sketch()))
            .toList();
    Header header = headers.computeIfAbsent(session.all("import"), DocComment::headerOf);
    List<Sketch> sketches = listings.stream().map(Listing::sketch).toList();
    Declarations declared = new Declarations();
    if (hasChanges) { // Only the search for stale names reads these.
      declared.addFile(header);
      declared.addNames(session.all("declared"));
      sketches.forEach(sketch -> declared.add(sketch.code()));
    }
    SessionFacts around =
        SessionFacts.of(sketches, Set.copyOf(session.all("rule")), declared, classes);
    return new Chain(
        listings, () -> new Carryover(DocComment.of(session, header), around, classes));
  }

  private Map<Listing, SketchFile> filesOf(Chain chain) {
    Carryover carryover = chain.start().get();
    Map<Listing, SketchFile> files = new LinkedHashMap<>();
    for (Listing listing : chain.listings()) {
      Scope scope = carryover.enter(listing.sketch());
      if (listing.input().has("wants")) {
        files.put(listing, SketchFile.likeliest(scope, classes));
      }
    }
    return files;
  }

  private boolean isJavaOnTheProject(Sketch sketch) {
    return sketch.readsAsJava()
        && Stream.concat(
                sketch.names().stream(), sketch.imports().stream().map(each -> each.last().text()))
            .anyMatch(name -> !classes.ownNamed(name).isEmpty());
  }

  /**
   * Javadoc gives no label to a block of another language, such as a schema of Protocol Buffers.
   */
  private static boolean showsThatItIsJava(Scope scope) {
    List<Token> code = scope.sketch().code();
    return CallNames.in(code).stream().anyMatch(at -> code.get(at + 1).touches(code.get(at)))
        || !scope.sketch().imports().isEmpty()
        || !scope.carried().isEmpty()
        || code.stream()
            .anyMatch(
                token ->
                    token.is("new", "class", "void")
                        || (token.isName()
                            && JavaText.looksLikeType(token.text())
                            && !scope.meanings().toJudgeWith(token.text()).isEmpty()));
  }

  private static List<SketchFile> wanting(String what, Map<Listing, SketchFile> files) {
    return files.keySet().stream().filter(listing -> listing.wants(what)).map(files::get).toList();
  }
}
