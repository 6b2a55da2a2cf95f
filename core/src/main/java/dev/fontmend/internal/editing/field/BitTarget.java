package dev.fontmend.internal.editing.field;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.Field;
import dev.fontmend.table.NamedBit;
import java.math.BigInteger;
import java.util.Optional;

/** One bit of a field, by name or number. */
public final class BitTarget implements Target {
    private final Field whole;
    private final int number;
    private final FieldTarget word;
    private final int bit;

    /**
     * The bit's number counts through all words of the field: bit 32 of ulUnicodeRange is the first of its second word.
     */
    public BitTarget(Field whole, int number) {
        Field stored = BitFields.stored(whole).get(number / Integer.SIZE);
        this.whole = whole;
        this.number = number;
        this.word = new FieldTarget(stored);
        this.bit = number - BitFields.firstBit(stored);
    }

    @Override
    public Optional<Field> field() {
        return Optional.of(whole);
    }

    @Override
    public String label() {
        return whole + "." + Meanings.bitName(whole, number);
    }

    @Override
    public Optional<Value> get(Face face) {
        return Tables.get(face, word.field().orElseThrow()).map(value -> Value.of(value.testBit(bit)));
    }

    @Override
    public Action parse(String text) {
        return word.flipping(BigInteger.ONE.shiftLeft(bit), Scalars.truth(text));
    }

    @Override
    public String description() {
        return whole.bit(number).map(NamedBit::description).orElse("Reserved");
    }
}
