package org.realqe.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ModuleOrderTest {
    /** The library, package {@code org.realqe} itself, stands on the engine. */
    private static final List<String> ORDER = List.of(
            "org.realqe.algebra..",
            "org.realqe.cgs..",
            "org.realqe.rootcount..",
            "org.realqe.logic..",
            "org.realqe.formats..",
            "org.realqe.cad..",
            "org.realqe.qe..",
            "org.realqe",
            "org.realqe.geometry..",
            "org.realqe.cli..");

    private static final JavaClasses PRODUCT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.realqe");

    @Test
    void aModuleUsesOnlyThoseBeforeIt() {
        for (int i = 0; i + 1 < ORDER.size(); i++) {
            noClasses()
                    .that()
                    .resideInAPackage(ORDER.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(ORDER.subList(i + 1, ORDER.size()).toArray(new String[0]))
                    .check(PRODUCT);
        }
    }

    @Test
    void allButTheLibraryIsInternal() {
        classes()
                .should()
                .resideInAnyPackage("org.realqe", "org.realqe.*.internal..")
                .check(PRODUCT);
    }
}
