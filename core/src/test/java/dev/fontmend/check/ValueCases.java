package dev.fontmend.check;

import static dev.fontmend.check.Cases.font;
import static dev.fontmend.check.Cases.trips;

import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import java.nio.charset.Charset;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Fonts that trip the rules about flags, coverage and metrics. */
final class ValueCases {
    private ValueCases() {}

    /** The 3,755 common characters of GB 2312, all drawn as one glyph. */
    static TestFont chinese() {
        SortedMap<Integer, Integer> glyphs = new TreeMap<>();
        for (int i = 0; i < 3755; i++) {
            glyphs.put(
                    new String(new byte[] {(byte) (0xB0 + i / 94), (byte) (0xA1 + i % 94)}, Charset.forName("GB2312"))
                            .codePointAt(0),
                    1);
        }
        return font().table("cmap", Cmap.table(3, 10, 12, glyphs));
    }

    /** A subtable of variation selectors that is eight bytes longer than its one list. */
    private static byte[] cmapWithSlack() {
        return new Data()
                .u16(0, 2, 0, 5)
                .u32(20)
                .u16(3, 10)
                .u32(58)
                .u16(14)
                .u32(38)
                .u32(1)
                .u16(0x00FE, 0, 0, 0, 0, 0x1500, 0, 0x0100, 0x0048, 0x0001, 0, 0, 0, 0)
                .u16(12, 0)
                .u32(28)
                .u32(0)
                .u32(1)
                .u32(0x48)
                .u32(0x48)
                .u32(1)
                .toArray();
    }

    static Stream<Arguments> values() {
        return Stream.of(
                trips(
                        "reserved-bits",
                        font().set("ulUnicodeRange4", 0xF8000000L).set("fsType", 0x10)),
                trips("selection-version", font().os2Version(3).set("fsSelection", 0xC0)),
                trips("strikeout-position", font().set("yStrikeoutPosition", 0)),
                trips("underline-position", font().set("underlinePosition", 100)),
                trips("cjk-code-pages", chinese()),
                trips("cmap-subtables", font().table("cmap", cmapWithSlack())),
                trips("embedding-exclusive", font().set("fsType", 0xC)),
                trips("vendor-id", font().set("achVendID", 0x54540000)),
                trips("head-flags", font().set("flags", 0x23)),
                trips("head-flags", font().set("flags", 0x43)),
                trips("unicode-ranges", font().os2Version(1).set("ulUnicodeRange3", 1 << (70 - 64))),
                trips(
                        "ideographic-em-box",
                        TestFont.of(new TreeMap<>(Map.of(0x4E00, Shape.box(1000, 0, 700))))
                                .table("vhea", new byte[36])
                                .set("sTypoAscender", 1200)),
                trips("direction-hint", font().set("fontDirectionHint", 7)),
                trips("unicode-ranges", font().set("ulUnicodeRange1", 0x201)),
                trips("code-pages", font().set("ulCodePageRange1", 0)),
                trips(
                        "symbol-font",
                        font().panose(5).table("cmap", Cmap.table(3, 0, 4, new TreeMap<>(Map.of(0xF020, 1))))),
                trips("character-index", font().set("usLastCharIndex", 'a')),
                trips("max-context", font().table("GSUB", Layout.ligature(3))),
                trips("average-width", font().set("xAvgCharWidth", 900)),
                trips("letter-heights", font().set("sCapHeight", 0)),
                trips("windows-clipping", font().set("usWinDescent", 100)),
                trips("line-metrics", font().set("sTypoDescender", 200)),
                trips("variable-metrics", font().variable(400).set("ascender", 900)),
                trips("decoration-sizes", font().set("yStrikeoutSize", 0)),
                trips("caret", font().set("caretSlopeRise", 0)),
                trips("box-order", font().set("xMin", 999)),
                trips("bounding-box", font().set("yMax", 500)),
                trips("advance-width-max", font().set("advanceWidthMax", 1)));
    }
}
