package dev.fontmend.edit;

import static dev.fontmend.Fixtures.face;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Face;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Conditions on 16.16 numbers that a tool has cut off instead of rounding them. */
class CutOffFractionsTest {
    /** 2.1 is 137625.6 steps. */
    private static final int CUT_OFF = 137_625;

    /** -9.6 is -629145.6 steps. */
    private static final int CUT_OFF_ANGLE = -629_145;

    private final Face face = face(
            new VariableFont(TestFont.regular().set("fontRevision", CUT_OFF).set("italicAngle", CUT_OFF_ANGLE))
                    .axis("slnt", "Slant", CUT_OFF_ANGLE / 65536.0, 0, 0)
                    .instance("Rounded", -9.6)
                    .instance("Cut", CUT_OFF_ANGLE / 65536.0)
                    .build());

    @ParameterizedTest
    @CsvSource(textBlock = """
            fontRevision,                        2.1,  2.09999,  2.09998
            italicAngle,                         -9.6, -9.59999, -9.601
            fontVersion,                         2.1,  2.09999,  2.101
            fvar.axes[slnt].minValue,            -9.6, -9.59999, -9.59998
            fvar.instances[Cut].coordinates[0],  -9.6, -9.59999, -9.601
            fvar.instances[*].coordinates[slnt], -9.6, -9.600,   -9.59999
            """)
    void aNumberMatchesAsItWasTypedAndAsItIsShown(String name, String typed, String shown, String other) {
        Property property = Property.named(name);
        assertThat(property.having(typed)).accepts(face);
        assertThat(property.having(shown)).accepts(face);
        assertThat(property.having(other)).rejects(face);
    }
}
