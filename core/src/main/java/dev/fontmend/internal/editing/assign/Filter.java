package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import java.util.List;
import java.util.Optional;

/** One step of a placeholder, such as {@code replace:OLD:NEW}. Its texts are literal. */
record Filter(Kind kind, String text, String replacement) {
    enum Kind {
        REPLACE,
        BEFORE,
        AFTER,
        OR
    }

    /** Takes what stands between the colons: the filter's name and its texts. */
    static Filter of(List<String> parts) {
        Kind kind = Scalars.choice(parts.get(0), Kind.values());
        String name = Spelling.ofConstant(kind);
        if (kind == Kind.REPLACE ? parts.size() != 3 : parts.size() < 2) {
            throw new InvalidValueException(
                    kind == Kind.REPLACE
                            ? "write replace:OLD:NEW, and \\: for a colon inside either"
                            : "write " + name + ":TEXT");
        }
        Filter filter = kind == Kind.REPLACE
                ? new Filter(kind, parts.get(1), parts.get(2))
                : new Filter(kind, String.join(":", parts.subList(1, parts.size())), "");
        if (kind != Kind.OR && filter.text.isEmpty()) {
            throw new InvalidValueException(name + " needs a text to look for");
        }
        return filter;
    }

    /** All of a text comes before what it lacks, and nothing comes after that. */
    Optional<String> apply(Optional<String> value) {
        return switch (kind) {
            case REPLACE -> value.map(old -> old.replace(text, replacement));
            case BEFORE -> value.map(old -> old.contains(text) ? old.substring(0, old.indexOf(text)) : old);
            case AFTER ->
                value.filter(old -> old.contains(text)).map(old -> old.substring(old.indexOf(text) + text.length()));
            case OR -> Optional.of(value.filter(old -> !old.isEmpty()).orElse(text));
        };
    }
}
