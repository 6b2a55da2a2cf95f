package dev.fontmend;

import dev.fontmend.error.FontException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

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
        return new EditSequence(this, next);
    }

    /**
     * The edit that this one becomes once it has seen all the faces that it is for, so that a family can share a value.
     * Going through the faces reads their files, so an edit does it here, as seldom as it can, and keeps none of them.
     * One that needs no other face returns itself.
     */
    default Edit acrossFamilies(Iterable<Face> faces) {
        return this;
    }

    /**
     * As {@link #acrossFamilies}, for just those parts of the edit that would do harm without it, such as a fix that takes advice. A run over many fonts calls this unless it was asked to call that.
     */
    default Edit preparedFor(Iterable<Face> faces) {
        return this;
    }

    /**
     * The files that the edit takes values from when it is made to these fonts, such as the source of a copy. A run over
     * many fonts refuses to write over one of them, and a build tool watches them for changes.
     */
    default List<Path> sources(Collection<Path> fonts) {
        return List.of();
    }

    /**
     * Whether the edit has a value that only a face which already holds it accepts. A run over many fonts then tries
     * them all before it writes one.
     */
    default boolean hasDoubtfulValue() {
        return false;
    }
}
