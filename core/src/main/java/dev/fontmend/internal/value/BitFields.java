package dev.fontmend.internal.value;

import dev.fontmend.table.Field;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.NamedBit;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** Arithmetic on fields of bits, and on the 32-bit words that the longer ones are stored in. */
public final class BitFields {
    private BitFields() {}

    public static boolean isWord(Field field) {
        return field.parent().isPresent() && field.parent().get().type() == FieldType.BIT_SET;
    }

    /** Whether the field is made of named bits, or is a word of one that is. */
    public static boolean hasBits(Field field) {
        return !field.parent().orElse(field).bits().isEmpty();
    }

    /** The number, in the whole set, of a word's lowest bit; 0 for any other field. */
    public static int firstBit(Field field) {
        return isWord(field)
                ? Byte.SIZE * (field.offset() - field.parent().orElseThrow().offset())
                : 0;
    }

    /** A word's share of the whole set's value; for any other field, the value. */
    public static BigInteger share(Field field, BigInteger whole) {
        return isWord(field) ? whole.shiftRight(firstBit(field)).and(BigInteger.valueOf(0xFFFFFFFFL)) : whole;
    }

    /** The words of a set of bits, or else the field itself. */
    public static List<Field> stored(Field field) {
        return field.type() == FieldType.BIT_SET ? field.parts() : List.of(field);
    }

    public static List<Integer> setBits(BigInteger value) {
        List<Integer> bits = new ArrayList<>();
        for (int bit = 0; bit < value.bitLength(); bit++) {
            if (value.testBit(bit)) {
                bits.add(bit);
            }
        }
        return bits;
    }

    /** The bits whose present meaning came after this version. */
    public static BigInteger laterThan(Field field, int version) {
        BigInteger bits = BigInteger.ZERO;
        for (NamedBit bit : field.bits()) {
            bits = bit.until().isEmpty() && bit.since() > version ? bits.setBit(bit.number()) : bits;
        }
        return bits;
    }
}
