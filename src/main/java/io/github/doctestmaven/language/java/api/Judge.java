package io.github.doctestmaven.language.java.api;

import io.github.doctestmaven.language.java.api.model.Carryover;
import io.github.doctestmaven.language.java.api.model.Readings;
import io.github.doctestmaven.language.java.api.model.Scope;
import io.github.doctestmaven.language.java.api.model.SketchFile;
import io.github.doctestmaven.language.java.api.rules.Observation;
import io.github.doctestmaven.language.java.api.rules.Packages;
import io.github.doctestmaven.language.java.api.rules.Rules;
import io.github.doctestmaven.language.java.classpath.ClassIndex;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.DocComment;
import io.github.doctestmaven.language.java.sketch.Mender;
import io.github.doctestmaven.language.java.sketch.Sketch;
import io.github.doctestmaven.process.wire.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Holds the listings of many sessions against the project's API, in few tasks of the compiler. */
final class Judge {
  private record Listing(Sketch sketch, Message input) {}

  private final Javac javac;
  private final ClassIndex classes;
  private final Packages packages;
  private final Attribution attribution;

  Judge(Javac javac, ClassIndex classes, Watchdog watchdog) {
    this.javac = javac;
    this.classes = classes;
    this.packages = new Packages(classes);
    this.attribution = new Attribution(javac, classes, watchdog);
  }

  /**
   * For each session, an answer for each input.
   *
   * @param abandoned the code that the compiler has hung on
   */
  List<Message> answer(List<Message> sessions, List<String> abandoned) {
    List<List<Listing>> listings =
        sessions.stream()
            .map(
                session ->
                    session.split("input").stream()
                        .map(input -> new Listing(new Sketch(input.get("input")), input))
                        .toList())
            .toList();
    List<Sketch> unparsed =
        Mender.mend(listings.stream().flatMap(List::stream).map(Listing::sketch).toList(), javac);
    Map<Sketch, SketchFile> toHold = new LinkedHashMap<>();
    Map<Sketch, SketchFile> toType = new LinkedHashMap<>();
    for (int index = 0; index < sessions.size(); index++) {
      DocComment comment = DocComment.of(sessions.get(index));
      Carryover carryover = new Carryover();
      for (Listing listing : listings.get(index)) {
        Scope scope = carryover.enter(listing.sketch, comment, classes);
        if (listing.input.has("wants")
            && !unparsed.contains(listing.sketch)
            && !abandoned.contains(listing.sketch.text())) {
          Readings choices = new Readings(classes, scope);
          (listing.input.get("wants").equals("kinds") ? toType : toHold)
              .put(listing.sketch, new SketchFile(scope, choices, choices.first()));
        }
      }
    }
    Map<SketchFile, Message> kinds =
        attribution.map(List.copyOf(toType.values()), StatementKinds::in);
    Map<SketchFile, List<Map<Observation.Place, Observation>>> readings =
        readingsOf(List.copyOf(toHold.values()));
    List<Message> answers = new ArrayList<>();
    for (List<Listing> session : listings) {
      List<Sketch> sketches = session.stream().map(Listing::sketch).toList();
      Message answer = new Message("answers");
      for (int index = 0; index < sketches.size(); index++) {
        Sketch sketch = sketches.get(index);
        List<Map<Observation.Place, Observation>> own = readings.get(toHold.get(sketch));
        answer.put(
            "answer",
            own == null
                ? kinds.getOrDefault(toType.get(sketch), new Message("none"))
                : Verdict.of(sketch, own, sketches.subList(index + 1, sketches.size())));
      }
      answers.add(answer);
    }
    return answers;
  }

  /** Other readings are tried only where the likeliest has a fault. */
  private Map<SketchFile, List<Map<Observation.Place, Observation>>> readingsOf(
      List<SketchFile> files) {
    Map<SketchFile, Map<Observation.Place, Observation>> found = findingsIn(files);
    Map<SketchFile, List<SketchFile>> others = new LinkedHashMap<>();
    for (SketchFile file : files) {
      if (found.containsKey(file)) {
        others.put(
            file,
            Verdict.hasFaults(found.get(file))
                ? file.readings.others().stream()
                    .map(reading -> new SketchFile(file.scope, file.readings, reading))
                    .toList()
                : List.of());
      }
    }
    found.putAll(findingsIn(others.values().stream().flatMap(List::stream).toList()));
    Map<SketchFile, List<Map<Observation.Place, Observation>>> readings = new HashMap<>();
    others.forEach(
        (first, rest) ->
            readings.put(
                first,
                Stream.concat(Stream.of(first), rest.stream())
                    .map(found::get)
                    .filter(Objects::nonNull)
                    .toList()));
    return readings;
  }

  private Map<SketchFile, Map<Observation.Place, Observation>> findingsIn(List<SketchFile> files) {
    return attribution.map(files, listing -> Rules.applyTo(listing, packages));
  }
}
