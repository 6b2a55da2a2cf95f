package dev.fontmend.internal.editing.names;

import dev.fontmend.Change;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.RecordLanguages;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The name table being edited. Changes reach the face together, so that the table is written once. */
public final class NameDraft {
    private final Draft draft;
    private final NameTable table;
    private final List<NameRecord> records;
    private final List<Change> changes = new ArrayList<>();
    private final @Nullable String reason;

    /** The reason is given for every change. It is null if the user typed the text. */
    public NameDraft(Draft draft, @Nullable String reason) {
        this.draft = draft;
        this.table = draft.face().names().orElse(NameTable.empty());
        this.records = new ArrayList<>(table.records());
        this.reason = reason;
    }

    public static Value valueOf(NameRecord record) {
        return Value.of(record.toString());
    }

    /** Gives each record the text that the function picks; one that cannot hold it is dropped, never garbled. */
    public void rewrite(Function<NameRecord, Optional<String>> newText) {
        Map<Integer, String> orphans = new TreeMap<>();
        List<NameRecord> kept = new ArrayList<>();
        for (NameRecord record : records) {
            Optional<String> text = newText.apply(record);
            if (text.isEmpty() || text.equals(record.text())) {
                kept.add(record);
                continue;
            }
            Optional<NameRecord> encoded = NameRecord.encode(record.key(), text.get());
            encoded.ifPresent(kept::add);
            report(
                    record.key(),
                    record,
                    encoded.orElse(null),
                    encoded.isPresent() ? reason : "its encoding cannot hold the new text");
            if (encoded.isEmpty() && isEnglish(record)) {
                orphans.put(record.key().nameId(), text.get());
            }
        }
        records.clear();
        records.addAll(kept);
        orphans.forEach(this::ensureWindowsRecord);
    }

    public boolean isEnglish(NameRecord record) {
        return RecordLanguages.isEnglish(draft.face(), record.key());
    }

    /** Sets every English record of an ID. */
    public void setEnglish(int nameId, String text) {
        rewrite(record -> record.key().nameId() == nameId && isEnglish(record) ? Optional.of(text) : Optional.empty());
        ensureWindowsRecord(nameId, text);
    }

    /** Adds a record, unless there is one or its encoding cannot hold the text. */
    public void offer(NameKey key, String text) {
        if (find(key) == null && NameRecord.encode(key, text).isPresent()) {
            set(key, text);
        }
    }

    public void ensureWindowsRecord(int nameId, String text) {
        NameKey key = NameKey.windowsEnglish(nameId);
        for (NameRecord record : records) {
            if (record.key().platform() == Encodings.WINDOWS && record.key().isEnglish()) {
                if (record.key().nameId() == nameId) {
                    return;
                }
                // Windows reads a symbol font's names only from records in the symbol encoding.
                key = record.key().encoding() == 0 && record.key().nameId() == NameId.FAMILY
                        ? new NameKey(key.platform(), 0, key.language(), nameId)
                        : key;
            }
        }
        set(key, text);
    }

    /** Sets or adds one record, or refuses if it cannot hold the text. */
    public void set(NameKey key, String text) {
        NameRecord old = find(key);
        if (old == null || !old.text().equals(Optional.of(text))) {
            NameRecord record = NameRecord.encode(key, text)
                    .orElseThrow(() -> new InvalidValueException(
                            key + ": the record's encoding is unknown or cannot hold " + Escapes.quoted(text)));
            if (old != null) {
                records.replaceAll(each -> each.key().compareTo(key) == 0 ? record : each);
            } else {
                int place = 0;
                while (place < records.size() && records.get(place).key().compareTo(key) < 0) {
                    place++;
                }
                records.add(place, record);
            }
            report(key, old, record, reason);
        }
    }

    private @Nullable NameRecord find(NameKey key) {
        for (NameRecord record : records) {
            if (record.key().nameId() == key.nameId() && record.key().compareTo(key) == 0) {
                return record;
            }
        }
        return null;
    }

    public void delete(Predicate<NameRecord> unwanted) {
        delete(unwanted, reason);
    }

    private void delete(Predicate<NameRecord> unwanted, @Nullable String why) {
        for (NameRecord record : records) {
            if (unwanted.test(record)) {
                report(record.key(), record, null, why);
            }
        }
        records.removeIf(unwanted);
    }

    public void sort() {
        records.sort(Comparator.comparing(NameRecord::key));
        changes.add(explained(Change.of("name.order", Value.of("unsorted"), Value.of("sorted")), reason));
    }

    private void report(NameKey key, @Nullable NameRecord before, @Nullable NameRecord after, @Nullable String why) {
        changes.add(explained(
                Change.of(
                        key.toString(), before == null ? null : valueOf(before), after == null ? null : valueOf(after)),
                why));
    }

    private static Change explained(Change change, @Nullable String why) {
        return why == null ? change : change.because(why);
    }

    public void commit() {
        if (!changes.isEmpty()) {
            delete(
                    record -> record.text().isEmpty() && record.bytes().isEmpty(),
                    "it points outside the table, which cannot be rewritten with it");
            draft.replace(draft.face().with(table.withRecords(records)), changes);
        }
    }
}
