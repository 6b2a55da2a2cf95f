package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.TestFont;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StrictInputTest {
    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            fsSelection=00000000 01000001           # fsSelection   # 0x41
            macStyle=0b00000010                     # macStyle      # 2
            macStyle=02                             # macStyle      # 2
            fsType=[2]                              # fsType        # 4
            fsType=[2, 8]                           # fsType        # 0x104
            fsType=2,8                              # fsType        # 0x104
            fsType=4,00                             # fsType        # 4
            fsSelection=[]                          # fsSelection   # 0
            fsSelection=[BOLD, 7]                   # fsSelection   # 0xA0
            descender=\u2013250                     # descender     # -250
            italicAngle=\u201310.5                  # italicAngle   # -688128
            fontRevision=001.5                      # fontRevision  # 0x18000
            usWeightClass = 700                     # usWeightClass # 700
            achVendID = AB                          # achVendID     # 0x41422020
            OS_2.us_weight_class=Extra Bold         # usWeightClass # 800
            style=Bold+Italic                       # macStyle      # 3
            embedding=Preview & Print               # fsType        # 4
            created=3786912000                      # created       # 3786912000
            created=0x65920080                      # created       # 1704067200
            created=Mon Jan  1 00:00:00 2024        # created       # 3786912000
            created=January 1, 2024, 12:00\u202FAM  # created       # 3786912000
            created=1. 1. 2024                      # created       # 3786912000
            panose=2-0-5-9-0-0-0-0-0-0              # panose        # 0x0509000000000000
            panose=[02, 00, 05, 09, 0,0,0,0,0,0]    # panose        # 0x0509000000000000
            """)
    void reads(String assignment, String field, long expected) {
        assertThat(set(TestFont.regular(), assignment).get(field)).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            macStyle=00000010                 # leading zero
            fsType=0104                       # leading zero
            usWeightClass=0700                # leading zero
            fontRevision=00010000             # leading zero
            name.1@3/1/409=x                  # write 0x409
            name.1@3/1/0409=x                 # leading zero
            panose=2 011 5 9 0 0 0 0 0 0      # leading zero
            panose=2 -1 5 9 0 0 0 0 0 0       # does not fit
            panose=2,,0,5,9,0,0,0,0,0,0       # 11 numbers
            ulUnicodeRange1=00000000 01000000 # 16 bits
            fsSelection=BOLD|7                # join only the names of bits
            fsType=0 + 8                      # set bits with +=
            fsSelection=[BOLD, 16]            # not one of its bits
            ulCodePageRange=1,0               # [1,0]
            created=1704067200                # from 1904, but looks like Unix time, which counts from 1970; write 2024-01-01T00:00:00Z
            created=202401311200              # 8317
            created=Tue Jan  1 00:00:00 2024  # monday
            created=2024-01-31 13:00 AM       # not a date
            created=2024-01-+31               # not a date
            post.version=2.05                 # one digit
            usWeightClass=-Bold               # not a number
            usWeightClass=Bold?               # not a number
            style=!bold                       # not one of
            $usWeightClass=700                # did you mean usWeightClass?
            usWeight+Class=700                # did you mean usWeightClass?
            usWeightClass\u200B=700           # \\u200B
            fsSelection.!BOLD=true            # did you mean BOLD?
            fsSelection.-0=true               # no bit
            name.+1=x                         # no name
            name.9@!mac=                      # not one of
            """)
    void refusesAndNamesTheCause(String assignment, String message) {
        assertThatThrownBy(() -> set(TestFont.regular(), assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(message);
    }

    @ParameterizedTest
    @CsvSource({
        "style,Regular,true",
        "style,bold+italic,false",
        "monospace,no,true",
        "monospace,ON,false",
        "fontVersion,1.0,true",
        "fontVersion,v1.000,true",
        "fontVersion,1.1,false",
        "lineSpacing,1.0,true",
        "lineSpacing,120%,false",
        "verticalMetrics,mixed,true",
        "family,TEST,true",
        "family,{family},false",
        "fsSelection.REGULAR,1,true"
    })
    void aConditionComparesValuesAndNotSpellings(String name, String value, boolean expected) {
        assertThat(Property.named(name).having(value).test(face(TestFont.regular())))
                .isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource({"style,blod", "monospace,maybe", "lineSpacing,tall", "name.*,x"})
    void aConditionThatNoFontCouldMeetIsRefused(String name, String value) {
        assertThatThrownBy(() -> Property.named(name).having(value)).isInstanceOf(InvalidValueException.class);
    }

    @Test
    void spacesOnBothSidesAreNoPartOfTheText() {
        assertThat(set(TestFont.regular(), "name.designer = Jane").name(9)).contains("Jane");
        assertThat(set(TestFont.regular(), "name.designer= Jane").name(9)).contains(" Jane");
    }

    @Test
    void aNoBreakSpaceInsideTextStays() {
        assertThat(set(TestFont.regular(), "family=A\u00A0B").name(1)).contains("A\u00A0B");
    }

    @Test
    void aTimeBefore1970IsAcceptedIfPresentOrForced() {
        TestFont font =
                apply(TestFont.regular(), Assignments.of("created=1704067200").forcing());
        assertThat(font.get("created")).isEqualTo(1704067200);
        assertThat(outcome(font, "created=1704067200").changes()).isEmpty();
    }
}
