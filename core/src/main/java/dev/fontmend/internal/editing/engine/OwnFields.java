package dev.fontmend.internal.editing.engine;

import java.util.Optional;

/** The values that differ from one record to the next, while an assignment goes through many records or names. */
@FunctionalInterface
public interface OwnFields {
    OwnFields NONE = field -> Optional.empty();

    /** The text that the record has for a field from {@link RecordPath#ownField}, or for {@code name.*}. */
    Optional<String> text(Target field);
}
