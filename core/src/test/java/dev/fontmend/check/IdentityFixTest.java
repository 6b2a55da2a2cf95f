package dev.fontmend.check;

import static dev.fontmend.check.Cases.font;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Fixtures;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.Styled;
import dev.fontmend.testfonts.TestFont;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IdentityFixTest {
    private static final Checker ALL = Checker.all();

    private static TestFont fixed(TestFont font) {
        return Fixtures.apply(font, ALL.fix());
    }

    private static List<String> rules(TestFont font) {
        return ALL.check(Fixtures.face(font)).stream()
                .map(finding -> finding.rule().name())
                .toList();
    }

    private static List<String> familyRules(Stream<TestFont> fonts) {
        return ALL
                .skipping(List.of("family-panose"))
                .checkFamilies(
                        fonts.map(font -> FamilyMember.of(Fixtures.face(font)).orElseThrow())
                                .toList())
                .stream()
                .map(finding -> finding.rule().name())
                .toList();
    }

    private static TestFont italic() {
        return Styled.font("Test", "Italic", "", "", "Test Italic", "Test-Italic");
    }

    @Test
    void theStyleBitsBecomeWhatMostWitnessesSay() {
        TestFont bold = font().named("Test", "Bold");
        assertThat(fixed(font().named("Test", "Bold").set("fsSelection", 0x40)).bytes())
                .isEqualTo(bold.bytes());
        assertThat(fixed(font().set("fsSelection", 0x20)).bytes()).isEqualTo(font().bytes());
        assertThat(fixed(italic().set("fsSelection", 0x40)).bytes()).isEqualTo(italic().bytes());
        assertThat(fixed(italic().set("macStyle", 0)).bytes()).isEqualTo(italic().bytes());
    }

    @Test
    void oneNewerFaceIsOneFinding() {
        assertThat(familyRules(
                        Stream.of(font(), italic(), font().named("Test", "Bold").set("fontRevision", 0x18000))))
                .containsExactly("family-version");
    }

    @Test
    void withNoMajorityTheyAreLeft() {
        assertThat(Stream.of(
                        font().named("Test", "Bold").set("fsSelection", 0x40).set("usWeightClass", 400),
                        font().set("fsSelection", 0x20).set("usWeightClass", 700),
                        font().set("fsSelection", 0x60).set("macStyle", 1),
                        italic().set("macStyle", 0).name(2, "Regular"),
                        font().set("fsSelection", 0x42)))
                .allSatisfy(split -> {
                    assertThat(rules(split)).containsAnyOf("style-bits", "regular-bit", "underline-bit");
                    assertThat(fixed(split).bytes()).isEqualTo(split.bytes());
                });
    }

    @Test
    void macintoshNamesAreCopiedToWindows() {
        List<Name> mac = font().names().stream()
                .map(name -> Name.mac(name.id(), name.text()))
                .toList();
        List<Name> both = new ArrayList<>(mac);
        both.addAll(font().names());
        assertThat(fixed(font().table("name", Name.table(mac))).names()).isEqualTo(both);
    }

    @Test
    void aNameThatNoPlatformHasIsLeftWithAdviceThatWritesIt() {
        TestFont font = font().name(3, "").name(5, "");
        assertThat(fixed(font).bytes()).isEqualTo(font.bytes());
        assertThat(ALL.check(Fixtures.face(font)).get(0).remedy()).contains("'name.5=Version 1.000' styleName=auto");
        assertThat(Fixtures.set(font, "name.5=Version 1.000", "styleName=auto").names())
                .isEqualTo(font().names());
    }

    @Test
    void aMissingNameTableIsBuiltFromWhatTheFontSays() {
        assertThat(Styled.texts(fixed(font().named("Test", "Bold").without("name")), 1, 2, 3, 4, 5, 6))
                .isEqualTo("Untitled|Bold|1.000;TEST;Untitled-Bold|Untitled Bold|Version 1.000|Untitled-Bold");
        TestFont cff = Cff.font(Cff.Kind.NAME_KEYED).without("name");
        assertThat(Styled.texts(fixed(cff), 1, 2, 6)).isEqualTo("Test|Regular|Test-Regular");
        assertThat(fixed(cff).table("CFF ")).isEqualTo(cff.table("CFF "));
        assertThat(fixed(cff.length("CFF ", 9)).name(1)).contains("Untitled");
    }

    @Test
    void twinsAreToldApartByTheirAdvice() {
        TestFont upright = font().name(3, "Test").name(4, "Test").name(6, "Test");
        TestFont italic = italic().name(3, "Test")
                .name(4, "Test")
                .name(6, "Test")
                .set("italicAngle", 10 << 16)
                .set("caretSlopeRun", 0);
        assertThat(rules(italic)).containsExactly("name-agreement", "italic-angle", "caret-slope");
        assertThat(familyRules(Stream.of(upright, italic))).containsExactly("family-same-name");
        assertThat(familyRules(Stream.of(upright, Fixtures.set(italic, "styleName=auto"))))
                .isEmpty();
    }

    /** The stems are upright, and bear out an angle of 0.1 as well as one of 0. */
    @Test
    void anUprightFontWithATinyAngleIsNotRenamedItalic() {
        assertThat(ALL.check(Fixtures.face(font().set("italicAngle", -0x10000 / 10))))
                .singleElement()
                .satisfies(finding -> assertThat(finding.advice()).containsExactly("italicAngle=0"));
    }

    @Test
    void aFamilyThatStyleNameMadeHasNoFinding() {
        List<TestFont> family = Stream.of("", "Bold ", "Light ", "Condensed ", "Condensed Bold ", "Caption ")
                .flatMap(words -> Stream.of(
                        Fixtures.set(font(), "styleName=" + (words.isEmpty() ? "Regular" : words)),
                        Fixtures.set(italic(), "styleName=" + words + "Italic")))
                .toList();
        assertThat(family).allSatisfy(font -> assertThat(rules(font)).isEmpty());
        assertThat(familyRules(family.stream())).isEmpty();
    }
}
