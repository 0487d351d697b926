package io.github.doctestmaven.settings;

import io.github.doctestmaven.format.Formats;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.report.Visible;
import io.github.doctestmaven.run.Documents;
import io.github.doctestmaven.run.Only;
import io.github.doctestmaven.run.Selection;
import io.github.doctestmaven.run.Shard;
import io.github.doctestmaven.run.SourceFile;
import io.github.doctestmaven.transcript.Listing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which of a module's documents run, and what is said where that leaves no example. */
public final class DocumentChoice {
  private final Parameters parameters;
  private final Build build;
  private final Path base;
  private final List<String> onlyAsGiven;
  private final List<String> onlyInModule;
  private final Only only;
  private final String shard;
  private boolean otherShardsHaveDocuments;

  public DocumentChoice(Assembly assembly) {
    this.parameters = assembly.parameters();
    this.build = assembly.build();
    this.base = assembly.base();
    this.onlyAsGiven = patterns(Parameter.ONLY);
    this.onlyInModule = onlyAsGiven.stream().map(item -> build.inModule(item, base)).toList();
    this.only = Only.of(onlyInModule);
    this.shard = parameters.text(Parameter.SHARD);
  }

  public boolean isWhole() {
    return !only.narrows() && shard.isEmpty();
  }

  /** The documents that a pattern with no wildcard names. */
  Set<String> named() {
    return Stream.of(Parameter.INCLUDES, Parameter.ADDITIONAL_INCLUDES)
        .flatMap(each -> patterns(each).stream())
        .map(pattern -> pattern.replaceFirst("^(?:\\./)++", ""))
        .collect(Collectors.toSet());
  }

  Only only() {
    return only;
  }

  public Selection selection(Formats formats) {
    return new Selection(
        patterns(Parameter.INCLUDES),
        patterns(Parameter.ADDITIONAL_INCLUDES),
        patterns(Parameter.EXCLUDES),
        formats,
        new SourceRoots(parameters, build, base).layout());
  }

  Documents among(List<SourceFile> selected, Formats formats) {
    List<SourceFile> files = build.withoutOtherModules(selected, base, selection(formats));
    checkEachItemMatches(files, formats);
    if (shard.isEmpty()) {
      return new Documents(only.among(files, formats), selected);
    }
    Shard part =
        Shard.parse(shard)
            .orElseThrow(() -> Parameter.SHARD.invalid(shard, "write 2/4 for the second of four"));
    List<SourceFile> all = Shard.documentsAmong(files, formats);
    List<SourceFile> mine = part.of(all, build.id());
    List<SourceFile> wanted = only.among(mine, formats);
    otherShardsHaveDocuments = wanted.size() < only.among(all, formats).size();
    return new Documents(wanted, selected);
  }

  /** Fails, in the last module, for an item of {@code only} that has named no document in any. */
  private void checkEachItemMatches(List<SourceFile> files, Formats formats) {
    for (int i = 0; i < onlyAsGiven.size(); i++) {
      boolean matches = !Only.of(List.of(onlyInModule.get(i))).among(files, formats).isEmpty();
      if (build.foundNothingAnywhere("only " + onlyAsGiven.get(i), matches)) {
        throw Parameter.ONLY.invalid(
            onlyAsGiven.get(i),
            "it names no document that 'includes' selects; give a path such as docs/a.md:12");
      }
    }
  }

  /** Warns or fails where nothing was found. */
  public void checkSomethingFound(boolean found, Log log) {
    boolean some = found || otherShardsHaveDocuments;
    boolean nowhere = build.foundNothingAnywhere("examples", some);
    if (!onlyAsGiven.isEmpty()) {
      if (nowhere) {
        throw Parameter.ONLY.invalid(
            String.join(",", onlyAsGiven),
            "no example is there; name a document from the module's base directory, such as docs/a.md:12");
      }
      return;
    }
    if (parameters.has(Parameter.FAIL_IF_NO_EXAMPLES)
        ? parameters.is(Parameter.FAIL_IF_NO_EXAMPLES) && !some
        : nowhere && parameters.has(Parameter.INCLUDES)) {
      throw new GoalFailure(nothingFound());
    }
    if (nowhere) {
      log.warn(nothingFound());
    } else if (!found && some) {
      log.info("Shard " + shard + " holds no example.");
    }
  }

  private String nothingFound() {
    List<String> includes = patterns(Parameter.INCLUDES);
    return Visible.line(
            includes.isEmpty()
                ? "No example was found in the usual places; name the documents with 'includes'."
                : "No example was found in "
                    + String.join(", ", includes)
                    + "; check 'includes' and 'excludes'.")
        + (parameters.level() == Listing.Level.OFF
            ? " To check code without prompts, set 'listings' to auto."
            : "");
  }

  private List<String> patterns(Parameter parameter) {
    String prefix = base.toString().replace('\\', '/') + "/";
    List<String> patterns = new ArrayList<>();
    for (String pattern : parameters.list(parameter)) {
      String path = pattern.replace('\\', '/');
      String relative = path.startsWith(prefix) ? path.substring(prefix.length()) : path;
      if (relative.startsWith("/") || relative.startsWith("../") || relative.startsWith(":/", 1)) {
        throw parameter.invalid(
            pattern, "it leaves the base directory; set 'baseDirectory' to one that holds it");
      }
      patterns.add(relative);
    }
    return patterns;
  }
}
