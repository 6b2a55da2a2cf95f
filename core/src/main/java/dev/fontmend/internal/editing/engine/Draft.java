package dev.fontmend.internal.editing.engine;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.face.Tables;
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
    private final EditOptions options;
    private Face face;

    private Draft(Face face, EditOptions options) {
        this.face = face;
        this.options = options;
    }

    /** Runs the work on a draft of the face, with the default options. */
    public static Edited edit(Face face, Consumer<Draft> work) {
        return edit(face, EditOptions.DEFAULTS, work);
    }

    /** Runs the work on a draft of the face. An exception that names no file gets the name of the face's file. */
    public static Edited edit(Face face, EditOptions options, Consumer<Draft> work) {
        Draft draft = new Draft(face, options);
        try {
            work.accept(draft);
        } catch (FontException e) {
            throw e.file().isPresent() || face.file().isEmpty()
                    ? e
                    : e.in(face.file().get());
        }
        return draft.outcome();
    }

    public EditOptions options() {
        return options;
    }

    /** Throws the exception, marked as one that force lifts, unless the edit is forced. */
    public void refuseUnlessForced(FontException refusal) {
        if (!options.force()) {
            throw refusal.liftedBy(FontException.Option.FORCE);
        }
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

    /** Takes the outcome of another edit of this face, and gives the reason to each change that has none. */
    public void take(Edited edited, String reason) {
        face = edited.face();
        for (Change change : edited.changes()) {
            changes.add(change.reason().isPresent() ? change : change.because(reason));
        }
        warnings.addAll(edited.warnings());
    }

    /** Replaces the face with an edited one, and records the changes that the caller made to it. */
    public void replace(Face changed, List<Change> account) {
        face = changed;
        changes.addAll(account);
    }

    /** The table that holds a field. */
    public FieldTable tableOf(Field field) {
        Optional<FieldTable> table = face.fields(Tables.layoutOf(field));
        if (table.isEmpty()) {
            String problem = "the font has no " + field.table() + " table";
            throw field.table().equals(Os2Fields.LAYOUT.tag())
                    ? new EditException(problem + "; an upgrade builds one").liftedBy(FontException.Option.UPGRADE)
                    : new EditException(problem);
        }
        return table.get();
    }

    /**
     * Sets a value that fontmend chose. It must fit the field, but may lie outside the range that users are held to.
     */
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

    /**
     * Replaces a table with a copy in which this field may differ, and records the change. A null reason means that the
     * user gave the value.
     */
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
    }
}
