package dev.fontmend.internal.format.binary;

import dev.fontmend.error.FontFormatException;

/** Reads values one after another. */
public final class Cursor {
    private final Bytes bytes;
    private int position;

    public Cursor(Bytes bytes, int position) {
        this.bytes = bytes;
        this.position = position;
    }

    public int position() {
        return position;
    }

    public boolean hasMore() {
        return position < bytes.length();
    }

    public int u8() {
        return bytes.u8(position++);
    }

    public int u16() {
        position += 2;
        return bytes.u16(position - 2);
    }

    public int i16() {
        return (short) u16();
    }

    public int i32() {
        position += 4;
        return bytes.i32(position - 4);
    }

    public long u32() {
        return Integer.toUnsignedLong(i32());
    }

    public Bytes take(long count) {
        Bytes taken = bytes.slice(position, count);
        position += taken.length();
        return taken;
    }

    /** What was read since an earlier position. */
    public Bytes since(int earlier) {
        return bytes.slice(earlier, position - earlier);
    }

    public FontFormatException damaged(String problem) {
        return bytes.damaged(problem);
    }
}
