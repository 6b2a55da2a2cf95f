package dev.fontmend.internal.editing.engine;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.MetricDeltas;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A face being edited. Everything that changes it goes through here, so no change goes unreported. */
public final class Draft {
    private final List<Change> changes = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private Face face;

    private Draft(Face face) {
        this.face = face;
    }

    /** Runs the work on a draft of the face, and names the face's file in whatever the work refuses. */
    public static Edited edit(Face face, Consumer<Draft> work) {
        Draft draft = new Draft(face);
        try {
            work.accept(draft);
        } catch (FontException e) {
            throw e.file().isPresent() || face.file().isEmpty()
                    ? e
                    : e.in(face.file().get());
        }
        return draft.outcome();
    }

    /** The edit so far. */
    public Edited outcome() {
        return Edited.of(face, changes, warnings);
    }

    public Face face() {
        return face;
    }

    public List<Change> changes() {
        return Collections.unmodifiableList(changes);
    }

    public void warn(String warning) {
        warnings.add(warning);
    }

    /** Warns of a finding that the face did not have before the edit. */
    public void warnOfNew(String rule, String problem) {
        warn(problem + " (new finding: " + rule + ")");
    }

    /** Takes the outcome of another edit of this face, and gives the reason to each change that has none. */
    public void take(Edited edited, String reason) {
        face = edited.face();
        for (Change change : edited.changes()) {
            changes.add(change.reason().isPresent() ? change : change.because(reason));
        }
        warnings.addAll(edited.warnings());
    }

    /** Takes a changed face together with the account of it. */
    public void replace(Face changed, List<Change> account) {
        face = changed;
        changes.addAll(account);
    }

    /** The table that holds a field. */
    public FieldTable tableOf(Field field) {
        Optional<FieldTable> table = face.fields(Tables.layoutOf(field));
        if (table.isEmpty()) {
            throw new EditException("the font has no " + field.table() + " table"
                    + (field.table().equals(Os2Fields.LAYOUT.tag()) ? "; an upgrade builds one (--upgrade)" : ""));
        }
        return table.get();
    }

    /** Sets a value that the tool chose, whatever else is odd about the field. */
    public void set(Field field, long value, String reason) {
        set(field, BigInteger.valueOf(value), reason);
    }

    public void set(Field field, BigInteger value, String reason) {
        FieldTable table = tableOf(field);
        if (table.has(field) && !field.fits(value)) {
            throw new EditException(field + " would have to be " + value + ", which does not fit the field");
        }
        put(field, table.withUnchecked(field, value), reason);
    }

    /** Gives the bits of the mask the values that they have in {@code bits}. */
    public void setBits(Field field, int mask, int bits, String reason) {
        set(
                field,
                tableOf(field)
                        .get(field)
                        .orElse(BigInteger.ZERO)
                        .andNot(BigInteger.valueOf(mask))
                        .or(BigInteger.valueOf(bits & mask)),
                reason);
    }

    /** Takes a table in which one field may have changed. */
    public void put(Field field, FieldTable after, @Nullable String reason) {
        FieldTable before = tableOf(field);
        if (after.equals(before)) {
            return;
        }
        for (Field stored : BitFields.stored(field)) {
            if (!before.get(stored).equals(after.get(stored))) {
                Change change = Change.of(stored, before, after);
                changes.add(reason == null ? change : change.because(reason));
            }
        }
        face = face.with(after);
        Optional<Bytes> mvar = field.mvarTag().isPresent() ? Tables.bytes(face, Tag.MVAR) : Optional.empty();
        if (mvar.isPresent() && MetricDeltas.exist(mvar.get(), field.mvarTag().orElseThrow())) {
            warn(field + " has MVAR deltas, so it moves by the same amount at every position of the axes");
        }
    }
}
