package dev.fontmend.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GoalsTest {
    @TempDir
    Path project;

    private <T extends FontsMojo> T configured(T mojo) {
        mojo.sourceDirectory = project.resolve("src").toFile();
        mojo.outputDirectory = project.resolve("target/fonts").toFile();
        mojo.buildDirectory = project.resolve("target").toFile();
        return mojo;
    }

    private PatchMojo patch(String... assignments) {
        PatchMojo mojo = configured(new PatchMojo());
        mojo.assignments = List.of(assignments);
        return mojo;
    }

    private CollectMojo collect(String name) {
        CollectMojo mojo = configured(new CollectMojo());
        mojo.collectionFile = project.resolve("target/fonts").resolve(name).toFile();
        return mojo;
    }

    private int facesOf(String collection) throws IOException {
        return ByteBuffer.wrap(
                        Files.readAllBytes(project.resolve("target/fonts").resolve(collection)))
                .getInt(8);
    }

    private TestFont output(String name) throws IOException {
        return TestFont.read(Files.readAllBytes(project.resolve("target/fonts").resolve(name)));
    }

    @Test
    void patchesTheIncludedFontsAndLeavesTheSources() throws Exception {
        for (String name : List.of("a/Kept.TTF", "a/Draft.ttf", "b/Other.ttf")) {
            TestFont.regular().save(project.resolve("src").resolve(name));
        }
        PatchMojo mojo = patch("usWeightClass=500");
        mojo.includes = List.of("a/*.ttf");
        mojo.excludes = List.of("**/Draft*");
        mojo.execute();
        assertThat(output("a/Kept.TTF").get("usWeightClass")).isEqualTo(500);
        assertThat(project.resolve("target/fonts/a/Draft.ttf")).doesNotExist();
        assertThat(project.resolve("target/fonts/b")).doesNotExist();
        assertThat(project.resolve("src/a/Kept.TTF"))
                .hasBinaryContent(TestFont.regular().bytes());
    }

    @Test
    void rewritesAnOutputOnlyWhenItWouldDiffer() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        patch("usWeightClass=500").execute();
        Path output = Files.setLastModifiedTime(project.resolve("target/fonts/A.ttf"), FileTime.fromMillis(1000));
        patch("usWeightClass=500").execute();
        assertThat(Files.getLastModifiedTime(output).toMillis()).isEqualTo(1000);
        patch("usWeightClass=600").execute();
        assertThat(output("A.ttf").get("usWeightClass")).isEqualTo(600);
    }

    @Test
    void sharesMetricsAcrossAFamily() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        TestFont.regular().named("Test", "Bold").set("ascender", 950).save(project.resolve("src/B.ttf"));
        PatchMojo mojo = patch("verticalMetrics=hhea");
        mojo.acrossFamily = true;
        mojo.upgradeTo = "5";
        mojo.execute();
        assertThat(output("A.ttf").get("sTypoAscender")).isEqualTo(950);
        assertThat(output("A.ttf").get("version")).isEqualTo(5);
    }

    @Test
    void neverWritesToTheSources() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        PatchMojo mojo = patch("usWeightClass=500");
        mojo.outputDirectory = mojo.sourceDirectory;
        assertThatThrownBy(mojo::execute).hasMessageContaining("sources are never written to");
    }

    @Test
    void failsOnABadFontAfterPatchingTheRest() throws Exception {
        TestFont.regular().save(project.resolve("src/B.ttf"));
        Files.writeString(project.resolve("src/A.ttf"), "<html>");
        assertThatThrownBy(patch("usWeightClass=500")::execute)
                .isInstanceOf(MojoFailureException.class)
                .hasMessageContaining("A.ttf")
                .hasMessageContaining("HTML");
        assertThat(output("B.ttf").get("usWeightClass")).isEqualTo(500);
    }

    @Test
    void checkFailsOnErrorsAndOnWarningsOnlyIfStrict() throws Exception {
        TestFont.regular().set("usWeightClass", 0).set("advanceWidthMax", 1).save(project.resolve("src/A.ttf"));
        assertThatThrownBy(configured(new CheckMojo())::execute).hasMessageContaining("1 error and 1 warning");
        CheckMojo lenient = configured(new CheckMojo());
        lenient.skipRules = List.of("weight-class");
        lenient.execute();
        lenient.strict = true;
        assertThatThrownBy(lenient::execute).hasMessageContaining("0 errors");
    }

    @Test
    void anOutputThatWasChangedSinceOutlivesItsSource() throws Exception {
        for (String name : List.of("Kept.ttf", "Changed.ttf", "gone/Gone.ttf")) {
            TestFont.regular().save(project.resolve("src").resolve(name));
        }
        patch("usWeightClass=500").execute();
        TestFont.regular().save(project.resolve("target/fonts/Changed.ttf"));
        Files.delete(project.resolve("src/Changed.ttf"));
        Files.delete(project.resolve("src/gone/Gone.ttf"));
        patch("usWeightClass=500").execute();
        assertThat(project.resolve("target/fonts").toFile().list())
                .containsExactlyInAnyOrder("Kept.ttf", "Changed.ttf");
    }

    @Test
    void anExecutionLeavesTheOutputsOfAnother() throws Exception {
        for (String name : List.of("A.ttf", "B.ttf")) {
            TestFont.regular().save(project.resolve("src").resolve(name));
            PatchMojo mojo = patch("usWeightClass=500");
            mojo.executionId = name;
            mojo.includes = List.of(name);
            mojo.execute();
        }
        assertThat(project.resolve("target/fonts").toFile().list()).containsExactlyInAnyOrder("A.ttf", "B.ttf");
    }

    @Test
    void removesWhatADroppedFormatOrAnEarlierNameLeft() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        TestFont.regular().save(project.resolve("target/fonts/Foreign.ttf"));
        PatchMojo mojo = patch("usWeightClass=500");
        mojo.formats = List.of("sfnt", "woff");
        mojo.execute();
        mojo.executionId = "default-cli";
        mojo.execute();
        patch("usWeightClass=500").execute();
        assertThat(project.resolve("target/fonts").toFile().list()).containsExactlyInAnyOrder("A.ttf", "Foreign.ttf");
        mojo = patch("usWeightClass=500");
        mojo.outputName = "{name.6}";
        mojo.execute();
        assertThat(project.resolve("target/fonts").toFile().list())
                .containsExactlyInAnyOrder("Test-Regular.ttf", "Foreign.ttf");
    }

    @Test
    void aFontThatFailsKeepsItsEarlierOutput() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        patch("usWeightClass=500").execute();
        Files.writeString(project.resolve("src/A.ttf"), "<html>");
        assertThatThrownBy(patch("usWeightClass=600")::execute).isInstanceOf(MojoFailureException.class);
        assertThat(output("A.ttf").get("usWeightClass")).isEqualTo(500);
    }

    @Test
    void aRenamedCollectionDoesNotHoldTheEarlierOne() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        for (String name : List.of("Old.ttc", "New.ttc")) {
            patch("usWeightClass=500").execute();
            collect(name).execute();
        }
        assertThat(project.resolve("target/fonts").toFile().list()).containsExactlyInAnyOrder("A.ttf", "New.ttc");
        assertThat(facesOf("New.ttc")).isEqualTo(1);
    }

    @Test
    void collectsTheSourcesAgainBesideItsOwnCollections() throws Exception {
        for (String style : List.of("Regular", "Bold")) {
            TestFont.regular().named("Test", style).save(project.resolve("src/" + style + ".ttf"));
            for (String name : List.of("One.ttc", "Two.ttc")) {
                CollectMojo mojo = collect(name);
                mojo.executionId = name;
                mojo.execute();
            }
        }
        assertThat(List.of(facesOf("One.ttc"), facesOf("Two.ttc"))).containsExactly(2, 2);
    }

    @Test
    void anOutputFolderWithoutFontsIsNotWhatIsChecked() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        Files.writeString(
                Files.createDirectories(project.resolve("target/fonts")).resolve("fonts.css"), "");
        assertThatCode(configured(new CheckMojo())::execute).doesNotThrowAnyException();
    }

    @Test
    void aDryRunAndAGateWriteNothing() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        PatchMojo mojo = patch("usWeightClass=500");
        mojo.dryRun = true;
        mojo.execute();
        mojo.failOnChange = true;
        assertThatThrownBy(mojo::execute).hasMessage("1 font would change");
        mojo.assignments = List.of("usWeightClass=400");
        mojo.execute();
        assertThat(project.resolve("target")).doesNotExist();
    }

    @Test
    void splitsACollectionAndRaisesTheVersionThatAFieldNeeds() throws Exception {
        TestFont old = TestFont.regular().os2Version(1);
        Files.write(Files.createDirectory(project.resolve("src")).resolve("Both.ttc"), Sfnt.collection(1, old, old));
        PatchMojo mojo = patch("sxHeight=444");
        mojo.split = true;
        mojo.upgrade = true;
        mojo.execute();
        assertThat(output("Both-1.ttf").get("sxHeight")).isEqualTo(444);
    }

    @Test
    void theStylesheetFollowsTheOutputsAndGoesWithItsParameter() throws Exception {
        TestFont.regular().save(project.resolve("src/text/A.ttf"));
        TestFont.regular().named("Local", "Regular").save(project.resolve("Local.ttf"));
        PatchMojo mojo = patch("family=Acme");
        mojo.formats = List.of("sfnt", "woff");
        mojo.css = "fonts.css";
        mojo.fallback = "Local.ttf";
        mojo.projectDirectory = project.toFile();
        mojo.execute();
        Path css = Files.setLastModifiedTime(project.resolve("target/fonts/fonts.css"), FileTime.fromMillis(1000));
        assertThat(css).content().contains("url(\"text/A.woff\")", "\"Acme Fallback\"", "local(\"Local Regular\")");
        mojo.execute();
        assertThat(Files.getLastModifiedTime(css).toMillis()).isEqualTo(1000);
        mojo.urlPrefix = "/fonts/";
        mojo.execute();
        assertThat(css).content().contains("url(\"/fonts/text/A.ttf\")");
        patch("family=Acme").execute();
        assertThat(css).doesNotExist();
    }

    @Test
    void aStylesheetOutsideTheOutputFolderIsRefusedBeforeAnythingIsWritten() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        PatchMojo mojo = patch("family=Acme");
        mojo.fallback = "arial";
        assertThatThrownBy(mojo::execute).hasMessageContaining("give it a name in css");
        for (String name : List.of("../../src/fonts.css", "..", "A.ttf")) {
            mojo.css = name;
            assertThatThrownBy(mojo::execute).hasMessageContaining("such as fonts.css");
        }
        assertThat(project.resolve("target")).doesNotExist();
    }

    @Test
    void anErrorNamesTheParameterThatGetsPastIt() throws Exception {
        TestFont.regular().os2Version(1).save(project.resolve("src/A.ttf"));
        assertThatThrownBy(patch("sxHeight=444")::execute).hasMessageEndingWith("(the parameter upgrade)");
        assertThatThrownBy(patch("usWeightClass=0")::execute).hasMessageContaining("the parameter force");
    }

    @Test
    void aBaselineAcceptsOnlyWhatItHoldsAndTheRestIsWrittenForCi() throws Exception {
        TestFont.regular().set("usWeightClass", 0).save(project.resolve("src/A.ttf"));
        CheckMojo mojo = configured(new CheckMojo());
        mojo.baseline = project.resolve("known.yaml").toFile();
        assertThatThrownBy(mojo::execute).hasMessageContaining("updateBaseline writes it");
        mojo.updateBaseline = true;
        mojo.execute();
        mojo.updateBaseline = false;
        mojo.execute();
        TestFont.regular().named("Other", "Regular").set("usWeightClass", 0).save(project.resolve("src/B.ttf"));
        mojo.findingsFile = project.resolve("target/fonts.txt").toFile();
        mojo.findingsFormat = "github";
        mojo.rootDirectory = project.toFile();
        assertThatThrownBy(mojo::execute).hasMessageContaining("1 error");
        assertThat(mojo.findingsFile)
                .content()
                .contains("::error file=src/B.ttf")
                .doesNotContain("A.ttf");
    }

    @Test
    void findingsAreFilteredBySeverityAndByWhoSuffers() throws Exception {
        TestFont.regular().set("usWinAscent", 100).save(project.resolve("src/A.ttf"));
        CheckMojo mojo = configured(new CheckMojo());
        mojo.onlyRules = List.of("windows-clipping");
        mojo.strict = true;
        mojo.setFor(List.of("windows"));
        assertThatThrownBy(mojo::execute).hasMessageContaining("1 warning");
        mojo.errors = true;
        mojo.execute();
        mojo.errors = false;
        mojo.setFor(List.of("apple"));
        mojo.execute();
        mojo.setFor(List.of("nobody"));
        assertThatThrownBy(mojo::execute).hasMessageContaining("web, windows");
    }

    @Test
    void aPatchTakesItsParametersAndRefusesOthers() throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        PatchMojo mojo = patch();
        mojo.patchFile = Files.writeString(project.resolve("p.yaml"), """
                params: {who: nobody}
                steps:
                  - fill: {name.9: "{$who}"}
                """).toFile();
        mojo.params = Map.of("who", "Jane Doe");
        mojo.execute();
        assertThat(output("A.ttf").name(9)).hasValue("Jane Doe");
        mojo.params = Map.of("whom", "Jane Doe");
        assertThatThrownBy(mojo::execute).hasMessageContaining("whom");
    }

    @Test
    void adviceIsTakenForTheFamilyAsTheAssignmentsLeaveIt() throws Exception {
        for (String style : List.of("Regular", "Bold")) {
            TestFont.regular().named("Test", style).save(project.resolve("src/" + style + ".ttf"));
        }
        PatchMojo mojo = patch("family=Acme", "usWinAscent=100");
        mojo.advice = List.of("windows-clipping");
        mojo.execute();
        for (String name : List.of("Regular.ttf", "Bold.ttf")) {
            assertThat(output(name).name(1)).hasValue("Acme");
            assertThat(output(name).get("usWinAscent")).isGreaterThanOrEqualTo(Alphabet.CAP_HEIGHT);
        }
    }

    @Test
    void aTtxFileReplacesATableOnlyOnRequest() throws Exception {
        TestFont.regular().name(9, "Jane Doe").save(project.resolve("src/A.ttf"));
        PatchMojo mojo = patch();
        mojo.patchFile = Files.writeString(project.resolve("p.ttx"), """
                <ttFont><name>
                  <namerecord nameID="1" platformID="3" platEncID="1" langID="0x409">Acme</namerecord>
                </name></ttFont>
                """).toFile();
        mojo.execute();
        assertThat(output("A.ttf").name(9)).hasValue("Jane Doe");
        mojo.replace = true;
        mojo.execute();
        assertThat(output("A.ttf").name(9)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1980-02-01T00:00:00Z, 1700000000, 1700000000",
        "1980-02-01T00:00:00Z, , 318211200",
        "2001-09-09T01:46:40Z, 1700000000, 1000000000"
    })
    void sourceDateEpochWinsOverMavensDefaultTimeButNotOverTheProjects(String timestamp, String epoch, long expected)
            throws Exception {
        TestFont.regular().save(project.resolve("src/A.ttf"));
        PatchMojo mojo = patch("head.modified=now");
        mojo.outputTimestamp = timestamp;
        mojo.sourceDateEpoch = epoch;
        mojo.execute();
        assertThat(output("A.ttf").get("modified")).isEqualTo(expected + 2_082_844_800L);
    }

    @Test
    void aMissingFolderFailsUnlessTheGoalIsSkipped() {
        PatchMojo mojo = patch("usWeightClass=500");
        assertThatThrownBy(mojo::execute).hasMessageContaining("no folder");
        mojo.skip = true;
        assertThatCode(mojo::execute).doesNotThrowAnyException();
    }
}
