package dev.fontmend.cli;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.fontmend");

    @Test
    void packagesHaveNoCycles() {
        SlicesRuleDefinition.slices()
                .matching("dev.(**)")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void aModuleUsesOnlyThoseBelowIt() {
        Architectures.layeredArchitecture()
                .consideringAllDependencies()
                .layer("cli")
                .definedBy("dev.fontmend.cli..")
                .layer("patch")
                .definedBy("dev.fontmend.patch..")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .whereLayer("patch")
                .mayOnlyBeAccessedByLayers("cli")
                .check(CLASSES);
    }

    @Test
    void theLibraryPrintsNothingAndExitsNothing() {
        ArchRuleDefinition.noClasses()
                .that()
                .resideOutsideOfPackage("dev.fontmend.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(CLASSES);
    }
}
