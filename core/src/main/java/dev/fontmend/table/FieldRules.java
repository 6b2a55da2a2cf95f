package dev.fontmend.table;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.FontDate;
import dev.fontmend.internal.text.Tags;
import java.math.BigInteger;

/** The changes that the declared fields forbid. A table that already has an odd value may keep it. */
final class FieldRules {

    private FieldRules() {}

    static void check(Field field, FieldTable before, FieldTable after) {
        if (field.lockReason().isPresent()) {
            throw new InvalidValueException(
                    field + " cannot be changed: " + field.lockReason().get());
        }
        if (field.selectsVersion()) {
            throw new InvalidValueException(field + " changes only through an upgrade or a downgrade");
        }
        checkValue(field, before, after);
    }

    static void checkValue(Field field, FieldTable before, FieldTable after) {
        BigInteger value = after.get(field).orElse(BigInteger.ZERO);
        if (!field.isInRange(value)) {
            throw forbidden(
                    field + ": " + value + " is outside the valid range " + field.minimum() + " to " + field.maximum());
        }
        // The minor version is one digit in the top four bits of its half: 1.1 is 0x00011000.
        if (field.type() == FieldType.VERSION16 && (value.intValue() & 0xFFF) != 0) {
            throw forbidden(
                    field + ": 0x" + Escapes.hex(value.longValue(), 8) + " is no version; write one such as 1.1");
        }
        if (field.type() == FieldType.TAG
                && value.signum() != 0
                && !Tags.isPrintable(Tags.fromNumber(value.longValue()))) {
            throw forbidden(
                    field + ": '" + Escapes.bytes(Tags.fromNumber(value.longValue())) + "' is not printable ASCII");
        }
        if (field.type() == FieldType.DATE
                && FontDate.toInstant(value.longValue()).isEmpty()) {
            throw forbidden(field + ": the date lies outside the years 1904 to 9999");
        }
        Field whole = field.parent().orElse(field);
        if (!whole.bits().isEmpty() && before.has(whole)) {
            checkBits(whole, before, after.get(whole).orElseThrow());
        }
    }

    private static void checkBits(Field field, FieldTable table, BigInteger value) {
        BigInteger added = value.andNot(table.get(field).orElseThrow());
        int reserved =
                added.andNot(field.definedBits(table.layout().latestVersion())).getLowestSetBit();
        if (reserved >= 0) {
            throw forbidden(field + ": bit " + reserved + " is reserved");
        }
        int later = added.andNot(field.definedBits(table.version())).getLowestSetBit();
        if (later >= 0) {
            NamedBit bit = field.bit(later).orElseThrow();
            throw tooOld(field + "." + bit.name(), bit.since(), table);
        }
        BigInteger exclusive = field.exclusiveBits(table.version());
        if (value.and(exclusive).bitCount() > 1 && added.and(exclusive).signum() != 0) {
            throw forbidden(field + ": " + value + " sets several of bits "
                    + exclusive.getLowestSetBit() + " to " + (exclusive.bitLength() - 1)
                    + ", which exclude one another in version " + table.version());
        }
    }

    private static FontException forbidden(String problem) {
        return new InvalidValueException(problem).liftedBy(FontException.Option.FORCE);
    }

    static FontException tooOld(String name, int since, FieldTable table) {
        return needsUpgrade(
                name + " needs " + table.tag() + " version " + since + " and this font has version " + table.version());
    }

    static FontException needsUpgrade(String problem) {
        return new EditException(problem + "; upgrade it first").liftedBy(FontException.Option.UPGRADE);
    }
}
