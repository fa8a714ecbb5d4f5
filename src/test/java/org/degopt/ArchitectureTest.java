package org.degopt;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Holds the code to the package table of docs/architecture.md. */
class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.degopt");

  @Test
  void eachPackageImportsOnlyFromRowsAboveIt() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("docs/architecture.md")).stream()
            .filter(line -> line.startsWith("| `org.degopt"))
            .map(line -> line.split("`", -1)[1])
            .toList();
    assertThat(CLASSES.stream().map(type -> type.getPackageName()).distinct())
        .containsExactlyInAnyOrderElementsOf(rows);
    for (int i = 0; i + 1 < rows.size(); i++) {
      noClasses()
          .that()
          .resideInAPackage(rows.get(i))
          .should()
          .dependOnClassesThat()
          .resideInAnyPackage(rows.subList(i + 1, rows.size()).toArray(String[]::new))
          .check(CLASSES);
    }
  }

  @Test
  void theVerifierKnowsNoSolver() {
    noClasses()
        .that()
        .resideInAPackage("..verify")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.degopt.solver..", "com.google.ortools..", "org.chocosolver..")
        .check(CLASSES);
  }

  @Test
  void familiesOfMethodsKnowNothingOfEachOther() {
    slices()
        .matching("org.degopt.solver.(*)..")
        .should()
        .notDependOnEachOther()
        .ignoreDependency(
            com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage("..auto.."),
            com.tngtech.archunit.base.DescribedPredicate.alwaysTrue())
        .check(CLASSES);
  }

  /** The worker for HiGHS is a program of its own. */
  @Test
  void onlyTheCommandLinePrintsOrExits() {
    noClasses()
        .that()
        .resideOutsideOfPackage("..cli")
        .and()
        .doNotHaveSimpleName("HighsWorker")
        .should()
        .accessField(System.class, "out")
        .orShould()
        .accessField(System.class, "err")
        .orShould()
        .callMethod(System.class, "exit", int.class)
        .orShould()
        .callMethod(Runtime.class, "halt", int.class)
        .check(CLASSES);
  }
}
