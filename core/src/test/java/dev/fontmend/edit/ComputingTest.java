package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.TestFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Expressions after {@code :=}, and the filters. */
class ComputingTest {
    private static TestFont font() {
        return TestFont.regular()
                .set("ascender", 800)
                .set("descender", -200)
                .set("lineGap", 75)
                .name(8, "Semi")
                .name(9, "Bold")
                .name(10, "1 + 1")
                .name(11, "Café Größe-𝔸 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            usWinAscent:={ascender} + {lineGap} / 2         # usWinAscent    # 838
            sTypoDescender:={descender} - {lineGap} / 2     # sTypoDescender # -238
            usWinAscent:={ascender}-{descender}             # usWinAscent    # 1000
            usWinDescent:=-{descender}                      # usWinDescent   # 200
            usWinAscent:=max({ascender}, 0.9 * 1000)        # usWinAscent    # 900
            usWinAscent:=800.5                              # usWinAscent    # 801
            usWinAscent:={name.16|or:{ascender}} + 1        # usWinAscent    # 801
            usWeightClass:={usWeightClass}+{name.1|length}  # usWeightClass  # 404
            fontRevision:={fontRevision} + 1 / 2            # fontRevision   # 98304
            fontVersion:={fontRevision} + 0.25              # fontRevision   # 81920
            post.isFixedPitch:={lineGap} % 2                # isFixedPitch   # 1
            monospace:={lineGap} > 1                        # isFixedPitch   # 1
            macStyle.BOLD:={ascender} >= 800                # macStyle       # 1
            """)
    void calculates(String assignment, String field, long expected) {
        assertThat(set(font(), assignment).get(field)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            usWinAscent:={lineGap}0          # usWinAscent   # 750
            sTypoDescender:=-{lineGap}       # sTypoDescender # -75
            sTypoDescender:=-0.{lineGap}em   # sTypoDescender # -750
            sTypoDescender:=\\-{lineGap}     # sTypoDescender # -75
            usWinAscent:={lineGap} {name.16|or:} # usWinAscent # 75
            usWinAscent:=0x{lineGap}         # usWinAscent   # 117
            usBreakChar:=U+00{lineGap}       # usBreakChar   # 117
            fontRevision:=1.{lineGap}        # fontRevision  # 114688
            usWeightClass:={name.9}          # usWeightClass # 700
            usWeightClass:=Extra-{name.9}    # usWeightClass # 800
            usWeightClass:={name.8} {name.9} # usWeightClass # 600
            usWeightClass:={name.8}-{name.9} # usWeightClass # 600
            usWeightClass:=Semi-Bold         # usWeightClass # 600
            """)
    void aTemplateThatSpellsOneValueIsThatValue(String assignment, String field, long expected) {
        assertThat(set(font(), assignment).get(field)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"1.099, 0.001, 1.100", "1.999, 0.001, 2.000", "1.000, 0.0001, 1.0001"})
    void aCalculatedVersionHasAtLeastThreeDecimals(String old, String step, String expected) {
        TestFont edited = set(font(), "fontVersion=" + old, "fontVersion:={fontVersion} + " + step);
        assertThat(edited.name(5)).hasValue("Version " + expected);
    }

    @Test
    void aSumThatBecomesAVersionsSuffixGivesAWarning() {
        assertThat(outcome(font(), "fontVersion:={fontVersion}+0.001").warnings())
                .anyMatch(warning -> warning.contains("the suffix '+0.001'"));
        assertThat(outcome(font(), "fontVersion:={fontVersion}+42").warnings()).isEmpty();
    }

    @Test
    void textIsNeverCalculated() {
        assertThat(set(font(), "name.7:={ascender} + {lineGap}").name(7)).contains("800 + 75");
    }

    @Test
    void theAccountNamesTheExpression() {
        assertThat(outcome(font(), "usWinAscent:={ascender} + 1")
                        .changes()
                        .get(0)
                        .reason())
                .contains("OS/2.usWinAscent:={ascender} + 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ascender:={ascender} +          # missing after '+'
            ascender:={ascender} {lineGap}  # operator is missing
            ascender:={ascender} + lineGap  # in braces
            ascender:={ascendr} + 1         # did you mean
            ascender:={ascender} > 1        # a number is needed
            ascender:=40000 + 1             # does not fit
            ascender:=1.100                 # ambiguous
            name.7:={name.1|first:x}        # whole number
            name.7:={name.1|decimals:31}    # from 0 to 30
            name.7:={name.1|lower:tr}       # nothing after it
            name.7:={$version}              # there is no {$version}
            """)
    void refusesAMistakeBeforeAnyFont(String assignment, String message) {
        assertThatThrownBy(() -> Assignments.of(assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            ascender:=1 / ({lineGap} - 75) # divides by zero
            ascender:={name.16} + 1        # the font has no name.16
            ascender:={name.16@mac} + 1    # the font has no name.16@mac
            ascender:={name.10} + 1        # '1 + 1', which is not a number
            ascender:={name.10}            # '1 + 1' is not a number
            ascender:={ascender} * 100     # does not fit
            name.7:={name.1|decimals:1}    # not a number
            """)
    void failsOnlyTheFont(String assignment, String message) {
        Assignments edit = Assignments.of(assignment);
        assertThatThrownBy(() -> apply(font(), edit))
                .isInstanceOf(EditException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            {name.9|lower}{name.9|upper}                  # boldBOLD
            {name.11|after:-|first:1}{name.9|first:99}    # 𝔸Bold
            {name.11|length}                              # 14
            {fontRevision|decimals:3} {lineGap|decimals:0} # 1.000 75
            {name.11|slug}                                # cafe_grosse_a_2
            {name.16|or:{name.17|or:{name.1} x}|upper}    # TEST X
            {name.4|replace:{name.1}:{name.8}}            # Semi Regular
            {name.4|replace:{name.16|or:}:x}              # Test Regular
            {name.1|or:{name.16}}                         # Test
            {name.1|decimals:1|or:none}                   # none
            """)
    void filters(String template, String expected) {
        assertThat(Template.of(template).fill(face(font()))).isEqualTo(expected);
    }

    @Test
    void bracesHaveALimitOfDepth() {
        assertThatThrownBy(() -> Template.of("{name.1|or:".repeat(9) + "}".repeat(9)))
                .hasMessageContaining("8 deep");
    }

    /** 2.1 is 137625.6 steps of 1/65536. Some tools round that, and others cut it off. */
    @ParameterizedTest
    @CsvSource({"137625, 2.1", "137626, 2.1", "65601, 1.001", "137624, 2.09998", "65536, 1.0", "65569, 1.0005"})
    void aRevisionIsFilledInAsItWasTyped(int bits, String expected) {
        TestFont font = font().set("fontRevision", bits).name(5, "none");
        assertThat(Template.of("{fontRevision} {fontVersion}").fill(face(font))).isEqualTo(expected + " " + expected);
    }
}
