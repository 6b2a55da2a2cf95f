package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Change;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.cff.CffDraft;
import dev.fontmend.internal.spec.CffField;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DerivedValuesTest {
    /** The alphabet, with each letter leaning to the right by so many degrees. */
    private static TestFont leaning(IntToDoubleFunction degrees) {
        SortedMap<Integer, Shape> shapes = Alphabet.shapes();
        shapes.replaceAll((letter, shape) -> new Shape(
                shape.advance(),
                shape.contours().stream()
                        .map(points -> sheared(points, Math.tan(Math.toRadians(degrees.applyAsDouble(letter)))))
                        .toList()));
        return TestFont.of(shapes);
    }

    private static int[] sheared(int[] points, double shear) {
        return IntStream.range(0, points.length)
                .map(i -> i % 2 == 0 ? points[i] + (int) Math.round(shear * points[i + 1]) : points[i])
                .toArray();
    }

    private static TestFont lowerCaseFrom(char first) {
        return TestFont.of(new TreeMap<>(Alphabet.shapes().tailMap((int) first)));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 12, 9.5, -8})
    void theAngleComesFromTheStems(double lean) {
        TestFont font = leaning(letter -> lean).set("italicAngle", -30 << 16);
        assertThat(set(font, "italicAngle=auto").get("italicAngle")).isEqualTo(Math.round(-lean * 0x10000));
        assertThat(outcome(font, "italicAngle=auto").changes().get(0).reason().orElseThrow())
                .contains("stems of");
    }

    @Test
    void anAngleThatTheStemsBearOutStays() {
        assertThat(outcome(
                                leaning(letter -> 11.31).set("italicAngle", Math.round(-11.31 * 0x10000)),
                                "italicAngle=auto")
                        .changes())
                .isEmpty();
    }

    @Test
    void theStemsAreMeasuredWithoutAdvances() {
        assertThat(set(leaning(letter -> 12).without("hmtx"), "italicAngle=auto")
                        .get("italicAngle"))
                .isEqualTo(-12 << 16);
    }

    @Test
    void stemsThatDisagreeOrAreMissingGiveNoAngle() {
        assertThatThrownBy(() -> set(leaning(letter -> letter % 3 * 7), "italicAngle=auto"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("lean differently");
        assertThatThrownBy(() -> set(lowerCaseFrom('v'), "italicAngle=auto")).hasMessageContaining("with a stem");
    }

    @ParameterizedTest
    @CsvSource({"-12,1000,1000,213", "-12,2048,2048,435", "10,16,1000,-176", "0,1000,1,0"})
    void theCaretFollowsTheAngle(int angle, int em, int rise, int run) {
        TestFont font = set(
                TestFont.regular()
                        .set("unitsPerEm", em)
                        .set("italicAngle", angle << 16)
                        .set("caretSlopeRun", 5),
                "caretSlopeRun=auto");
        assertThat(font.get("caretSlopeRise")).isEqualTo(rise);
        assertThat(font.get("caretSlopeRun")).isEqualTo(run);
    }

    @Test
    void aFlatAngleGivesNoCaret() {
        assertThatThrownBy(() -> set(TestFont.regular().set("italicAngle", -90 << 16), "caretSlopeRun=auto"))
                .isInstanceOf(EditException.class);
    }

    @Test
    void aHeightThatWasNotMeasuredIsNotSaidToBe() {
        assertThat(outcome(lowerCaseFrom('a').set("sCapHeight", 700), "sCapHeight=auto")
                        .changes())
                .extracting(change -> change.reason().orElseThrow())
                .containsExactly("the font has no H to measure");
        TestFont bitmaps = TestFont.regular().without("glyf", "loca").table("EBDT", new byte[4]);
        assertThatThrownBy(() -> set(bitmaps, "sxHeight=auto")).hasMessageContaining("no outlines");
        assertThat(set(bitmaps, "lineSpacing=120%").get("ascender")).isEqualTo(900);
        assertThat(Os2Upgrade.to(5).apply(face(bitmaps.os2Version(1))).changes())
                .extracting(Change::toString)
                .noneMatch(change -> change.contains("the top of"));
    }

    @Test
    void cffFollowsThePitch() {
        TestFont fixed = set(Cff.font(Cff.Kind.NAME_KEYED), "monospace=true");
        assertThat(CffDraft.get(face(fixed), CffField.IS_FIXED_PITCH)).contains("1");
    }

    @Test
    void unrestrictedClearsEveryLimit() {
        TestFont font = TestFont.regular().set("fsType", 0x304);
        assertThat(set(font, "embedding=unrestricted").get("fsType")).isZero();
        assertThat(set(font, "embedding=installable").get("fsType")).isEqualTo(0x300);
        assertThat(Property.named("embedding").having("unrestricted"))
                .accepts(face(TestFont.regular()))
                .rejects(face(font.set("fsType", 0x100)));
    }

    @ParameterizedTest
    @CsvSource({
        "Light Condensed,0,300,3,0x40",
        "SemiBold Italic,2,600,5,1",
        "Bold,1,700,5,0x20",
        "Regular,0x20,400,3,0x40"
    })
    void aBuiltTableFollowsTheStyleName(String style, int macStyle, int weight, int width, int selection) {
        TestFont font = apply(
                TestFont.regular()
                        .named("Test", style)
                        .set("macStyle", macStyle)
                        .without("OS/2"),
                Os2Upgrade.to(5));
        assertThat(font.get("usWeightClass")).isEqualTo(weight);
        assertThat(font.get("usWidthClass")).isEqualTo(width);
        assertThat(font.get("fsSelection")).isEqualTo(selection);
    }
}
