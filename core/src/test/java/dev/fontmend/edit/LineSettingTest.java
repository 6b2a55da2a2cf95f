package dev.fontmend.edit;

import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Fixtures;
import dev.fontmend.check.Checker;
import dev.fontmend.error.EditException;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LineSettingTest {
    private static TestFont vertical(int character) {
        return TestFont.of(new TreeMap<>(Map.of(character, Shape.box(1000, -100, 760))))
                .table("vhea", new byte[36])
                .set("sTypoAscender", 880)
                .set("sTypoDescender", -120)
                .set("sCapHeight", 700)
                .set("ascender", 1160)
                .set("descender", -288);
    }

    /** The line that typo and hhea agree on. */
    private static List<Long> line(TestFont font) {
        List<Long> typo = Stream.of("sTypoAscender", "sTypoDescender", "sTypoLineGap")
                .map(font::get)
                .toList();
        assertThat(Stream.of("ascender", "descender", "lineGap").map(font::get)).isEqualTo(typo);
        return typo;
    }

    @ParameterizedTest
    @CsvSource({"130%,800,-200,300", "90%,750,-150,0"})
    void aGapThatLeavesNoRoomGivesWay(String spacing, long ascender, long descender, long gap) {
        TestFont font = TestFont.regular().set("lineGap", 5000).set("sTypoLineGap", 5000);
        assertThat(line(set(font, "lineSpacing=" + spacing))).containsExactly(ascender, descender, gap);
    }

    @ParameterizedTest
    @CsvSource({
        "0x4E00,lineSpacing=150%,500",
        "0xAC00,lineSpacing=150%,500",
        "0x3042,verticalMetrics=hhea,448",
        "0x4E00,verticalMetrics=centered,448",
        "0x4E00,verticalMetrics=typo,0"
    })
    void theEmBoxStaysAndTheRestIsGap(int character, String setting, long gap) {
        TestFont once = set(vertical(character), setting);
        assertThat(line(once)).containsExactly(880L, -120L, gap);
        assertThat(set(once, setting).bytes()).isEqualTo(once.bytes());
        assertThat(Checker.all().only(List.of("ideographic-em-box")).check(face(once)))
                .isEmpty();
    }

    @Test
    void aLineCannotBeLowerThanTheEmBox() {
        assertThatThrownBy(() -> set(vertical(0x4E00), "lineSpacing=90%")).hasMessageContaining("less than one em");
        assertThat(line(set(vertical('A'), "lineSpacing=150%"))).containsExactly(1186L, -314L, 0L);
    }

    @Test
    void facesOfAFamilyKeepTheirOwnBoxesInOneHeight() {
        List<TestFont> family = List.of(
                vertical(0x4E00), vertical(0x4E00).set("sTypoAscender", 860).set("sTypoDescender", -140));
        Assignments across = Assignments.of("verticalMetrics=typo")
                .acrossFamilies(family.stream().map(Fixtures::face).toList());
        assertThat(family.stream().map(font -> line(Fixtures.apply(font, across))))
                .containsExactly(List.of(880L, -120L, 0L), List.of(860L, -140L, 0L));
    }

    @ParameterizedTest
    @CsvSource({"710,0,855,-145", "0,0,855,-145", "700,0,850,-150", "300,0,855,-145", "710,201,956,-245"})
    void centeringKeepsTheHeight(int capHeight, int gap, long ascender, long descender) {
        TestFont once =
                set(TestFont.regular().set("sCapHeight", capHeight).set("lineGap", gap), "verticalMetrics=centered");
        assertThat(line(once)).containsExactly(ascender, descender, 0L);
        assertThat(set(once, "verticalMetrics=centered").bytes()).isEqualTo(once.bytes());
    }

    @Test
    void aFamilyIsCenteredOnItsMedianCapitalsAndNotItsTallest() {
        List<TestFont> family = List.of(
                TestFont.regular().set("sCapHeight", 730),
                TestFont.regular().set("sCapHeight", 692),
                TestFont.regular().set("sCapHeight", 700));
        Assignments across = Assignments.of("verticalMetrics=centered")
                .acrossFamilies(family.stream().map(Fixtures::face).toList());
        assertThat(family.stream().map(font -> line(Fixtures.apply(font, across))))
                .containsOnly(List.of(850L, -150L, 0L));
    }

    @Test
    void centeringNeedsCapitals() {
        TestFont font = TestFont.of(new TreeMap<>(Alphabet.shapes().tailMap((int) 'a')));
        assertThatThrownBy(() -> set(font.set("sCapHeight", 0), "verticalMetrics=centered"))
                .isInstanceOf(EditException.class)
                .hasMessageContaining("sCapHeight");
    }

    @Test
    void anUnsetSetNeverReplacesASoundOne() {
        TestFont font = TestFont.regular().set("usWinAscent", 0).set("usWinDescent", 0);
        assertThatThrownBy(() -> set(font, "verticalMetrics=win")).hasMessageContaining("choose another set");
        assertThat(set(font, "verticalMetrics=hhea").get("usWinAscent")).isEqualTo(800);
        assertThat(line(set(TestFont.regular().set("ascender", 0).set("descender", 0), "lineSpacing=120%")))
                .containsExactly(900L, -300L, 0L);
    }

    @Test
    void strikesAreSaidToKeepTheirLines() {
        TestFont bitmaps = TestFont.regular()
                .without("glyf", "loca")
                .table("EBDT", new byte[4])
                .table("EBLC", new byte[8]);
        assertThat(outcome(bitmaps, "lineSpacing=120%").warnings())
                .singleElement()
                .asString()
                .contains("strikes");
    }

    @Test
    void aChangeOfSignIsWarnedOf() {
        assertThat(outcome(
                                TestFont.regular().set("sTypoDescender", 200).set("sTypoLineGap", 1000),
                                "verticalMetrics=typo")
                        .warnings())
                .singleElement()
                .asString()
                .contains("2000 high");
    }
}
