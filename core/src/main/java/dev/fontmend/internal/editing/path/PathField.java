package dev.fontmend.internal.editing.path;

import dev.fontmend.internal.format.records.Member;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A member of a record as a path names it. A member that holds name IDs gives two such fields.
 *
 * @param isNameText whether it stands for the text of those names rather than for their IDs
 */
record PathField(Member member, boolean isNameText) {
    /** The fields of one format of record, with its counts and offsets. */
    static List<PathField> of(Shape shape) {
        List<PathField> fields = new ArrayList<>();
        for (Member member : shape.members()) {
            PathField field = new PathField(member, false);
            fields.add(field);
            if (field.numbers().filter(slot -> slot.type() == Scalar.NAME).isPresent()) {
                fields.add(new PathField(member, true));
            }
        }
        return fields;
    }

    /** The fields that any of a record's formats has, each name once. */
    static List<PathField> ofAnyFormat(Shape shape) {
        Map<String, PathField> fields = new LinkedHashMap<>();
        of(shape).forEach(field -> fields.put(field.name(), field));
        shape.formats()
                .values()
                .forEach(format -> of(format).forEach(field -> fields.putIfAbsent(field.name(), field)));
        return List.copyOf(fields.values());
    }

    /** The field that a typed name means. {@code name} is short for the text of a key that is a name. */
    static Optional<PathField> named(String typed, List<PathField> fields) {
        return fields.stream()
                .filter(field -> field.name().equals(typed))
                .findFirst()
                .or(() -> fields.stream()
                        .filter(field -> Spelling.same(typed, field.name()))
                        .findFirst())
                .or(() -> fields.stream()
                        .filter(field -> typed.equals("name") && field.isNameText && field.isKey())
                        .findFirst());
    }

    /** The text of {@code axisNameID} is {@code axisName}, and that of {@code nameIndex} is {@code nameIndexText}. */
    String name() {
        String name = member.name();
        if (!isNameText) {
            return name;
        }
        int id = name.endsWith("ID") || name.endsWith("IDs") ? name.lastIndexOf("ID") : 0;
        return id > 0 ? name.substring(0, id) + name.substring(id + 2) : name + "Text";
    }

    /** The same field in a record of this format, if that has it. */
    Optional<PathField> in(Shape format) {
        return format.member(member.name()).map(own -> new PathField(own, isNameText));
    }

    boolean is(Run.Kind kind) {
        return member instanceof Run run && run.kind() == kind;
    }

    boolean isKey() {
        return member instanceof Slot slot && slot.isKey();
    }

    /** Whether a record is complete without it. */
    boolean mayBeAbsent() {
        return member.mayBeAbsent();
    }

    boolean holdsRecords() {
        return member instanceof Run run && run.holdsRecords();
    }

    /** For a field that {@link #holdsRecords} or bytes. */
    Run run() {
        return (Run) member;
    }

    /** An array that this field, or any field inside it, refers to by position. */
    Optional<String> indexedArray() {
        if (member instanceof Slot slot) {
            return slot.indexedArray();
        }
        return holdsRecords()
                ? ofAnyFormat(run().records()).stream()
                        .flatMap(field -> field.indexedArray().stream())
                        .findFirst()
                : Optional.empty();
    }

    /** How the field is stored if it is a number, or each of its elements if it is an array of plain numbers. */
    Optional<Slot> numbers() {
        if (member instanceof Slot slot) {
            return Optional.of(slot);
        }
        return holdsRecords() && run().records().isPlainNumber()
                ? Optional.of(run().records().slot(0))
                : Optional.empty();
    }

    /** For an array of plain numbers, the one field of each element. */
    Optional<PathField> ofElement() {
        return holdsRecords() ? numbers().map(slot -> new PathField(slot, isNameText)) : Optional.empty();
    }

    /** Counts, offsets and kept parts can be read by their own paths, but are no part of their record's value. */
    boolean isShown() {
        return member instanceof Slot slot ? !slot.isLayout() : !is(Run.Kind.KEPT);
    }
}
