package dev.fontmend.edit;

import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static dev.fontmend.testfonts.VariableFont.sound;
import static dev.fontmend.testfonts.VariableFont.weightAxis;
import static dev.fontmend.testfonts.VariationText.fallback;
import static dev.fontmend.testfonts.VariationText.statAxes;
import static dev.fontmend.testfonts.VariationText.statValues;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.variation.VariationTarget;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class StatListTest {
    private static String weights(String values) {
        return "STAT=[{tag: wght, name: Weight, values: [" + values + "]}]";
    }

    @Test
    void aBareListGivesAPairTheItalicAxisAcrossTheFamily() {
        TestFont upright = sound().build();
        TestFont italic = VariableFont.italic().build();
        List<Face> pair = List.of(Fixtures.face(upright), Fixtures.face(italic));
        String list = weights("{name: Bold, value: 700}");
        Assignments across = Assignments.of(list).acrossFamilies(pair);
        assertThat(statValues(Fixtures.apply(upright, across))).containsExactly("Bold wght 700", "(Roman) ital 0 1");
        assertThat(statValues(Fixtures.apply(italic, across))).containsExactly("Bold wght 700", "Italic ital 1");
        assertThat(statAxes(Fixtures.apply(italic, across))).containsExactly("wght Weight 0", "ital Italic 1");

        assertThat(statValues(set(italic, list))).containsExactly("Bold wght 700");
        assertThat(outcome(italic, list).warnings()).anyMatch(warning -> warning.contains("across the family"));
        assertThat(outcome(upright, list).warnings()).noneMatch(warning -> warning.contains("across the family"));

        Assignments whole = Assignments.of("STAT={axes: [{tag: wght, name: Weight}]}");
        assertThat(statAxes(Fixtures.apply(italic, whole.acrossFamilies(pair)))).containsExactly("wght Weight 0");
    }

    @Test
    void aRefusalNamesItsLineOfTheValueWhateverFileItIsGiven() {
        for (String value : List.of("x", "4000")) {
            assertThatThrownBy(() -> set(sound().build(), weights("\n {name: A, value: " + value + "}")))
                    .isInstanceOfSatisfying(
                            InvalidValueException.class,
                            refusal -> assertThat(refusal.in("A.ttf")).hasMessageStartingWith("A.ttf: STAT:2: "));
        }
    }

    @Test
    void buildsAllFourFormats() {
        TestFont font = set(weightAxis().build(), """
                STAT=
                axes:
                - tag: wght
                  name: Weight
                  ordering: 5
                  values:
                  - {name: Thin, value: 100}
                  - {name: Regular, value: 400, linkedValue: 700, flags: 0x2}
                  - {name: Bold, nominalValue: 700, rangeMinValue: 650.5}
                - tag: ital
                  name: Italic
                  values: [{name: Roman, value: 0, flags: elidable}]
                locations:
                - {name: Poster, location: {ital: 0, wght: 900}}
                elidedFallbackName: Plain
                """);
        assertThat(statAxes(font)).containsExactly("wght Weight 5", "ital Italic 1");
        assertThat(statValues(font))
                .containsExactly(
                        "Poster wght 900 ital 0",
                        "Thin wght 100",
                        "(Regular) wght 400 700",
                        "Bold wght 700 650.5 32768",
                        "(Roman) ital 0");
        assertThat(fallback(font)).isEqualTo("Plain");
        assertThat(font.table("STAT")).startsWith(0, 1, 0, 2);
    }

    @Test
    void aPlainListIsLaidOutAsTheSpecificationHasIt() {
        assertThat(set(
                                sound().build().without("STAT"),
                                weights(
                                        "{name: Thin, value: 100}, {name: Regular, value: 400, linkedValue: 700, flags: 2},"
                                                + " {name: Bold, value: 700}"))
                        .bytes())
                .isEqualTo(sound().build().bytes());
    }

    static Stream<TestFont> odd() {
        return Stream.of(
                sound().statVersion(0).build(),
                sound().statVersion(7).longerRecords().build(),
                sound().value(new Data().u16(9, 1, 2, 3)).build(),
                sound().fallback("#300").instance("#301", 500).build(),
                sound().value("wght", "#300", 0x8000, 2000).build(),
                sound().value("wght", "Bold", 0, 700).instance("Bold", 700).build(),
                sound().instance("#2", 950).postScriptName("no such (name)").build(),
                sound().statAxis("a\0  ", "Short").statAxis("wght", "Again").build(),
                sound().value("wght", "null", 0, 450.00002, 500, 100)
                        .instance(" a: [b], #c\n", 450.00002)
                        .build(),
                sound().statAxis("ital", "Italic")
                        .value("ital", "Roman", 2, 0)
                        .value("wght", "256", 0, 256)
                        .location("Both", 1, 1)
                        .build(),
                weightAxis()
                        .axis("wght", "Twin", 0, 1, 2)
                        .instance("Regular", 400, 1)
                        .weightValues()
                        .build());
    }

    @ParameterizedTest
    @MethodSource("odd")
    void whatIsShownChangesNoByte(TestFont font) {
        for (String name : List.of("fvar.axes", "fvar.instances", "STAT")) {
            String assignment = name + "=" + get(font, name);
            assertThat(set(font, assignment).bytes()).as(assignment).isEqualTo(font.bytes());
            assertThat(outcome(font, assignment).warnings()).isEmpty();
        }
    }

    @Test
    void anEditKeepsTheVersionLongerRecordsAndUnknownFormats() {
        TestFont font = sound().statVersion(0)
                .longerRecords()
                .value(new Data().u16(9).text("opaque"))
                .build();
        font = set(font, "STAT=" + get(font, "STAT").replace("{name: Thin, value: 100}, ", ""));
        assertThat(statValues(font)).containsExactly("(Regular) wght 400 700", "Bold wght 700", "format 9");
        assertThat(new String(font.table("STAT"), ISO_8859_1))
                .startsWith("\0\1\0\0")
                .contains("more", "opaque");
    }

    @Test
    void aDamagedTableCanBeReplacedOrRemoved() {
        TestFont font = sound().build().length("STAT", 30);
        assertThat(statValues(set(font, weights("{name: Bold, value: 700}")))).containsExactly("Bold wght 700");
        assertThat(set(font, "STAT=").tags()).doesNotContain("STAT");
    }

    @Test
    void aNameMayComeInSeveralLanguages() {
        String list = weights("{name: {en: Bold, de: Fett}, value: 700}");
        TestFont font = set(sound().build(), list);
        assertThat(font.names()).contains(Name.windows(260, "Bold"), Name.windows(0x407, 260, "Fett"));
        assertThat(set(font, list).bytes()).isEqualTo(font.bytes());
    }

    @Test
    void aNumberAsTheFallbackIsANameId() {
        TestFont font = set(
                sound().build().name(17, "Text"), "STAT={axes: [{tag: wght, name: Weight}], elidedFallbackName: 17}");
        assertThat(font.table("STAT")).containsSequence(0, 17);
        assertThat(fallback(font)).isEqualTo("Text");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: A, value: 500, linkedvalue: 700} | did you mean linkedValue",
                "{name: A, value: 500, rangeMinValue: 450} | rangeMinValue is ignored beside value",
                "{name: A, nominalValue: 500, linkedValue: 700} | linkedValue is ignored beside nominalValue",
                "{name: A, value: 950} | runs from 100 to 900",
                "{name: 257, value: 500} | not as the name ID of 'Thin'"
            })
    void whatFontToolsWouldPassOverGivesAWarning(String value, String warning) {
        assertThat(outcome(sound().build(), weights(value)).warnings()).anyMatch(text -> text.contains(warning));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[{tag: wgth, name: W}] | did you mean wght",
                "[{tag: wght, name: W}, {tag: XXXX, name: X, values: [{name: A, value: 0}, {name: B, value: 1}]}] | neither",
                "[{tag: wght, name: W}, {tag: wght, name: W}] | listed twice",
                "[{tag: weight, name: W}] | at most four",
                "[{tag: wght}] | needs a name",
                "[] | no axis",
                "[{tag: wght, name: W, values: [{name: A}]}] | value or nominalValue",
                "[{tag: wght, name: W, values: [{name: A, value: 1200}]}] | from 1 to 1000",
                "[{tag: wght, name: W, values: [{name: A, value: 400, linkedValue: 7000}]}] | from 1 to 1000",
                "[{tag: wght, name: W, values: [{name: A, value: 400, flags: 4}]}] | only 1 and 2",
                "[{tag: wght, name: W, values: [{name: A, value: 400}, {name: B, value: 400}]}] | the same position",
                "[{tag: wght, name: W, values: [{name: A, nominalValue: 400, rangeMaxValue: 300}]}] | its own range",
                "{axes: [{tag: wght, name: W}], locations: [{name: A, location: {wdth: 75}}]} | not among the axes",
                "{axes: [{tag: wght, name: W}], location: []} | did you mean locations"
            })
    void aBadListIsRefusedWithItsLine(String list, String cause) {
        InstancesTest.assertRefusedOnThirdLine(VariationTarget.STAT, "\n\n" + list, cause);
    }

    @Test
    void aMapOfFileNamesGivesEachFontItsOwn(@TempDir Path folder) throws IOException {
        Assignments config = Assignments.of(
                "STAT={'A[wght].ttf': [{tag: wght, name: First}]," + " 'B[wght].ttf': [{tag: wght, name: Second}]}");
        Face face = FontFile.read(sound().build().save(folder.resolve("B[wght].otf")))
                .face();
        assertThat(Property.named("STAT").get(config.apply(face).face()))
                .hasValueSatisfying(stat -> assertThat(stat.text()).contains("Second"));
        assertThatThrownBy(() -> Fixtures.apply(sound().build(), config)).hasMessageContaining("and not for");
    }
}
