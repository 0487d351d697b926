package io.github.doctestmaven.language.java.shell;

import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.ShellInput;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.compiler.UnitClassifier;
import io.github.doctestmaven.language.java.javac.Javac;
import io.github.doctestmaven.language.java.names.SessionImports;
import io.github.doctestmaven.language.java.read.JavaText;
import io.github.doctestmaven.language.java.runner.IdentityHashes;
import io.github.doctestmaven.language.java.runner.ListingRunner;
import io.github.doctestmaven.language.java.runner.Sandbox;
import io.github.doctestmaven.language.java.runner.SourceLauncher;
import io.github.doctestmaven.language.jvm.Capture;
import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One Java session: types each input into a fresh jshell, and reports what came of it. */
final class JavaSession {
  private static final String VALUES_MODE = "values";
  private static final List<String> DEFINE_VALUES_MODE =
      List.of(
          "/set mode " + VALUES_MODE + " silent -quiet",
          "/set truncation " + VALUES_MODE + " " + Integer.MAX_VALUE,
          "/set format "
              + VALUES_MODE
              + " display '\\001{value}%n\\002' expression,varvalue-ok-primary",
          "/set format "
              + VALUES_MODE
              + " display '|  {name} needs{unresolved}, which no example declares%n' defined,notdefined-primary");

  private static final Pattern EDIT = Pattern.compile("\\s*+/ed(?:it?)?\\b");
  private static final Pattern SET_FEEDBACK =
      Pattern.compile("\\s*+/se\\w*+\\s++fe\\w*+\\s++(?:-retain\\s++)?(\\w++).*");

  private final Link link;
  private final Sandbox sandbox;
  private final Capture capture;
  private final Map<String, String> realNames = new HashMap<>();
  private final Deque<String> toCome = new ArrayDeque<>();
  private String allInputs;
  private List<String> arguments;
  private String launchFailure = "";
  private Iterator<ListingInput> listingInputs;
  private Shell shell;
  private UnprocessedInputs unprocessed;
  private String feedbackMode = "normal";
  private boolean showsValues;
  private boolean valuesModeDefined;

  private final ModulePath paths;
  private final Javac.Lazy javac;
  private final ListingRunner listings;

  JavaSession(
      Link link, Sandbox sandbox, ModulePath paths, Javac.Lazy javac, SourceLauncher launcher) {
    this.paths = paths;
    this.javac = javac;
    this.link = link;
    this.sandbox = sandbox;
    this.capture = new Capture(link.output(), link.settings().has("terminal"));
    this.listings =
        new ListingRunner(
            new ShellListings(this::typeSnippet, sandbox, capture),
            sandbox,
            launcher,
            capture,
            link.output());
  }

  void replay(Message request, SessionImports imports) throws IOException, InterruptedException {
    capture.install();
    // jshell leaves assertions off, and a pasted session shows that; elsewhere they are meant.
    if (request.all("mode").stream().allMatch(List.of("values", "listing")::contains)) {
      sandbox.enableAssertions();
    }
    listingInputs = ListingInput.allIn(request).iterator();
    toCome.addAll(request.all("input"));
    allInputs = String.join("\n", toCome);
    unprocessed = new UnprocessedInputs(allInputs, imports, javac);
    Message first = request.split("input").get(0);
    String failure = start(new Launch(isLaunch(first) ? first.get("input") : ""));
    if (!failure.isEmpty() && isLaunch(first)) {
      shell.close();
      launchFailure = failure.lines().limit(3).collect(Collectors.joining(" "));
      failure = start(new Launch(""));
    }
    try (Shell started = shell) {
      if (!failure.isEmpty()) {
        link.send(new Message("ready").put("stage", "javaSetup").put("failure", failure));
        return;
      }
      for (String line :
          request.all("mode").contains("listing")
              ? imports.forListings()
              : imports.forTranscripts()) {
        typeUnseen(line); // One that fails matters only to an example that needs it.
      }
      link.send(new Message("ready"));
      for (Message input : request.split("input")) {
        if (started.prompt() == Shell.Prompt.ENDED) {
          return;
        }
        link.send(enter(input));
      }
    }
  }

