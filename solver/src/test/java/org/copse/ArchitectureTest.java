package org.copse;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
  private static final JavaClasses ALL =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.copse");

  private static final List<String> PACKAGES =
      List.of(
          "graph",
          "run",
          "algebra",
          "problem",
          "io",
          "generate",
          "walks",
          "trees",
          "presolve",
          "engine",
          "portfolio",
          "harness",
          "bench",
          "checker",
          "draw",
          "api",
          "cli");

  @ParameterizedTest
  @CsvSource({
    "graph,",
    "run,",
    "algebra,",
    "problem, graph",
    "io, graph problem checker",
    "generate, graph problem",
    "walks, graph problem run",
    "presolve, graph problem run",
    "trees, graph problem run",
    "engine, graph problem run algebra walks trees",
    "portfolio, graph problem run walks presolve engine",
    "draw, graph problem io",
    "api, graph problem run io portfolio checker",
    "harness, graph problem io",
    "bench, graph problem io generate harness"
  })
  void packageUsesOnlyWhatItMay(String name, String allowed) {
    List<String> usable = List.of((name + " " + allowed).split(" "));
    String[] forbidden =
        PACKAGES.stream()
            .filter(other -> !usable.contains(other))
            .map(other -> "org.copse." + other + "..")
            .toArray(String[]::new);
    noClasses()
        .that()
        .resideInAPackage("org.copse." + name + "..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage(forbidden)
        .check(ALL);
  }

  @Test
  void everyPackageHasAPlace() {
    String[] known =
        PACKAGES.stream().map(name -> "org.copse." + name + "..").toArray(String[]::new);
    classes().should().resideInAnyPackage(known).check(ALL);
    slices().matching("org.copse.(**)").should().beFreeOfCycles().check(ALL);
  }

  @Test
  void checkerUsesOnlyTheJdk() {
    classes()
        .that()
        .resideInAPackage("org.copse.checker..")
        .should()
        .onlyDependOnClassesThat()
        .resideInAnyPackage("org.copse.checker..", "java..", "org.jspecify..", "")
        .check(ALL);
  }

  @Test
  void thereIsNoGlobalVariable() {
    fields().that().areStatic().should().beFinal().check(ALL);
  }
}
