package dev.fontmend.edit;

import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.outcome;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What every kind of assignment gets from the engine: exceptions as data, the trial run, and the operators' limits. */
class EngineTest {
    private static FontException failure(TestFont font, String... assignments) {
        return catchThrowableOfType(FontException.class, () -> outcome(font, assignments));
    }

    @Test
    void anExceptionHoldsTheOptionThatLiftsItAndNamesNoFlag() {
        assertThat(failure(TestFont.regular(), "usWeightClass=2000").option()).contains(FontException.Option.FORCE);
        assertThat(failure(TestFont.regular(), "usWeightClass+=2000").option()).contains(FontException.Option.FORCE);
        assertThat(failure(TestFont.regular().os2Version(0), "sxHeight=500").option())
                .contains(FontException.Option.UPGRADE);
        assertThat(failure(TestFont.regular().without("OS/2"), "fsType=0").option())
                .contains(FontException.Option.UPGRADE);
        assertThat(failure(TestFont.regular().without("post"), "italicAngle=0"))
                .hasMessage("the font has no post table")
                .satisfies(e -> assertThat(e.option()).isEmpty());
    }

    @Test
    void anExceptionNamesTheFontsFile(@TempDir Path folder) throws IOException {
        Path file = TestFont.regular().save(folder.resolve("A.ttf"));
        Face face = FontFile.read(file).face();
        assertThatThrownBy(() -> Assignments.of("usWeightClass=2000").apply(face))
                .isInstanceOfSatisfying(
                        FontException.class, e -> assertThat(e.file()).contains(file.toString()));
    }

    @Test
    void aLaterLineOfATypedListIsNamed() {
        assertThat(failure(TestFont.regular(), "STAT=[{tag: wght, name: Weight,\n values: 3}]"))
                .hasMessageStartingWith("STAT:2: ");
        assertThat(failure(TestFont.regular(), "STAT=[{tag: wght, name: Weight, values: 3}]"))
                .hasMessageStartingWith("STAT: ");
    }

    @Test
    void onlyAValueThatAFontMayRefuseIsDoubtful() {
        assertThat(Assignments.of("usWeightClass=700", "name.9=Ann").hasDoubtfulValue())
                .isFalse();
        assertThat(Assignments.of("name.9=Ann", "usWeightClass=2000").hasDoubtfulValue())
                .isTrue();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            name.9+=         | += needs something to add
            name.9-=         | -= needs something to take away
            embedding+=1     | += is for numbers, bits and text
            embedding-=1     | -= is for numbers, bits and text
            family+={family} | has braces
            CFF.Nothing=1    | there is no field 'CFF.Nothing'
            """)
    void aValueThatNoFontCouldTakeIsRefusedAtOnce(String assignment, String cause) {
        assertThatThrownBy(() -> Assignments.of(assignment))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void aSuffixAloneDoesNotBecomeTheFamily() {
        assertThat(failure(TestFont.regular().without("name"), "family+= NF"))
                .hasMessageContaining("the font has no family");
    }

    @Test
    void aCopiedFamilyIsNotReadAsATemplate() {
        Face source = outcome(TestFont.regular(), "name.1={family} X").face();
        assertThatThrownBy(() -> Copy.from(source, List.of("family"))).hasMessageContaining("has braces");
    }

    @Test
    void aPositionInAnotherArrayIsNotCopiedAlone() {
        Face source = face(VariableFont.sound().build());
        assertThatThrownBy(() -> Copy.from(source, List.of("STAT.axisValues")))
                .hasMessageContaining("refers to designAxes by position");
        assertThat(Copy.from(source, List.of("STAT.axisValues[0].flags"))
                        .apply(source)
                        .changes())
                .isEmpty();
    }

    @Test
    void aTemplateCannotGrowWithoutEnd() {
        Template growing = Template.of("{family" + ("|replace:t:" + "t".repeat(100)).repeat(6) + "}");
        assertThatThrownBy(() -> growing.fill(face(TestFont.regular()))).hasMessageContaining("could grow past");
    }
}