  /** Starts the tool, and gives what went wrong; empty if nothing did. */
  private String start(Launch launch) throws InterruptedException {
    arguments = launch.arguments(link.settings(), paths);
    shell = new Shell(arguments, capture.feedbackStream());
    String greeting = capture.takeFeedback();
    return shell.prompt() == Shell.Prompt.ENDED || new Feedback(greeting).isFault()
        ? greeting.replaceAll("(?m)^\\|  (?:Welcome to|For an introduction).*\n", "").strip() + "\n"
        : "";
  }

  private static boolean isLaunch(Message input) {
    return input.get("mode").equals("launch");
  }

  /** Only the feedback mode can still be changed once the tool runs. */
  private void enterLaunch(Launch launch, Message result) throws InterruptedException {
    if (!launch.ignored().isEmpty()) {
      result.put(
          "warning",
          "jshell is started without "
              + String.join(" ", launch.ignored())
              + ", which is not supported or does not exist");
    }
    if (!launch.arguments(link.settings(), paths).equals(arguments)) {
      result.put(
          "warning",
          launchFailure.isEmpty()
              ? "these options have no effect, since the session has begun; put a reset marker before the block"
              : "jshell does not start with these options, so it runs without them: "
                  + launchFailure);
    }
    if (!launch.feedback().isEmpty()) {
      feedbackMode = launch.feedback();
      typeUnseen("/set feedback " + feedbackMode);
    }
  }

  private Message enter(Message input) throws InterruptedException, IOException {
    long started = System.nanoTime();
    Message result = new Message("result");
    boolean isListing = input.get("mode").equals("listing");
    boolean values = isListing || input.get("mode").equals("values");
    showValues(values);
    capture.takeWithErrors();
    sandbox.takeThrown();
    String source = ShellInput.rename(input.get("input"), realNames);
    if (!sandbox.prepareAssertions(values) && JavaText.holdsAssert(source)) {
      result.put(
          "warning",
          "this assert checks nothing, since jshell has assertions off; start the block with $ jshell -R-ea");
    }
    if (isLaunch(input)) {
      enterLaunch(new Launch(input.get("input")), result);
    } else if (isListing) {
      enterListing(listingInputs.next(), result);
    } else if (values) {
      Optional<String> whySkipped = unprocessed.whySkipped(input);
      if (whySkipped.isPresent()) {
        result.put("skipped", whySkipped.get());
      } else {
        enterStatements(source, result);
      }
    } else {
      enterAsTyped(source, input, result);
    }
    toCome.removeFirst();
    String shown = capture.shown() + result.get("summary");
    result.putAll("drifting", IdentityHashes.in(shown, allInputs, sandbox.instrumentation()));
    result.put("with-errors", capture.takeWithErrors());
    return result.put("micros", Long.toString((System.nanoTime() - started) / 1000));
  }

  private void enterListing(ListingInput input, Message result)
      throws InterruptedException, IOException {
    if (sandbox.isRemote()) {
      result.put(
          "skipped",
          "this session's transcripts run in a second JVM; put a reset marker before the listing");
      return;
    }
    if (!input.isInner) {
      UnitClassifier.classify(
          Stream.concat(input.units.stream(), input.inner().stream()).toList(), javac.get());
    }
    listings.enter(input, result);
  }

  private String typeSnippet(String snippet) throws InterruptedException {
    capture.setFeedback(Capture.Feedback.HIDDEN);
    typeLines(
        ShellInput.joinContinued(ShellInput.rename(snippet, realNames)), new Message("unused"));
    if (shell.prompt() == Shell.Prompt.CONTINUATION) {
      shell.cancel();
      return "Error:\nthe input is incomplete\n";
    }
    return capture.takeFeedback();
  }

