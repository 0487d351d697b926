package io.github.doctestmaven.language.java.code;

import io.github.doctestmaven.process.wire.Message;
import java.util.Base64;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;

/** What the compiler made of a session. It travels as a message, to run in any other JVM. */
public record SessionBytecode(
    Map<String, byte[]> classes,
    Map<Unit, Entry> entries,
    Map<Unit, Map<String, Entry>> constants) {

  /** A static method without parameters. */
  public record Entry(String className, String method) {
    private Message addTo(Message message) {
      return message.put("owner", className).put("method", method);
    }

    private static Entry in(Message message) {
      return new Entry(message.get("owner"), message.get("method"));
    }
  }

  public Message toMessage(List<Unit> units) {
    Message message = new Message("bytecode");
    classes.forEach(
        (name, code) ->
            message.put("class", name).put("code", Base64.getEncoder().encodeToString(code)));
    for (Unit unit : units) {
      message
          .put("kind", unit.shape().kind().name())
          .putAll("declares", unit.declares())
          .flag("value", unit.hasValue())
          .putAll("main", unit.shape().mainCall().stream().toList())
          .flag("withheld", unit.isWithheld())
          .flag("entry", entries.containsKey(unit));
      unit.site().ifPresent(site -> message.put("site", site.toMessage()));
      unit.fault()
          .ifPresent(
              fault ->
                  message
                      .put("fault", fault.message())
                      .put("at", Integer.toString(fault.line()))
                      .flag("sketch", fault.isSketch()));
      if (entries.containsKey(unit)) {
        entries.get(unit).addTo(message);
      }
      constants
          .getOrDefault(unit, Map.of())
          .forEach((name, entry) -> entry.addTo(message.put("constant", name)));
    }
    return message;
  }

  /** Also tells the units what the compiler said of them. */
  public static SessionBytecode read(Message message, List<Unit> units) {
    SessionBytecode program =
        new SessionBytecode(new HashMap<>(), new HashMap<>(), new HashMap<>());
    for (Message each : message.split("class")) {
      program.classes.put(each.get("class"), Base64.getDecoder().decode(each.get("code")));
    }
    Iterator<Message> findings = message.split("kind").iterator();
    for (Unit unit : units) {
      Message found = findings.next();
      unit.setShape(
          Shape.declaring(
              Shape.Kind.valueOf(found.get("kind")),
              found.all("declares"),
              found.all("main").stream().findFirst()));
      unit.setHasValue(found.has("value"));
      unit.setWithheld(found.has("withheld"));
      unit.setSite(found.inner("site").stream().findFirst().map(ProbeSite::of));
      if (found.has("fault")) {
        unit.fail(
            new Fault(Integer.parseInt(found.get("at")), found.get("fault"), found.has("sketch")));
      }
      if (found.has("entry")) {
        program.entries.put(unit, Entry.in(found));
      }
      for (Message constant : found.split("constant")) {
        program
            .constants
            .computeIfAbsent(unit, any -> new HashMap<>())
            .put(constant.get("constant"), Entry.in(constant));
      }
    }
    return program;
  }
}
