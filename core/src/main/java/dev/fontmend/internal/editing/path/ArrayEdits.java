package dev.fontmend.internal.editing.path;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Struct;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Holds an array to its declared order and lock while records come, go and change their keys. */
final class ArrayEdits {
    private static final Comparator<Struct> BY_KEY = Comparator.comparingLong(
            record -> record.number(record.shape().key().orElseThrow().name()));

    private ArrayEdits() {}

    /**
     * Takes each old record as it is to be, or null where it is to go. A record whose key changed moves to its place.
     */
    static List<Struct> afterEditing(Run array, List<Struct> old, List<@Nullable Struct> edited) {
        List<Struct> records = new ArrayList<>(edited);
        records.removeIf(Objects::isNull);
        requireUnlocked(array, old.size(), records.size());
        if (array.isSorted() && array.lockReason().isEmpty() && isSorted(old)) {
            records.sort(BY_KEY);
        }
        return records;
    }

    private static boolean isSorted(List<Struct> records) {
        for (int i = 1; i < records.size(); i++) {
            if (BY_KEY.compare(records.get(i - 1), records.get(i)) > 0) {
                return false;
            }
        }
        return true;
    }

    /** A record with a key is not added a second time, so that an edit can be run again. */
    static List<Struct> afterAdding(Run array, List<Struct> old, List<Struct> added) {
        List<Struct> records = new ArrayList<>(old);
        for (Struct record : added) {
            if (Keys.slot(array).isPresent() && records.contains(record)) {
                continue;
            }
            int place = array.isSorted() ? 0 : records.size();
            while (place < records.size() && BY_KEY.compare(records.get(place), record) <= 0) {
                place++;
            }
            records.add(place, record);
        }
        requireUnlocked(array, old.size(), records.size());
        return records;
    }

    static void requireUnlocked(Run array, int oldCount, int newCount) {
        if (array.lockReason().isPresent() && (newCount < oldCount || (newCount > oldCount && !array.isAppendOnly()))) {
            throw locked(array, newCount < oldCount ? "be removed" : "be added");
        }
    }

    static InvalidValueException locked(Run array, String what) {
        return new InvalidValueException("none of the " + array.name() + " can " + what + ": "
                + array.lockReason().orElseThrow());
    }
}
