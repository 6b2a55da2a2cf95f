package dev.fontmend.error;

/** An edit that cannot be made to this font, such as setting a field that its table version lacks. */
public final class EditException extends FontException {
    private static final long serialVersionUID = 1L;

    /** A problem that is not yet tied to a file. */
    public EditException(String problem) {
        super(problem, null, null);
    }

    private EditException(EditException cause, String file) {
        super(cause.problem(), file, cause);
    }

    @Override
    public EditException in(String file) {
        return new EditException(this, file);
    }
}
