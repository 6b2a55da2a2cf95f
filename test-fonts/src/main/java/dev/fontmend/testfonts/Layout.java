package dev.fontmend.testfonts;

import java.util.stream.IntStream;
import java.util.stream.Stream;

/** GSUB and GPOS tables that hold lookups and no features. */
public final class Layout {
    private Layout() {}

    /** One lookup with one subtable, given as 16-bit words. */
    public static byte[] lookup(int type, int... subtable) {
        return new Data()
                .u16(1, 0, 10, 12, 14, 0, 0)
                .u16(1, 4)
                .u16(type, 0, 1, 8)
                .u16(subtable)
                .toArray();
    }

    /** A GSUB table with one ligature of this many glyphs. */
    public static byte[] ligature(int glyphs) {
        int coverage = 16 + 2 * (glyphs - 1);
        return lookup(
                4,
                Stream.of(
                                IntStream.of(1, coverage, 1, 8, 1, 4, 2, glyphs),
                                IntStream.range(1, glyphs),
                                IntStream.of(1, 1, 1))
                        .flatMapToInt(words -> words)
                        .toArray());
    }
}
