package dev.fontmend.internal.editing.path;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.StoredTable;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The keys of the records in one array of one face. A record that has none has an empty text. */
final class Keys {
    private final Run array;
    private final List<String> texts;
    private final Map<String, List<Integer>> positions = new HashMap<>();

    Keys(FaceTables tables, Scope owner, Run array) {
        this.array = array;
        List<Struct> records = owner.record().records(array.name());
        List<String> known = texts(tables, array.parallel().isEmpty() ? records : parallel(tables, owner, array));
        this.texts = IntStream.range(0, records.size())
                .mapToObj(i -> i < known.size() ? known.get(i) : "")
                .toList();
        for (int i = 0; i < texts.size(); i++) {
            positions.computeIfAbsent(texts.get(i), first -> new ArrayList<>()).add(i);
        }
    }

    /** The keys of the array that this one runs parallel to, whether or not this one has as many records. */
    static List<String> ofParallel(FaceTables tables, Scope owner, Run array) {
        return texts(tables, parallel(tables, owner, array));
    }

    /** What the key of an array's records is; empty if they have none. */
    static Optional<String> describe(Run array) {
        return array.parallel().isEmpty()
                ? slot(array).map(slot -> new PathField(slot, slot.type() == Scalar.NAME).name())
                : Optional.of("that of " + String.join(".", array.parallel()));
    }

    static Optional<Slot> slot(Run array) {
        return Stream.concat(Stream.of(array.records()), array.records().formats().values().stream())
                .flatMap(shape -> shape.key().stream())
                .findFirst();
    }

    private static List<String> texts(FaceTables tables, List<Struct> records) {
        return records.stream().map(record -> of(tables, record)).toList();
    }

    static String of(FaceTables tables, Struct record) {
        return record.shape()
                .key()
                .filter(slot -> record.has(slot.name()))
                .map(slot -> slot.type() == Scalar.NAME
                        ? tables.name(record.number(slot.name()))
                        : NumberText.text(slot, record.number(slot.name())))
                .orElse("");
    }

    /**
     * The records that an array runs parallel to. The way starts at the nearest record that has its first name, or else
     * that name is a table's.
     */
    static List<Struct> parallel(FaceTables tables, Scope owner, Run array) {
        List<String> way = array.parallel();
        for (Scope scope = owner; scope != null; scope = scope.outer()) {
            if (scope.record().shape().member(way.get(0)).isPresent()) {
                return follow(scope.record(), way);
            }
        }
        try {
            Optional<Shape> other =
                    way.get(0).length() > 4 ? Optional.empty() : RecordTables.shape(Tags.padded(way.get(0)));
            return other.flatMap(tables::table)
                    .map(StoredTable::content)
                    .map(header -> follow(header, way.subList(1, way.size())))
                    .orElse(List.of());
        } catch (FontFormatException damaged) {
            // The records of this table can still be chosen by position.
            return List.of();
        }
    }

    private static List<Struct> follow(Struct start, List<String> way) {
        List<Struct> records = List.of(start);
        for (String name : way) {
            records = records.isEmpty() ? records : records.get(0).records(name);
        }
        return records;
    }

    /** A typed key as {@link #texts} has it, so that 0xFFFF finds 65535. */
    static String normalised(Run array, String typed) {
        try {
            return slot(array)
                    .filter(slot ->
                            slot.type() != Scalar.NAME && array.parallel().isEmpty())
                    .map(slot -> NumberText.text(slot, NumberText.parse(slot, typed)))
                    .orElse(typed);
        } catch (InvalidValueException matchesNothing) {
            return typed;
        }
    }

    List<String> texts() {
        return texts;
    }

    /** The positions of the records that have a key. Names need not be unique. */
    List<Integer> find(String typed) {
        return typed.isEmpty() ? List.of() : positions.getOrDefault(normalised(array, typed), List.of());
    }

    boolean isUnique(int position) {
        return find(texts.get(position)).size() == 1;
    }

    /** The plainest selector of one record: its tag or name where only it has that, and otherwise its position. */
    Selector selector(int position) {
        boolean isNumber = array.parallel().isEmpty()
                && slot(array)
                        .filter(slot -> slot.type() != Scalar.NAME && slot.type() != Scalar.TAG)
                        .isPresent();
        return isNumber ? Selector.at(position) : lastingSelector(position);
    }

    /** The same, but with any key, since a key stays right when other records come or go. */
    Selector lastingSelector(int position) {
        return isUnique(position) && Selector.isTypable(texts.get(position))
                ? Selector.ofKey(texts.get(position))
                : Selector.at(position);
    }
}
