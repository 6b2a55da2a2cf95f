package dev.fontmend.error;

import org.jspecify.annotations.Nullable;

/** An edit that cannot be made to this font, such as setting a field that its table version lacks. */
public final class EditException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public EditException(String problem) {
        super(problem, null, null);
    }

    private EditException(String problem, @Nullable String file, FontException original) {
        super(problem, file, original);
    }

    @Override
    EditException copy(String newProblem, @Nullable String newFile) {
        return new EditException(newProblem, newFile, this);
    }

    @Override
    public EditException in(String file) {
        return copy(problem(), file);
    }
}
