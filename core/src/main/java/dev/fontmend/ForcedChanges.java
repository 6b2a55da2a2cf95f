package dev.fontmend;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.cff.CffValues;
import dev.fontmend.internal.format.container.FontWriter;
import dev.fontmend.internal.format.container.Signatures;
import dev.fontmend.internal.format.sfnt.Directory;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds what writing did to a face that nobody assigned. */
final class ForcedChanges {
    /** A new layout does not mend these. */
    private static final Set<Fault.Kind> IN_A_TABLE =
            Set.of(Fault.Kind.EMPTY_TABLE, Fault.Kind.TABLE_CUT_SHORT, Fault.Kind.DAMAGED_OUTLINES);

    private ForcedChanges() {}

    static List<Change> of(FontFile file, int position, FontWriter.Result result, Set<Fault.Kind> repairs) {
        Face face = file.faces().get(position);
        TableSet written = result.written().faces().get(position);
        List<Change> changes = new ArrayList<>();
        List<Fault> faults = face.origin.stored().faults(face.index());
        Map<String, String> checksums =
                (faults.isEmpty() || file.container() == Container.WOFF2) ? Map.of() : checksums(written);
        for (Fault fault : faults) {
            boolean isChecksum =
                    fault.kind() == Fault.Kind.TABLE_CHECKSUM || fault.kind() == Fault.Kind.CHECKSUM_ADJUSTMENT;
            if (isChecksum
                    || (!result.keptLayout() && !IN_A_TABLE.contains(fault.kind()))
                    || repairs.contains(fault.kind())) {
                String now = isChecksum ? checksums.getOrDefault(fault.field(), "not stored") : "mended";
                // An adjustment that was wrong only because another checksum was is right again once that is mended.
                if (!now.equals(fault.found())) {
                    changes.add(Change.of(fault.field(), Value.of(fault.found()), Value.of(now))
                            .because(isChecksum ? "it was stale" : fault.message()));
                }
            }
        }
        addSharedCff(changes, face.tables.get(Tag.CFF), written.get(Tag.CFF));
        String why =
                file.container() == Container.WOFF2 ? "WOFF2 cannot keep a signature" : "an edit voids the signature";
        addSignature(changes, Tag.DSIG, signature(face.tables), signature(written), why);
        if (position == 0) {
            addSignature(
                    changes,
                    "collection.DSIG",
                    face.origin.stored().collectionSignature(),
                    result.collectionSignature(),
                    why);
        }
        if (file.container() == Container.WOFF2 && written.has(Tag.HEAD)) {
            addField(changes, HeadFields.FLAGS, face.tables, written, "WOFF2 requires bit 11");
            addField(
                    changes,
                    HeadFields.INDEX_TO_LOC_FORMAT,
                    face.tables,
                    written,
                    "the unpacked glyphs need long offsets");
        }
        return changes;
    }

    /** The stored checksums, by the field that a fault calls them. */
    private static Map<String, String> checksums(TableSet written) {
        Map<String, String> checksums = new HashMap<>();
        for (TableData table : written.tables()) {
            checksums.put(Directory.checksumField(table.tag()), Directory.hex(table.checksum()));
        }
        Field adjustment = HeadFields.CHECK_SUM_ADJUSTMENT;
        written.fields(HeadFields.LAYOUT)
                .flatMap(head -> head.get(adjustment))
                .ifPresent(value -> checksums.put(adjustment.qualifiedName(), Directory.hex(value.intValue())));
        return checksums;
    }

    private static void addSharedCff(List<Change> changes, @Nullable TableData wanted, @Nullable TableData written) {
        if (wanted == null || written == null || !wanted.isTentative()) {
            return;
        }
        Set<String> names = new LinkedHashSet<>(CffValues.of(wanted).keySet());
        names.addAll(CffValues.of(written).keySet());
        for (String name : names) {
            String before = CffValues.of(wanted).get(name);
            String after = CffValues.of(written).get(name);
            if (!Objects.equals(before, after)) {
                changes.add(Change.of(
                                "CFF." + name,
                                before == null ? null : Value.of(before),
                                after == null ? null : Value.of(after))
                        .because("the table stays shared with other faces"));
            }
        }
    }

    private static Optional<Bytes> signature(TableSet face) {
        TableData table = face.get(Tag.DSIG);
        return table == null ? Optional.empty() : Optional.of(table.bytes());
    }

    private static void addSignature(
            List<Change> changes, String field, Optional<Bytes> before, Optional<Bytes> after, String why) {
        if (before.isPresent()
                && (after.isEmpty() || Signatures.isSigned(before.get()) != Signatures.isSigned(after.get()))) {
            changes.add(Change.of(field, describe(before.get()), after.isEmpty() ? null : describe(after.get()))
                    .because(why));
        }
    }

    private static Value describe(Bytes signature) {
        return Value.of(Signatures.isSigned(signature) ? "signed" : "empty");
    }

    private static void addField(List<Change> changes, Field field, TableSet before, TableSet after, String why) {
        Change change =
                Change.of(field, before.requireFields(HeadFields.LAYOUT), after.requireFields(HeadFields.LAYOUT));
        if (!change.oldValue().equals(change.newValue())) {
            changes.add(change.because(why));
        }
    }
}
