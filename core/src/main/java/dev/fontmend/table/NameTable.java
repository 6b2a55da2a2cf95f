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

    private static final int OTHER_PLATFORM = 2;

    private final List<NameRecord> records;
    private final Optional<List<Bytes>> languageTags;
    private final @Nullable Bytes original;

    /**
     * The standard names are asked for many times, some once for each record, and a search goes through all records.
     */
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
        for (NameRecord record : records) {
            if (record.key().equals(key)) {
                return Optional.of(record);
            }
        }
        return Optional.empty();
    }

    /** The English text of a name ID, from a Windows record where there is one. */
    public Optional<String> english(int nameId) {
        Optional<String> text = standardTexts.get(nameId);
        if (text == null) {
            text = findEnglish(nameId);
            if (nameId >= 0 && nameId <= NameId.VARIATIONS_PREFIX) {
                standardTexts.put(nameId, text);
            }
        }
        return text;
    }

    /** Only the best record is decoded, since a Macintosh one may need a character set that is slow to load. */
    private Optional<String> findEnglish(int nameId) {
        List<NameRecord> candidates = new ArrayList<>();
        for (NameRecord record : records) {
            if (record.key().nameId() == nameId && record.key().isEnglish()) {
                candidates.add(record);
            }
        }
        for (int rank = 0; rank <= OTHER_PLATFORM; rank++) {
            for (NameRecord record : candidates) {
                if (rankOf(record.key()) == rank && record.text().isPresent()) {
                    return record.text();
                }
            }
        }
        return Optional.empty();
    }

    /** US English for Windows comes first, then any other English for Windows. */
    private static int rankOf(NameKey key) {
        return key.platform() != Encodings.WINDOWS
                ? OTHER_PLATFORM
                : key.equals(NameKey.windowsEnglish(key.nameId())) ? 0 : 1;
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
