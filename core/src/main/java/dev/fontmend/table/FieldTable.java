package dev.fontmend.table;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.FontDate;
import dev.fontmend.internal.text.Tags;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A table addressed by {@link Field}s, for code that treats fields as data. It opens at any length: a field that the
 * version lacks, or that lies past the end, is absent.
 */
public final class FieldTable implements Table {
    private final TableLayout layout;
    private final byte[] data;
    private final Bytes bytes;

    private FieldTable(TableLayout layout, byte[] data) {
        this.layout = layout;
        this.data = data;
        this.bytes = Bytes.wrap(data, "the table");
    }

    /** Reads a copy of the bytes. */
    public static FieldTable of(TableLayout layout, byte[] bytes) {
        return new FieldTable(layout, bytes.clone());
    }

    /** The table's fields and versions. */
    public TableLayout layout() {
        return layout;
    }

    @Override
    public String tag() {
        return layout.tag();
    }

    /** The length in bytes, which may be more or less than the version needs. */
    public int length() {
        return data.length;
    }

    /** The version that the table claims; 0 if it has one layout, or is too short to say. */
    public int version() {
        Field field = layout.versionField().orElse(null);
        return field != null && bytes.contains(field.offset(), field.size()) ? bytes.u16(field.offset()) : 0;
    }

    /** Whether the table's version has the field and its bytes are there. */
    public boolean has(Field field) {
        return field.table().equals(tag())
                && field.since() <= version()
                && bytes.contains(field.offset(), field.size());
    }

    /** The field's number as stored. */
    public Optional<BigInteger> get(Field field) {
        if (!has(field)) {
            return Optional.empty();
        }
        if (field.size() == Short.BYTES) {
            // Most fields have this size, and the rules read hundreds of them in each font.
            return Optional.of(BigInteger.valueOf(
                    field.type().isSigned() ? bytes.i16(field.offset()) : bytes.u16(field.offset())));
        }
        byte[] value = new byte[field.size()];
        for (int i = 0; i < value.length; i++) {
            value[i] = data[position(field, i)];
        }
        return Optional.of(field.type().isSigned() ? new BigInteger(value) : new BigInteger(1, value));
    }

    /**
     * A copy with one field changed. The value that it already has is always accepted.
     *
     * @throws InvalidValueException if the field is locked or the specification forbids the value
     * @throws EditException if the table is too old or too short for the field, or for a bit that would be set
     */
    public FieldTable with(Field field, BigInteger value) {
        FieldTable changed = withUnchecked(field, value);
        if (!changed.equals(this)) {
            FieldRules.check(field, this, changed);
        }
        return changed;
    }

    /**
     * A copy with any value that fits the field's bytes, as if they were edited by hand.
     *
     * @throws InvalidValueException if the value does not fit
     * @throws EditException if the table lacks the field
     */
    public FieldTable withUnchecked(Field field, BigInteger value) {
        if (!has(field)) {
            throw lacks(field);
        }
        if (!field.fits(value)) {
            throw new InvalidValueException(field + ": " + value + " does not fit the field, which holds "
                    + field.leastStorable() + " to " + field.greatestStorable());
        }
        byte[] copy = data.clone();
        for (int i = 0; i < field.size(); i++) {
            copy[position(field, i)] =
                    value.shiftRight(8 * (field.size() - 1 - i)).byteValue();
        }
        return new FieldTable(layout, copy);
    }

    /** Where a value's byte lies, counting from the most significant. A set of bits stores its low word first. */
    private static int position(Field field, int index) {
        return field.offset()
                + (field.type() == FieldType.BIT_SET ? field.size() - 4 - (index & ~3) + (index & 3) : index);
    }

    @Override
    public byte[] toByteArray() {
        return data.clone();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldTable that && tag().equals(that.tag()) && Arrays.equals(data, that.data);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(data);
    }

    @Override
    public String toString() {
        StringJoiner text = new StringJoiner(", ", tag() + "[", "]");
        for (Field field : layout.storedFields()) {
            get(field).ifPresent(value -> text.add(field.name() + "=" + value));
        }
        return text.toString();
    }

    // What follows is the vocabulary of the generated classes.

    FieldTable readableAs(TableLayout expected) {
        if (!tag().equals(expected.tag())) {
            throw new IllegalArgumentException("a " + tag() + " table is not a " + expected + " table");
        }
        if (length() < layout.shortestLength()) {
            throw new FontFormatException("the " + tag() + " table is damaged: it has " + length() + " bytes and needs "
                            + layout.shortestLength())
                    .inTable(tag());
        }
        return this;
    }

    FontException lacks(Field field) {
        if (field.since() > version()) {
            return FieldRules.tooOld(field.qualifiedName(), field.since(), this);
        }
        String problem = field + " lies past the end of this " + length() + "-byte " + tag() + " table";
        return layout.latestVersion() > 0 ? FieldRules.needsUpgrade(problem) : new EditException(problem);
    }

    int uint8(int offset) {
        return bytes.u8(offset);
    }

    int int16(int offset) {
        return bytes.i16(offset);
    }

    int uint16(int offset) {
        return bytes.u16(offset);
    }

    long uint32(int offset) {
        return bytes.u32(offset);
    }

    BigDecimal fixed(int offset) {
        return Fixed.toDecimal(bytes.i32(offset));
    }

    Instant date(int offset) {
        long seconds = bytes.u32(offset) << 32 | bytes.u32(offset + 4);
        return FontDate.toInstant(seconds)
                .orElseThrow(() -> new FontFormatException(
                        "the " + tag() + " table is damaged: " + seconds + " is no date from 1904 to 9999"));
    }

    String tag(int offset) {
        return bytes.tag(offset);
    }

    List<Integer> digits(int offset, int count) {
        return IntStream.range(offset, offset + count).mapToObj(bytes::u8).toList();
    }

    FieldTable holding(Field field) {
        if (!has(field)) {
            throw new FontFormatException(
                    "the " + tag() + " table ends after " + length() + " bytes, before " + field.name());
        }
        return this;
    }

    BigInteger bits(Field field) {
        return get(field).orElse(BigInteger.ZERO);
    }

    FieldTable withBit(Field field, int bit, boolean set) {
        return with(field, set ? bits(field).setBit(bit) : bits(field).clearBit(bit));
    }

    /** A lock protects a font's other tables, which a table that is being built does not have. */
    FieldTable withLocked(Field field, long value) {
        FieldTable changed = withUnchecked(field, BigInteger.valueOf(value));
        FieldRules.checkValue(field, this, changed);
        return changed;
    }

    FieldTable withValid(Field field, long value) {
        return with(field, BigInteger.valueOf(value));
    }

    FieldTable withValid(Field field, BigDecimal value) {
        return with(field, Fixed.toBits(value));
    }

    FieldTable withValid(Field field, Instant value) {
        return withValid(field, FontDate.toSeconds(value));
    }

    FieldTable withValid(Field field, String tag) {
        return withValid(field, Tags.toNumber(tag));
    }

    FieldTable withValid(Field field, List<Integer> digits) {
        if (digits.size() != field.size()) {
            throw new InvalidValueException(field + " has " + field.size() + " digits, not " + digits.size());
        }
        FieldTable table = this;
        for (int i = 0; i < digits.size(); i++) {
            table = table.withValid(field.parts().get(i), digits.get(i));
        }
        return table;
    }
}
