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
     * Shows the edit all the faces that it will be applied to when the user has not asked to work
     * {@linkplain #acrossFamilies across families}, and returns the edit to apply. A batch calls one of the two
     * methods, once, before it edits any face.
     *
     * <p>Most edits return themselves. Override this only for an edit that would do harm if it saw one face at a time.
     * For example, a fix that takes advice must give the regular and the bold the same line height. An edit that wraps
     * another must pass this call on.
     *
     * @param faces may be iterated more than once, and each pass may read the files again
     */
    default Edit preparedFor(Iterable<Face> faces) {
        return this;
    }

    /**
     * The files that the edit takes values from, such as a patch file or the font that it copies from. A batch refuses
     * to write over one of them, and a build tool watches them for changes. An edit that wraps another must pass this
     * call on.
     *
     * @param fonts the fonts that will be edited, since each may have a source of its own. For an empty collection,
     *     list only the sources that the edit has read already. A batch lets such a source be replaced by its own
     *     edited version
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
