package io.github.doctestmaven.language.java.runner;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.doctestmaven.language.java.classpath.ModulePath;
import io.github.doctestmaven.language.java.code.ListingInput;
import io.github.doctestmaven.language.java.code.SessionBytecode;
import io.github.doctestmaven.language.java.code.Shape;
import io.github.doctestmaven.language.java.code.ShellInput;
import io.github.doctestmaven.language.java.code.Throwables;
import io.github.doctestmaven.language.java.code.Unit;
import io.github.doctestmaven.language.jvm.Capture;
import io.github.doctestmaven.language.jvm.SnippetLoader;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.process.wire.Link;
import io.github.doctestmaven.process.wire.Message;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Runs the {@link SessionBytecode} of a session under a new class loader. */
public final class CompiledSession implements ListingRunner.Engine {

  private final Link link;
  private final Sandbox sandbox;
  private final ModulePath paths;
  private final ListingRunner runner;
  private final Capture capture;

  private SessionBytecode bytecode;
  private SnippetLoader loader;

  public CompiledSession(Link link, Sandbox sandbox, ModulePath paths, SourceLauncher launcher) {
    this.link = link;
    this.sandbox = sandbox;
    this.paths = paths;
    this.capture = new Capture(link.output(), link.settings().has("terminal"));
    this.runner = new ListingRunner(this, sandbox, launcher, capture, link.output());
  }

  /** The first input is the build's own set-up. */
  public void replay(Message request) throws IOException, InterruptedException {
    capture.install();
    List<ListingInput> inputs = ListingInput.allIn(request);
    bytecode = SessionBytecode.read(request.inner("bytecode").get(0), ListingInput.unitsOf(inputs));
    sandbox.enableAssertions();
    loader = sandbox.newLoader(paths.newParent());
    paths.classPath().forEach(loader::addPath);
    loader.addClasses(bytecode.classes());
    runner.probes().listenTo(loader, bytecode.classes().keySet());
    String typed = String.join("\n", request.all("input"));
    Message setup = new Message("result");
    runner.enter(inputs.get(0), setup);
    link.send(
        new Message("ready").put("stage", "javaSetup").put("failure", setup.get("traceback")));

    for (ListingInput input :
        setup.has("traceback") ? List.<ListingInput>of() : inputs.subList(1, inputs.size())) {
      long started = System.nanoTime();
      capture.takeWithErrors();
      Message result = enter(input);
      result.putAll(
          "drifting",
          IdentityHashes.in(
              capture.shown() + result.get("source") + result.get("summary"),
              typed,
              sandbox.instrumentation()));
      result.put("with-errors", input.claim == Claim.SHOWS ? capture.takeWithErrors() : "");
      link.send(result.put("micros", Long.toString((System.nanoTime() - started) / 1000)));
    }
  }

  private Message enter(ListingInput input) throws IOException, InterruptedException {

    Message result = new Message("result");
    if (input.claim == Claim.SHOWS) {
      show(input, result);
    } else {
      runner.enter(input, result);
    }
    return result;
  }

  /** jshell spells every value, even one that it does not show. */
  private void show(ListingInput input, Message result) throws IOException, InterruptedException {
    try {
      for (Unit unit : input.units) {
        Object value = run(unit);
        String shown = sandbox.call(() -> String.valueOf(LocalExecution.shown(value)));
        if (unit.is(Shape.Kind.EXPRESSION)
            && unit.hasValue()
            && !ShellInput.isAssignment(unit.code())) {
          capture.show((Throwables.asShellShows(shown) + "\n").getBytes(UTF_8));
        }
      }
    } catch (InvocationTargetException e) {
      Throwables.describe(e.getCause(), result);
    }
  }

  @Override
  public Object run(Unit unit) throws InvocationTargetException, InterruptedException {
    SessionBytecode.Entry entry = bytecode.entries().get(unit);
    return entry == null || unit.is(Shape.Kind.MEMBER) ? null : call(entry);
  }

  @Override
  public boolean hasProbes() {
    return true;
  }

  @Override
  public void runMain(Unit unit) throws InvocationTargetException, InterruptedException {
    call(bytecode.entries().get(unit));
  }

  @Override
  public void compile(ListingInput input) {
    // All was compiled before anything ran.
  }

  @Override
  public Map<String, Object> constants(Unit unit) throws InterruptedException {
    Map<String, Object> values = new HashMap<>();
    for (Map.Entry<String, SessionBytecode.Entry> constant :
        bytecode.constants().getOrDefault(unit, Map.of()).entrySet()) {
      try {
        values.put(constant.getKey(), call(constant.getValue()));
      } catch (InvocationTargetException itsClassFailsToLoad) {
        // The stated result is then compared as text.
      }
    }
    return values;
  }

  private Object call(SessionBytecode.Entry entry)
      throws InvocationTargetException, InterruptedException {
    return sandbox.call(
        () -> {
          Method method = loader.loadClass(entry.className()).getDeclaredMethod(entry.method());
          method.setAccessible(true);
          return method.invoke(null);
        });
  }
}
