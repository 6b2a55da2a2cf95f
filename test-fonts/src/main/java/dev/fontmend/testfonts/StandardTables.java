package dev.fontmend.testfonts;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** The tables of a sound TrueType font. */
final class StandardTables {
    /** The start of 1995, in seconds since 1904. */
    private static final long DATE = 2_871_763_200L;

    private StandardTables() {}

    static TestFont font(SortedMap<Integer, Shape> shapes) {
        List<Shape> glyphs = new ArrayList<>(List.of(Alphabet.missingGlyph()));
        SortedMap<Integer, Integer> ids = new TreeMap<>();
        shapes.forEach((code, shape) -> {
            ids.put(code, glyphs.size());
            glyphs.add(shape);
        });
        Data glyf = new Data();
        Data loca = new Data().u16(0);
        Data hmtx = new Data();
        for (Shape glyph : glyphs) {
            loca.u16(glyf.bytes(glyph.toGlyf()).size() / 2);
            hmtx.u16(glyph.advance(), glyph.least(0));
        }
        List<Shape> inked =
                glyphs.stream().filter(glyph -> !glyph.contours().isEmpty()).toList();
        boolean wide = ids.lastKey() > 0xFFFF;
        return new TestFont()
                .table(
                        "head",
                        new Data()
                                .u16(1, 0)
                                .u32(0x10000, 0, 0x5F0F3CF5)
                                .u16(3, 1000)
                                .u32(0, DATE, 0, DATE)
                                .u16(
                                        least(inked, glyph -> glyph.least(0)),
                                        least(inked, glyph -> glyph.least(1)),
                                        most(inked, glyph -> glyph.most(0)),
                                        most(inked, glyph -> glyph.most(1)))
                                .u16(0, 8, 2, 0, 0)
                                .toArray())
                .table(
                        "hhea",
                        new Data()
                                .u16(1, 0, 800, -200, 0, most(glyphs, Shape::advance))
                                .u16(
                                        least(inked, glyph -> glyph.least(0)),
                                        least(inked, glyph -> glyph.advance() - glyph.most(0)),
                                        most(inked, glyph -> glyph.most(0)))
                                .u16(1, 0, 0, 0, 0, 0, 0, 0, glyphs.size())
                                .toArray())
                .table(
                        "maxp",
                        new Data()
                                .u32(0x10000)
                                .u16(
                                        glyphs.size(),
                                        most(glyphs, glyph ->
                                                (int) glyph.along(0).count()),
                                        most(glyphs, glyph -> glyph.contours().size()))
                                .u16(0, 0, 2, 0, 0, 0, 0, 0, 0, 0, 0)
                                .toArray())
                .table("OS/2", os2(glyphs, ids))
                .table("hmtx", hmtx.toArray())
                .table("cmap", Cmap.table(3, wide ? 10 : 1, wide ? 12 : 4, ids))
                .table("loca", loca.toArray())
                .table("glyf", glyf.toArray())
                .table(
                        "name",
                        Name.table(List.of(
                                Name.windows(0, "Copyright the Test project"), Name.windows(5, "Version 1.000"))))
                .table(
                        "post",
                        new Data()
                                .u32(0x30000, 0)
                                .u16(-100, 50)
                                .u32(0, 0, 0, 0, 0)
                                .toArray())
                .named("Test", "Regular");
    }

    private static byte[] os2(List<Shape> glyphs, SortedMap<Integer, Integer> ids) {
        int average = (int) Math.round(glyphs.stream()
                .mapToInt(Shape::advance)
                .filter(advance -> advance > 0)
                .average()
                .orElse(0));
        return new Data()
                .u16(4, average, 400, 5, 0)
                .u16(650, 600, 0, 75, 650, 600, 0, 350, 50, 300, 0)
                .u8(2, 11, 5, 3, 0, 0, 0, 0, 0, 0)
                .u32(1, 0, 0, 0)
                .text("TEST")
                .u16(0x40, ids.firstKey(), Math.min(0xFFFF, ids.lastKey()), 800, -200, 0, 800, 200)
                .u32(1, 0)
                .u16(Alphabet.X_HEIGHT, Alphabet.CAP_HEIGHT, 0, 32, 0)
                .toArray();
    }

    private static int least(List<Shape> glyphs, ToIntFunction<Shape> measure) {
        return glyphs.stream().mapToInt(measure).min().orElseThrow();
    }

    private static int most(List<Shape> glyphs, ToIntFunction<Shape> measure) {
        return glyphs.stream().mapToInt(measure).max().orElseThrow();
    }
}
