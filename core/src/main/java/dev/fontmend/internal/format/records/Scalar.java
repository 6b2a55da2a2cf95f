package dev.fontmend.internal.format.records;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.Tags;
import java.math.BigDecimal;
import java.math.BigInteger;

/** How a number is stored. */
public enum Scalar {
    INT8(1, true, 0),
    UINT8(1, false, 0),
    INT16(2, true, 0),
    UINT16(2, false, 0),
    UINT24(3, false, 0),
    INT32(4, true, 0),
    UINT32(4, false, 0),
    F2DOT14(2, true, 14),
    FIXED(4, true, 16),
    TAG(4, false, 0),
    /** A byte each for blue, green, red and alpha, in that order. */
    COLOUR(4, false, 0),
    /** An ID in the name table. */
    NAME(2, false, 0);

    private static final int OPAQUE = 0xFF;

    final int size;
    private final boolean signed;
    private final int fractionBits;

    Scalar(int size, boolean signed, int fractionBits) {
        this.size = size;
        this.signed = signed;
        this.fractionBits = fractionBits;
    }

    public int bitCount() {
        return Byte.SIZE * size;
    }

    public boolean hasFraction() {
        return fractionBits > 0;
    }

    public long least() {
        return signed ? -(1L << (bitCount() - 1)) : 0;
    }

    public long greatest() {
        return least() + (1L << bitCount()) - 1;
    }

    public boolean holds(BigInteger stored) {
        return stored.bitLength() < Long.SIZE && stored.longValue() >= least() && stored.longValue() <= greatest();
    }

    /** The nearest stored number, which may not fit. */
    public BigInteger stored(BigDecimal value) {
        return Fixed.toBits(value, fractionBits);
    }

    long stored(long whole) {
        return whole << fractionBits;
    }

    public BigDecimal decimal(long stored) {
        return hasFraction() ? Fixed.toDecimal(stored, fractionBits) : BigDecimal.valueOf(stored);
    }

    /** The stored number as people write it. A colour is written as in CSS, with its alpha only if it is not opaque. */
    public String text(long stored) {
        return switch (this) {
            case TAG -> Escapes.bytes(Tags.fromNumber(stored));
            case COLOUR ->
                "#" + Escapes.hex(Integer.reverseBytes((int) stored) & 0xFFFFFF, 6)
                        + ((stored & OPAQUE) == OPAQUE ? "" : Escapes.hex(stored & OPAQUE, 2));
            default -> decimal(stored).toPlainString();
        };
    }

    /**
     * How {@code #RRGGBB} or {@code #RRGGBBAA} is stored. The caller has checked that the text has one of these forms.
     */
    public static long storedColour(String text) {
        int alpha = text.length() > 7 ? Integer.parseInt(text, 7, 9, 16) : OPAQUE;
        return Integer.toUnsignedLong(Integer.reverseBytes(Integer.parseInt(text, 1, 7, 16)) | alpha);
    }

    long read(Bytes bytes, int at) {
        long value = 0;
        for (int i = 0; i < size; i++) {
            value = value << Byte.SIZE | bytes.u8(at + i);
        }
        return value > greatest() ? value - (1L << bitCount()) : value;
    }

    void write(byte[] target, int at, long value) {
        for (int i = 0; i < size; i++) {
            target[at + i] = (byte) (value >> (Byte.SIZE * (size - 1 - i)));
        }
    }
}
