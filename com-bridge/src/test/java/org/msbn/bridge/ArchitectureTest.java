package org.msbn.bridge;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses BRIDGE = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("org.msbn.com", "org.msbn.bridge");

    @Test
    void theRuntimeNamesNoTypeOfTheLibraryThatItServes() {
        noClasses()
                .that()
                .resideInAPackage("org.msbn.com..")
                .should()
                .dependOnClassesThat(JavaClass.Predicates.resideInAPackage("org.msbn..")
                        .and(JavaClass.Predicates.resideOutsideOfPackages("org.msbn.com..", "org.msbn.typelib.meta")))
                .check(BRIDGE);
    }

    @Test
    void onlyTheRuntimeTouchesRawMemoryOrJacob() {
        noClasses()
                .that()
                .resideOutsideOfPackage("org.msbn.com.runtime")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("java.lang.foreign", "com.jacob..", "sun.misc")
                .check(BRIDGE);
    }

    @Test
    void adaptersSeeOnlyTheApiOfTheRuntime() {
        noClasses()
                .that()
                .resideInAPackage("org.msbn.bridge..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.msbn.com.*..", "org.msbn.typelib.generator")
                .check(BRIDGE);
    }

    @Test
    void thePackagesOfTheAdaptersHaveNoCycle() {
        slices().matching("org.msbn.bridge.(*)..").should().beFreeOfCycles().check(BRIDGE);
    }

    @Test
    void nothingEndsTheHost() {
        noClasses()
                .should()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "exit", int.class)
                .orShould()
                .callMethod(Runtime.class, "halt", int.class)
                .check(BRIDGE);
    }
}
