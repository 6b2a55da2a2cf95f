package dev.fontmend.internal.format.records;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Lays a table out anew: the header, then what its offsets lead to, level by level, then all runs of bytes, and last
 * the parts that are kept as they are. Records that shared their bytes and are still equal share them again.
 */
final class RecordWriter {
    /** Room for a number, which may be known only when later parts have their places. */
    private static final class Place {
        final String name;
        final Scalar type;
        final int position;
        long value;
        boolean isSettled;

        Place(String name, Scalar type, int position) {
            this.name = name;
            this.type = type;
            this.position = position;
        }
    }

    /** A record that is being written, inside those around it. */
    private static final class Scope {
        final Struct record;
        final int start;
        final @Nullable Scope outer;
        final Map<String, Place> places = new HashMap<>();

        Scope(Struct record, int start, @Nullable Scope outer) {
            this.record = record;
            this.start = start;
            this.outer = outer;
        }

        Place place(String name) {
            Place own = places.get(name);
            return own != null ? own : Objects.requireNonNull(outer).place(name);
        }

        int startOf(@Nullable String className) {
            return record.shape.name.equals(className) || outer == null ? start : outer.startOf(className);
        }
    }

    /**
     * What records have in common that may be written once: their old place, content and the bases of their offsets.
     */
    private record Original(int start, Struct content, List<Integer> bases) {}

    private record Kept(Place offset, int base, Block block) {}

    private final Struct table;
    private final long version;
    private final ByteSink sink = new ByteSink();
    private final List<Place> places = new ArrayList<>();
    private final Queue<Runnable> laterRecords = new ArrayDeque<>();
    private final Queue<Runnable> laterBytes = new ArrayDeque<>();
    private final List<Kept> kept = new ArrayList<>();
    private final Map<Original, Integer> written = new HashMap<>();

    private RecordWriter(Struct table) {
        this.table = table;
        this.version = Versions.of(table);
    }

    /** Takes the bytes that no declaration covers: those that follow the header, and those at the table's end. */
    static byte[] write(Struct table, Bytes afterHeader, Bytes trailing) {
        RecordWriter writer = new RecordWriter(table);
        writer.record(table, 0, null);
        writer.sink.bytes(afterHeader);
        while (!writer.laterRecords.isEmpty()) {
            writer.laterRecords.remove().run();
        }
        writer.laterBytes.forEach(Runnable::run);
        writer.keptParts(trailing);
        return writer.filledIn();
    }

    /**
     * A kept part may have offsets of its own, which can lead anywhere after it. So all of the old table from the first
     * such part on moves as one piece.
     */
    private void keptParts(Bytes trailing) {
        if (kept.isEmpty()) {
            sink.bytes(trailing);
            return;
        }
        int first = kept.stream().mapToInt(part -> part.block.start()).min().orElseThrow();
        for (Kept part : kept) {
            part.offset.value = (long) sink.size() + part.block.start() - first - part.base;
        }
        sink.bytes(kept.get(0).block.table().from(first));
    }

    private byte[] filledIn() {
        byte[] bytes = sink.toBytes().toArray();
        for (Place place : places) {
            if (place.value > place.type.greatest()) {
                throw problem("it has too many records: " + place.name + " would be " + place.value
                        + ", and holds at most " + place.type.greatest());
            }
            place.type.write(bytes, place.position, place.value);
        }
        return bytes;
    }

    /** Fills the room before {@code statedEnd} with optional fields, the tail and zeros. */
    private void record(Struct record, long statedEnd, @Nullable Scope outer) {
        Scope scope = new Scope(record, sink.size(), outer);
        long end = statedEnd;
        for (int i = 0; i < record.shape.members.size(); i++) {
            Member member = record.shape.members.get(i);
            if (member.since > version) {
                continue;
            }
            if (member instanceof Run run) {
                run(run, record.blockAt(i), scope);
                continue;
            }
            Slot slot = record.shape.slot(i);
            if (slot.isOptional && sink.size() + slot.type.size > end) {
                break;
            }
            Place place = reserve(slot.name, slot.type);
            Long value = record.numberAt(i);
            place.value = slot.isLayout || value == null ? slot.initial : value;
            place.isSettled = !slot.isLayout;
            scope.places.put(slot.name, place);
            if (slot.holdsSize) {
                place.value = sizeOf(record);
                end = scope.start + place.value;
            }
        }
        sink.bytes(record.tail);
        sink.bytes(Bytes.zeros((int) Math.max(0, end - sink.size())));
    }

    private void run(Run run, Block block, Scope scope) {
        boolean isSingle = run.kind == Run.Kind.RECORD || run.kind == Run.Kind.KEPT;
        if (block.count() == 0 && run.at != null && (run.isOptional || isSingle)) {
            return;
        }
        settleCount(run, block.count(), scope);
        long stride = run.size == null ? 0 : settleSize(run, run.size, block, scope);
        if (run.isInline()) {
            contents(run, block, stride, scope);
        } else if (run.at == null) {
            laterRecords.add(() -> contents(run, block, stride, scope));
        } else {
            Place offset = scope.place(run.at);
            int base = scope.startOf(run.atBase);
            if (run.kind == Run.Kind.KEPT) {
                kept.add(new Kept(offset, base, block));
            } else if (run.kind == Run.Kind.RECORD) {
                pointTo(block.records().get(0), offset, base, scope);
            } else {
                (run.holdsRecords() ? laterRecords : laterBytes).add(() -> {
                    offset.value = run.isNullWhenEmpty && block.count() == 0 ? 0 : sink.size() - base;
                    contents(run, block, stride, scope);
                });
            }
        }
    }

