package dev.fontmend.internal.format.records;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Tags;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The content of one record, or of a whole table: a value for each member. Immutable. */
public final class Struct {
    /** A block that is decoded when it is first asked for. Two threads at once decode it twice, to equal results. */
    static final class Deferred {
        private final Supplier<Block> source;
        private volatile @Nullable Block block;

        Deferred(Supplier<Block> source) {
            this.source = source;
        }

        Block get() {
            Block known = block;
            if (known == null) {
                known = source.get();
                block = known;
            }
            return known;
        }
    }

    final Shape shape;

    /** What the record has after its known members. */
    final Bytes tail;

    /** Where each number was read, or -1. */
    final int[] positions;

    /** Where the record, or the one that it was made from, was read. It is -1 for a new record. */
    final int start;

    final int end;

    /** A Long or null for a slot, and a Block or a Deferred for a run. */
    private final @Nullable Object[] values;

    Struct(Shape shape, @Nullable Object[] values, Bytes tail, int[] positions, int start, int end) {
        this.shape = shape;
        this.values = values;
        this.tail = tail;
        this.positions = positions;
        this.start = start;
        this.end = end;
    }

    /** A record with every number at its initial value, and nothing in the members that may be empty. */
    public static Struct of(Shape shape) {
        @Nullable Object[] values = new Object[shape.members.size()];
        for (int i = 0; i < values.length; i++) {
            if (shape.members.get(i) instanceof Run run) {
                values[i] = blank(run);
            } else if (!shape.slot(i).mayBeAbsent()) {
                values[i] = shape.slot(i).initial;
            }
        }
        return new Struct(shape, values, Bytes.EMPTY, new int[0], -1, -1);
    }

    private static Block blank(Run run) {
        int count = run.isInline() ? Math.max(0, run.fixedCount) : 0;
        return run.holdsRecords()
                ? Block.of(Collections.nCopies(count, of(run.records())))
                : Block.of(Bytes.zeros(count));
    }

    /** A new record of another format of the same choice, with the numbers that the two formats share. */
    public Struct inFormat(Shape format) {
        Struct result = of(format);
        for (int i = 1; i < format.members.size(); i++) {
            int own = shape.find(format.members.get(i).name);
            if (own >= 0 && format.members.get(i) instanceof Slot && shape.members.get(own) instanceof Slot) {
                result = result.withAt(i, values[own]);
            }
        }
        return result;
    }

    public Shape shape() {
        return shape;
    }

    /** Whether a number is present, or an array or a record is not empty. */
    public boolean has(String member) {
        int index = shape.find(member);
        return shape.members.get(index) instanceof Run ? blockAt(index).count() > 0 : values[index] != null;
    }

    /** The number as it is stored. For an absent field, that is the value which stands for none. */
    public long number(String member) {
        int index = shape.find(member);
        return Objects.requireNonNullElse(numberAt(index), shape.slot(index).initial);
    }

    public int integer(String member) {
        return (int) number(member);
    }

    public BigInteger bits(String member) {
        return BigInteger.valueOf(number(member));
    }

    public BigDecimal fixed(String member) {
        return typeOf(member).decimal(number(member));
    }

    public String tag(String member) {
        return Tags.fromNumber(number(member));
    }

    private Scalar typeOf(String member) {
        return shape.slot(shape.find(member)).type;
    }

    public byte[] bytes(String member) {
        return blockAt(shape.find(member)).bytes().toArray();
    }

    /** The records of an array; or the one record, if there is one. */
    public List<Struct> records(String member) {
        return Collections.unmodifiableList(recordsAt(shape.find(member)));
    }

    public <T> List<T> list(String member, Function<Struct, T> view) {
        List<T> items = new ArrayList<>();
        for (Struct record : records(member)) {
            items.add(view.apply(record));
        }
        return List.copyOf(items);
    }

    public Struct with(String member, long value) {
        return with(member, BigInteger.valueOf(value));
    }

