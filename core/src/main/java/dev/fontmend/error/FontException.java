package dev.fontmend.error;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Something that fontmend refuses to do. The message is one line that names the cause. */
public abstract sealed class FontException extends RuntimeException
        permits EditException, FontFormatException, InvalidValueException, LimitExceededException {
    /** A choice that the caller can make. Each front end has its own word for it, so messages do not name it. */
    public enum Option {
        /** Forcing the edit. */
        FORCE,
        /** Upgrading the OS/2 table where the edit needs it. */
        UPGRADE,
        /** Choosing one face of a collection. */
        FACE
    }

    private static final long serialVersionUID = 1L;

    private final String problem;
    private final @Nullable String file;

    // These are set only on a new copy, before anyone else sees it.
    private long line;
    private @Nullable Option option;
    private @Nullable String table;

    FontException(String problem, @Nullable String file, @Nullable FontException original) {
        super(file == null ? problem : file + ": " + problem, original);
        this.problem = problem;
        this.file = file;
        this.option = original == null ? null : original.option;
        this.table = original == null ? null : original.table;
    }

    /** An exception of the same class, with this one as its cause. */
    abstract FontException copy(String newProblem, @Nullable String newFile);

    /** The message without the file: the table, field or value, and what is wrong with it. */
    public final String problem() {
        return problem;
    }

    /** The file that the problem is in, if it has a name. A {@link #line} follows the name, as in {@code a.yaml:3}. */
    public final Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** The line that the problem is on, counting from 1, if the file is a text such as a patch. */
    public final OptionalLong line() {
        return line == 0 ? OptionalLong.empty() : OptionalLong.of(line);
    }

    /** The option with which the work would go on, if there is one. */
    public final Optional<Option> option() {
        return Optional.ofNullable(option);
    }

    /** The tag of the table that could not be read, if that is the problem. */
    public final Optional<String> table() {
        return Optional.ofNullable(table);
    }

    /** The same problem, as found in the named file. */
    public abstract FontException in(String file);

    /** The same problem, as found on a line of the named text file. */
    public final FontException in(String textFile, long lineNumber) {
        FontException copy = copy(problem, textFile + ":" + lineNumber);
        copy.line = lineNumber;
        return copy;
    }

    /** The same problem with words before it that say where it arose, and with no file. */
    public final FontException within(String context) {
        return copy(context + ": " + problem, null);
    }

    /** The same problem, which this option lifts. */
    public final FontException liftedBy(Option lifting) {
        FontException copy = copy(problem, file);
        copy.line = line;
        copy.option = lifting;
        return copy;
    }

    /** The same problem, as found in the table with this tag. */
    public final FontException inTable(String tag) {
        FontException copy = copy(problem, file);
        copy.table = tag;
        return copy;
    }
}
