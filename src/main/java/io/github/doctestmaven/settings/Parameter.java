package io.github.doctestmaven.settings;

import io.github.doctestmaven.text.Misspellings;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Every parameter, for all ways in. A test holds the mojos and the manual to this table. */
public enum Parameter {
  INCLUDES(
      Kind.LIST,
      "",
      Scope.DOCUMENTS,
      "Ant-style patterns of the documents, from the base directory. If unset, the usual "
          + "places."),
  ADDITIONAL_INCLUDES(
      Kind.LIST, "", Scope.DOCUMENTS, "Patterns to read beside includes or the usual places."),
  EXCLUDES(Kind.LIST, "", Scope.DOCUMENTS, "Patterns to leave out."),
  ONLY(
      Kind.LIST,
      "",
      Scope.DOCUMENTS,
      "Narrows the run to patterns, or to one example as docs/a.md:12."),
  LISTINGS(
      Kind.TEXT,
      "off",
      Scope.DOCUMENTS,
      "What is asked of code with no prompt: off, api, auto, results, compile or run."),
  CHECKS(
      Kind.LIST,
      "",
      Scope.DOCUMENTS,
      "More to hold documents against: syntax, types, guesses, coordinates, links, or all. -NAME takes one out."),
  COMMANDS(
      Kind.LIST,
      "",
      Scope.DOCUMENTS,
      "The programs that $ transcripts may run: cart=shop.Main for a main class, "
          + "cart=bin/cart for a file, head for one on the PATH."),
  DOCUMENTED_VERSION(
      Kind.TEXT,
      "",
      Scope.DOCUMENTS,
      "The version that install snippets must give, such as the project's or that of its last release."),
  COORDINATES(
      Kind.LIST,
      "",
      Scope.DOCUMENTS,
      "The modules whose versions are checked, as group:name. If unset, those of the Maven build."),
  PREVIOUS_VERSION(
      Kind.TEXT,
      "",
      Scope.DOCUMENTS,
      "The release whose names are stale where today's API lacks them, or latest. Only Maven resolves it."),
  PREVIOUS_CLASSES(
      Kind.TEXT,
      "",
      Scope.DOCUMENTS,
      "The jars or folders of that release, written as a class path."),
  RENAMES(
      Kind.LIST,
      "",
      Scope.DOCUMENTS,
      "Old names and their successors: Old=New for a type, Type.old=new for a member."),
  REPOSITORY_URL(
      Kind.TEXT,
      "",
      Scope.DOCUMENTS,
      "Where the project's files are on the web, for the check of links. If unset, the POM's scm URL."),
  OPTIONS(Kind.LIST, "", Scope.DOCUMENTS, "Flags for all examples, such as ELLIPSIS."),
  FILTERS(
      Kind.EXPRESSIONS,
      "",
      Scope.DOCUMENTS,
      "Regular expressions for what varies in output. Outside a POM, one value is one "
          + "expression."),
  SESSION(
      Kind.TEXT,
      "document",
      Scope.DOCUMENTS,
      "What gets a fresh session: each document (or docstring, or comment), or each block."),
  SETTINGS_FROM(
      Kind.TEXT, "", Scope.DOCUMENTS, "pytest or sphinx: take that tool's configuration."),
  LITERAL_BLOCKS(
      Kind.FLAG,
      "",
      Scope.DOCUMENTS,
      "If false, only the reST blocks that Sphinx runs are run. If unset, true unless "
          + "settings are from Sphinx."),
  BASELINE_FILE(Kind.TEXT, "doctest-baseline.txt", Scope.DOCUMENTS, "The known failures."),
  THREADS(
      Kind.NUMBER,
      "",
      Scope.DOCUMENTS,
      "How many documents run at a time. If unset, one for each processor."),
  SHARD(
      Kind.TEXT,
      "",
      Scope.DOCUMENTS,
      "A stable part of the documents, for a CI matrix: 2/4 is the second of four."),
  FAIL_IF_NO_EXAMPLES(
      Kind.FLAG,
      "",
      Scope.DOCUMENTS,
      "Whether finding no example fails. If unset, it does where includes is set."),
  FAIL_ON_WARNING(
      Kind.FLAG, "false", Scope.DOCUMENTS, "Whether a warning about a document fails too."),
  REPORTS_DIRECTORY(
      Kind.TEXT, "", Scope.DOCUMENTS, "Where reports go. If unset, target/doctest-reports."),
  BASE_DIRECTORY(
      Kind.TEXT,
      "",
      Scope.ALL,
      "Where patterns and paths start. If unset, the module's directory."),
  WORKING_DIRECTORY(Kind.TEXT, "", Scope.ALL, "Where sessions work. If unset, the base directory."),
  SCRATCH(
      Kind.FLAG,
      "false",
      Scope.ALL,
      "Whether each session works in an empty temporary directory instead."),
  ENVIRONMENT(
      Kind.VARIABLES, "", Scope.ALL, "More variables for sessions. Outside a POM, write A=1,B=2."),
  CAPTURE(
      Kind.TEXT,
      "stdout",
      Scope.ALL,
      "What is compared: stdout, as in doctest, or all that a terminal shows."),
  STRICT_PROMPTS(
      Kind.FLAG,
      "false",
      Scope.ALL,
      "Whether an example fails where a real console would have shown the other prompt."),
  TIMEOUT(Kind.NUMBER, "60", Scope.ALL, "The seconds that one example may take."),
  ENCODING(
      Kind.TEXT,
      "",
      Scope.ALL,
      "Of a document with no byte-order mark or coding line. If unset, the POM's source "
          + "encoding or UTF-8."),
  SKIP(Kind.FLAG, "false", Scope.ALL, "Whether to skip the goal."),
  PYTHON(
      Kind.TEXT,
      "",
      Scope.ALL,
      "An executable, cpython-3.14 and the like, graalpy-embedded or jython-embedded. If "
          + "unset, one is found."),
  PYTHON_PATH(
      Kind.LIST,
      "src/main/python",
      Scope.ALL,
      "Where Python imports from, beside the working directory."),
  FUTURE_FLAGS(
      Kind.LIST, "", Scope.ALL, "The __future__ features in force from the start of a session."),
  INHERIT_FUTURES(
      Kind.FLAG,
      "true",
      Scope.ALL,
      "Whether sessions also inherit the future statements of setup and of a docstring's "
          + "module."),
  SETUP(Kind.TEXT, "", Scope.ALL, "Python source to run unseen before each session."),
  PRELOAD(Kind.LIST, "", Scope.ALL, "Python modules to import once for each worker."),
  ISOLATION(
      Kind.TEXT,
      "process",
      Scope.ALL,
      "What a Python session has to itself: a process, or only its namespace."),
  FORK(
      Kind.FLAG,
      "true",
      Scope.ALL,
      "Whether Python sessions are forked from a warm worker, on Linux."),
  GRAALPY_VERSION(Kind.TEXT, "25.0.1", Scope.ALL, "The version of graalpy-embedded."),
  JYTHON_VERSION(Kind.TEXT, "2.7.4", Scope.ALL, "The version of jython-embedded."),
  JAVA_SETUP(Kind.TEXT, "", Scope.ALL, "Java source to run unseen before each session."),
  OWN_JARS(
      Kind.LIST,
      "",
      Scope.ALL,
      "Jars on the class path that are the project's own too, by patterns of their names: shop-*.jar."),
  USE_MODULE_PATH(
      Kind.FLAG,
      "false",
      Scope.ALL,
      "Whether Java sessions see a modular project on the module path."),
  ENABLE_PREVIEW(Kind.FLAG, "false", Scope.ALL, "Whether Java sessions may use preview features."),
  JVM_ARGS(
      Kind.ARGUMENTS,
      "",
      Scope.ALL,
      "Arguments for the JVMs of Java sessions, of commands and of embedded Python."),
  SKIP_TESTS(
      Kind.FLAG,
      "false",
      Scope.VERIFY,
      "Whether to skip verify. Maven's properties are skipTests and maven.test.skip."),
  TEST_FAILURE_IGNORE(
      Kind.FLAG,
      "false",
      Scope.VERIFY,
      "Whether verify only reports failures. Maven's property is maven.test.failure.ignore."),
  DRY_RUN(
      Kind.FLAG,
      "false",
      Scope.WRITING,
      "Whether regenerate-transcripts or fix only prints its diff, and leaves a patch among the reports."),
  UNSAFE(
      Kind.FLAG,
      "false",
      Scope.FIX,
      "Whether fix also applies the repairs that may not be what the author meant."),
  ACCEPT_EXCEPTIONS(
      Kind.FLAG,
      "false",
      Scope.REGENERATE,
      "Whether regenerate-transcripts may record an exception of a new type."),
  SCRIPT(
      Kind.TEXT,
      "",
      Scope.RECORD,
      "The script for record: Java if its name ends in .jsh, .jshell or .java, otherwise Python."),
  OUTPUT(Kind.TEXT, "", Scope.RECORD, "The file that record writes. If unset, the log.");

