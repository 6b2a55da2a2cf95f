package dev.fontmend.internal.editing.path;

import dev.fontmend.internal.format.records.Struct;
import org.jspecify.annotations.Nullable;

/** A record together with the records around it, out to the table's header. */
record Scope(Struct record, @Nullable Scope outer) {
    Scope enter(Struct inner) {
        return new Scope(inner, this);
    }

    Scope with(Struct changed) {
        return new Scope(changed, outer);
    }
}
