package dev.fontmend.edit;

import static dev.fontmend.Fixtures.changedTables;
import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.set;
import static dev.fontmend.testfonts.VariableFont.sound;
import static dev.fontmend.testfonts.VariableFont.weightAxis;
import static dev.fontmend.testfonts.VariationText.axes;
import static dev.fontmend.testfonts.VariationText.instances;
import static dev.fontmend.testfonts.VariationText.statAxes;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Fixtures;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.variation.VariationTarget;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InstancesTest {
    private static VariableFont twoAxes() {
        return weightAxis().axis("wdth", "Width", 62.5, 100, 100);
    }

    static void assertRefusedOnThirdLine(Target property, String list, String cause) {
        assertThatThrownBy(() -> Draft.edit(
                        Fixtures.face(sound().build()),
                        draft -> property.parse(list).apply(draft)))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContainingAll(property.label() + ":3", cause);
    }

    @Test
    void showsNamesAsText() {
        TestFont font = twoAxes()
                .instance("Condensed Bold", 700, 62.5)
                .postScriptName("Test-CondBold")
                .build();
        assertThat(get(font, "fvar.instances"))
                .isEqualTo(
                        "[{name: Condensed Bold, coordinates: {wght: 700, wdth: 62.5}, postScriptName: Test-CondBold}]");
        assertThat(get(font, "fvar.axes"))
                .startsWith("[{tag: wght, name: Weight, minimum: 100, default: 400, maximum: 900, hidden: false}, ");
    }

    @Test
    void aListReplacesTheInstancesAndAnAxisLeftOutIsAtItsDefault() {
        TestFont before = twoAxes().instance("Regular", 400, 100).build();
        TestFont font = set(
                before,
                "fvar.instances=[{name: Regular, coordinates: {}},"
                        + " {name: Narrow, coordinates: {wdth: 70.25}, postScriptName: Test-Narrow}]");
        assertThat(instances(font)).containsExactly("Regular 400 100", "Narrow 400 70.25 Test-Narrow");
        assertThat(changedTables(before, font)).containsExactlyInAnyOrder("fvar", "name");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "{name: A, coordinates: {wgth: 500}} | no axis wgth",
                "{name: A, coordinates: {wght: 901}} | runs from 100 to 900",
                "{name: A, coordinates: {wght: 400}} | the same position",
                "{name: Regular, coordinates: {wght: 500}} | the same name",
                "{coordinates: {wght: 500}} | needs a name",
                "{name: A} | needs the key coordinates",
                "{name: A, coordinates: {wght: heavy}} | no number",
                "{name: A, coordinates: {wght: 40000}} | between -32768 and 32768",
                "{name: A, coordinates: [500]} | a map from axes",
                "{name: A, cordinates: {wght: 500}} | did you mean coordinates",
                "{name: A, coordinates: {wght: 500}, postScriptName: A B} | no PostScript name"
            })
    void aBadInstanceIsRefusedWithItsLine(String instance, String cause) {
        assertRefusedOnThirdLine(
                VariationTarget.INSTANCES, "[\n{name: Regular, coordinates: {wght: 400}},\n" + instance + "]", cause);
    }

    @Test
    void forceAdmitsAnInstanceOutOfRange() {
        assertThat(instances(Fixtures.apply(
                        sound().build(),
                        Assignments.of("fvar.instances=[{name: Beyond, coordinates: {wght: 950}}]")
                                .forcing())))
                .containsExactly("Beyond 950");
    }

    @Test
    void anEditKeepsLongerRecords() {
        TestFont font = sound().longerRecords().build();
        font = set(font, "fvar.instances=" + get(font, "fvar.instances").replace("Thin", "Hairline"));
        assertThat(instances(font)).containsExactly("Hairline 100", "Regular 400", "Bold 700");
        assertThat(new String(font.table("fvar"), ISO_8859_1).split("more", -1)).hasSize(5);
    }

    @Test
    void autoNamesEachWeightInRangeAndKeepsWhatDocumentsReferTo() {
        TestFont font = new VariableFont(TestFont.regular())
                .axis("wght", "Weight", 350, 400, 750)
                .axis("wdth", "Width", 75, 100, 100)
                .instance("Semi Bold", 600, 100)
                .postScriptName("Test-Sb")
                .instance("Condensed", 400, 75)
                .build();
        TestFont once = set(font, "fvar.instances=auto");
        assertThat(instances(once))
                .containsExactly(
                        "Regular 400 100 Test-Regular",
                        "Medium 500 100 Test-Medium",
                        "Semi Bold 600 100 Test-Sb",
                        "Bold 700 100 Test-Bold");
        assertThat(set(once, "fvar.instances=auto").bytes()).isEqualTo(once.bytes());
    }

    @Test
    void autoTellsApartInstancesThatShareAPostScriptName() {
        TestFont font = new VariableFont(TestFont.regular())
                .axis("wght", "Weight", 300, 400, 400)
                .instance("Light", 300)
                .postScriptName("Test-Regular")
                .instance("Regular", 400)
                .postScriptName("Test-Regular")
                .build();
        assertThat(instances(set(font, "fvar.instances=auto")))
                .containsExactly("Light 300 Test-Light", "Regular 400 Test-Regular");
    }

    @Test
    void autoSaysItalicInAnItalicFile() {
        assertThat(instances(set(VariableFont.italic().build(), "fvar.instances=auto")))
                .hasSize(9)
                .contains("ExtraLight Italic 200", "Italic 400", "Black Italic 900");
    }

    @Test
    void autoKeepsADefaultThatLiesBetweenTwoWeights() {
        TestFont font = new VariableFont(TestFont.regular())
                .axis("wght", "Weight", 300, 380, 500)
                .instance("Regular", 380)
                .build();
        assertThat(instances(set(font, "fvar.instances=auto")))
                .containsExactly("Light 300", "Regular 380", "Medium 500");
    }

    @Test
    void autoRefusesAFontWhoseWeightsItCannotName() {
        TestFont ownScale = new VariableFont(TestFont.regular())
                .axis("wght", "Weight", 20, 84, 220)
                .instance("Regular", 84)
                .build();
        assertThatThrownBy(() -> set(ownScale, "fvar.instances=auto")).hasMessageContaining("'Regular' lies at 84");
        TestFont noWeight = new VariableFont(TestFont.regular())
                .axis("wdth", "Width", 75, 100, 100)
                .build();
        assertThatThrownBy(() -> set(noWeight, "fvar.instances=auto")).hasMessageContaining("no wght axis");
        assertThatThrownBy(() -> set(TestFont.regular(), "fvar.instances=auto"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("not variable");
    }

    @Test
    void aRenamedAxisKeepsItsTranslationsAndStatFollows() {
        TestFont font = set(
                sound().build().name(Name.windows(0x407, 256, "Gewicht")),
                "fvar.axes={wght: {name: Boldness, hidden: true}}");
        assertThat(axes(font)).containsExactly("wght Boldness 100 400 900 hidden");
        assertThat(statAxes(font)).containsExactly("wght Boldness 0");
        assertThat(font.names()).contains(Name.windows(0x407, 260, "Gewicht"), Name.windows(260, "Boldness"));
        assertThat(font.names()).noneMatch(name -> name.id() == 256);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "[{tag: wdth}, {tag: wght}] | tags and order cannot change",
                "[{tag: wght}] | tags and order cannot change",
                "[{tag: wght, maximum: 800}, {tag: wdth}] | the maximum of wght is 900 and cannot change",
                "{opsz: {name: Size}} | no axis opsz",
                "auto | is not a list"
            })
    void theAxesThemselvesCannotChange(String axes, String cause) {
        assertThatThrownBy(() -> set(twoAxes().build(), "fvar.axes=" + axes))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }

    @ParameterizedTest
    @ValueSource(strings = {" abc", "  a ", "    ", "a: b", "<<  "})
    void instancesOnAnAxisWithAnOddTagAreShownAsTheyAreRead(String tag) {
        TestFont font = new VariableFont(TestFont.regular())
                .axis(tag, "Odd", 0, 0, 10)
                .instance("Far", 10)
                .build();
        assertThat(set(font, "fvar.instances=" + get(font, "fvar.instances")).bytes())
                .isEqualTo(font.bytes());
    }
}
