package org.lemmata.checker.internal;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAnyPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the checker's packages to the picture in docs/development.md. */
class LayersTest {
    private static final String INTERNAL = "org.lemmata.checker.internal.";

    /** From the bottom up. */
    private static final List<String> LAYERS =
            List.of("base", "project", "engines.api", "ledger", "plan", "results", "output", "cli");

    private static final JavaClasses CHECKER = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.lemmata.checker");

    @Test
    void aLayerUsesOnlyThoseBelowIt() {
        for (int top = 1; top < LAYERS.size(); top++) {
            noClasses()
                    .that()
                    .resideInAnyPackage(packages(LAYERS.subList(0, top).stream()))
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage(INTERNAL + LAYERS.get(top) + "..")
                    .check(CHECKER);
        }
    }

    @Test
    void everyPackageHasItsLayer() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + ".")
                .should()
                .resideOutsideOfPackages(packages(Stream.concat(LAYERS.stream(), Stream.of("engines"))))
                .check(CHECKER);
    }

    /** The command line has the list of engines, and TLC's own commands. */
    @Test
    void nothingBelowTheCommandLineKnowsAnEngine() {
        noClasses()
                .that()
                .resideInAnyPackage(packages(LAYERS.stream().filter(layer -> !layer.equals("cli"))))
                .should()
                .dependOnClassesThat(
                        resideInAPackage(INTERNAL + "engines..").and(resideOutsideOfPackage(INTERNAL + "engines.api")))
                .check(CHECKER);
    }

    @Test
    void anEngineKnowsNothingOfTheLedgerOrOfWhatBecomesOfItsResults() {
        noClasses()
                .that()
                .resideInAPackage(INTERNAL + "engines..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(packages(LAYERS.stream().dropWhile(layer -> !layer.equals("ledger"))))
                .check(CHECKER);
    }

    @Test
    void enginesShareOnlyTlcAndTheChildJvm() {
        slices().matching(INTERNAL + "engines.(*)..")
                .should()
                .notDependOnEachOther()
                .ignoreDependency(
                        alwaysTrue(),
                        resideInAnyPackage(packages(Stream.of("engines.api", "engines.jvm", "engines.tlc"))))
                .check(CHECKER);
    }

    @Test
    void noPackagesDependOnEachOtherInACircle() {
        slices().matching(INTERNAL + "(**)").should().beFreeOfCycles().check(CHECKER);
    }

    private static String[] packages(Stream<String> names) {
        return names.map(name -> INTERNAL + name + "..").toArray(String[]::new);
    }
}
