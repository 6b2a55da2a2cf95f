package dev.fontmend.error;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Something that fontmend refuses to do. The message is one line that names the cause. */
public abstract sealed class FontException extends RuntimeException
        permits EditException, FontFormatException, InvalidValueException, LimitExceededException {
    private static final long serialVersionUID = 1L;

    private final String problem;
    private final @Nullable String file;

    FontException(String problem, @Nullable String file, @Nullable Throwable cause) {
        super(file == null ? problem : file + ": " + problem, cause);
        this.problem = problem;
        this.file = file;
    }

    /** The message without the file: the table, field or value, and what is wrong with it. */
    public final String problem() {
        return problem;
    }

    /** The file that the problem is in, if it has a name. */
    public final Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** The same problem, as found in the named file. */
    public abstract FontException in(String file);
}
