package dev.fontmend.edit;

import static dev.fontmend.Fixtures.get;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import org.junit.jupiter.api.Test;

/** Placeholders such as {@code {.subfamilyName}}, which read the record that is being assigned. */
class OwnFieldsTest {
    @Test
    void aFieldOfTheSameRecordGoesOnAsAnyPathDoes() {
        TestFont font = set(
                VariableFont.weightAxis()
                        .axis("wdth", "Width", 50, 100, 100)
                        .instance("Thin", 100, 100)
                        .instance("Bold", 700, 100)
                        .build(),
                "fvar.instances[*].coordinates[wdth]:=50 + {.coordinates[wght]} / 20",
                "fvar.instances[*].postScriptName:=T-{.coordinates[0]}-{.axes[wdth].flags.HIDDEN_AXIS}");
        assertThat(get(font, "fvar.instances[*].coordinates[wdth]")).isEqualTo("[55, 85]");
        assertThat(get(
                        set(font, "fvar.instances[0].coordinates[*]:={.coordinates} + 1"),
                        "fvar.instances[0].coordinates"))
                .isEqualTo("[101, 56]");
        assertThat(get(font, "fvar.instances[*].postScriptName")).isEqualTo("[T-100-false, T-700-false]");
        assertThatThrownBy(() -> set(font, "fvar.instances[*].subfamilyName:={.coordinates[opsz]}"))
                .hasMessageContaining("the font has no .coordinates[opsz]");
        assertThatThrownBy(() -> Assignments.of("fvar.instances[*].subfamilyName:={.flags[0]}"))
                .hasMessageContaining("is not an array");
    }
}
