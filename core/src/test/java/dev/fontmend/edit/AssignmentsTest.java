package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edit;
import dev.fontmend.Fixtures;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.TestFont;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AssignmentsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            OS/2.usWeightClass=0x2BC            | usWeightClass           | 700
            os2.usweightclass=0b1100100         | usWeightClass           | 100
            usWeightClass=semi-bold             | usWeightClass           | 600
            fsSelection.USE_TYPO_METRICS=true   | fsSelection             | 0xC0
            fsSelection=BOLD+ITALIC             | fsSelection             | 0x21
            ulUnicodeRange.33=true              | ulUnicodeRange2         | 2
            ulCharRange2=5                      | ulUnicodeRange2         | 5
            ulCodePageRange.63=true             | ulCodePageRange2        | 0x80000000
            panose.bProportion=9                | panose                  | 0x0509000000000000
            achVendID=AB                        | achVendID               | 0x41422020
            fontRevision=1.001                  | fontRevision            | 0x10042
            italicAngle=-12.5                   | italicAngle             | -819200
            usLowerOpticalPointSize=9pt         | usLowerOpticalPointSize | 180
            head.created=1970-01-01             | created                 | 2082844800
            modified=1970-01-01T02:00:00+01:00  | modified                | 2082848400
            style=bold-italic                   | fsSelection             | 0x21
            style=italic                        | macStyle                | 2
            monospace=true                      | panose                  | 0x0509000000000000
            monospace=true                      | isFixedPitch            | 1
            """)
    void writesTheBytesThatTheTextMeans(String assignment, String field, long expected) {
        assertThat(set(TestFont.regular().os2Version(5), assignment).get(field)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            usWieghtClass=1       | did you mean usWeightClass?
            version=1             | fontVersion
            copyright=Me          | did you mean name.copyright?
            weight=700            | did you mean usWeightClass?
            usWeightClass=1001    | 1 to 1000
            usWeightClass=70000   | does not fit
            usWeightClass=Fat     | Thin
            usWinAscent=-1        | does not fit
            usWinAscent=1.5       | not a whole number
            achVendID=TOOLONG     | TOOLONG
            numGlyphs=3           | numGlyphs
            fsSelection.BLOD=true | did you mean BOLD?
            usWeightClass=auto    | cannot be measured
            created=03/04/2020    | ambiguous
            OS/2.version=6        | 0 to 5
            style=oblique         | regular, bold, italic, bold-italic
            embedding=free        | installable
            verticalMetrics=mac   | typo, hhea, win
            fontVersion=new       | 1.002
            """)
    void refusesABadValueAndSaysWhy(String assignment, String message) {
        assertThatThrownBy(() -> set(TestFont.regular(), assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @Test
    void forceAdmitsWhatFitsAndThePresentValueIsAlwaysAccepted() {
        TestFont odd =
                apply(TestFont.regular(), Assignments.of("usWeightClass=0").forcing());
        assertThat(odd.get("usWeightClass")).isZero();
        assertThat(outcome(odd, "usWeightClass=0", "numGlyphs=54").changes()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"sxHeight=500,2", "fsSelection.WWS=true,4", "usLowerOpticalPointSize=20,5"})
    void aFieldOrBitOfALaterVersionNeedsAnUpgrade(String assignment, int lowest) {
        TestFont old = TestFont.regular().os2Version(1);
        assertThatThrownBy(() -> set(old, assignment))
                .isInstanceOf(FontException.class)
                .hasMessageContaining("upgrade");
        assertThat(apply(old, Assignments.of(assignment).upgrading()).get("version"))
                .isEqualTo(lowest);
    }

    @Test
    void aBitLeavesTheReservedOnesAlone() {
        TestFont font = set(
                TestFont.regular().set("ulUnicodeRange4", 0xF8000000L).set("fsType", 0xF100),
                "ulUnicodeRange.96=true",
                "embedding=editable");
        assertThat(font.get("ulUnicodeRange4")).isEqualTo(0xF8000001L);
        assertThat(font.get("fsType")).isEqualTo(0xF108);
    }

    @Test
    void valuesReadAsPeopleWriteThem() {
        TestFont font = TestFont.regular()
                .os2Version(1)
                .set("fontRevision", 0x10042)
                .set("achVendID", 0x54540000)
                .set("fsType", 6);
        assertThat(get(font, "fontRevision")).isEqualTo("1.001");
        assertThat(get(font, "achVendID")).isEqualTo("TT\\x00\\x00");
        assertThat(get(font, "embedding")).isEqualTo("preview-print");
    }

    @Test
    void warnsOfConflicts() {
        assertThat(outcome(TestFont.regular(), "maxPoints=3").warnings())
                .first()
                .asString()
                .contains("lowered");
        assertThat(outcome(TestFont.regular(), "macStyle.BOLD=true").warnings())
                .anyMatch(warning -> warning.contains("fsSelection"));
        assertThat(outcome(TestFont.regular(), "style=bold").warnings())
                .singleElement()
                .asString()
                .contains("name ID 2");
        assertThat(outcome(TestFont.regular(), "monospace=true").warnings())
                .singleElement()
                .asString()
                .contains("advances");
        assertThat(outcome(
                                TestFont.regular(),
                                "style=bold",
                                "name.2=Bold",
                                "name.4=Test Bold",
                                "name.6=Test-Bold",
                                "usWeightClass=700")
                        .warnings())
                .isEmpty();
    }

    @Test
    void warnsOfAMetricThatVaries() {
        TestFont font = TestFont.regular()
                .variable(400)
                .table(
                        "MVAR",
                        new Data().u16(1, 0, 0, 8, 1, 0).text("xhgt").u16(0, 0).toArray());
        assertThat(outcome(font, "sxHeight=500").warnings())
                .singleElement()
                .asString()
                .contains("MVAR");
        assertThat(outcome(font, "sCapHeight=500").warnings()).isEmpty();
    }

    @Test
    void monospaceUsesTheDigitOfTheFamilyType() {
        assertThat(set(TestFont.regular().panose(3, 0, 0, 2), "monospace=true").table("OS/2")[35])
                .isEqualTo((byte) 3);
    }

    @Test
    void fontVersionKeepsTheTextAroundTheNumber() {
        TestFont font = set(TestFont.regular().name(5, "Version 1.000; hinted 1.8"), "fontVersion=1.002");
        assertThat(font.name(5)).contains("Version 1.002; hinted 1.8");
        assertThat(font.name(3)).contains("1.002;TEST;Test-Regular");
        assertThat(font.get("fontRevision")).isEqualTo(Math.round(1.002 * 65536));
    }

    @Test
    void verticalMetricsGiveOneLineHeight() {
        TestFont font = set(
                TestFont.regular()
                        .os2Version(1)
                        .set("ascender", 900)
                        .set("lineGap", 50)
                        .set("usWinAscent", 600),
                "verticalMetrics=hhea");
        assertThat(Stream.of("sTypoAscender", "sTypoDescender", "sTypoLineGap", "fsSelection")
                        .map(font::get))
                .containsExactly(900L, -200L, 50L, 0xC0L);
        assertThat(font.get("usWinAscent")).isGreaterThanOrEqualTo(Alphabet.CAP_HEIGHT);
    }

    @Test
    void lineSpacingAddsEvenlyAboveAndBelow() {
        TestFont font = set(TestFont.regular(), "lineSpacing=120%");
        assertThat(Stream.of("sTypoAscender", "sTypoDescender", "ascender", "descender")
                        .map(font::get))
                .containsExactly(900L, -300L, 900L, -300L);
    }

    @Test
    void aFamilySharesMetricsScaledToEachEm() {
        TestFont small = TestFont.regular();
        TestFont large =
                TestFont.regular().named("Test", "Bold").set("unitsPerEm", 2000).set("ascender", 1800);
        TestFont stranger = TestFont.regular().named("Other", "Regular").set("ascender", 3000);
        Edit edit = Assignments.of("verticalMetrics=hhea")
                .acrossFamilies(
                        Stream.of(small, large, stranger).map(Fixtures::face).toList());
        assertThat(Stream.of("ascender", "descender").map(apply(small, edit)::get))
                .containsExactly(900L, -200L);
        assertThat(Stream.of("ascender", "descender").map(apply(large, edit)::get))
                .containsExactly(1800L, -400L);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "style=bold",
                "embedding=restricted",
                "fontVersion=2.5",
                "family={family} NF",
                "family=New {family}",
                "family=Test Pro",
                "monospace=true",
                "verticalMetrics=win",
                "lineSpacing=133.3%"
            })
    void aSettingAppliedTwiceChangesNothingTheSecondTime(String setting) {
        TestFont font = TestFont.regular().os2Version(1);
        assertThat(outcome(font, setting).changes()).isNotEmpty();
        assertThat(outcome(set(font, setting), setting).changes()).isEmpty();
    }
}
