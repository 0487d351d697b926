package io.github.doctestmaven.maven;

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
import org.apache.maven.plugin.MojoFailureException;

/** Which of a module's documents run, and what is said where that leaves no example. */
final class DocumentChoice {
  private final Reactor reactor;
  private final Path base;
  private final List<String> includes;
  private final List<String> excludes;
  private final List<String> onlyAsGiven;
  private final List<String> onlyInModule = new ArrayList<>();
  private final Only only;
  private final String shard;
  private boolean otherShardsHaveDocuments;

  /** Takes the parameters of these names as Maven gives them. */
  DocumentChoice(
      Reactor reactor,
      Path base,
      List<String> includes,
      List<String> excludes,
      List<String> only,
      String shard)
      throws MojoFailureException {
    this.reactor = reactor;
    this.base = base;
    this.includes = patterns("includes", includes);
    this.excludes = patterns("excludes", excludes);
    this.onlyAsGiven = patterns("only", only);
    this.shard = Values.text(shard);
    OnlyItems items = new OnlyItems(reactor, base);
    for (String item : onlyAsGiven) {
      onlyInModule.add(items.inModule(item));
    }
    this.only = Only.of(onlyInModule);
  }

  Only only() {
    return only;
  }

  Selection selection(Formats formats) {
    return new Selection(includes, excludes, formats);
  }

  Documents among(List<SourceFile> selected, Formats formats) throws MojoFailureException {
    List<SourceFile> files = reactor.withoutOtherModules(selected, base, selection(formats));
    checkEachItemMatches(files, formats);
    if (shard.isEmpty()) {
      return new Documents(only.among(files, formats), selected);
    }
    Shard part =
        Shard.parse(shard)
            .orElseThrow(() -> Values.invalid("shard", shard, "write 2/4 for the second of four"));
    List<SourceFile> all = Shard.documentsAmong(files, formats);
    List<SourceFile> mine = part.of(all, reactor.project().getArtifactId());
    List<SourceFile> wanted = only.among(mine, formats);
    otherShardsHaveDocuments = wanted.size() < only.among(all, formats).size();
    return new Documents(wanted, selected);
  }

  /** Fails, in the last module, for an item of {@code only} that has named no document in any. */
  private void checkEachItemMatches(List<SourceFile> files, Formats formats)
      throws MojoFailureException {
    for (int i = 0; i < onlyAsGiven.size(); i++) {
      boolean matches = !Only.of(List.of(onlyInModule.get(i))).among(files, formats).isEmpty();
      if (reactor.foundNothingAnywhere("only " + onlyAsGiven.get(i), matches)) {
        throw Values.invalid(
            "only",
            onlyAsGiven.get(i),
            "it names no document that 'includes' selects; give a path such as docs/a.md:12");
      }
    }
  }

  /** Warns or fails where nothing was found. {@code failIfNoExamples} is null if unset. */
  void checkSomethingFound(boolean found, Boolean failIfNoExamples, Listing.Level listings, Log log)
      throws MojoFailureException {
    boolean some = found || otherShardsHaveDocuments;
    boolean nowhere = reactor.foundNothingAnywhere("examples", some);
    if (!onlyAsGiven.isEmpty()) {
      if (nowhere) {
        throw Values.invalid(
            "only",
            String.join(",", onlyAsGiven),
            "no example is there; name a document from the module's base directory, such as docs/a.md:12");
      }
      return;
    }
    if (failIfNoExamples == null ? nowhere && !includes.isEmpty() : failIfNoExamples && !some) {
      throw new MojoFailureException(nothingFound(listings));
    }
    if (nowhere) {
      log.warn(nothingFound(listings));
    } else if (!found && some) {
      log.info("Shard " + shard + " holds no example.");
    }
  }

  private String nothingFound(Listing.Level listings) {
    return Visible.line(
            includes.isEmpty()
                ? "No transcript was found in the usual places; name the documents with 'includes'."
                : "No transcript was found in "
                    + String.join(", ", includes)
                    + "; check 'includes' and 'excludes'.")
        + (listings == Listing.Level.OFF
            ? " To check code without prompts, set 'listings' to auto."
            : "");
  }

  private List<String> patterns(String parameter, List<String> given) throws MojoFailureException {
    String prefix = base.toString().replace('\\', '/') + "/";
    List<String> patterns = new ArrayList<>();
    for (String pattern : Values.list(given)) {
      String path = pattern.replace('\\', '/');
      String relative = path.startsWith(prefix) ? path.substring(prefix.length()) : path;
      if (relative.startsWith("/") || relative.startsWith("../") || relative.startsWith(":/", 1)) {
        throw Values.invalid(
            parameter,
            pattern,
            "it leaves the base directory; set 'baseDirectory' to one that holds it");
      }
      patterns.add(relative);
    }
    return patterns;
  }
}
