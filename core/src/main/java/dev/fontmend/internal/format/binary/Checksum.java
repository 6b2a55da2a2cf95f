package dev.fontmend.internal.format.binary;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;

/** The sfnt checksum: the sum of big-endian 32-bit words, with the last one padded by zeros. */
public final class Checksum {
    /** How many longs are summed at a time. 256 bytes add up to less than 2^16, so no lane overflows into the next. */
    private static final int BLOCK = 256;

    private static final long EVEN_BYTES = 0x00FF00FF00FF00FFL;

    /** Most of what is summed is padding and small tables, which do not repay setting up a buffer. */
    private static final int FEW_BYTES = 128;

    /**
     * Whether this JVM has only its quick compiler, C1, as the launcher asks for. HotSpot calls that an emulated
     * client. Each compiler has its own fastest loop, and the other's is two to four times slower. Both give the same
     * sum.
     */
    private static final boolean IS_C1_ONLY =
            System.getProperty("java.vm.info", "").contains("emulated-client");

    private Checksum() {}

    /** The sum, modulo 2^32, of bytes whose first one starts a word. */
    public static int of(byte[] data, int offset, int length) {
        int pairs = length < FEW_BYTES ? 0 : length >> 3;
        int sum = pairs == 0 ? 0 : IS_C1_ONLY ? sumInBlocks(data, offset, pairs) : sumInPlace(data, offset, pairs);
        for (int i = pairs << 3; i < length; i++) {
            sum += (data[offset + i] & 0xFF) << (24 - 8 * (i & 3));
        }
        return sum;
    }

    /** For the optimising compiler, C2, which turns these single reads into vector instructions. */
    static int sumInPlace(byte[] data, int offset, int pairs) {
        LongBuffer words = ByteBuffer.wrap(data, offset, pairs << 3).asLongBuffer();
        // Each read holds two words. The low half of the total is the sum of the low words, whatever carries out of it.
        long total = 0;
        long high = 0;
        for (int i = 0; i < pairs; i++) {
            long pair = words.get(i);
            total += pair;
            high += pair >>> 32;
        }
        return (int) (total + high);
    }

    /** For C1, under which each single read is a chain of calls. A bulk read is native code from the start. */
    static int sumInBlocks(byte[] data, int offset, int pairs) {
        LongBuffer words = ByteBuffer.wrap(data, offset, pairs << 3)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer();
        long[] block = new long[Math.min(pairs, BLOCK)];
        int sum = 0;
        while (words.hasRemaining()) {
            int count = Math.min(block.length, words.remaining());
            words.get(block, 0, count);
            sum += sum(block, count);
        }
        return sum;
    }

    /** Sums each of the eight byte positions in a 16-bit lane of its own, so that no word has to be byte-swapped. */
    private static int sum(long[] pairs, int count) {
        long total = 0;
        long odd = 0;
        for (int i = 0; i < count; i++) {
            total += pairs[i];
            odd += (pairs[i] >>> 8) & EVEN_BYTES;
        }
        long even = total - (odd << 8);
        return word((int) even, (int) odd) + word((int) (even >>> 32), (int) (odd >>> 32));
    }

    private static int word(int even, int odd) {
        return (even << 24) + (odd << 16) + ((even >>> 16) << 8) + (odd >>> 16);
    }
}
