package dev.fontmend.internal.editing.names;

import static dev.fontmend.internal.editing.names.NameReferences.FIRST_FREE;
import static dev.fontmend.internal.editing.names.NameReferences.LAST_FREE;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds or allots the name IDs for one edit of fvar, STAT or another table, and takes away the names that it orphans.
 */
public final class NameAllocator {
    private static final List<String> VARIATIONS = List.of(Tag.FVAR, Tag.STAT);

    private final Draft draft;
    private final @Nullable String reason;
    private final NameTable table;
    private final NameTexts texts;
    private final BitSet byEdited;
    private final BitSet byOthers;
    private final BitSet taken = new BitSet();
    private final Map<Label, Integer> known = new HashMap<>();
    /** The font's own IDs that may be shared, by their text. It is filled on first use. */
    private final Map<String, List<Integer>> sharedIds = new HashMap<>();

    private final Map<NameKey, String> added = new TreeMap<>();
    private final boolean hasMacNames;

    /** The reason is given for the changes to the tables. It is null if the user wrote their new content. */
    public NameAllocator(Draft draft, @Nullable String reason) {
        this(draft, reason, VARIATIONS);
    }

    /** For an edit of any table of records. fvar and STAT count as one table, since they share their names. */
    public static NameAllocator forTable(Draft draft, String tag) {
        return new NameAllocator(draft, null, VARIATIONS.contains(tag) ? VARIATIONS : List.of(tag));
    }

    private NameAllocator(Draft draft, @Nullable String reason, List<String> edited) {
        this.reason = reason;
        this.draft = draft;
        this.table = draft.face().names().orElse(NameTable.empty());
        this.texts = new NameTexts(draft.face());
        this.byEdited = NameReferences.of(draft.face(), edited::contains).ids();
        this.byOthers =
                NameReferences.of(draft.face(), tag -> !edited.contains(tag)).ids();
        texts.ids().forEach(taken::set);
        taken.or(byEdited);
        taken.or(byOthers);
        this.hasMacNames = table.records().stream()
                .anyMatch(record -> record.key().platform() == Encodings.MACINTOSH
                        && record.key().nameId() >= FIRST_FREE
                        && byEdited.get(record.key().nameId()));
    }

    /**
     * An ID for the label: the first preferred ID that already has this text, or else another that has it and may be
     * shared, or else a new one.
     */
    public int idFor(Label label, int... preferred) {
        for (int id : preferred) {
            if (says(id, label)) {
                return id;
            }
        }
        return known.computeIfAbsent(label, this::findOrAllot);
    }

    private boolean says(int id, Label label) {
        return texts.text(id).equals(label.text())
                && label.translations().entrySet().stream()
                        .allMatch(translation -> texts.records(id).stream()
                                .anyMatch(record -> translation.getKey().covers(record.key())
                                        && record.toString().equals(translation.getValue())));
    }

    private int findOrAllot(Label label) {
        if (sharedIds.isEmpty()) {
            for (int id : texts.ids().subSet(FIRST_FREE, true, LAST_FREE, true)) {
                // An ID that a layout feature references is not shared: rewording the feature's label would rename the
                // style too.
                if (!byOthers.get(id) && isOnWindows(id)) {
                    sharedIds
                            .computeIfAbsent(texts.text(id), text -> new ArrayList<>())
                            .add(id);
                }
            }
        }
        for (int id : sharedIds.getOrDefault(label.text(), List.of())) {
            if (says(id, label)) {
                return id;
            }
        }
        int id = allot();
        addEnglish(id, label.text());
        label.translations().forEach((language, text) -> added.put(language.keyFor(table, id), text));
        return id;
    }

    private boolean isOnWindows(int id) {
        return texts.records(id).stream().anyMatch(record -> record.key().platform() == Encodings.WINDOWS);
    }

    /**
     * Picks an ID above all others if there is room, since a table that fontmend cannot read may reference an ID in a
     * gap.
     */
    private int allot() {
        int id = Math.max(FIRST_FREE, taken.previousSetBit(LAST_FREE) + 1);
        id = id > LAST_FREE ? taken.nextClearBit(FIRST_FREE) : id;
        if (id > LAST_FREE) {
            throw new EditException("every name ID from " + FIRST_FREE + " to " + LAST_FREE + " is in use");
        }
        taken.set(id);
        return id;
    }

    private void addEnglish(int id, String text) {
        added.put(NameKey.windowsEnglish(id), text);
        NameKey mac = new NameKey(Encodings.MACINTOSH, 0, 0, id);
        if (hasMacNames && NameRecord.encode(mac, text).isPresent()) {
            added.put(mac, text);
        }
    }

    /** A new ID with these records. */
    public int copyOf(List<NameRecord> records) {
        int id = allot();
        for (NameRecord record : records) {
            NameKey key = record.key();
            record.text()
                    .ifPresent(
                            text -> added.put(new NameKey(key.platform(), key.encoding(), key.language(), id), text));
        }
        return id;
    }

    /** The ID for a new wording of a name, which keeps its translations unless the label brings its own. */
    public int reworded(int oldId, Label label) {
        List<NameRecord> translations = texts.records(oldId).stream()
                .filter(record -> !record.key().isEnglish())
                .toList();
        if (says(oldId, label)) {
            return oldId;
        }
        if (translations.isEmpty() || label.isTranslated()) {
            return idFor(label);
        }
        int id = copyOf(translations);
        addEnglish(id, label.text());
        return id;
    }

    /**
     * Takes the face with its new tables, and brings the names into line with them.
     *
     * @param purpose why a name is added
     * @param concerned the properties whose values may have changed
     */
    public void commit(Face changed, String purpose, Target... concerned) {
        Face old = draft.face();
        Edited named = Draft.edit(changed, renaming -> {
            removeOrphans(renaming);
            NameDraft names = new NameDraft(renaming, purpose);
            added.forEach(names::set);
            names.commit();
        });
        List<Change> account = new ArrayList<>();
        for (Target property : concerned) {
            Optional<Value> from = valueOrDamaged(property, old);
            Optional<Value> to = valueOrDamaged(property, named.face());
            if (!from.equals(to)) {
                Change change = Change.of(property.label(), from.orElse(null), to.orElse(null));
                account.add(reason == null ? change : change.because(reason));
            }
        }
        account.addAll(named.changes());
        draft.replace(named.face(), account);
    }

    /** An edit may replace a damaged table, and the change must still show an old value. */
    private static Optional<Value> valueOrDamaged(Target target, Face face) {
        try {
            return target.get(face);
        } catch (FontFormatException damaged) {
            return Optional.of(Value.of("damaged"));
        }
    }

    private void removeOrphans(Draft changed) {
        NameReferences after = NameReferences.of(changed.face(), tag -> true);
        BitSet orphans = after.isComplete() ? byEdited.get(0, LAST_FREE + 1) : new BitSet();
        orphans.clear(0, FIRST_FREE);
        orphans.andNot(after.ids());
        NameDraft names = new NameDraft(changed, "nothing references it any more");
        names.delete(record -> orphans.get(record.key().nameId()));
        names.commit();
    }
}
