package io.github.doctestmaven.format.docstring;

import io.github.doctestmaven.format.Format;
import io.github.doctestmaven.format.Guard;
import io.github.doctestmaven.format.Reading;
import io.github.doctestmaven.format.ReadingBuilder;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.text.UnreadableException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Asks Python about one module's docstrings: its parser first, and then the imported module. */
final class ModuleDocstrings {
  private final Format.Inspector inspector;
  private boolean consulted;
  private String source = "";
  private Message parsed = new Message("answer");
  private List<Message> changes = List.of();

  ModuleDocstrings(Format.Inspector inspector) {
    this.inspector = inspector;
  }

  /** What the import changed holds for an edited source too: the same docstrings are in it. */
  Docstrings find(String text) {
    if (!text.equals(source)) {
      parsed = inspector.ask("Python", new Message("docstrings").put("source", text));
      source = text;
    }
    List<Docstrings.Docstring> all = new ArrayList<>();
    for (Message each : parsed.split("docstring")) {
      String index = Integer.toString(all.size());
      Message change =
          changes.stream()
              .filter(other -> other.get("index").equals(index))
              .findFirst()
              .orElse(new Message("none"));
      all.add(docstring(each, Integer.parseInt(each.get("column")), change));
    }
    changes.stream()
        .filter(each -> each.has("line"))
        .forEach(each -> all.add(docstring(each, -1, each)));
    return new Docstrings(all, parsed.all("future"), parsed.get("code"));
  }

  private static Docstrings.Docstring docstring(Message found, int column, Message change) {
    int line = Integer.parseInt(found.get("line"));
    return new Docstrings.Docstring(
        found.get("name"),
        line,
        column,
        found.get("docstring"),
        found.split("guard").stream()
            .map(guard -> new Guard(line, guard.get("guard"), guard.get("reason")))
            .toList(),
        Optional.of(change.get("shown")).filter(shown -> !shown.isEmpty()),
        change.get("skipped"));
  }

  /** Imports the module, once, if that could matter. Says whether there is more to find then. */
  boolean consultImport(Reading asWritten, ReadingBuilder builder) {
    if (consulted || !parsed.has("import")) {
      return false;
    }
    consulted = true;
    List<Boolean> runs = inspector.wouldRun(asWritten);
    try {
      if (runs.isEmpty() ? parsed.get("import").equals("add") : runs.contains(true)) {
        changes =
            inspector
                .ask(
                    "Python",
                    new Message("imported")
                        .put("source", source)
                        .flag("straight", parsed.has("straight"))
                        .putAll("docstring", parsed.all("docstring"))
                        .putAll("name", parsed.all("name")))
                .split("index");
      }
      return !changes.isEmpty();
    } catch (UnreadableException e) {
      builder.warn(1, "what the import makes of the docstrings is not checked: " + e.getMessage());
      return true;
    }
  }
}
