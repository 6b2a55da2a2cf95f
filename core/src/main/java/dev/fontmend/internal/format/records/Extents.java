package dev.fontmend.internal.format.records;

import dev.fontmend.error.FontException;
import java.util.NavigableSet;
import java.util.TreeSet;

/** Where the declared parts of a table lie. That tells where the parts end whose size nothing states. */
final class Extents {
    private final NavigableSet<Integer> starts = new TreeSet<>();
    private int reach;

    /** A damaged array is left out. */
    Extents(Struct table) {
        reach = table.end;
        for (int i = 0; i < table.shape.members.size(); i++) {
            try {
                add(table, i);
            } catch (FontException damaged) {
                // Whoever asks for that array is told.
            }
        }
    }

    private void add(Struct owner, int index) {
        if (!(owner.shape.members.get(index) instanceof Run run)) {
            return;
        }
        Block block = owner.blockAt(index);
        if (block.start() >= 0) {
            starts.add(block.start());
            reach = Math.max(reach, block.end());
        }
        for (Struct record : block.records()) {
            if (run.offsets != null) {
                starts.add(record.start);
                reach = Math.max(reach, record.end);
            }
            for (int i = 0; i < record.shape.members.size(); i++) {
                add(record, i);
            }
        }
    }

    /** Where the first part starts that lies at or after a position. */
    int nextStart(int position, int otherwise) {
        Integer next = starts.ceiling(position);
        return next == null ? otherwise : next;
    }

    /** Where the last part ends. */
    int reach() {
        return reach;
    }
}
