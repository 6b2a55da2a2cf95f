package dev.fontmend.internal.format.records;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToLongFunction;

/** The members of a kind of record, or of a table's header, in stored order. */
public final class Shape {
    final String tag;
    final String name;
    final List<Member> members;

    /** The shapes among which the first member chooses. This one then stands for every other format. */
    final Map<Long, Shape> formats = new LinkedHashMap<>();

    private final String description;
    int since;
    private boolean isReadOnly;

    /** The name is empty for an element of an array of plain numbers, which is a record with one field. */
    public Shape(String tag, String name, String description, Member... members) {
        this.tag = tag;
        this.name = name;
        this.description = description;
        this.members = List.of(members);
    }

    /** The table version that brought it. */
    public Shape since(int version) {
        since = version;
        return this;
    }

    public Shape format(Shape format) {
        formats.put(format.slot(0).initial, format);
        return this;
    }

    /** Only a part of the table is declared, so it cannot be written. */
    public Shape readOnly() {
        isReadOnly = true;
        return this;
    }

    public String tag() {
        return tag;
    }

    public String description() {
        return description;
    }

    public List<Member> members() {
        return members;
    }

    public Optional<Member> member(String memberName) {
        int index = find(memberName);
        return index < 0 ? Optional.empty() : Optional.of(members.get(index));
    }

    /** The known formats by their numbers; empty unless this is a choice. */
    public Map<Long, Shape> formats() {
        return Collections.unmodifiableMap(formats);
    }

    public boolean isReadOnly() {
        return isReadOnly;
    }

    public boolean isPlainNumber() {
        return name.isEmpty();
    }

    /** The field by which a record is found and sorted. */
    public Optional<Slot> key() {
        for (Member member : members) {
            if (member instanceof Slot slot && slot.isKey) {
                return Optional.of(slot);
            }
        }
        return Optional.empty();
    }

    /** The member's place, or -1. */
    int find(String member) {
        for (int i = 0; i < members.size(); i++) {
            if (members.get(i).name.equals(member)) {
                return i;
            }
        }
        return -1;
    }

    public Slot slot(int index) {
        return (Slot) members.get(index);
    }

    /** Whether a record's own content decides its size, so that the next one is found only by reading it. */
    boolean variesInSize() {
        boolean varies = !formats.isEmpty();
        for (Member member : members) {
            if (member instanceof Run run && run.isInline()) {
                varies |= (run.count == null ? run.fixedCount < 0 : find(run.count) >= 0)
                        || run.size != null
                        || (run.holdsRecords()
                                && run.offsets == null
                                && run.records().variesInSize());
            } else {
                varies |= member instanceof Slot slot && slot.holdsSize;
            }
        }
        return varies;
    }

    /** The size without optional fields, and with no records in the arrays that the record counts itself. */
    long leastSize(ToLongFunction<String> outerField) {
        long size = 0;
        for (Member member : members) {
            if (member instanceof Slot slot) {
                size += slot.isOptional ? 0 : slot.type.size;
            } else if (member instanceof Run run && run.isInline()) {
                ToLongFunction<String> field = fieldName -> find(fieldName) < 0 ? outerField.applyAsLong(fieldName) : 0;
                long count = run.count == null ? Math.max(0, run.fixedCount) : field.applyAsLong(run.count);
                long each = run.offsets != null
                        ? run.offsets.size
                        : run.holdsRecords() ? run.records().leastSize(field) : 1;
                // No table is this large, and the limit keeps the arithmetic from overflowing.
                size = Math.min(size + count * each, 1 << 30);
            }
        }
        return size;
    }
}
