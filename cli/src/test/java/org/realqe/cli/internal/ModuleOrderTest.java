package org.realqe.cli.internal;

import static com.tngtech.archunit.base.DescribedPredicate.not;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.belongToAnyOf;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.realqe.formats.internal.Json;
import org.realqe.formats.internal.Syntax;
import org.realqe.formats.internal.input.Encoding;
import org.realqe.formats.internal.input.Source;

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
            "org.realqe.batch..",
            "org.realqe.server..",
            "org.realqe.cli..");

    private static final List<String> ALGEBRA_FLOORS = floors(
            "algebra", "order", "budget", "integer", "modular", "polynomial", "gcd", "factor", "resultant", "real");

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
            "radical",
            "numeric",
            "positivity",
            "squares",
            "sat",
            "simplex",
            "learn",
            "method",
            "inequality",
            "search",
            "engine",
            "sample",
            "count",
            "verify",
            "solved",
            "optimum",
            "elementary",
            "measure");

    private static final List<String> CLI_FLOORS = floors("cli", "process", "option", "shell", "pipe", "command");

    private static final DescribedPredicate<JavaClass> INTERNAL = resideInAPackage("org.realqe.*.internal..");

    private static final int MOST_FILES = 25;

    /** The public package cannot be divided, since programs name its classes. */
    private static final int MOST_PUBLIC_FILES = 40;

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.realqe");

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
    void aFloorOfTheCommandLineUsesOnlyThoseBelowIt() {
        assertStacked("org.realqe.cli.internal.*..", CLI_FLOORS);
    }

    /** The exceptions hold no mathematics: some commands drive the batch or the server, and some write JSON. */
    @Test
    void theCommandLineReachesOtherModulesThroughTheLibraryAlone() {
        noClasses()
                .that()
                .resideInAPackage("org.realqe.cli..")
                .should()
                .dependOnClassesThat(INTERNAL.and(resideOutsideOfPackages(
                                "org.realqe.cli..", "org.realqe.batch..", "org.realqe.server.."))
                        .and(not(belongToAnyOf(Json.class))))
                .check(PRODUCT);
        noClasses()
                .that()
                .resideInAPackage("org.realqe.cli..")
                .and()
                .haveNameNotMatching(".*\\.(BatchCommand|BatchOptions|SplitCommand|JoinCommand)(\\$.*)?")
                .and()
                .resideOutsideOfPackage("org.realqe.cli.internal.pipe")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.realqe.batch..")
                .check(PRODUCT);
    }

    /** Beside the library it takes only the writer of JSON, the limit on a text, and the endings of files. */
    @Test
    void aBatchComputesThroughTheLibraryAlone() {
        noClasses()
                .that()
                .resideInAPackage("org.realqe.batch..")
                .should()
                .dependOnClassesThat(INTERNAL.and(resideOutsideOfPackages("org.realqe.batch.."))
                        .and(not(belongToAnyOf(Json.class, Source.class, Syntax.class))))
                .check(PRODUCT);
    }

    /** It takes the batch's worker processes, and beside them only JSON and the decoding of bytes. */
    @Test
    void theServerComputesNothingItself() {
        noClasses()
                .that()
                .resideInAPackage("org.realqe.server..")
                .should()
                .dependOnClassesThat(INTERNAL.and(resideOutsideOfPackages("org.realqe.server..", "org.realqe.batch.."))
                        .and(not(belongToAnyOf(Json.class, Encoding.class))))
                .check(PRODUCT);
    }

    /** The start script's cache must not hold them, since each start loads all that is there. */
    @Test
    void heavyLibrariesStayInPackagesThatTrainingLeavesOut() {
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "org.realqe.batch..",
                        "org.realqe.server..",
                        "org.realqe.cli.internal.pipe..",
                        "org.realqe.cli.internal.shell..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("tools.jackson..", "io.javalin..", "org.eclipse.jetty..", "org.jline..")
                .check(PRODUCT);
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("org.(**)").should().beFreeOfCycles().check(PRODUCT);
    }

    @Test
    void noPackageIsCrowded() {
        PRODUCT.stream()
                .filter(JavaClass::isTopLevelClass)
                .collect(groupingBy(JavaClass::getPackageName, counting()))
                .forEach((name, files) -> assertTrue(
                        files <= (name.equals("org.realqe") ? MOST_PUBLIC_FILES : MOST_FILES),
                        name + " has " + files + " files"));
    }

    /** A public class and its internal twin may share a name. */
    @Test
    void anInternalClassNameHasOneMeaning() {
        PRODUCT.stream()
                .filter(type -> type.isTopLevelClass() && INTERNAL.test(type))
                .filter(type -> !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName))
                .forEach((name, types) -> assertEquals(1, types.size(), types::toString));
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
