package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.function.IntPredicate;

/** A face's names by ID, for tables that cite many. */
public final class NameTexts {
    private final NavigableMap<Integer, List<NameRecord>> records = new TreeMap<>();

    public NameTexts(Face face) {
        this(face, nameId -> true);
    }

    /** With only some of the IDs, which is much quicker in a table of thousands. */
    public NameTexts(Face face, IntPredicate wanted) {
        for (NameRecord record : face.names().orElse(NameTable.empty()).records()) {
            if (wanted.test(record.key().nameId())) {
                records.computeIfAbsent(record.key().nameId(), id -> new ArrayList<>())
                        .add(record);
            }
        }
    }

    public NavigableSet<Integer> ids() {
        return records.navigableKeySet();
    }

    public List<NameRecord> records(int nameId) {
        return records.getOrDefault(nameId, List.of());
    }

    /** In English, or else in the first language that can be read. Empty for a name that the face lacks. */
    public String text(int nameId) {
        return NameTable.empty()
                .withRecords(records(nameId))
                .english(nameId)
                .or(() -> records(nameId).stream()
                        .flatMap(record -> record.text().stream())
                        .findFirst())
                .orElse("");
    }
}
