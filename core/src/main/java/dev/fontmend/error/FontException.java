package dev.fontmend.error;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Something that fontmend refuses to do. The message is one line that names the cause. */
public abstract sealed class FontException extends RuntimeException
        permits EditException, FontFormatException, InvalidValueException, LimitExceededException {
    /**
     * A choice that would let the work go on. Messages do not name it, since each front end has its own word for it,
     * such as a flag or a parameter. Later releases may add options.
     */
    public enum Option {
        /** Forcing the edit, which admits what the specification forbids. */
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

    /**
     * The file that the problem is in, if it has a name. If there is a {@link #line}, this text ends with it, as in
     * {@code a.yaml:3}.
     */
    public final Optional<String> file() {
        return Optional.ofNullable(file);
    }

    /** The line that the problem is on, counting from 1, if the file is a text such as a patch. */
    public final OptionalLong line() {
        return line == 0 ? OptionalLong.empty() : OptionalLong.of(line);
    }

    /** The option that would get past this problem, if there is one. A front end can offer it to its user. */
    public final Optional<Option> option() {
        return Optional.ofNullable(option);
    }

    /** The tag of the table that could not be read, if that is the problem. */
    public final Optional<String> table() {
        return Optional.ofNullable(table);
    }

    /** The same problem, as found in the named file. */
    public abstract FontException in(String file);

    /** A copy of this exception that lies on a {@link #line} of the named text file, counting from 1. */
    public final FontException in(String textFile, long lineNumber) {
        FontException copy = copy(problem, textFile + ":" + lineNumber);
        copy.line = lineNumber;
        return copy;
    }

    /**
     * A copy of this exception whose {@link #problem} starts with the context, as in {@code context: problem}. The copy
     * has no file and no line, so that the caller can give it others.
     */
    public final FontException within(String context) {
        return copy(context + ": " + problem, null);
    }

    /**
     * A copy of this exception whose {@link #option} is the given one. An edit of your own can use it to say, for
     * example, that forcing would admit the value.
     */
    public final FontException liftedBy(Option lifting) {
        FontException copy = copy(problem, file);
        copy.line = line;
        copy.option = lifting;
        return copy;
    }

    /** A copy of this exception whose {@link #table} is the given tag. The message stays the same. */
    public final FontException inTable(String tag) {
        FontException copy = copy(problem, file);
        copy.line = line;
        copy.table = tag;
        return copy;
    }
}
