package dev.fontmend.internal.editing.names;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Predicate;

/**
 * Copies the names that copied tables reference. A name keeps its ID if that is free in this font, and otherwise gets a
 * new one.
 */
public final class NameTransfer {
    /**
     * A language ID from this number up is an index into the name table's own list of language tags, so it means
     * nothing in another font.
     */
    private static final int FIRST_TAGGED_LANGUAGE = 0x8000;

    private final NameTexts theirs;
    private final BitSet wanted;
    private final BitSet released;
    private final Map<Integer, Integer> moves = new HashMap<>();

    /**
     * Plans for tables of the source to stand in the face.
     *
     * @param released the IDs that the face no longer needs
     * @param reserved the IDs that its other tables reference, whether or not it has such names
     */
    public NameTransfer(Face source, Set<String> tags, Draft draft, BitSet released, BitSet reserved) {
        NameReferences referenced = NameReferences.of(source, tags::contains);
        this.theirs = new NameTexts(source);
        this.wanted = referenced.ids();
        this.released = released;
        if (!referenced.isComplete()) {
            BitSet ofOthers =
                    NameReferences.of(source, tag -> !tags.contains(tag)).ids();
            theirs.ids().tailSet(NameReferences.FIRST_FREE).stream()
                    .filter(id -> !ofOthers.get(id))
                    .forEach(wanted::set);
        }
        NameTexts ours = new NameTexts(draft.face());
        BitSet taken = (BitSet) reserved.clone();
        ours.ids().stream().filter(id -> !released.get(id)).forEach(taken::set);
        IntPredicate clashes = id -> (id < NameReferences.FIRST_FREE || taken.get(id))
                && !ours.text(id).equals(theirs.text(id));
        // A character variant's labels have consecutive IDs. So if one ID from 256 up clashes, all of them are
        // renumbered.
        boolean ownClash = wanted.stream().anyMatch(id -> id >= NameReferences.FIRST_FREE && clashes.test(id));
        int[] moving = wanted.stream()
                .filter(id -> id < NameReferences.FIRST_FREE ? clashes.test(id) : ownClash)
                .toArray();
        if (moving.length > 0 && !referenced.isComplete()) {
            draft.refuseUnlessForced(new EditException(
                    "the font uses the name IDs of the tables for other text, and not all that reference them"
                            + " can be read to give them new ones "));
        }
        if (!ownClash) {
            taken.or(wanted);
        }
        int next = Math.max(NameReferences.FIRST_FREE, taken.previousSetBit(NameReferences.LAST_FREE) + 1);
        if (next + moving.length - 1 > NameReferences.LAST_FREE) {
            throw new EditException(
                    "there is no room above the font's name IDs for " + Spelling.count(moving.length, "name"));
        }
        for (int id : moving) {
            moves.put(id, next++);
        }
        // A name that the face has with the same text, and still needs, stays as it is.
        ours.ids().stream()
                .filter(id -> !released.get(id) && !moves.containsKey(id))
                .forEach(wanted::clear);
    }

    public byte[] table(Face source, String tag) {
        return moves.isEmpty() || NameReferences.of(source, tag::equals).ids().isEmpty()
                ? source.table(tag).orElseThrow()
                : NameReferences.renumbered(source, tag, id -> moves.getOrDefault(id, id));
    }

    public void writeNames(Draft draft, String reason) {
        List<NameRecord> records = new ArrayList<>();
        BitSet replaced = (BitSet) released.clone();
        wanted.stream().forEach(id -> {
            int newId = moves.getOrDefault(id, id);
            replaced.set(newId);
            for (NameRecord record : theirs.records(id)) {
                NameKey key = record.key();
                record.text()
                        .flatMap(text -> NameRecord.encode(
                                new NameKey(key.platform(), key.encoding(), key.language(), newId), text))
                        .ifPresent(records::add);
            }
        });
        if (!replaced.isEmpty()) {
            replaceRecords(draft, record -> replaced.get(record.key().nameId()), records, reason);
        }
    }

    /** Makes the chosen records those of another face. An instance that borrowed one of them keeps its text. */
    public static void replace(Draft draft, Predicate<NameRecord> chosen, List<NameRecord> records, String reason) {
        Face before = draft.face();
        replaceRecords(draft, chosen, records, reason);
        BorrowedNames.keep(before, draft);
    }

    /** A record that cannot be carried over is left out, with a warning. */
    private static void replaceRecords(
            Draft draft, Predicate<NameRecord> chosen, List<NameRecord> records, String reason) {
        Map<NameKey, String> texts = new TreeMap<>();
        for (NameRecord record : records) {
            Optional<String> text = record.text().filter(any -> record.key().language() < FIRST_TAGGED_LANGUAGE);
            if (text.isPresent()) {
                texts.putIfAbsent(record.key(), text.get());
            } else {
                draft.warn(record.key() + " was not copied: its language or encoding cannot be carried over");
            }
        }
        Set<NameKey> kept = new TreeSet<>();
        records.forEach(record -> kept.add(record.key()));
        NameDraft names = new NameDraft(draft, reason);
        names.delete(record -> chosen.test(record) && !kept.contains(record.key()));
        texts.forEach(names::set);
        names.commit();
    }
}
