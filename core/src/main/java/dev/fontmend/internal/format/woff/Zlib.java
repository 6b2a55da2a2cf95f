package dev.fontmend.internal.format.woff;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import java.util.zip.Deflater;
import java.util.zip.Inflater;
import java.util.zip.InflaterInputStream;

/** The compression of WOFF 1.0. */
public final class Zlib {
    private static final int CHUNK = 16 * 1024;

    private Zlib() {}

    static Bytes unpack(Bytes compressed, long declared, String what) {
        Inflater inflater = new Inflater();
        try {
            return DeclaredSizes.unpack(new InflaterInputStream(compressed.stream(), inflater, CHUNK), declared, what);
        } finally {
            inflater.end();
        }
    }

    public static Bytes pack(Bytes data) {
        Deflater deflater = new Deflater(Deflater.BEST_COMPRESSION);
        try {
            deflater.setInput(data.toArray());
            deflater.finish();
            ByteSink out = new ByteSink();
            byte[] buffer = new byte[CHUNK];
            while (!deflater.finished()) {
                int count = deflater.deflate(buffer);
                out.bytes(Bytes.wrap(buffer, "compressed data").slice(0, count));
            }
            return out.toBytes();
        } finally {
            deflater.end();
        }
    }
}
