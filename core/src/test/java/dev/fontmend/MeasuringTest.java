package dev.fontmend;

import static dev.fontmend.Fixtures.set;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class MeasuringTest {
    /** In the test font, H is glyph 9 and x is glyph 51. */
    private static final SortedMap<Integer, Integer> H_AND_X = new TreeMap<>(Map.of((int) 'H', 9, (int) 'x', 51));

    private static TestFont covering(IntStream characters) {
        SortedMap<Integer, Shape> shapes = new TreeMap<>();
        characters.forEach(character -> shapes.put(character, Shape.box(500, 0, 600)));
        return TestFont.of(shapes);
    }

    @ParameterizedTest
    @CsvSource({"1,0,0", "3,1,2", "3,1,4", "0,3,4", "1,0,6", "0,4,10", "3,10,12", "0,6,13"})
    void readsEveryCmapFormat(int platform, int encoding, int format) {
        TestFont font = TestFont.regular()
                .set("sxHeight", 1)
                .set("sCapHeight", 1)
                .table("cmap", Cmap.table(platform, encoding, format, H_AND_X));
        TestFont measured =
                set(font, "sxHeight=auto", "sCapHeight=auto", "usFirstCharIndex=auto", "usLastCharIndex=auto");
        assertThat(Stream.of("sxHeight", "sCapHeight", "usFirstCharIndex", "usLastCharIndex")
                        .map(measured::get))
                .containsExactly(530L, 710L, 72L, 120L);
    }

    @Test
    void charactersAboveFfffSetBit57AndCapTheLastIndex() {
        TestFont font = set(
                covering(IntStream.of('A', 0x10400)).set("usLastCharIndex", 1),
                "ulUnicodeRange=auto",
                "usLastCharIndex=auto");
        assertThat(font.get("ulUnicodeRange2")).isEqualTo(1L << (57 - 32));
        assertThat(font.get("ulUnicodeRange3")).isEqualTo(1L << (87 - 64));
        assertThat(font.get("usLastCharIndex")).isEqualTo(0xFFFF);
    }

    @ParameterizedTest
    @CsvSource({"auto,0x201", "auto-add,0x281", "auto-prune,0x1"})
    void rangesCanBeOnlyAddedOrOnlyPruned(String mode, long expected) {
        assertThat(set(covering(IntStream.of('A', 0x411)).set("ulUnicodeRange1", 0x81), "ulUnicodeRange=" + mode)
                        .get("ulUnicodeRange1"))
                .isEqualTo(expected);
    }

    @Test
    void aCodePageNeedsAllItsCharacters() {
        IntStream characters =
                IntStream.concat(IntStream.rangeClosed(0x20, 0x7E), IntStream.of(0xDE, 0x13D, 0x411, 0x2524));
        TestFont font = set(covering(characters), "ulCodePageRange=auto");
        assertThat(font.get("ulCodePageRange1")).isEqualTo(0b111);
        assertThat(font.get("ulCodePageRange2")).isEqualTo(1L << (58 - 32));
        assertThat(set(covering(IntStream.of(0x13D, 0x411)), "ulCodePageRange=auto")
                        .get("ulCodePageRange1"))
                .isEqualTo(0b100);
    }

    @ParameterizedTest
    @EnumSource(Cff.Kind.class)
    void findsTheTrueTopsOfCharstrings(Cff.Kind kind) {
        TestFont font = set(Cff.font(kind).set("yMax", 1), "sxHeight=auto", "sCapHeight=auto", "yMax=auto");
        assertThat(Stream.of("sxHeight", "sCapHeight", "yMax").map(font::get))
                .containsExactly((long) Cff.X_HEIGHT, (long) Cff.CAP_HEIGHT, (long) Cff.CAP_HEIGHT);
    }

    @Test
    void theAverageCountsTheRepeatedLastAdvanceAndNoZeros() {
        TestFont font = covering(IntStream.of('A', 'B', 'C', 'D'))
                .set("numberOfHMetrics", 3)
                .table("hmtx", new Data().u16(102, 0, 0, 0, 1000, 0, 0, 0).toArray());
        assertThat(set(font, "xAvgCharWidth=auto").get("xAvgCharWidth"))
                .as("3102 / 4, half up")
                .isEqualTo(776);
    }

    @Test
    void oldVersionsWeighTheLetters() {
        SortedMap<Integer, Shape> shapes = new TreeMap<>();
        IntStream.rangeClosed('a', 'z')
                .forEach(letter -> shapes.put(letter, Shape.box(letter == 'e' ? 2000 : 1000, 0, 500)));
        shapes.put((int) ' ', new Shape(500, List.of()));
        assertThat(set(TestFont.of(shapes).os2Version(2), "xAvgCharWidth=auto").get("xAvgCharWidth"))
                .as("e weighs 100 and the space 166")
                .isEqualTo(1000 + 100 - 83);
    }

    @Test
    void theBoxAndWindowsMetricsCountOnlyGlyphsWithContours() {
        TestFont font = TestFont.regular().set("xMin", -5).set("yMin", 0).set("advanceWidthMax", 1);
        TestFont measured =
                set(font, "xMin=auto", "yMin=auto", "usWinAscent=auto", "usWinDescent=auto", "advanceWidthMax=auto");
        assertThat(Stream.of("xMin", "yMin", "usWinAscent", "usWinDescent", "advanceWidthMax")
                        .map(measured::get))
                .containsExactly(50L, -180L, 710L, 180L, 540L);
    }

    static Stream<Arguments> lookups() {
        return Stream.of(
                arguments("GSUB", Layout.lookup(1, 1, 0, 1), 1),
                arguments("GSUB", Layout.ligature(4), 4),
                arguments("GSUB", Layout.lookup(5, 3, 3, 0, 0, 0, 0), 3),
                arguments("GSUB", Layout.lookup(6, 3, 4, 0, 0, 0, 0, 2, 0, 0, 1, 0, 0), 3),
                arguments("GSUB", Layout.lookup(6, 1, 0, 1, 8, 1, 4, 1, 0, 2, 0, 3, 0, 0, 0, 0), 5),
                arguments("GSUB", Layout.lookup(7, 1, 5, 0, 8, 3, 2, 0, 0, 0), 2),
                arguments("GSUB", Layout.lookup(8, 1, 0, 1, 0, 2, 0, 0, 5, 0, 0, 0, 0, 0), 3),
                arguments("GPOS", Layout.lookup(2, 1, 0, 0, 0, 0), 2),
                arguments("GPOS", Layout.lookup(4, 1, 0, 0, 0, 0, 0), 0));
    }

    @ParameterizedTest
    @MethodSource("lookups")
    void theContextIsTheLongestInputAndLookahead(String tag, byte[] table, int expected) {
        assertThat(set(TestFont.regular().set("usMaxContext", 99).table(tag, table), "usMaxContext=auto")
                        .get("usMaxContext"))
                .isEqualTo(expected);
    }
}
