package io.github.doctestmaven.cli;

import io.github.doctestmaven.goal.GoalRun;
import io.github.doctestmaven.report.Log;
import io.github.doctestmaven.settings.GoalFailure;
import io.github.doctestmaven.text.Misspellings;
import java.io.Console;
import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParseResult;

/** Runs one command line. */
public final class Main {
  private static final int EXAMPLES_FAIL = 1;
  private static final int WRONG_CALL = 2;

  private Main() {}

  public static void main(String[] arguments) {
    // Only Windows has consoles that may not take UTF-8.
    Charset charset =
        Charset.forName(
            File.separatorChar == '/'
                ? "UTF-8"
                : System.getProperty(
                    "stdout.encoding", System.getProperty("sun.stdout.encoding", "UTF-8")));
    PrintWriter out = new PrintWriter(new FileOutputStream(FileDescriptor.out), true, charset);
    if (File.separatorChar != '/' && !hasTerminal()) {
      // On Windows, picocli takes any TERM for a terminal, even where the output is a pipe.
      System.getProperties().putIfAbsent("picocli.ansi", "false");
    }
    // It knows of NO_COLOR, and of consoles that are no terminals.
    TerminalLog log = new TerminalLog(out, CommandLine.Help.Ansi.AUTO.enabled());
    Runtime.getRuntime().addShutdownHook(new Thread(log::end));
    Optional<Arguments> plain = Arguments.ifPlain(List.of(arguments));
    System.exit(plain.isPresent() ? run(plain.get(), log) : parseAndRun(arguments, log));
  }

  @SuppressWarnings(
      "SystemConsoleNull") // The JDKs that give a console for a pipe too have isTerminal.
  private static boolean hasTerminal() {
    try {
      return System.console() != null
          && (boolean) Console.class.getMethod("isTerminal").invoke(System.console());
    } catch (ReflectiveOperationException beforeJdk22) {
      return true;
    }
  }

  /** Gives the exit status, once it has run the goal, or printed help or what is wrong. */
  private static int parseAndRun(String[] words, Log log) {
    // It would load the classes of each type that it can convert to.
    System.setProperty("picocli.converters.excludes", ".*");
    CommandLine line = Options.commandLine(List.of(words));
    try {
      ParseResult parsed = line.parseArgs(words);
      if (CommandLine.printHelpIfRequested(parsed)) {
        return 0;
      }
      if (!parsed.hasSubcommand()) {
        line.usage(System.err);
        return WRONG_CALL;
      }
      return run(Arguments.of(parsed.subcommand()), log);
    } catch (CommandLine.ParameterException e) {
      System.err.println(e.getMessage() + suggestionFor(e) + "\nFor help, use --help.");
      return WRONG_CALL;
    }
  }

  private static int run(Arguments arguments, Log log) {
    try {
      Call call = new Call(arguments, Path.of("").toAbsolutePath());
      new GoalRun(call.parameters(), call.build(), log).run(call.goal(), document -> {});
      return 0;
    } catch (InvalidPathException e) {
      System.err.println(e.getMessage());
      return WRONG_CALL;
    } catch (GoalFailure e) {
      Consumer<String> out = e.isWrongCall ? System.err::println : log::error;
      out.accept(e.getMessage());
      return e.isWrongCall ? WRONG_CALL : EXAMPLES_FAIL;
    }
  }

  private static String suggestionFor(CommandLine.ParameterException fault) {
    if (!(fault instanceof CommandLine.UnmatchedArgumentException unmatched)) {
      return "";
    }
    CommandSpec spec = fault.getCommandLine().getCommandSpec();
    return Misspellings.advice(
        unmatched.getUnmatched().get(0).split("=", 2)[0],
        spec.subcommands().isEmpty() ? spec.optionsMap().keySet() : spec.subcommands().keySet());
  }
}
