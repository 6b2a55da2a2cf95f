package dev.fontmend.internal.editing.engine;

import dev.fontmend.Face;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** What one assignment does to a face, once its value has been parsed. One action serves many faces and threads. */
@FunctionalInterface
public interface Action {
    void apply(Draft draft);

    /** Runs after all the assignments of an edit, to judge their joint result. Takes the face before any of them. */
    default void finish(Face before, Draft draft) {}

    /** Whether some faces may refuse the value. A run then tries the edit on every font before it writes one. */
    default boolean isDoubtful() {
        return false;
    }

    /** Warnings about how the value was written, which hold for every face. */
    default List<String> warnings() {
        return List.of();
    }

    /**
     * The action once it has seen all faces of the run, for a value that a family must share. It keeps none of them.
     *
     * @param prepare gives a face the assignments that come before this one
     */
    default Action across(Iterable<Face> faces, UnaryOperator<Face> prepare) {
        return this;
    }

    /**
     * As {@link #across}, where each face has its own value, as from a template. Gives what becomes of each value's
     * action.
     *
     * @param actionOf gives the action for a prepared face, or none if the face stays as it is
     */
    default UnaryOperator<Action> acrossOwnValues(
            Iterable<Face> faces, UnaryOperator<Face> prepare, Function<Face, Optional<Action>> actionOf) {
        return action -> action.across(faces, prepare);
    }
}
