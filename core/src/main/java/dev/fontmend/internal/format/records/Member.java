package dev.fontmend.internal.format.records;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A part of a record, as a {@code .records} file declares it. The methods that return the member itself configure it.
 * Only generated code calls them, and spec-tables/README.md says what each keyword means.
 */
public abstract sealed class Member permits Slot, Run {
    final String name;
    private final String description;
    int since;
    boolean isOptional;

    @Nullable
    String lockReason;

    Member(String name, String description) {
        this.name = name;
        this.description = description;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    /** The first version of the table that has it. */
    public int firstVersion() {
        return since;
    }

    /** Why a field's value, or the number and order of an array's records, must not change. */
    public Optional<String> lockReason() {
        return Optional.ofNullable(lockReason);
    }

    /** Whether a record is complete without it. */
    public abstract boolean mayBeAbsent();
}
