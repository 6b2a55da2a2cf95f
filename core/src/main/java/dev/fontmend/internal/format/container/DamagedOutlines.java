package dev.fontmend.internal.format.container;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.cff.CffOutlines;
import dev.fontmend.internal.format.glyf.GlyfOutlines;
import dev.fontmend.internal.format.outline.BoundsPen;
import dev.fontmend.internal.format.outline.Outlines;
import dev.fontmend.internal.format.sfnt.Directory;
import dev.fontmend.internal.format.sfnt.StoredFont;
import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Fault;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;

/**
 * Tells outlines that something has overwritten from those whose checksum a careless tool left stale. Only outlines
 * with a stale checksum are decoded for this, so a sound font pays nothing.
 */
public final class DamagedOutlines {
    private static final List<String> TAGS = List.of(Tag.GLYF, Tag.LOCA, Tag.CFF, Tag.CFF2);

    private DamagedOutlines() {}

    /** The faults of a stored face, in which damage takes the place of the stale checksum that gave it away. */
    public static List<Fault> among(StoredFont stored, int index, Limits limits) {
        List<Fault> faults = new ArrayList<>(stored.faults(index));
        for (String tag : faults.isEmpty() ? List.<String>of() : TAGS) {
            damage(stored, index, tag, limits).ifPresent(problem -> {
                faults.removeIf(fault -> fault.field().equals(Directory.checksumField(tag)));
                faults.add(new Fault(
                        Fault.Kind.DAMAGED_OUTLINES,
                        Tags.display(tag),
                        "damaged",
                        "the checksum of " + Tags.display(tag) + " is stale, and " + problem));
            });
        }
        return faults;
    }

    /** The face as it is to be written: damaged outlines that it still holds keep their stale checksum. */
    static TableSet keepingChecksums(
            TableSet face, StoredFont stored, int index, Limits limits, Consumer<String> warnings) {
        TableSet kept = face;
        for (String tag : TAGS) {
            TableData table = stored.faces().get(index).get(tag);
            Optional<String> problem = face.holds(table) ? damage(stored, index, tag, limits) : Optional.empty();
            if (table != null && problem.isPresent()) {
                warnings.accept(problem.get() + "; the stale checksum of " + Tags.display(tag)
                        + " is the sign of that, and is not mended");
                int checksum = stored.recordedChecksum(index, tag).orElseThrow();
                // The faces of a collection must go on sharing one instance.
                kept = kept.with(table.derive(
                        checksum,
                        TableData.class,
                        () -> table.recordedAs(checksum, table.bytes().length())));
            }
        }
        return kept;
    }

    private static Optional<String> damage(StoredFont stored, int index, String tag, Limits limits) {
        TableSet face = stored.faces().get(index);
        TableData table = face.get(tag);
        OptionalInt recorded = stored.recordedChecksum(index, tag);
        if (table == null
                || recorded.isEmpty()
                || table.bytes().length() == 0
                || recorded.getAsInt() == table.checksum()) {
            return Optional.empty();
        }
        try {
            table.derive(DamagedOutlines.class, Boolean.class, () -> decode(face, table, limits));
            return Optional.empty();
        } catch (FontFormatException | LimitExceededException damaged) {
            return Optional.of(damaged.problem());
        }
    }

    private static boolean decode(TableSet face, TableData table, Limits limits) {
        boolean isPostScript = table.tag().equals(Tag.CFF) || table.tag().equals(Tag.CFF2);
        Outlines outlines = isPostScript ? new CffOutlines(table, limits) : new GlyfOutlines(face, limits);
        WorkBudget budget = outlines.newBudget();
        for (int glyph = 0; glyph < outlines.count(); glyph++) {
            outlines.draw(glyph, new BoundsPen(), budget);
            if (outlines instanceof GlyfOutlines glyf) {
                glyf.requireLegalForm(glyph, budget);
            }
        }
        return true;
    }
}
