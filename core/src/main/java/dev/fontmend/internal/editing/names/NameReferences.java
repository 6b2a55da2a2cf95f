package dev.fontmend.internal.editing.names;

import dev.fontmend.Face;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.FeatureNames;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.table.RecordTable;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;

/**
 * The name IDs that some of a face's tables reference.
 *
 * @param isComplete false if one of them may reference names and is damaged or not understood
 */
public record NameReferences(BitSet ids, boolean isComplete) {
    /** The IDs that a font may use as it likes. */
    public static final int FIRST_FREE = 256;

    public static final int LAST_FREE = 32767;

    /** Apple's and Graphite's tables with names in them. */
    private static final List<String> NOT_READ = List.of("feat", "trak", "Zapf", "Feat");

    public static NameReferences of(Face face, Predicate<String> tags) {
        BitSet ids = new BitSet();
        boolean isComplete = true;
        for (String tag : face.tags().stream().filter(tags).toList()) {
            try {
                if (RecordTables.tagsThatReferenceNames().contains(tag)) {
                    RecordTable table = records(face, tag);
                    table.nameIds().forEach(ids::set);
                    isComplete &= !table.hasUnknownParts();
                } else if (isLayout(tag)) {
                    ids.or(FeatureNames.ofLayout(Tables.bytes(face, tag).orElseThrow()));
                } else if (NOT_READ.contains(tag)) {
                    isComplete = false;
                }
            } catch (FontFormatException | LimitExceededException unreadable) {
                isComplete = false;
            }
        }
        return new NameReferences(ids, isComplete);
    }

    /** The IDs from 256 up that only these tables reference, and that would be unused without them. */
    public static BitSet orphanedBy(Face face, Set<String> tags) {
        BitSet orphans = of(face, tags::contains).ids;
        orphans.clear(0, FIRST_FREE);
        if (orphans.isEmpty()) {
            return orphans;
        }
        NameReferences others = of(face, tag -> !tags.contains(tag));
        orphans.andNot(others.ids);
        return others.isComplete ? orphans : new BitSet();
    }

    /**
     * A table's bytes with its name IDs renumbered. The function must keep consecutive IDs consecutive, since some
     * tables reference a run of them.
     */
    public static byte[] renumbered(Face face, String tag, IntUnaryOperator newId) {
        if (RecordTables.tagsThatReferenceNames().contains(tag)) {
            return records(face, tag).withNameIds(newId).toByteArray();
        }
        Bytes table = Tables.bytes(face, tag).orElseThrow();
        if (isLayout(tag)) {
            return FeatureNames.renumberedLayout(table, newId);
        }
        return table.toArray();
    }

    private static RecordTable records(Face face, String tag) {
        return RecordTables.read(tag, face.table(tag).orElseThrow()).orElseThrow();
    }

    private static boolean isLayout(String tag) {
        return tag.equals(Tag.GSUB) || tag.equals(Tag.GPOS);
    }
}
