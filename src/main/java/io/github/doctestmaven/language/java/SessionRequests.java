package io.github.doctestmaven.language.java;

import io.github.doctestmaven.language.java.listing.ListingRequests;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.language.listing.ListingSyntax;
import io.github.doctestmaven.process.wire.Message;
import io.github.doctestmaven.transcript.Example;
import io.github.doctestmaven.transcript.InlineFlags;
import io.github.doctestmaven.transcript.Session;
import java.util.regex.Pattern;

/** Turns a session into what a worker is asked. */
record SessionRequests(JavaSettings settings, boolean strictPrompts) {
  private static final Pattern SCRATCH_VALUE = Pattern.compile("(?m)(\\$\\d++) ==> ");
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\h*+/[a-z]");

  /** Whether it goes to the compiler, which may still leave a transcript to jshell. */
  boolean isCompiled(Session session) {
    boolean isTranscript = isTranscript(session);
    for (Example example : session.examples()) {
      if (isTranscript
          ? example.syntax() != JavaSyntax.VALUES || namesShell(example.recorded().text())
          : !(example.syntax() instanceof ListingSyntax)) {
        return false;
      }
    }
    return !COMMAND.matcher(settings.setup()).find()
        && !(isTranscript && (strictPrompts || settings.useModulePath()));
  }

  static boolean isTranscript(Session session) {
    return session.examples().get(0).syntax() instanceof JavaSyntax;
  }

  /** Only jshell has the numbers in the names of its classes. */
  static boolean namesShell(String output) {
    return output.contains("JShell$");
  }

  Message forCompiler(Session session) {
    Message request = ListingRequests.header(session.origin());
    ListingRequests.addSetup(settings.setup(), request.flag("transcript", isTranscript(session)));
    for (Example example : session.examples()) {
      if (example.syntax() instanceof ListingSyntax syntax) {
        ListingRequests.add(example, syntax, request);
      } else {
        request.put("input", example.typed()).put("claim", Claim.SHOWS.name());
      }
    }
    return request;
  }

  Message forShell(Session session) {
    Message request = ListingRequests.header(session.origin());
    session.examples().forEach(example -> add(example, request));
    return request;
  }

  private static void add(Example example, Message request) {
    if (example.syntax() instanceof ListingSyntax syntax) {
      ListingRequests.add(example, syntax, request);
      return;
    }
    boolean command = example.typed().stripLeading().startsWith("/");
    request.put("input", command ? InlineFlags.removedFrom(example) : example.typed());
    if (example.syntax() == JavaSyntax.VALUES) {
      request.put("mode", "values").put("line", Integer.toString(example.line()));
      return;
    }
    request.put("mode", example.purpose() == Example.Purpose.SETUP ? "launch" : "console");
    SCRATCH_VALUE
        .matcher(example.recorded().text())
        .results()
        .forEach(name -> request.put("name", name.group(1)));
  }
}
