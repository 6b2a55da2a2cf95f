package dev.fontmend.cli.fuzz;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.io.UncheckedIOException;

/** WOFF2 files around a given transformed glyf table, since damage to compressed bytes seldom gets past Brotli. */
final class TransformedGlyf {
    private static final int NULL_TRANSFORM_OWN_TAG = 63;

    private TransformedGlyf() {}

    /** Three glyphs: an empty one, a triangle, and a composite of that. */
    static byte[] sample() {
        return new Data()
                .u16(0, 1, 3, 0)
                .u32(6, 1, 3, 4, 6, 12, 0)
                .u16(0, 1, -1)
                .u8(3)
                .u8(1, 11, 0)
                .u8(9, 9, 9, 0)
                .u16(2, 1, 0)
                .u8(0x20, 0, 0, 0)
                .u16(0, 0, 9, 9)
                .u8(0x40)
                .toArray();
    }

    static byte[] woff2(TestFont font, byte[] glyf) {
        Data directory = new Data();
        Data tables = new Data();
        for (String tag : font.without("glyf", "loca").tags()) {
            directory.u8(NULL_TRANSFORM_OWN_TAG).text(tag).bytes(base128(font.table(tag).length));
            tables.bytes(font.table(tag));
        }
        directory.u8(10, 100).bytes(base128(glyf.length)).u8(11, 8, 0);
        byte[] packed = compress(tables.bytes(glyf).toArray());
        Data body = directory.bytes(packed).pad();
        return new Data()
                .text("wOF2")
                .u32(0x10000, 48 + body.size())
                .u16(font.tags().size() + 2, 0)
                .u32(9999, packed.length)
                .u16(1, 0)
                .u32(0, 0, 0, 0, 0)
                .bytes(body.toArray())
                .toArray();
    }

    private static byte[] base128(int value) {
        Data digits = new Data();
        for (int shift = 28; shift > 0; shift -= 7) {
            digits.u8(value >> shift == 0 ? new int[0] : new int[] {value >> shift | 0x80});
        }
        return digits.u8(value & 0x7F).toArray();
    }

    private static byte[] compress(byte[] bytes) {
        try {
            Brotli4jLoader.ensureAvailability();
            return Encoder.compress(bytes, new Encoder.Parameters().setQuality(0));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
