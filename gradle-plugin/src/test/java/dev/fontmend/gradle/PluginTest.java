package dev.fontmend.gradle;

import static dev.fontmend.gradle.SampleBuild.OUTPUT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.gradle.testkit.runner.TaskOutcome.FROM_CACHE;
import static org.gradle.testkit.runner.TaskOutcome.SKIPPED;
import static org.gradle.testkit.runner.TaskOutcome.SUCCESS;
import static org.gradle.testkit.runner.TaskOutcome.UP_TO_DATE;

import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.gradle.testkit.runner.BuildResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PluginTest {
    private static final String RENAME = "fontmend { assignments = ['family=Acme'] }\n";

    @TempDir
    Path work;

    private SampleBuild project(String name, String script) throws IOException {
        return SampleBuild.in(work.resolve(name), script).source("A.ttf", TestFont.regular());
    }

    @Test
    void theFontsJoinTheJarUnfilteredAndAnotherFolderTakesThemFromTheCache() throws IOException {
        String script = RENAME + """
                fontmend { formats = ['sfnt', 'woff2']; css = 'fonts.css'; reportFile = file('build/fonts.html') }
                processResources { filter { 'spoilt' } }
                """;
        SampleBuild first = project("first", script);
        first.gradle("build").build();
        assertThat(first.font(OUTPUT + "A.ttf").name(1)).hasValue("Acme");
        assertThat(first.file("src/main/fonts/A.ttf"))
                .hasBinaryContent(TestFont.regular().bytes());
        try (ZipFile jar = new ZipFile(first.file("build/libs/app.jar").toFile())) {
            for (String name : List.of("A.ttf", "A.woff2", "fonts.css")) {
                assertThat(jar.getInputStream(jar.getEntry("fonts/" + name)))
                        .hasBinaryContent(Files.readAllBytes(first.file(OUTPUT + name)));
            }
        }
        BuildResult again = first.gradle("build").build();
        assertThat(again.getOutput()).contains("Reusing configuration cache");
        assertThat(again.taskPaths(UP_TO_DATE)).contains(":patchFonts", ":checkFonts");

        SampleBuild second = project("second", script);
        assertThat(second.gradle("build").build().taskPaths(FROM_CACHE)).contains(":patchFonts", ":checkFonts");
        assertThat(second.file("build/fonts.html"))
                .content()
                .contains("A.woff2")
                .doesNotContain(work.toString());

        Files.move(second.file("src/main/fonts/A.ttf"), second.file("src/main/fonts/B.ttf"));
        second.gradle("build").build();
        assertThat(second.filesIn(OUTPUT)).containsExactly("B.ttf", "B.woff2", "fonts.css");
    }

    @Test
    void onlyItsOwnStaleOutputsAreRemovedFromAFolderThatItShares() throws IOException {
        SampleBuild build = project("app", "fontmend { outputDirectory = file('site'); formats = ['woff'] }");
        build.source("old/Gone.ttf", TestFont.regular());
        TestFont.regular().save(build.file("site/Foreign.ttf"));
        build.gradle("jar").build();
        assertThat(build.filesIn("site")).containsExactly("A.woff", "Foreign.ttf", "old/Gone.woff");
        try (ZipFile jar = new ZipFile(build.file("build/libs/app.jar").toFile())) {
            assertThat(jar.stream()).allMatch(entry -> entry.getName().startsWith("META-INF"));
        }
        Files.delete(build.file("src/main/fonts/old/Gone.ttf"));
        build.gradle("patchFonts").build();
        assertThat(build.filesIn("site")).containsExactly("A.woff", "Foreign.ttf");
    }

    @Test
    void neverWritesToTheSourcesEvenFromTheCache() throws IOException {
        SampleBuild build = project("app", RENAME + """
                fontmend.outputDirectory = file(providers.gradleProperty('to').get())
                fontmend.collectionFile = file('src/main/fonts/All.ttc')
                """);
        assertThat(build.gradle("collectFonts", "-Pto=out").buildAndFail().getOutput())
                .contains("collectionFile lies in sourceDirectory");
        for (String folder : List.of("src/main/fonts/out", "src")) {
            assertThat(build.gradle("patchFonts", "-Pto=" + folder)
                            .buildAndFail()
                            .getOutput())
                    .containsPattern("Directory lies in \\w+Directory");
        }
        assertThat(build.filesIn("src")).containsExactly("main/fonts/A.ttf");
        assertThat(build.file("src/main/fonts/A.ttf"))
                .hasBinaryContent(TestFont.regular().bytes());
    }

    @Test
    void everyFileThatIsReadIsAnInput() throws IOException {
        SampleBuild build = project("app", """
                fontmend { patchFile = file('p.yaml'); params = [who: "Jane ${'Doe'}"]; css = 'a.css'; fallback = 'Local.ttf' }
                """);
        String patch = """
                params: {who: nobody}
                steps:
                  - copy: {from: "old/{file}.ttf", fields: [name.8]}
                  - fill: {name.9: "%s{$who}"}
                """;
        Files.writeString(build.file("p.yaml"), patch.formatted(""));
        TestFont.regular().name(8, "First").save(build.file("old/A.ttf"));
        TestFont.regular().named("One", "Regular").save(build.file("Local.ttf"));
        build.gradle("patchFonts").build();
        Files.writeString(build.file("p.yaml"), patch.formatted("By "));
        build.gradle("patchFonts").build();
        assertThat(build.font(OUTPUT + "A.ttf").name(9)).hasValue("By Jane Doe");
        TestFont.regular().name(8, "Second").save(build.file("old/A.ttf"));
        build.gradle("patchFonts").build();
        assertThat(build.font(OUTPUT + "A.ttf").name(8)).hasValue("Second");
        TestFont.regular().named("Two", "Regular").save(build.file("Local.ttf"));
        build.gradle("patchFonts").build();
        assertThat(build.file(OUTPUT + "a.css")).content().contains("Two Regular");
    }

    @Test
    void sourceDateEpochIsNowAndAnInput() throws IOException {
        SampleBuild build = project("app", "fontmend.assignments = ['head.modified=now']");
        for (long seconds : new long[] {1_700_000_000, 1_800_000_000}) {
            build.gradle("patchFonts")
                    .withEnvironment(Map.of("SOURCE_DATE_EPOCH", String.valueOf(seconds)))
                    .build();
            assertThat(build.font(OUTPUT + "A.ttf").get("modified")).isEqualTo(seconds + 2_082_844_800L);
        }
    }

    @Test
    void aDryRunAndAGateLeaveTheEarlierOutputs() throws IOException {
        SampleBuild build = project("app", RENAME);
        build.gradle("patchFonts").build();
        build.source("B.ttf", TestFont.regular().named("Test", "Bold"));
        BuildResult dry = build.gradle("patchFonts", "-Pfontmend.dryRun").build();
        assertThat(dry.getOutput()).contains("Acme", "2 fonts would change");
        assertThat(dry.taskPaths(SKIPPED)).contains(":patchFonts");
        assertThat(build.gradle("patchFonts", "-Pfontmend.failOnChange")
                        .buildAndFail()
                        .getOutput())
                .contains("> 2 fonts would change");
        assertThat(build.filesIn(OUTPUT)).containsExactly("A.ttf");
    }

    @Test
    void checkFailsOnErrorsAndOnWarningsOnlyIfStrict() throws IOException {
        SampleBuild build =
                project("app", "fontmend.skipRules = providers.gradleProperty('less').map { [it] }.orElse([])");
        build.source("A.ttf", TestFont.regular().set("usWeightClass", 0).set("advanceWidthMax", 1));
        assertThat(build.gradle("check").buildAndFail().getOutput())
                .contains("A.ttf: weight-class", "1 error and 1 warning");
        build.gradle("check", "-Pless=weight-class").build();
        assertThat(build.gradle("check", "-Pless=weight-class", "-Pfontmend.strict")
                        .buildAndFail()
                        .getOutput())
                .contains("0 errors and 1 warning");
    }

    @Test
    void aBaselineIsWrittenEachTimeAndThenAcceptsWhatItHolds() throws IOException {
        SampleBuild build = project("app", """
                fontmend { baseline = file('known.yaml'); it.for = ['web']; errors = true }
                fontmend { findingsFile = file('build/fonts.sarif'); findingsFormat = 'sarif' }
                """);
        build.source("A.ttf", TestFont.regular().set("usWeightClass", 0));
        for (int i = 0; i < 2; i++) {
            Files.deleteIfExists(build.file("known.yaml"));
            build.gradle("checkFonts", "-Pfontmend.updateBaseline").build();
            assertThat(build.file("known.yaml")).content().contains("weight-class");
        }
        build.gradle("checkFonts").build();
        build.source("B.ttf", TestFont.regular().named("Other", "Regular").set("usWeightClass", 0));
        build.gradle("checkFonts").buildAndFail();
        assertThat(build.file("build/fonts.sarif"))
                .content()
                .contains("\"" + OUTPUT + "B.ttf")
                .doesNotContain("A.ttf");
    }

    @Test
    void aBadFontFailsTheBuildAndIsNamed() throws IOException {
        SampleBuild build = project("app", RENAME);
        Files.writeString(build.file("src/main/fonts/Page.ttf"), "<html>");
        assertThat(build.gradle("patchFonts").buildAndFail().getOutput()).contains("1 font failed", "Page.ttf", "HTML");
    }

    @Test
    void aProjectWithoutFontsBuildsUnlessItNamesTheirFolder() throws IOException {
        SampleBuild build = SampleBuild.in(work.resolve("app"), RENAME);
        build.gradle("build").build();
        build.script("fontmend.sourceDirectory = file('missing')");
        assertThat(build.gradle("build").buildAndFail().getOutput()).contains("There is no folder");
        assertThat(build.gradle("build", "-Pfontmend.skip").build().taskPaths(SKIPPED))
                .contains(":patchFonts", ":checkFonts");
    }

    @Test
    void anotherTaskStartsFromTheBlockAndThePatchedFontsAreCollected() throws IOException {
        SampleBuild build = project("app", RENAME + """
                fontmend { upgradeTo = 5; excludes = ['**/Draft*']; collectionFile = file('build/All.ttc') }
                fontmend.formats = ['sfnt', 'woff']
                collectFonts.includes = ['*.ttf']
                tasks.register('named', dev.fontmend.gradle.PatchFonts) { outputName = 'font/{name.6|slug}'; formats = ['sfnt'] }
                """);
        build.source("B.ttf", TestFont.regular().named("Test", "Bold")).source("Draft.ttf", TestFont.regular());
        assertThat(build.gradle("named", "collectFonts").build().taskPaths(SUCCESS))
                .contains(":patchFonts");
        assertThat(build.filesIn("build/generated/named/fonts"))
                .containsExactly("font/acme_bold.ttf", "font/acme_regular.ttf");
        assertThat(Sfnt.faces(Files.readAllBytes(build.file("build/All.ttc"))))
                .map(face -> face.name(6).orElseThrow() + " " + face.get("version"))
                .containsExactly("Acme-Regular 5", "Acme-Bold 5");
    }
}
