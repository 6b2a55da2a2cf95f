package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.OwnFields;
import org.jspecify.annotations.Nullable;

/**
 * What placeholders are filled in from.
 *
 * @param face null only for a template that {@linkplain Placeholder.Needs needs} no font
 * @param file the path of the font's file, if it has one
 */
record Sources(@Nullable Face face, @Nullable String file, OwnFields own) {
    static final Sources NONE = new Sources(null, null, OwnFields.NONE);

    static Sources of(Face face, OwnFields own) {
        return new Sources(face, face.file().orElse(null), own);
    }
}
