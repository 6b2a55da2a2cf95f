package dev.fontmend.internal.editing.engine;

import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;

/**
 * Turns an invalid value into the failure of one font. An invalid value stops a whole run, which is right if the user
 * typed it. One that was worked out from a font, such as {@code {usWeightClass} * 3}, may be sound for the other fonts.
 */
public final class FontFailure {
    private FontFailure() {}

    /** An {@link EditException} with the same problem and option, and with no file. */
    public static FontException from(FontException invalid) {
        FontException failure = new EditException(invalid.problem());
        return invalid.option().map(failure::liftedBy).orElse(failure);
    }
}
