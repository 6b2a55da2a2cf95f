package dev.fontmend;

import java.lang.ref.WeakReference;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Something that is read from a font once. Records are many times the size of their bytes, so in a large collection
 * they are kept only while in use; soft references would fill the heap first, and double the time of a run.
 */
final class Memo {
    private static final int MOST_FACES_KEPT = 32;

    private @Nullable Object kept;
    private @Nullable WeakReference<Object> lent;

    /** Null if it has not been read, or has been let go. */
    synchronized @Nullable Object known() {
        return lent == null ? kept : lent.get();
    }

    synchronized <T> T get(Origin origin, Class<T> type, Supplier<T> reader) {
        Object known = known();
        if (known == null) {
            known = reader.get();
            if (origin.stored().faces().size() > MOST_FACES_KEPT) {
                lent = new WeakReference<>(known);
            } else {
                kept = known;
            }
        }
        return type.cast(known);
    }
}
