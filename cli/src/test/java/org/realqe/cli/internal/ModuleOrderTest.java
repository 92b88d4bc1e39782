package org.realqe.cli.internal;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ModuleOrderTest {
    /** The library, package {@code org.realqe} itself, stands on all that computes. */
    private static final List<String> MODULES = List.of(
            "org.realqe.algebra..",
            "org.realqe.cgs..",
            "org.realqe.rootcount..",
            "org.realqe.logic..",
            "org.realqe.formats..",
            "org.realqe.cad..",
            "org.realqe.qe..",
            "org.realqe.smt..",
            "org.realqe.plot..",
            "org.realqe.geometry..",
            "org.realqe.prover..",
            "org.realqe",
            "org.realqe.cli..");

    private static final List<String> ALGEBRA_FLOORS =
            floors("algebra", "budget", "integer", "modular", "polynomial", "gcd", "factor", "resultant", "real");

    private static final List<String> QE_FLOORS = floors(
            "qe",
            "task",
            "vs",
            "shrink",
            "cgs",
            "sturm",
            "stability",
            "quadratic",
            "symmetric",
            "method",
            "search",
            "engine",
            "sample",
            "count",
            "verify",
            "solved");

    /** Modules that the rules on cycles and on the size of a package do not cover. */
    private static final String[] EXEMPT = {"org.realqe.cli.."};

    private static final int MOST_FILES = 25;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.realqe");

    private static final JavaClasses COVERED = PRODUCT.that(resideOutsideOfPackages(EXEMPT));

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        assertStacked("org.realqe..", MODULES);
    }

    @Test
    void aFloorOfTheAlgebraUsesOnlyThoseBelowIt() {
        assertStacked("org.realqe.algebra..", ALGEBRA_FLOORS);
    }

    @Test
    void aFloorOfTheEngineUsesOnlyThoseBelowIt() {
        assertStacked("org.realqe.qe..", QE_FLOORS);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(COVERED);
    }

    @Test
    void noPackageIsCrowded() {
        COVERED.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(groupingBy(JavaClass::getPackageName, counting()))
                .forEach((name, files) -> assertTrue(files <= MOST_FILES, name + " has " + files + " files"));
    }

    @Test
    void allButTheLibraryIsInternal() {
        classes()
                .should()
                .resideInAnyPackage("org.realqe", "org.realqe.*.internal..")
                .check(PRODUCT);
    }

    private static List<String> floors(String module, String... names) {
        return Stream.of(names)
                .map(name -> "org.realqe." + module + ".internal." + name + "..")
                .toList();
    }

    /** Every class of the whole is on one of the floors, and uses none above its own. */
    private static void assertStacked(String whole, List<String> floors) {
        classes()
                .that()
                .resideInAPackage(whole)
                .should()
                .resideInAnyPackage(floors.toArray(new String[0]))
                .check(PRODUCT);
        for (int i = 0; i + 1 < floors.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(floors.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(floors.subList(i + 1, floors.size()).toArray(new String[0]))
                    .check(PRODUCT);
        }
    }
}
