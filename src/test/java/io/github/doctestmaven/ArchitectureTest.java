package io.github.doctestmaven;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.equivalentTo;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import io.github.doctestmaven.check.RuleId;
import io.github.doctestmaven.language.listing.Claim;
import io.github.doctestmaven.text.Labels;
import io.github.doctestmaven.text.Misspellings;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Holds what docs/architecture.md says of the packages. */
class ArchitectureTest {
  private static final String ROOT = "io.github.doctestmaven";
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages(ROOT);

  /** The packages that belong to no language and no format. Each may use those before it. */
  private static final List<String> CORE =
      List.of(
          "text",
          "process.wire",
          "process",
          "format",
          "transcript",
          "compare",
          "check",
          "report",
          "rewrite",
          "language",
          "language.listing",
          "run",
          "goal.verify",
          "goal.regenerate",
          "goal.fix",
          "goal.record",
          "goal.baseline");

  /** Libraries of Maven that need no build around them. The standalone jar holds them. */
  private static final String[] OF_MAVEN_IN_THE_JAR = {
    "org.apache.maven.model..", "org.apache.maven.artifact.versioning"
  };

  private static final Pattern NAME =
      Pattern.compile(
          "[pP]ython|PYTHON|Java|JAVA(?!_\\w*OPTIONS)|(?i:jshell|markdown|asciidoc|javadoc|docstring)|Rst|reST|\\brst\\b");
  private static final Pattern LITERAL_OR_COMMENT =
      Pattern.compile(
          "(\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\]|\\\\.)++')|//.*|(?s:/\\*.*?\\*/)");

  @Test
  void theCoreUsesOnlyItsOwnEarlierLayers() {
    for (int layer = 0; layer < CORE.size(); layer++) {
      String[] allowed =
          CORE.subList(0, layer + 1).stream().map(name -> ROOT + "." + name).toArray(String[]::new);
      noClasses()
          .that()
          .resideInAPackage(allowed[layer])
          .should()
          .dependOnClassesThat(resideInAPackage(ROOT + "..").and(resideOutsideOfPackages(allowed)))
          .check(CLASSES);
    }
  }

  @Test
  void theCoreNamesNoLanguageAndNoFormat() throws IOException {
    for (String name : CORE) {
      try (Stream<Path> files =
          Files.list(Path.of("src/main/java", (ROOT + "." + name).split("\\.")))) {
        for (Path file : files.filter(Files::isRegularFile).toList()) {
          String code = LITERAL_OR_COMMENT.matcher(Files.readString(file)).replaceAll("$1");
          assertThat(NAME.matcher(code).results().map(MatchResult::group))
              .as(file.toString())
              .isEmpty();
        }
      }
    }
  }

  @Test
  void noPackageIsPartOfACycle() {
    slices().matching(ROOT + ".(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void languagesKnowNeitherEachOtherNorAnyFormat() {
    for (String language : List.of("java", "python", "shell")) {
      String own = ROOT + ".language." + language + "..";
      noClasses()
          .that()
          .resideOutsideOfPackages(own, ROOT + ".settings", ROOT + ".maven")
          .should()
          .dependOnClassesThat()
          .resideInAPackage(own)
          .check(CLASSES);
    }
    noClasses()
        .that()
        .resideInAPackage(ROOT + ".language..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage(ROOT + ".format.*")
        .check(CLASSES);
  }

  @Test
  void workerJvmsLoadOnlyTheirOwnPackages() {
    String[] inWorkers =
        Stream.of(
                "language.java.api",
                "language.java.api.model",
                "language.java.api.rules",
                "language.java.changes",
                "language.java.code",
                "language.java.javac",
                "language.java.names",
                "language.java.read",
                "language.java.sketch",
                "language.java.classpath",
                "language.java.compiler",
                "language.java.runner",
                "language.java.shell",
                "language.python.worker",
                "language.jvm",
                "process.wire")
            .map(name -> ROOT + "." + name)
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAnyPackage(inWorkers)
        .should()
        .dependOnClassesThat(
            resideInAPackage(ROOT + "..")
                .and(resideOutsideOfPackages(inWorkers))
                .and(not(equivalentTo(Misspellings.class)))
                .and(not(equivalentTo(Labels.class)))
                .and(not(equivalentTo(RuleId.class)))
                .and(not(equivalentTo(Claim.class))))
        .check(CLASSES);
  }

  @ParameterizedTest
  @CsvSource({
    "maven, org.apache.maven..",
    "maven, org.eclipse.aether..",
    "cli, picocli..",
    "junit, org.opentest4j..",
    "junit, org.junit.."
  })
  void eachWayInKeepsToItsOwnPackage(String way, String library) {
    noClasses()
        .that()
        .resideOutsideOfPackage(ROOT + "." + way)
        .and()
        .doNotHaveFullyQualifiedName(way.equals("junit") ? ROOT + ".Doctest" : "")
        .should()
        .dependOnClassesThat(
            resideInAnyPackage(library, ROOT + "." + way)
                .and(resideOutsideOfPackages(OF_MAVEN_IN_THE_JAR)))
        .check(CLASSES);
  }

  @Test
  void comparingDoesNoInputOrOutput() {
    noClasses()
        .that()
        .resideInAnyPackage(ROOT + ".compare", ROOT + ".transcript")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio..")
        .check(CLASSES);
  }
}