    public Struct with(String member, BigInteger value) {
        return withNumber(member, value, value);
    }

    public Struct with(String member, BigDecimal value) {
        return withNumber(member, typeOf(member).stored(value), value);
    }

    public Struct with(String member, String tag) {
        return with(member, Tags.toNumber(tag));
    }

    public Struct with(String member, byte[] bytes) {
        return withAt(shape.find(member), Block.of(Bytes.wrap(bytes.clone(), "the data")));
    }

    public Struct without(String member) {
        int index = shape.find(member);
        return withAt(index, shape.members.get(index) instanceof Run ? Block.EMPTY : null);
    }

    public Struct withRecords(String member, List<Struct> records) {
        return withAt(shape.find(member), Block.of(List.copyOf(records)));
    }

    /** Takes the way from a blank element and an item to the element that holds the item. */
    public <T> Struct withList(String member, List<T> items, BiFunction<Struct, T, Struct> element) {
        Struct blank = of(((Run) shape.members.get(shape.find(member))).records());
        List<Struct> records = new ArrayList<>();
        for (T item : items) {
            records.add(element.apply(blank, item));
        }
        return withRecords(member, records);
    }

    private Struct withNumber(String member, BigInteger stored, Number asGiven) {
        int index = shape.find(member);
        Slot slot = shape.slot(index);
        Scalar type = slot.type;
        if (!type.holds(stored)) {
            throw new InvalidValueException(Tags.display(shape.tag) + "." + member + ": " + asGiven
                    + " does not fit the field, which holds " + type.text(type.least()) + " to "
                    + type.text(type.greatest()));
        }
        return withAt(index, slot.content(stored.longValue()));
    }

    @Nullable
    Long numberAt(int index) {
        return (Long) values[index];
    }

    /** Empty if the member is a number. */
    Block blockAt(int index) {
        Object value = values[index];
        return value instanceof Deferred later ? later.get() : value instanceof Block block ? block : Block.EMPTY;
    }

    List<Struct> recordsAt(int index) {
        return blockAt(index).records();
    }

    Struct withAt(int index, @Nullable Object value) {
        @Nullable Object[] changed = values.clone();
        changed[index] = value;
        return new Struct(shape, changed, tail, positions, start, end);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        if (this == other) {
            return true;
        }
        if (!(other instanceof Struct that) || !shape.equals(that.shape) || !tail.hasSameContent(that.tail)) {
            return false;
        }
        for (int i = 0; i < values.length; i++) {
            boolean isSame = shape.members.get(i) instanceof Slot slot
                    ? slot.isLayout || Objects.equals(values[i], that.values[i])
                    : recordsAt(i).equals(that.recordsAt(i))
                            && blockAt(i).bytes().hasSameContent(that.blockAt(i).bytes());
            if (!isSame) {
                return false;
            }
        }
        return true;
    }

    @Override
    public int hashCode() {
        int hash = tail.length();
        for (int i = 0; i < values.length; i++) {
            hash = 31 * hash
                    + (shape.members.get(i) instanceof Slot slot
                            ? (slot.isLayout ? 0 : Objects.hashCode(values[i]))
                            : recordsAt(i).hashCode() + blockAt(i).bytes().length());
        }
        return hash;
    }

    @Override
    public String toString() {
        if (shape.isPlainNumber()) {
            return shape.slot(0).type.text(number(shape.slot(0).name));
        }
        StringJoiner text = new StringJoiner(", ", shape.name + "[", "]");
        for (int i = 0; i < values.length; i++) {
            Member member = shape.members.get(i);
            if (member instanceof Run run) {
                text.add(run.name + "="
                        + (run.holdsRecords()
                                ? recordsAt(i)
                                : Escapes.bytes(blockAt(i).bytes().latin1())));
            } else if (values[i] instanceof Long value && !shape.slot(i).isLayout) {
                text.add(member.name + "=" + shape.slot(i).type.text(value));
            }
        }
        return text.toString();
    }
}
