package dev.fontmend.internal.format.binary;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.text.Tags;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A window on bytes that nobody changes. A read outside it is reported as damage to the thing that it is labelled as,
 * so parsers need no bounds checks of their own.
 */
public final class Bytes {
    public static final Bytes EMPTY = wrap(new byte[0], "the data");

    private final byte[] array;
    private final int start;
    private final int length;
    private final String label;
    private final @Nullable String table;
    private volatile long checksum = -1;

    private Bytes(byte[] array, int start, int length, String label, @Nullable String table) {
        this.array = array;
        this.start = start;
        this.length = length;
        this.label = label;
        this.table = table;
    }

    /** Takes the array over. The label reads as the subject of a sentence: "the cmap table". */
    public static Bytes wrap(byte[] array, String label) {
        return new Bytes(array, 0, array.length, label, null);
    }

    public static Bytes zeros(int count) {
        return count == 0 ? EMPTY : wrap(new byte[count], "padding");
    }

    /** How many bytes bring a length up to a multiple of four. */
    public static int padding(long length) {
        return (int) (-length & 3);
    }

    public static long padded(long length) {
        return length + padding(length);
    }

    public int length() {
        return length;
    }

    /** This and {@link #u16} check their own bounds, because the compiler that commands use would not inline a call. */
    public int u8(int at) {
        if (at < 0 || at >= length) {
            throw outside(at, 1);
        }
        return array[start + at] & 0xFF;
    }

    public int u16(int at) {
        if (at < 0 || at >= length - 1) {
            throw outside(at, 2);
        }
        return (array[start + at] & 0xFF) << 8 | (array[start + at + 1] & 0xFF);
    }

    public int i16(int at) {
        return (short) u16(at);
    }

    public int i32(int at) {
        int i = index(at, 4);
        return array[i] << 24 | (array[i + 1] & 0xFF) << 16 | (array[i + 2] & 0xFF) << 8 | (array[i + 3] & 0xFF);
    }

    public long u32(int at) {
        return Integer.toUnsignedLong(i32(at));
    }

    /** Four bytes as four characters. */
    public String tag(int at) {
        return new String(array, index(at, 4), 4, StandardCharsets.ISO_8859_1);
    }

    public String latin1() {
        return new String(array, start, length, StandardCharsets.ISO_8859_1);
    }

    public boolean contains(long offset, long count) {
        return offset >= 0 && count >= 0 && count <= length - offset;
    }

    public Bytes slice(long offset, long count) {
        return slice(offset, count, label);
    }

    public Bytes slice(long offset, long count, String newLabel) {
        if (!contains(offset, count)) {
            throw outside(offset, count);
        }
        return new Bytes(array, start + (int) offset, (int) count, newLabel, table);
    }

    public Bytes from(long offset) {
        return slice(offset, Math.max(0, length - offset));
    }

    public Bytes labelled(String newLabel) {
        return slice(0, length, newLabel);
    }

    /** The same bytes as the table with this tag, so that damage in any part of them names that table. */
    public Bytes ofTable(String tag) {
        return new Bytes(array, start, length, "the " + Tags.display(tag) + " table", tag);
    }

    public boolean isAllZero() {
        for (int i = 0; i < length; i++) {
            if (array[start + i] != 0) {
                return false;
            }
        }
        return true;
    }

    public boolean hasSameContent(Bytes other) {
        return Arrays.equals(array, start, start + length, other.array, other.start, other.start + other.length);
    }

    /** Computed once, since a table is summed for its own record and again for the whole file. */
    public int checksum() {
        long known = checksum;
        if (known < 0) {
            known = Integer.toUnsignedLong(Checksum.of(array, start, length));
            checksum = known;
        }
        return (int) known;
    }

    /** What these bytes add to the sum of a file in which they start at this position. */
    public int checksumAt(long position) {
        int lead = Math.min(padding(position), length);
        if (lead == 0) {
            return checksum();
        }
        return (Checksum.of(array, start, lead) >>> (8 * (int) (position & 3)))
                + Checksum.of(array, start + lead, length - lead);
    }

    public byte[] toArray() {
        return Arrays.copyOfRange(array, start, start + length);
    }

    public void copyTo(byte[] target, int offset) {
        System.arraycopy(array, start, target, offset, length);
    }

    public InputStream stream() {
        return new ByteArrayInputStream(array, start, length);
    }

    public FontFormatException damaged(String problem) {
        FontFormatException damage = new FontFormatException(label + " is damaged: " + problem);
        return table == null ? damage : (FontFormatException) damage.inTable(table);
    }

    private int index(int at, int count) {
        if (at < 0 || at > length - count) {
            throw outside(at, count);
        }
        return start + at;
    }

    private FontFormatException outside(long offset, long count) {
        return damaged("it needs " + count + " bytes at offset " + offset + " of a part that has " + length);
    }
}
