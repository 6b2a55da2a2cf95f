package dev.fontmend.diff;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.Selection;
import dev.fontmend.io.Container;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.util.Map;
import java.util.TreeMap;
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
    void aPatchCopiesTheLimitsOfMaxpOnlyBetweenEqualGlyphs() {
        Face from = Fixtures.face(TestFont.regular());
        TestFont other = TestFont.of(new TreeMap<>(Map.of((int) 'x', Shape.box(500, 0, 500))));
        Face sameGlyphs = Fixtures.face(TestFont.regular()
                .table("maxp", other.set("numGlyphs", 54).table("maxp").clone()));
        Property limit = Property.named("maxPoints");
        assertThat(Difference.between(from, Fixtures.face(other.set("numGlyphs", 2)))
                        .assignments())
                .isNotEmpty()
                .doesNotContainKey(limit);
        assertThat(Difference.between(from, sameGlyphs).assignments()).containsKey(limit);
        assertThat(Selection.all().assignableValues(from)).doesNotContainKey(limit);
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
