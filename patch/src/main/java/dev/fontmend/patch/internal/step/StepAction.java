package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.text.Line;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Function;

/** One thing that a step does. */
@FunctionalInterface
public interface StepAction {
    Edit with(EditOptions options);

    /** The edit for a face that came to this action's step as {@code start}. */
    default Edit inStep(Face start, EditOptions options) {
        return with(options);
    }

    /** The action once it has seen the faces that reach it. */
    default StepAction across(Iterable<Face> faces, EditOptions options) {
        return this;
    }

    /** As {@link #across}, for an action that also needs those faces as they came to its step. */
    default StepAction acrossStep(Iterable<Face> starts, Iterable<Face> faces, EditOptions options) {
        return across(faces, options);
    }

    /** As {@link #across}, for an action that just one face reaches. */
    default StepAction alone() {
        return this;
    }

    /** The file that the action reads when it comes to this font, if each font has its own. */
    default Optional<Path> sourceFor(Path font) {
        return Optional.empty();
    }

    /** Whether it must see the faces that reach it, even in a run that was not asked to look across families. */
    default boolean needsFamily() {
        return false;
    }

    /** As {@link Edit#hasDoubtfulValue}. */
    default boolean hasDoubtfulValue() {
        return false;
    }

    static StepAction of(Function<EditOptions, Edit> edit, boolean isDoubtful) {
        return new StepAction() {
            @Override
            public Edit with(EditOptions options) {
                return edit.apply(options);
            }

            @Override
            public boolean hasDoubtfulValue() {
                return isDoubtful;
            }
        };
    }

    /** The same edit, whose exceptions name the font as their file and say which line of the patch asked for it. */
    static Edit citing(Line line, Edit edit) {
        return face -> {
            try {
                return edit.apply(face);
            } catch (InvalidValueException | EditException e) {
                throw cited(e, line, face);
            }
        };
    }

    /** An exception that has a line already keeps it, since that of an item in a list is the more exact. */
    static FontException cited(FontException e, Line line, Face face) {
        FontException cited = e.within(e.line().isPresent() ? e.file().orElseThrow() : line.toString());
        return face.file().map(cited::in).orElse(cited);
    }
}