  /** What a value is, and so where one text is cut into several. */
  public enum Kind {
    TEXT(""),
    FLAG(""),
    NUMBER(""),
    LIST(","),
    EXPRESSIONS(""),
    ARGUMENTS(",(?=-)"),
    VARIABLES(",(?=\\s*\\w+=)");

    private final String separator;

    Kind(String separator) {
      this.separator = separator;
    }

    public boolean isList() {
      return this == EXPRESSIONS || !separator.isEmpty();
    }

    public List<String> split(String text) {
      return List.of(separator.isEmpty() ? new String[] {text} : text.split(separator, -1));
    }
  }

  /** Which goals take a parameter. */
  private enum Scope {
    ALL,
    DOCUMENTS,
    VERIFY,
    WRITING,
    REGENERATE,
    FIX,
    RECORD
  }

  public final Kind kind;
  public final String fallback;
  public final String help;
  private final Scope scope;

  Parameter(Kind kind, String fallback, Scope scope, String help) {
    this.kind = kind;
    this.fallback = fallback;
    this.scope = scope;
    this.help = help;
  }

  public static List<Parameter> of(Goal goal) {
    return Stream.of(values())
        .filter(
            each ->
                each.scope == Scope.ALL
                    || each.scope.name().equals(goal.name())
                    || (each.scope == Scope.WRITING
                        && (goal == Goal.REGENERATE || goal == Goal.FIX))
                    || (each.scope == Scope.DOCUMENTS && goal != Goal.RECORD))
        .toList();
  }

  public static Parameter named(String name) {
    return Stream.of(values())
        .filter(each -> each.toString().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                GoalFailure.ofWrongCall(
                    "There is no parameter '"
                        + name
                        + "'"
                        + Misspellings.advice(
                            name, Stream.of(values()).map(Parameter::toString).toList())));
  }

  /** The answer to an invalid value, which gives the valid ones. */
  public GoalFailure invalid(Object value, String wayOut) {
    return GoalFailure.ofWrongCall(
        "The parameter '" + this + "' cannot be '" + value + "': " + wayOut);
  }

  /** Its name, as users write it. */
  @Override
  public String toString() {
    return Pattern.compile("_(.)")
        .matcher(name().toLowerCase(Locale.ROOT))
        .replaceAll(hump -> hump.group(1).toUpperCase(Locale.ROOT));
  }
}
