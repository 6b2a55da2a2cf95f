package dev.fontmend.table;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Encodings;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** The {@code name} table, in format 0 or 1. Records that are not replaced keep their bytes and their order. */
public final class NameTable implements Table {
    static final String TAG = "name";

    private final List<NameRecord> records;
    private final Optional<List<Bytes>> languageTags;
    private final @Nullable Bytes original;

    /** The standard names are asked for many times, some once for each record, and a search goes through all records. */
    private final Map<Integer, Optional<String>> standardTexts = new ConcurrentHashMap<>();

    /** Language tags are present, though perhaps none, exactly in format 1. */
    NameTable(List<NameRecord> records, Optional<List<Bytes>> languageTags, @Nullable Bytes original) {
        this.records = List.copyOf(records);
        this.languageTags = languageTags;
        this.original = original;
    }

    /** A table with no records. */
    public static NameTable empty() {
        return new NameTable(List.of(), Optional.empty(), null);
    }

    /**
     * Reads a copy of the bytes.
     *
     * @throws FontFormatException if the format is unknown or the list of records is cut short
     */
    public static NameTable read(byte[] bytes) {
        return NameCodec.read(Bytes.wrap(bytes.clone(), "the table").ofTable(TAG));
    }

    /** Every record, in stored order. */
    public List<NameRecord> records() {
        return records;
    }

    /** The first record with this key. */
    public Optional<NameRecord> record(NameKey key) {
        return records.stream()
                .filter(record -> record.key().compareTo(key) == 0)
                .findFirst();
    }

    /** The English text of a name ID, from a Windows record where there is one. */
    public Optional<String> english(int nameId) {
        return nameId < 0 || nameId > NameId.VARIATIONS_PREFIX
                ? findEnglish(nameId)
                : standardTexts.computeIfAbsent(nameId, this::findEnglish);
    }

    private Optional<String> findEnglish(int nameId) {
        Optional<String> best = Optional.empty();
        int bestRank = 0;
        for (NameRecord record : records) {
            NameKey key = record.key();
            if (key.nameId() == nameId && key.isEnglish()) {
                int rank = key.compareTo(NameKey.windowsEnglish(nameId)) == 0
                        ? 3
                        : key.platform() == Encodings.WINDOWS ? 2 : 1;
                if (rank > bestRank && record.text().isPresent()) {
                    best = record.text();
                    bestRank = rank;
                }
            }
        }
        return best;
    }

    /** A copy in which this record replaces those with its key, or is added where its key sorts. */
    public NameTable with(NameRecord record) {
        List<NameRecord> changed = new ArrayList<>(records);
        if (record(record.key()).isPresent()) {
            changed.replaceAll(old -> old.key().compareTo(record.key()) == 0 ? record : old);
        } else {
            int place = 0;
            while (place < changed.size() && changed.get(place).key().compareTo(record.key()) < 0) {
                place++;
            }
            changed.add(place, record);
        }
        return withRecords(changed);
    }

    /** A copy with exactly these records, in this order. */
    public NameTable withRecords(List<NameRecord> newRecords) {
        return newRecords.equals(records) ? this : new NameTable(newRecords, languageTags, null);
    }

    @Override
    public String tag() {
        return TAG;
    }

    /**
     * {@inheritDoc}
     *
     * @throws EditException if the strings outgrow the table's 16-bit offsets, or a record has no bytes
     */
    @Override
    public byte[] toByteArray() {
        return (original != null ? original : NameCodec.write(records, languageTags)).toArray();
    }
}