  private void enterAsTyped(String source, Message input, Message result)
      throws InterruptedException {
    capture.setFeedback(Capture.Feedback.SHOWN);
    typeLines(ShellInput.joinPasted(source), result);
    if (shell.prompt() == Shell.Prompt.CONTINUATION) {
      cancelIncomplete(result);
    }
    Feedback feedback = new Feedback(capture.takeFeedback());
    result
        .putAll("fault", feedback.faults())
        .putAll("lookalike", feedback.lookalikesIn(capture.shown()));
    Iterator<String> names = feedback.scratchNames();
    if (feedback.text().contains("|  Resetting state.")) {
      realNames.clear();
    }
    for (String name : input.all("name")) {
      if (names.hasNext()) {
        realNames.put(name, names.next());
      }
    }
    Matcher mode = SET_FEEDBACK.matcher(source);
    if (mode.matches() && !feedback.text().contains("Does not match")) {
      feedbackMode = mode.group(1);
    }
  }

  private void enterStatements(String source, Message result) throws InterruptedException {
    for (String statement : ShellInput.statements(ShellInput.joinContinued(source))) {
      capture.setFeedback(
          ShellInput.isAssignment(statement) ? Capture.Feedback.HIDDEN : Capture.Feedback.VALUES);
      typeLines(statement, result);
      if (shell.prompt() == Shell.Prompt.CONTINUATION) {
        cancelIncomplete(result);
        return;
      }
      String feedback = capture.takeFeedback();
      Optional<Throwable> thrown = sandbox.takeThrown();
      // jshell's own exception stands for the use of something that is not declared yet.
      if (thrown.isPresent() && !thrown.get().getClass().getName().startsWith("jdk.jshell.")) {
        Throwables.describe(thrown.get(), result);
        return;
      }
      if (Throwables.describeReported(feedback, result)) {
        return;
      }
      if (thrown.isPresent() || new Feedback(feedback).isFault() || staysUnresolved(feedback)) {
        fail(result, Throwables.COMPILE_ERROR, feedback);
        return;
      }
    }
  }

  /** jshell lets a declaration wait for what it uses, and would let it wait for ever. */
  private boolean staysUnresolved(String feedback) {
    return new Feedback(feedback)
        .unresolved()
        .anyMatch(name -> toCome.stream().noneMatch(source -> JavaText.declares(source, name)));
  }

  private void typeLines(String source, Message result) throws InterruptedException {
    String[] lines = source.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      if (shell.prompt() == Shell.Prompt.FIRST && EDIT.matcher(lines[i]).lookingAt()) {
        fail(result, "/edit", "/edit would open an editor, so it is not run\n");
        return;
      }
      boolean goesOn = shell.type(lines[i]) == Shell.Prompt.CONTINUATION;
      if (goesOn != (i < lines.length - 1)) {
        result.put("prompt", goesOn ? "open" : "ended " + (i + 1));
      }
    }
  }

  private void cancelIncomplete(Message result) throws InterruptedException {
    capture.setFeedback(Capture.Feedback.HIDDEN);
    shell.cancel();
    fail(result, "incomplete input", "the input is incomplete: jshell waits for more\n");
  }

  private static void fail(Message result, String type, String text) {
    result.put("type", type).put("summary", text).put("traceback", text);
  }

  private void showValues(boolean wanted) throws InterruptedException {
    if (wanted && !valuesModeDefined) {
      for (String command : DEFINE_VALUES_MODE) {
        typeUnseen(command);
      }
      valuesModeDefined = true;
    }
    if (wanted != showsValues) {
      typeUnseen("/set feedback " + (wanted ? VALUES_MODE : feedbackMode));
      showsValues = wanted;
    }
  }

  private void typeUnseen(String line) throws InterruptedException {
    capture.setFeedback(Capture.Feedback.HIDDEN);
    if (shell.type(line) == Shell.Prompt.CONTINUATION) {
      shell.cancel();
    }
    capture.takeFeedback();
  }
}
