package dev.fontmend.edit;

import static dev.fontmend.Fixtures.apply;
import static dev.fontmend.Fixtures.face;
import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.DependentTables;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CopyTest {
    /** A GSUB table whose one feature has these parameters. */
    private static byte[] feature(String tag, int... parameters) {
        return new Data()
                .u16(1, 0, 10, 14, 12, 0, 0)
                .u16(1)
                .text(tag)
                .u16(8)
                .u16(4, 0)
                .u16(parameters)
                .toArray();
    }

    static byte[] stylisticSet(int nameId) {
        return feature("ss01", 0, nameId);
    }

    private static byte[] palettes(int label) {
        return new Data()
                .u16(1, 1, 1, 1)
                .u32(26)
                .u16(0)
                .u32(0, 30, 0)
                .u32(0xFF)
                .u16(label)
                .toArray();
    }

    /** One weight axis with one value. */
    private static byte[] stat(int axisName, int valueName, int fallback) {
        return new Data()
                .u16(1, 1, 8, 1)
                .u32(20)
                .u16(1)
                .u32(28)
                .u16(fallback)
                .text("wght")
                .u16(axisName, 0)
                .u16(2)
                .u16(1, 0, 0, valueName)
                .u32(400 << 16)
                .toArray();
    }

    private static Copy of(TestFont source, String... names) {
        return Copy.from(face(source), List.of(names));
    }

    /** The result, which a second copy must leave as it is. */
    private static TestFont copy(TestFont source, TestFont font, String... names) {
        TestFont copied = apply(font, of(source, names));
        assertThat(of(source, names).apply(face(copied)).changes()).isEmpty();
        return copied;
    }

    private static TestFont withGlyphs(int... characters) {
        SortedMap<Integer, Shape> shapes = new TreeMap<>();
        IntStream.of(characters).forEach(character -> shapes.put(character, Shape.box(500, 0, 600 + character)));
        return TestFont.of(shapes);
    }

    @Test
    void fontUnitsAreScaledAndNothingElseIs() {
        TestFont source =
                TestFont.regular().set("ascender", 901).set("descender", -251).set("usWeightClass", 300);
        TestFont font =
                copy(source, TestFont.regular().set("unitsPerEm", 2048), "ascender", "descender", "usWeightClass");
        assertThat(Stream.of("ascender", "descender", "usWeightClass").map(font::get))
                .containsExactly(1845L, -514L, 300L);
    }

    @Test
    void verticalMetricsAreAllThreeSetsAndTheirBit() {
        TestFont source = set(TestFont.regular().set("ascender", 950), "verticalMetrics=hhea");
        TestFont font = copy(source, TestFont.regular().set("unitsPerEm", 2000), "verticalMetrics");
        assertThat(Stream.of("ascender", "sTypoAscender", "usWinAscent", "fsSelection")
                        .map(font::get))
                .containsExactly(1900L, 1900L, 1600L, 0xC0L);
    }

    @Test
    void theFieldsOfATableLeaveTheEmAndTheLayoutAlone() {
        TestFont source = withGlyphs('a').set("lineGap", 10).set("lowestRecPPEM", 12);
        TestFont font = copy(source, TestFont.regular().set("unitsPerEm", 2000), "hhea", "head");
        assertThat(Stream.of("lineGap", "lowestRecPPEM", "unitsPerEm", "numberOfHMetrics")
                        .map(font::get))
                .containsExactly(20L, 12L, 2000L, 54L);
    }

    @Test
    void soDoesTheWholeTable() {
        TestFont source = withGlyphs('a').set("lineGap", 10).set("indexToLocFormat", 1);
        TestFont font = copy(source, TestFont.regular().set("unitsPerEm", 2000), "table.hhea", "table.head");
        assertThat(Stream.of("lineGap", "unitsPerEm", "numberOfHMetrics", "indexToLocFormat")
                        .map(font::get))
                .containsExactly(20L, 2000L, 54L, 0L);
    }

    @Test
    void metricsBringTheirCount() {
        TestFont source = withGlyphs('a', 'b')
                .set("numberOfHMetrics", 1)
                .table("hmtx", new Data().u16(600, 0, 0, 0).toArray());
        TestFont font = copy(source, withGlyphs('a', 'b'), "table.hmtx");
        assertThat(font.table("hmtx")).isEqualTo(source.table("hmtx"));
        assertThat(font.get("numberOfHMetrics")).isOne();
    }

    @Test
    void aSettingIsAssigned() {
        TestFont font = copy(
                TestFont.regular().named("Acme", "Regular"), TestFont.regular().named("Test", "Bold"), "family");
        assertThat(font.name(6)).contains("Acme-Bold");
    }

    @Test
    void aNameComesInEveryLanguage() {
        TestFont source = TestFont.regular().name(9, "{family}").name(Name.windows(0x407, 9, "Hans"));
        TestFont font = TestFont.regular().name(Name.mac(9, "Old")).name(8, "Ours");
        assertThat(copy(source, font, "name.designer").names())
                .filteredOn(name -> name.id() >= 8)
                .containsExactlyInAnyOrder(
                        Name.windows(8, "Ours"), Name.windows(9, "{family}"), Name.windows(0x407, 9, "Hans"));
    }

    @Test
    void allNamesAreThoseThatNoTableOwns() {
        TestFont source = TestFont.regular().named("Acme", "Regular").name(256, "Theirs");
        TestFont font = copy(source, TestFont.regular().variable(400).name(8, "Ours"), "name");
        assertThat(Stream.of(1, 8, 256).map(id -> font.name(id).orElse(""))).containsExactly("Acme", "", "Weight");
    }

    @Test
    void theWholeNameTableMakesRoomForWhatTheFontCites() {
        TestFont source = TestFont.regular().name(256, "Theirs");
        TestFont font =
                copy(source, TestFont.regular().name(256, "Ours").table("GSUB", stylisticSet(256)), "table.name");
        assertThat(font.table("GSUB")).isEqualTo(stylisticSet(257));
        assertThat(Stream.of(256, 257).map(id -> font.name(id).orElse(""))).containsExactly("Theirs", "Ours");
        assertThat(copy(source, TestFont.regular().table("name", new byte[3]), "table.name")
                        .table("name"))
                .isEqualTo(source.table("name"));
    }

    @Test
    void aTableKeepsItsNameIdsWhereTheyAreFree() {
        TestFont source = TestFont.regular()
                .name(300, "Round")
                .name(Name.windows(0x407, 300, "Rund"))
                .table("GSUB", stylisticSet(300));
        TestFont font =
                copy(source, TestFont.regular().name(270, "Old").table("GSUB", stylisticSet(270)), "table.GSUB");
        assertThat(font.table("GSUB")).isEqualTo(source.table("GSUB"));
        assertThat(font.names()).isEqualTo(source.names());
    }

    @Test
    void featuresAndPalettesGetNewIdsWhereTheirsAreTaken() {
        TestFont source = TestFont.regular()
                .name(256, "Zero")
                .name(257, "Dotted")
                .name(258, "Slashed")
                .name(259, "Night")
                .table("GSUB", feature("cv01", 0, 256, 0, 0, 2, 257, 0))
                .table("CPAL", palettes(259));
        TestFont font = copy(source, TestFont.regular().variable(400), "table.GSUB", "table.CPAL");
        assertThat(font.table("GSUB")).isEqualTo(feature("cv01", 0, 258, 0, 0, 2, 259, 0));
        assertThat(font.table("CPAL")).isEqualTo(palettes(261));
        assertThat(IntStream.rangeClosed(256, 261).mapToObj(id -> font.name(id).orElse("")))
                .containsExactly("Weight", "Test-Black", "Zero", "Dotted", "Slashed", "Night");
    }

    @Test
    void aBorrowedStyleNameKeepsItsText() {
        TestFont source = TestFont.regular().name(256, "Weight").table("STAT", stat(256, 2, 2));
        TestFont font = copy(source, TestFont.regular().named("Test", "Bold"), "table.STAT");
        assertThat(font.table("STAT")).isEqualTo(stat(256, 257, 257));
        assertThat(Stream.of(2, 256, 257).map(id -> font.name(id).orElse("")))
                .containsExactly("Bold", "Weight", "Regular");
    }

    @Test
    void aTableOfGlyphsNeedsTheSameGlyphsOrForce() {
        TestFont source = withGlyphs('a', 'b')
                .table("GSUB", Layout.ligature(2))
                .table("gasp", new Data().u16(1, 1, 0xFFFF, 15).toArray());
        assertRefused(source, withGlyphs('a'), "table.GSUB", "3 glyphs where the font has 2");
        assertRefused(source, withGlyphs('b', 'c'), "table.GSUB", "U+0061 has another glyph");
        assertThat(copy(source, withGlyphs('c'), "table.gasp").table("gasp")).isEqualTo(source.table("gasp"));
        TestFont bolder =
                TestFont.of(new TreeMap<>(Map.of((int) 'a', Shape.box(600, 0, 5), (int) 'b', Shape.box(600, 0, 9))));
        assertThat(copy(source, bolder, "table.GSUB").table("GSUB")).isEqualTo(Layout.ligature(2));
    }

    @Test
    void refusesATableThatWouldMeanSomethingElse() {
        TestFont source = TestFont.regular()
                .variable(400)
                .signed()
                .table("kern", new byte[4])
                .table("avar", DependentTables.avar(30))
                .table("EBDT", new byte[4])
                .table("EBLC", new byte[8]);
        assertRefused(source, TestFont.regular().set("unitsPerEm", 2048), "table.kern", "cannot be scaled");
        assertRefused(source, TestFont.regular().variable(500), "table.avar", "other axes");
        assertRefused(source, TestFont.regular(), "table.EBDT", "cannot be used without EBLC");
        assertRefused(source, TestFont.regular(), "table.DSIG", "signs another font");
    }

    @Test
    void tablesOfOneKindOfOutlinesDoNotGoToTheOther() {
        TestFont postScript = Cff.font(Cff.Kind.NAME_KEYED);
        TestFont trueType = TestFont.regular();
        trueType.table("post", new Data().u32(0x10000).bytes(new byte[28]).toArray());
        assertRefused(postScript, trueType, "table.maxp", "another kind of outlines");
        assertRefused(postScript, trueType, "table.CFF", "another kind of outlines");
        assertRefused(trueType, postScript, "table.post", "names the glyphs");
    }

    @Test
    void warnsOfATableThatComesWithoutItsCompanion() {
        TestFont source = TestFont.regular()
                .table("GSUB", Layout.ligature(2))
                .table("GDEF", new Data().u16(1, 0, 0, 0, 0, 0).toArray());
        assertThat(of(source, "table.GSUB").apply(face(TestFont.regular())).warnings())
                .anyMatch(warning -> warning.startsWith("GSUB may rely on GDEF"));
        assertThat(of(source, "table.GSUB", "table.GDEF")
                        .apply(face(TestFont.regular()))
                        .warnings())
                .noneMatch(warning -> warning.contains("may rely"));
    }

    private static void assertRefused(TestFont source, TestFont font, String name, String message) {
        assertThatThrownBy(() -> apply(font, of(source, name)))
                .isInstanceOf(EditException.class)
                .hasMessageContaining(message);
        assertThat(of(source, name).forcing().apply(face(font)).warnings())
                .anyMatch(warning -> warning.contains(message));
    }

    @ParameterizedTest
    @ValueSource(strings = {"name.16", "table.GPOS", "vhea", "usLowerOpticalPointSize", "gasp"})
    void whatTheSourceLacksIsRefusedAtOnce(String name) {
        assertThatThrownBy(() -> of(TestFont.regular(), name))
                .isInstanceOf(InvalidValueException.class)
                .hasMessageContaining("the source has no");
    }

    @Test
    void everyChangeNamesTheSource() {
        TestFont source = TestFont.regular()
                .name(9, "A")
                .set("lineGap", 5)
                .set("usWeightClass", 300)
                .table("FFTM", new byte[4]);
        assertThat(of(source, "name.9", "lineGap", "usWeightClass", "table.FFTM")
                        .apply(face(TestFont.regular()))
                        .changes())
                .hasSize(4)
                .allMatch(change -> change.reason().equals(Optional.of("copied from the source")));
    }
}
