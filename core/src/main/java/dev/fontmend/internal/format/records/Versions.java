package dev.fontmend.internal.format.records;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Tags;

/**
 * Keeps a table's version in step with its content. Content that was already too new for the version does not raise it.
 */
final class Versions {
    private Versions() {}

    /** The table's version, or 0 if it has no field that selects one. */
    static long of(Struct table) {
        for (Member member : table.shape.members) {
            if (member instanceof Slot slot && slot.selectsVersion) {
                return table.number(slot.name);
            }
        }
        return 0;
    }

    /** The edited table, at a version that holds what is new in it, with exactly the header of that version. */
    static Struct settled(Struct before, Struct edited) {
        Shape shape = edited.shape;
        for (Member member : shape.members) {
            if (member instanceof Slot slot && slot.selectsVersion) {
                long version = choose(slot.name, before, edited);
                Struct result = edited.with(slot.name, version);
                for (int i = 0; i < shape.members.size(); i++) {
                    if (shape.members.get(i) instanceof Slot later && later.since > 0) {
                        result = result.withAt(
                                i, later.since > version ? null : later.content(result.number(later.name)));
                    }
                }
                return result;
            }
        }
        return edited;
    }

    private static long choose(String field, Struct before, Struct edited) {
        long version = edited.number(field);
        int needed = neededBy(edited);
        if (version != before.number(field) && version < needed) {
            throw new InvalidValueException(Tags.display(edited.shape.tag) + "." + field + ": " + version
                    + " is too low for the table's content, which needs " + needed);
        }
        if (needed > neededBy(before)) {
            version = Math.max(version, needed);
        }
        for (Member member : edited.shape.members) {
            if (member instanceof Slot slot && edited.has(slot.name) && !before.has(slot.name)) {
                version = Math.max(version, slot.since);
            }
        }
        return version;
    }

    /** The lowest version that can hold the content. A later field that has its initial value can be left out. */
    private static int neededBy(Struct record) {
        int needed = record.shape.since;
        for (int i = 0; i < record.shape.members.size(); i++) {
            if (record.shape.members.get(i) instanceof Slot slot && !slot.isLayout && record.has(slot.name)) {
                long value = record.number(slot.name);
                needed = Math.max(needed, value == slot.initial ? 0 : slot.since);
                for (Slot.Bit bit : slot.bits) {
                    needed = Math.max(needed, ((value >> bit.number()) & 1) == 0 ? 0 : bit.since());
                }
            } else if (record.blockAt(i).count() > 0) {
                needed = Math.max(needed, record.shape.members.get(i).since);
            }
            for (Struct inner : record.recordsAt(i)) {
                needed = Math.max(needed, neededBy(inner));
            }
        }
        return needed;
    }
}
