package dev.fontmend.internal.editing.path;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.StoredTable;
import dev.fontmend.internal.format.records.Struct;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables of records of one face, and their content as values. Each table is read once, when it is first needed. */
final class FaceTables {
    private final Face face;
    private final Map<String, Optional<StoredTable>> tables = new HashMap<>();
    private @Nullable NameTexts names;

    FaceTables(Face face) {
        this.face = face;
    }

    Face face() {
        return face;
    }

    Optional<StoredTable> table(Shape shape) {
        return tables.computeIfAbsent(shape.tag(), tag -> face.table(tag).map(bytes -> StoredTable.read(shape, bytes)));
    }

    /** The English text of a name; empty if the face lacks it. */
    String name(long id) {
        if (names == null) {
            names = new NameTexts(face);
        }
        return names.text((int) id);
    }

    /** Empty if the record lacks the field, as an earlier version or a null offset makes it. */
    Optional<Value> value(Struct record, PathField field) {
        String name = field.member().name();
        if (!record.has(name) && (field.member() instanceof Slot || isAbsentWhenEmpty(field))) {
            return Optional.empty();
        }
        if (field.member() instanceof Slot slot) {
            return field.isNameText()
                    ? Optional.of(name(record.number(name)))
                            .filter(text -> !text.isEmpty())
                            .map(Value::of)
                    : Optional.of(NumberText.value(slot, record.number(name)));
        }
        if (!field.holdsRecords()) {
            return Optional.of(Value.of(ByteText.text(field.run(), record.bytes(name))));
        }
        List<Value> items = new ArrayList<>();
        record.records(name).forEach(element -> items.add(element(element, field)));
        return Optional.of(field.is(Run.Kind.RECORD) ? items.get(0) : Value.ofList(items));
    }

    private static boolean isAbsentWhenEmpty(PathField field) {
        return field.member().mayBeAbsent()
                || field.member().firstVersion() > 0
                || field.is(Run.Kind.RECORD)
                || field.is(Run.Kind.KEPT);
    }

    /** A list has no gaps, so an absent name is an empty text in it, and an absent number the one that means none. */
    Value element(Struct element, PathField array) {
        Optional<PathField> only = array.ofElement();
        if (only.isEmpty()) {
            return record(element);
        }
        Slot slot = array.numbers().orElseThrow();
        return value(element, only.get())
                .orElseGet(
                        () -> array.isNameText() ? Value.of("") : NumberText.value(slot, element.number(slot.name())));
    }

    Value record(Struct record) {
        Map<String, Value> entries = new LinkedHashMap<>();
        for (PathField field : PathField.of(record.shape())) {
            if (field.isShown()) {
                value(record, field).ifPresent(value -> entries.put(field.name(), value));
            }
        }
        return Value.ofMap(entries);
    }
}
