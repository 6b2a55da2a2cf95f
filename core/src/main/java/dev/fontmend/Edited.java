package dev.fontmend;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;

/** The outcome of an {@link Edit}. */
public final class Edited {
    private final Face face;
    private final List<Change> changes;
    private final List<String> warnings;

    private Edited(Face face, List<Change> changes, List<String> warnings) {
        this.face = face;
        this.changes = List.copyOf(changes);
        this.warnings = List.copyOf(new LinkedHashSet<>(warnings));
    }

    /** A face with the changes that led to it. A warning that is given twice counts once. */
    public static Edited of(Face face, List<Change> changes, List<String> warnings) {
        return new Edited(face, changes, warnings);
    }

    /** A face that was left as it is. */
    public static Edited unchanged(Face face) {
        return new Edited(face, List.of(), List.of());
    }

    /** The face after the edit. */
    public Face face() {
        return face;
    }

    /** Every change, in the order in which it was made. */
    public List<Change> changes() {
        return changes;
    }

    /** What a person should know about the result. */
    public List<String> warnings() {
        return warnings;
    }

    /** The outcome of a further edit, with the changes and warnings of both. */
    public Edited then(Edit edit) {
        Edited next = edit.apply(face);
        List<Change> allChanges = new ArrayList<>(changes);
        allChanges.addAll(next.changes);
        List<String> allWarnings = new ArrayList<>(warnings);
        allWarnings.addAll(next.warnings);
        return new Edited(next.face, allChanges, allWarnings);
    }
}
