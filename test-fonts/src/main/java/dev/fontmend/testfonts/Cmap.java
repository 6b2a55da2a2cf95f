package dev.fontmend.testfonts;

import java.util.SortedMap;
import java.util.stream.IntStream;

/** A character map with one subtable. Every method takes glyphs by character code. */
public final class Cmap {
    private Cmap() {}

    public static byte[] table(int platform, int encoding, int format, SortedMap<Integer, Integer> glyphs) {
        byte[] subtable =
                switch (format) {
                    case 0 ->
                        new Data().u16(0, 262, 0).u8(range(glyphs, 0, 255)).toArray();
                    case 2 -> singleBytes(glyphs);
                    case 4 -> segments(glyphs);
                    case 6 ->
                        new Data()
                                .u16(6, 10 + 2 * span(glyphs).length, 0, glyphs.firstKey(), span(glyphs).length)
                                .u16(span(glyphs))
                                .toArray();
                    case 10 ->
                        new Data()
                                .u16(10, 0)
                                .u32(20 + 2L * span(glyphs).length, 0, glyphs.firstKey(), span(glyphs).length)
                                .u16(span(glyphs))
                                .toArray();
                    default -> groups(format, glyphs);
                };
        return new Data().u16(0, 1, platform, encoding).u32(12).bytes(subtable).toArray();
    }

    private static int[] range(SortedMap<Integer, Integer> glyphs, int first, int last) {
        return IntStream.rangeClosed(first, last)
                .map(code -> glyphs.getOrDefault(code, 0))
                .toArray();
    }

    private static int[] span(SortedMap<Integer, Integer> glyphs) {
        return range(glyphs, glyphs.firstKey(), glyphs.lastKey());
    }

    private static byte[] singleBytes(SortedMap<Integer, Integer> glyphs) {
        return new Data()
                .u16(2, 6 + 512 + 8 + 512, 0)
                .u16(new int[256])
                .u16(0, 256, 0, 2)
                .u16(range(glyphs, 0, 255))
                .toArray();
    }

    /** One segment for each character. */
    private static byte[] segments(SortedMap<Integer, Integer> glyphs) {
        int[] codes = IntStream.concat(glyphs.keySet().stream().mapToInt(code -> code), IntStream.of(0xFFFF))
                .toArray();
        int count = codes.length;
        int power = Integer.highestOneBit(count);
        return new Data()
                .u16(
                        4,
                        16 + 8 * count,
                        0,
                        2 * count,
                        2 * power,
                        Integer.numberOfTrailingZeros(power),
                        2 * (count - power))
                .u16(codes)
                .u16(0)
                .u16(codes)
                .u16(IntStream.of(codes)
                        .map(code -> glyphs.getOrDefault(code, 0) - code)
                        .toArray())
                .u16(new int[count])
                .toArray();
    }

    private static byte[] groups(int format, SortedMap<Integer, Integer> glyphs) {
        Data subtable = new Data().u16(format, 0).u32(16 + 12L * glyphs.size(), 0, glyphs.size());
        glyphs.forEach((code, glyph) -> subtable.u32(code, code, glyph));
        return subtable.toArray();
    }
}
