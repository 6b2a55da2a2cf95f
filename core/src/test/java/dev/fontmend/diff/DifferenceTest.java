package dev.fontmend.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Change;
import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.io.Container;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.TestFont;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    @Test
    void goesDownToBitsAndThenListsOtherTables() {
        TestFont other = TestFont.regular()
                .set("fsSelection", 0xC0)
                .panose(2, 11, 8)
                .name(9, "Someone")
                .table("GSUB", Layout.ligature(2));
        Difference difference = Difference.between(Fixtures.face(TestFont.regular()), Fixtures.face(other));
        assertThat(difference.fields())
                .extracting(Change::field)
                .containsExactly("OS/2.panose.bWeight", "OS/2.fsSelection.USE_TYPO_METRICS", "name.9@3/1/0x409");
        assertThat(difference.tables()).extracting(Change::field).containsExactly("GSUB");
    }

    @Test
    void anotherPackingOfTheGlyphsIsNoDifference() {
        FontFile font = FontFile.read(TestFont.regular().bytes());
        Difference difference = Difference.between(
                font.face(),
                FontFile.read(font.convertTo(Container.WOFF2).toByteArray()).face());
        assertThat(difference.tables()).isEmpty();
        assertThat(difference.fields())
                .singleElement()
                .extracting(Change::field)
                .asString()
                .startsWith("head.flags.");
    }
}
