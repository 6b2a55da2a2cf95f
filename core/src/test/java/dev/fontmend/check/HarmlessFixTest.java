package dev.fontmend.check;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.check.Cases.font;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Fonts that trip a rule and may yet mean what they say. */
class HarmlessFixTest {
    private static TestFont withGlyph(SortedMap<Integer, Shape> shapes, int advance) {
        long widest = TestFont.of(shapes).get("advanceWidthMax");
        shapes.put(0xE000, Shape.box(advance, 0, 500));
        return TestFont.of(shapes).set("advanceWidthMax", widest);
    }

    private static SortedMap<Integer, Shape> cells() {
        SortedMap<Integer, Shape> shapes = Alphabet.shapes();
        shapes.replaceAll((character, shape) -> new Shape(600, shape.contours()));
        return shapes;
    }

    /** The rule, a font that it leaves alone, and the assignment that it advises. */
    static Stream<Arguments> left() {
        return Stream.of(
                arguments("advance-width-max", withGlyph(Alphabet.shapes(), 30000), "advanceWidthMax=auto"),
                arguments("advance-width-max", withGlyph(cells(), 1200), "advanceWidthMax=auto"),
                arguments(
                        "advance-width-max", font().variable(400).set("advanceWidthMax", 900), "advanceWidthMax=auto"),
                arguments("average-width", font().set("xAvgCharWidth", 350), "xAvgCharWidth=auto"),
                arguments("reserved-bits", font().os2Version(1).set("fsType", 0x104), "fsType=4"),
                arguments("selection-version", font().os2Version(3).set("fsSelection", 0x84C0), "OS/2.version=4"),
                arguments(
                        "selection-version",
                        font().os2Version(0).set("fsSelection", 0xB2C0),
                        "fsSelection.USE_TYPO_METRICS=false"),
                arguments(
                        "character-index",
                        font().table("cmap", Cmap.table(3, 0, 4, new TreeMap<>(Map.of(0x41, 2, 0xF041, 2))))
                                .set("usFirstCharIndex", 0xF041)
                                .set("usLastCharIndex", 0xF041),
                        "usFirstCharIndex=auto"),
                arguments(
                        "line-metrics",
                        font().set("sTypoAscender", 0)
                                .set("sTypoDescender", 0)
                                .set("usWinAscent", 0)
                                .set("usWinDescent", 0),
                        "sTypoAscender=800 sTypoDescender=-200"),
                arguments(
                        "line-metrics",
                        font().set("ascender", 0).set("descender", 0),
                        "hhea.ascender=800 hhea.descender=-200"),
                arguments(
                        "line-metrics",
                        font().set("sTypoDescender", 200).set("sTypoLineGap", 1000),
                        "sTypoDescender=-200 sTypoLineGap=0"),
                arguments(
                        "line-metrics",
                        font().set("descender", 200).set("lineGap", 400),
                        "hhea.descender=-200 hhea.lineGap=0"),
                arguments("line-metrics", font().set("sTypoDescender", 200), "sTypoDescender=-200"),
                arguments(
                        "line-metrics",
                        font().variable(400).set("sTypoLineGap", -9).set("lineGap", -9),
                        "sTypoLineGap=0 hhea.lineGap=0"),
                arguments(
                        "line-metrics",
                        font().os2Version(0).set("fsSelection", 0xB240).set("sTypoAscender", -1),
                        "sTypoAscender=800"),
                arguments("line-metrics", font().set("usWinDescent", 0x10000 - 250), "usWinDescent=250"),
                arguments("empty-table", font().table("cvt ", new byte[0]), "table.cvt="),
                arguments(
                        "selection-version",
                        font().os2Version(3).set("fsSelection", 0x240),
                        "fsSelection.OBLIQUE=false"),
                arguments(
                        "selection-version",
                        font().os2Version(3).set("fsSelection", 0x2C0),
                        "fsSelection.OBLIQUE=false OS/2.version=4"),
                arguments("variable-metrics", font().variable(400).set("ascender", 900), "hhea.ascender=800"),
                arguments(
                        "decoration-sizes",
                        font().set("yStrikeoutSize", 40).set("underlineThickness", 1),
                        "underlineThickness=40"),
                arguments(
                        "decoration-sizes",
                        font().set("yStrikeoutSize", 1).set("underlineThickness", 40),
                        "yStrikeoutSize=40"),
                arguments(
                        "decoration-sizes",
                        font().set("yStrikeoutSize", 40).set("underlineThickness", 400),
                        "underlineThickness=40"),
                arguments(
                        "decoration-sizes",
                        font().set("yStrikeoutSize", 0).set("underlineThickness", 1),
                        "yStrikeoutSize=50"));
    }

    @ParameterizedTest(name = "{0}: {2}")
    @MethodSource("left")
    void isLeftWithAdvice(String rule, TestFont font, String advice) {
        Checker one = Checker.all().only(List.of(rule));
        assertThat(one.check(face(font)))
                .first()
                .extracting(Finding::remedy)
                .asString()
                .contains(" " + advice + " ");
        assertThat(apply(font, one.fix()).bytes()).isEqualTo(font.bytes());
    }

    @Test
    void aFixedPitchFontGetsItsCellBack() {
        TestFont font = TestFont.of(cells());
        assertThat(apply(font.set("advanceWidthMax", 1), Checker.all().fix()).get("advanceWidthMax"))
                .isEqualTo(600);
    }

    @Test
    void theBoxOnlyGrows() {
        TestFont fixed =
                apply(font().set("yMax", 500).set("xMax", 2000), Checker.all().fix());
        assertThat(fixed.get("yMax")).isEqualTo(font().get("yMax"));
        assertThat(fixed.get("xMax")).isEqualTo(2000);
    }

    @Test
    void reservedSelectionBitsGoAndLaterOnesStay() {
        TestFont font = font().os2Version(3).set("fsSelection", 0x86C0);
        assertThat(apply(font, Checker.all().fix()).get("fsSelection")).isEqualTo(0x2C0);
    }

    @Test
    void bitsOfAnUnknownVersionAreNotJudged() {
        TestFont font = font().os2Version(6).set("fsSelection", 0x440);
        assertThat(apply(font, Checker.all().fix()).bytes()).isEqualTo(font.bytes());
    }
}
