package dev.fontmend;

import dev.fontmend.error.FontException;

/** Anything that changes a face: assignments, an upgrade, a fix, a patch. Edits are safe to share between threads. */
@FunctionalInterface
public interface Edit {
    /**
     * The edited face, with what changed.
     *
     * @throws FontException if the edit cannot be made to this face
     */
    Edited apply(Face face);

    /** This edit and then another, with the changes of both. */
    default Edit andThen(Edit next) {
        return face -> apply(face).then(next);
    }
}