    /** Several arrays may have one count. The first gives it its value, and the others must agree. */
    private void settleCount(Run run, int count, Scope scope) {
        Place place = run.count == null ? null : scope.place(run.count);
        if (place != null && !place.isSettled) {
            place.value = count;
            place.isSettled = true;
        }
        long wanted = place != null ? place.value : run.fixedCount;
        if (wanted >= 0 && wanted != count && run.kind != Run.Kind.KEPT) {
            throw problem((scope.outer == null ? "it" : "one " + scope.record.shape.name) + " has " + count + " "
                    + run.name + ", and " + (place != null ? run.count + " is " : "needs ") + wanted);
        }
        if (!run.searchFields.isEmpty() && count > 0) {
            long each = run.records().leastSize(name -> scope.place(name).value);
            int power = Integer.highestOneBit(count);
            scope.place(run.searchFields.get(0)).value = power * each;
            scope.place(run.searchFields.get(1)).value = Integer.numberOfTrailingZeros(power);
            scope.place(run.searchFields.get(2)).value = (count - power) * each;
        }
    }

    private static long settleSize(Run run, String field, Block block, Scope scope) {
        long size = run.records().leastSize(name -> scope.place(name).value);
        for (Struct record : block.records()) {
            size = Math.max(size, sizeOf(record));
        }
        scope.place(field).value = size;
        return size;
    }

    /** The bytes that a record takes up itself, with its optional fields up to the last that is needed. */
    private static long sizeOf(Struct record) {
        long all = 0;
        long needed = 0;
        for (int i = 0; i < record.shape.members.size(); i++) {
            Member member = record.shape.members.get(i);
            if (member instanceof Slot slot) {
                all += slot.type.size;
                needed = slot.isOptional && record.numberAt(i) == null ? needed : all;
            } else if (member instanceof Run run && run.isInline()) {
                all += sizeOf(run, record.blockAt(i));
                needed = all;
            }
        }
        return record.tail.length() > 0 ? all + record.tail.length() : needed;
    }

    private static long sizeOf(Run run, Block block) {
        if (run.offsets != null) {
            return (long) block.count() * run.offsets.size;
        }
        long sum = block.bytes().length();
        long largest = 0;
        for (Struct record : block.records()) {
            long size = sizeOf(record);
            sum += size;
            largest = Math.max(largest, size);
        }
        return run.size != null ? largest * block.count() : sum;
    }

    private void contents(Run run, Block block, long stride, Scope scope) {
        int start = sink.size();
        sink.bytes(block.bytes());
        Set<Object> distinct = new HashSet<>();
        for (Struct record : block.records()) {
            if (run.offsets == null) {
                record(record, sink.size() + stride, scope);
            } else {
                Place offset = reserve("an offset to its " + run.name, run.offsets);
                Original original = pointTo(
                        record, offset, run.offsetsBase == null ? start : scope.startOf(run.offsetsBase), scope);
                distinct.add(original != null ? original : offset);
            }
        }
        if (run.distinctCount != null) {
            scope.place(run.distinctCount).value = distinct.size();
        }
    }

    /** Returns null for a new record, which shares its bytes with no other. */
    private @Nullable Original pointTo(Struct record, Place offset, int base, Scope scope) {
        List<Integer> bases = new ArrayList<>();
        addBases(record.shape, scope, bases);
        Original original = record.start < 0 ? null : new Original(record.start, record, bases);
        laterRecords.add(() -> {
            Integer position = written.get(original);
            // An offset cannot lead backwards.
            if (original == null || position == null || position <= base) {
                position = sink.size();
                written.put(original, position);
                record(record, 0, scope);
            }
            offset.value = (long) position - base;
        });
        return original;
    }

    /** The starts of the records around a shape from which offsets inside it count; 0 for every other offset. */
    private static void addBases(Shape shape, Scope scope, List<Integer> bases) {
        for (Member member : shape.members) {
            if (member instanceof Run run) {
                bases.add(scope.startOf(run.atBase));
                bases.add(scope.startOf(run.offsetsBase));
                if (run.holdsRecords()) {
                    addBases(run.records(), scope, bases);
                }
            }
        }
        shape.formats.values().forEach(format -> addBases(format, scope, bases));
    }

    private Place reserve(String name, Scalar type) {
        Place place = new Place(name, type, sink.size());
        places.add(place);
        sink.bytes(Bytes.zeros(type.size));
        return place;
    }

    private InvalidValueException problem(String text) {
        return new InvalidValueException("the " + Tags.display(table.shape.tag) + " table cannot be written: " + text);
    }
}
