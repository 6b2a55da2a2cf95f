package dev.fontmend.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.ArchRuleDefinition;
import com.tngtech.archunit.library.Architectures;
import com.tngtech.archunit.library.dependencies.SlicesRuleDefinition;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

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

    private static void assertApart(String[] packages, String... others) {
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAnyPackage(packages)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(others)
                .check(CLASSES);
    }

    @Test
    void whatLiesBelowAFaceKnowsNone() {
        assertApart(
                new String[] {
                    "..internal.format..",
                    "dev.fontmend.internal.cache",
                    "dev.fontmend.internal.identity",
                    "dev.fontmend.internal.spec",
                    "dev.fontmend.internal.review",
                    "dev.fontmend.internal.value",
                    "dev.fontmend.internal.yaml",
                    "dev.fontmend.internal.file",
                    "dev.fontmend.internal.text",
                    "dev.fontmend.table",
                    "dev.fontmend.io"
                },
                "dev.fontmend",
                "..internal.editing..",
                "..internal.face",
                "..check",
                "..edit",
                "..diff",
                "..batch",
                "..report");
    }

    @Test
    void whatReadsAFaceKnowsNoDraft() {
        assertApart(new String[] {"..internal.face", "dev.fontmend.report"}, "..internal.editing..");
    }

    /**
     * The engine and the names lie below the kinds of edit, and the package that finds a target by its name lies above.
     */
    @Test
    void theEditingPackagesKeepTheirOrder() {
        String editing = "dev.fontmend.internal.editing";
        Architectures.layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("engine")
                .definedBy(editing + ".engine")
                .layer("names")
                .definedBy(editing + ".names")
                .layer("assign")
                .definedBy(editing + ".assign")
                .layer("kinds")
                .definedBy(resideInAPackage(editing + "..")
                        .and(resideOutsideOfPackages("..engine", "..names", "..assign")))
                .whereLayer("engine")
                .mayNotAccessAnyLayer()
                .whereLayer("names")
                .mayOnlyAccessLayers("engine")
                .whereLayer("kinds")
                .mayOnlyAccessLayers("engine", "names")
                .check(CLASSES);
    }

    /** A target says what it can do, so nothing needs to ask for its class. */
    @Test
    void nothingTestsTheClassOfATarget() {
        assertThat(CLASSES.stream()
                        .flatMap(type -> type.getInstanceofChecks().stream())
                        .filter(check ->
                                check.getRawType().isAssignableTo("dev.fontmend.internal.editing.engine.Target")))
                .isEmpty();
    }

    @Test
    void theBatchEngineKnowsNoFormatAndNoDraft() {
        assertApart(new String[] {"dev.fontmend.batch"}, "..internal.format..", "..internal.editing..");
    }

    @Test
    void patchesKnowNoThreadsAndNoOutputs() {
        assertApart(new String[] {"dev.fontmend.patch.."}, "dev.fontmend.batch", "..internal.format..");
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("dev.fontmend.patch..")
                .should()
                .dependOnClassesThat(
                        resideInAPackage("..internal.editing..").and(resideOutsideOfPackages("..engine", "..assign")))
                .check(CLASSES);
        ArchRuleDefinition.noClasses()
                .that()
                .resideInAPackage("dev.fontmend.patch..")
                .should()
                .dependOnClassesThat()
                .haveNameMatching(".*\\.(Thread|Executor.*|AtomicFile)")
                .check(CLASSES);
    }

    /** By their source, since the plugin is built after these tests run. */
    @ParameterizedTest
    @ValueSource(strings = {"cli", "plugin-support", "maven-plugin", "gradle-plugin"})
    void aFrontEndUsesNothingInternalButTheTextHelpers(String module) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("..", module, "src/main/java"))) {
            assertThat(paths.filter(Files::isRegularFile))
                    .isNotEmpty()
                    .allSatisfy(source -> assertThat(source)
                            .content(UTF_8)
                            .doesNotContainPattern("dev\\.fontmend\\.(patch\\.internal|internal\\.(?!text\\.))"));
        }
    }

    /** The Maven plugin has no --force. The rules are left out, since a finding's remedy is a whole command line. */
    @ParameterizedTest
    @ValueSource(strings = {"core", "patch"})
    void theLibrarysMessagesNameNoFlag(String module) throws IOException {
        try (Stream<Path> paths = Files.walk(Path.of("..", module, "src/main/java"))) {
            assertThat(paths.filter(Files::isRegularFile)
                            .filter(source -> !source.toString().matches(".*\\b(check|rules)\\b.*")))
                    .isNotEmpty()
                    .allSatisfy(source ->
                            assertThat(source).content(UTF_8).doesNotContainPattern("\"[^\"\n]*[ (']--[a-z]"));
        }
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
