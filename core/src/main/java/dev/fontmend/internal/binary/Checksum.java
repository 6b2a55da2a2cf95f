package dev.fontmend.internal.binary;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** The sfnt checksum: the sum of big-endian 32-bit words, with the last one padded by zeros. */
public final class Checksum {
    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.BIG_ENDIAN);

    private Checksum() {}

    /** The sum, modulo 2^32, of bytes whose first one starts a word. */
    public static int of(byte[] data, int offset, int length) {
        // Each load holds two words. The low half of the total is the sum of the low words, whatever carries out of it.
        long total = 0;
        long high = 0;
        int pairs = length >>> 3;
        for (int i = 0; i < pairs; i++) {
            long pair = (long) LONGS.get(data, offset + (i << 3));
            total += pair;
            high += pair >>> 32;
        }
        int sum = (int) (total + high);
        for (int i = pairs << 3; i < length; i++) {
            sum += (data[offset + i] & 0xFF) << (24 - 8 * (i & 3));
        }
        return sum;
    }
}
