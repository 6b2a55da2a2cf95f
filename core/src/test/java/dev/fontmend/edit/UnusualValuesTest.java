package dev.fontmend.edit;

import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Destination;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.Container;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Settings and values on fonts that are unlike most. */
class UnusualValuesTest {
    private static final String FILLER = "Normal".repeat(10);

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Version 1,00|Version 2.5",
                "1,0,3 beta|2.5 beta",
                "Version 1,2003|Version 2.5,2003",
                "Version 1.0,5 March|Version 2.5,5 March"
            })
    void aDecimalCommaIsPartOfTheVersion(String before, String after) {
        TestFont font = set(TestFont.regular().name(5, before).name(3, "1,00;TEST;Test"), "fontVersion=2.5");
        assertThat(font.name(5)).contains(after);
        assertThat(font.name(3)).contains("2.5;TEST;Test");
    }

    /** The instances have the name IDs 257 to 260. */
    private static TestFont withInstances(String regular, String bold) {
        return VariableFont.weightAxis()
                .instance("Regular", 400)
                .postScriptName(regular)
                .instance("Bold", 700)
                .postScriptName(bold)
                .build();
    }

    @Test
    void longInstanceNamesStillDifferAfterARenameOrItIsRefused() {
        TestFont renamed = set(withInstances("Test" + FILLER + "-Regular", "Test" + FILLER + "-Bold"), "family=Zed");
        assertThat(renamed.name(258).orElseThrow())
                .startsWith("ZedNormal")
                .endsWith("-Regular")
                .hasSize(63);
        assertThat(renamed.name(260).orElseThrow())
                .startsWith("ZedNormal")
                .endsWith("-Bold")
                .hasSize(63);
        assertThatThrownBy(
                        () -> set(withInstances("Test-" + FILLER + "Bolder", "Test-" + FILLER + "Bold"), "family=Zed"))
                .hasMessageContaining("would both get the PostScript name");
    }

    @ParameterizedTest
    @CsvSource({
        "styleName=Italic fvar.instances=auto,Test-SemiBoldItalic,Test-BoldItalic,TestItalic",
        "styleName=Italic,Test-Italic,Test-BoldItalic,TestItalic",
        "styleName=Condensed,Test-Condensed,Test-CondensedBold,TestCondensed",
        "styleName=Italic styleName=Regular,Test-Regular,Test-Bold,Test"
    })
    void postScriptNamesOfInstancesFollowTheStyle(String assignments, String one, String bold, String prefix) {
        TestFont font = set(withInstances("Test-Regular", "Test-Bold").name(25, "Test"), assignments.split(" ", -1));
        assertThat(font.names()).map(Name::text).contains(one, bold);
        assertThat(font.name(260)).contains(bold);
        assertThat(font.name(25)).contains(prefix);
    }

    @Test
    void automaticInstancesOfAnItalicDoNotKeepTheUprightsNames() {
        TestFont font = withInstances("Test-Regular", "Test-Bold")
                .named("Test", "Italic")
                .set("fsSelection", 1);
        assertThat(get(set(font, "fvar.instances=auto"), "fvar.instances"))
                .contains("Test-BoldItalic")
                .doesNotContain("Test-Bold}");
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 17})
    void aStyleNameWithoutALetterSaysNothing(int id) {
        TestFont font = TestFont.regular()
                .named("Test", "Bold")
                .name(1, "Test-Bold")
                .name(4, "Test-Bold")
                .name(id, "\u2605");
        TestFont mended = set(font.set("usWeightClass", 400), "styleName=auto");
        assertThat(mended.name(2)).contains("Bold");
        assertThat(mended.names()).noneMatch(name -> name.text().contains("\u2605"));
        assertThat(mended.get("fsSelection") & 0x60).isEqualTo(0x20);
    }

    @ParameterizedTest
    @CsvSource({
        "lineSpacing=120%,1900,900,true",
        "verticalMetrics=hhea,1900,900,true",
        "verticalMetrics=win,1900,900,true",
        "lineSpacing=120%,1600,1600,false",
        "lineSpacing=200%,1900,1900,false"
    })
    void oneTallMarkDoesNotBlowUpTheWindowsLine(String setting, int markTop, int ascent, boolean isSaid) {
        TestFont font = TestFont.of(
                new TreeMap<>(Map.of((int) 'H', Shape.box(500, 0, 900), 0x3031, Shape.box(500, 0, markTop))));
        TestFont spaced = set(font, setting);
        assertThat(spaced.get("usWinAscent")).isEqualTo(ascent);
        assertThat(outcome(font, setting).warnings().stream().anyMatch(warning -> warning.contains("tallest marks")))
                .isEqualTo(isSaid);
        assertThat(outcome(spaced, setting).changes()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"styleName:={name.17}", "styleName+= Italic", "styleName-=Display"})
    void everyOperatorOnTheStyleLooksAcrossTheFamily(String assignment) {
        List<Face> faces = Stream.of("Hairline", "Thin")
                .map(weight -> face(TestFont.regular().name(16, "Test").name(17, "Display " + weight)))
                .toList();
        Edit alike = Assignments.of("styleName=auto").acrossFamilies(faces);
        Edit edit = Assignments.of(assignment).acrossFamilies(faces);
        assertThat(faces.stream()
                        .map(face -> edit.apply(face).face().os2().orElseThrow().usWeightClass()))
                .doesNotHaveDuplicates()
                .isEqualTo(faces.stream()
                        .map(face ->
                                alike.apply(face).face().os2().orElseThrow().usWeightClass())
                        .toList());
    }

    @Test
    void aWordThatOnlyNameId17HasIsRemoved() {
        TestFont font = VariableFont.sound()
                .build()
                .name(1, "Test Display")
                .name(16, "Test")
                .name(17, "Display Regular");
        assertThat(set(font, "styleName-=Display").names())
                .noneMatch(name -> name.text().contains("Display"));
        assertThat(outcome(font, "styleName-=Caption").changes()).isEmpty();
    }

    @Test
    void theSameBytesGiveTheSameWarning() {
        assertThat(outcome(TestFont.regular(), "descender=200").warnings())
                .isNotEmpty()
                .isEqualTo(outcome(TestFont.regular(), "descender+=400").warnings());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"\"5\"|5", "5|Version 1.000"})
    void aQuotedFallbackNameIsText(String written, String meant) {
        TestFont font = set(
                VariableFont.sound().build(),
                "STAT={axes: [{tag: wght, name: Weight}], elidedFallbackName: " + written + "}");
        assertThat(font.name(ByteBuffer.wrap(font.table("STAT")).getChar(18))).contains(meant);
        assertThat(outcome(font, "STAT=" + get(font, "STAT")).changes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"zh,0x804", "sr,0xC1A", "az,0x42C", "bs,0x141A", "uz,0x443", "mn,0x450", "iu,0x45D", "ary,0x1801"})
    void aListTakesTheLanguagesOfFontTools(String tag, int id) {
        TestFont font =
                set(VariableFont.weightAxis().build(), "STAT=[{tag: wght, name: {en: Weight, " + tag + ": Other}}]");
        assertThat(font.names())
                .anyMatch(name -> name.language() == id && name.text().equals("Other"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"meta.dlng=\u65E5\u672C", "meta.slng=Fran\u00E7ais", "achVendID=\u65E5\u672C"})
    void forceDoesNotGarbleText(String assignment) {
        assertThatThrownBy(() -> Assignments.of(assignment).forcing().apply(face(TestFont.regular())))
                .isInstanceOf(InvalidValueException.class);
    }

    @Test
    void aVersionBetweenTheKnownOnesIsRefused() {
        TestFont font = TestFont.regular()
                .table("vhea", new Data().u32(0x10000).bytes(new byte[32]).toArray());
        assertThatThrownBy(() -> set(font, "vhea.version=0x00010001")).hasMessageContaining("is no version");
        assertThat(get(set(font, "vhea.version=0x00011000"), "vhea.version")).isEqualTo("1.1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"name.9=Anx", "name.9@unicode=Anx", "name.9+=x"})
    void aUnicodeRecordHasTheLanguageThatLtagGivesIt(String assignment) {
        Name german = new Name(0, 4, 0, 9, "\0D\0u");
        TestFont font = TestFont.regular()
                .name(german)
                .name(new Name(0, 4, 1, 9, "\0A\0n"))
                .table(
                        "ltag",
                        new Data()
                                .u32(1, 0, 2)
                                .u16(20, 2, 22, 5)
                                .text("deen-GB")
                                .toArray());
        assertThat(set(font, assignment).names()).contains(german, new Name(0, 4, 1, 9, "\0A\0n\0x"));
    }

    @Test
    void aLargeNameTableEndsUpAsIfItWereWrittenAfterEachName() {
        String[] assignments = IntStream.range(300, 700)
                .mapToObj(id -> "name." + id + "=Text " + id % 7)
                .toArray(String[]::new);
        TestFont font = set(TestFont.regular(), assignments);
        assertThat(font.names())
                .filteredOn(name -> name.id() >= 300)
                .hasSize(400)
                .allMatch(name -> name.text().equals("Text " + name.id() % 7));
        assertThatThrownBy(
                        () -> outcome(font, "name.9=" + "x".repeat(32_700), "name.10=" + "y".repeat(200), "name.11=z"))
                .hasMessageContaining("would overflow");
    }

    @Test
    void aFontThatBrowsersRefuseIsConvertedWithAWarning() {
        List<String> warnings = new ArrayList<>();
        for (TestFont font : List.of(
                TestFont.regular().table("TSI2", new byte[8]).table("TSI3", new byte[0]),
                TestFont.regular().set("macStyle", 1))) {
            Batch.of()
                    .and(new ByteArrayInputStream(font.bytes()))
                    .to(Destination.dryRun().as(Container.WOFF2))
                    .edit(
                            Edited::unchanged,
                            outcome -> warnings.addAll(outcome.faces().get(0).warnings()));
        }
        assertThat(warnings).singleElement().asString().contains("TSI3", "empty-table");
    }

    @Test
    void theSourceOfACopyIsNotWrittenOver(@TempDir Path folder) throws IOException {
        Path source = TestFont.regular().name(9, "Old").save(folder.resolve("old/A.ttf"));
        Path font = TestFont.regular().save(folder.resolve("new/A.ttf"));
        Edit copy = Assignments.of("usWeightClass=500")
                .andThen(Copy.from(FontFile.read(source).face(), List.of("name.9"))
                        .forcing());
        for (Destination over : List.of(
                Destination.folder(folder.resolve("old")), Destination.file(folder.resolve("new/../old/A.ttf")))) {
            assertThatThrownBy(() -> Batch.of(font).to(over).edit(copy, outcome -> {}))
                    .hasMessageContaining("takes its values from");
        }
        assertThat(source).hasBinaryContent(TestFont.regular().name(9, "Old").bytes());
        assertThat(Batch.of(folder)
                        .to(Destination.folder(folder))
                        .edit(copy, outcome -> {})
                        .changed())
                .isEqualTo(2);
    }
}
