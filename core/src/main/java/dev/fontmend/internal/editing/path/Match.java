package dev.fontmend.internal.editing.path;

import dev.fontmend.Value;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.Struct;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One place in a face that a path leads to.
 *
 * @param field the field of the scope's record; null if the record itself is meant
 * @param path gives the path of this place alone
 */
record Match(
        FaceTables tables, Scope scope, @Nullable PathField field, Slot.@Nullable Bit bit, Supplier<ValuePath> path) {
    Struct record() {
        return scope.record();
    }

    /** Empty if the field is absent. */
    Optional<Value> value() {
        if (field == null) {
            return Optional.of(tables.record(record()));
        }
        Optional<Value> whole = tables.value(record(), field);
        return bit == null || whole.isEmpty() ? whole : Optional.of(Value.of((stored() >> bit.number() & 1) != 0));
    }

    long stored() {
        return field == null ? 0 : record().number(field.member().name());
    }

    /**
     * Follows a path from the same record or, failing that, from the nearest record around it that has its first field.
     */
    List<Match> follow(ValuePath own) {
        // A number in an array has the array's name. So {.coordinates} is that number, and {.coordinates[0]} lies
        // further out.
        boolean goesDeeper = own.steps().size() > 1 || own.last().selector() != null;
        for (Scope around = scope; around != null; around = around.outer()) {
            Optional<PathField> first =
                    own.steps().get(0).field().in(around.record().shape());
            if (first.isPresent() && (first.get().holdsRecords() || !goesDeeper)) {
                return PathWalker.matches(own, tables, around);
            }
        }
        return List.of();
    }
}
