package io.github.doctestmaven.maven;

import io.github.doctestmaven.settings.Goal;
import java.io.File;
import java.util.List;
import org.apache.maven.plugins.annotations.Parameter;

/** The parameters that choose documents and say how to read them. */
abstract class DocumentsMojo extends SessionMojo {
  /** Ant-style patterns of the documents, from the base directory. If unset, the usual places. */
  @Parameter(property = "doctest.includes")
  List<String> includes;

  /** Patterns to read beside includes or the usual places. */
  @Parameter(property = "doctest.additionalIncludes")
  List<String> additionalIncludes;

  /** Patterns to leave out. */
  @Parameter(property = "doctest.excludes")
  List<String> excludes;

  /** Narrows the run to patterns, or to one example as docs/a.md:12. */
  @Parameter(property = "doctest.only")
  List<String> only;

  /** What is asked of code with no prompt: off, api, auto, results, compile or run. */
  @Parameter(property = "doctest.listings", defaultValue = "off")
  String listings;

  /**
   * More to hold documents against: syntax, types, guesses, coordinates, links, or all. -NAME takes
   * one out.
   */
  @Parameter(property = "doctest.checks")
  List<String> checks;

  /**
   * The programs that $ transcripts may run: cart=shop.Main for a main class, cart=bin/cart for a
   * file, head for one on the PATH.
   */
  @Parameter(property = "doctest.commands")
  List<String> commands;

  /**
   * The version that install snippets must give, such as the project's or that of its last release.
   */
  @Parameter(property = "doctest.documentedVersion")
  String documentedVersion;

  /** The modules whose versions are checked, as group:name. If unset, those of the Maven build. */
  @Parameter(property = "doctest.coordinates")
  List<String> coordinates;

  /**
   * The release whose names are stale where today's API lacks them, or latest. Only Maven resolves
   * it.
   */
  @Parameter(property = "doctest.previousVersion")
  String previousVersion;

  /** The jars or folders of that release, written as a class path. */
  @Parameter(property = "doctest.previousClasses")
  String previousClasses;

  /** Old names and their successors: Old=New for a type, Type.old=new for a member. */
  @Parameter(property = "doctest.renames")
  List<String> renames;

  /**
   * Where the project's files are on the web, for the check of links. If unset, the POM's scm URL.
   */
  @Parameter(property = "doctest.repositoryUrl")
  String repositoryUrl;

  /** Flags for all examples, such as ELLIPSIS. */
  @Parameter(property = "doctest.options")
  List<String> options;

  /** Regular expressions for what varies in output. Outside a POM, one value is one expression. */
  @Parameter List<String> filters;

  /** What gets a fresh session: each document (or docstring, or comment), or each block. */
  @Parameter(property = "doctest.session", defaultValue = "document")
  String session;

  /** pytest or sphinx: take that tool's configuration. */
  @Parameter(property = "doctest.settingsFrom")
  String settingsFrom;

  /**
   * If false, only the reST blocks that Sphinx runs are run. If unset, true unless settings are
   * from Sphinx.
   */
  @Parameter(property = "doctest.literalBlocks")
  Boolean literalBlocks;

  /** The known failures. */
  @Parameter(property = "doctest.baselineFile", defaultValue = "doctest-baseline.txt")
  String baselineFile;

  /** How many documents run at a time. If unset, one for each processor. */
  @Parameter(property = "doctest.threads")
  Integer threads;

  /** A stable part of the documents, for a CI matrix: 2/4 is the second of four. */
  @Parameter(property = "doctest.shard")
  String shard;

  /** Whether finding no example fails. If unset, it does where includes is set. */
  @Parameter(property = "doctest.failIfNoExamples")
  Boolean failIfNoExamples;

  /** Whether a warning about a document fails too. */
  @Parameter(property = "doctest.failOnWarning", defaultValue = "false")
  boolean failOnWarning;

  /** Where reports go. If unset, target/doctest-reports. */
  @Parameter(property = "doctest.reportsDirectory")
  File reportsDirectory;

  /** Maven would cut a property at its commas, so it comes in here. */
  @Parameter(defaultValue = "${doctest.filters}", readonly = true)
  String filtersProperty;

  DocumentsMojo(Goal goal) {
    super(goal);
  }
}
