package dev.fontmend.internal.editing.engine;

import dev.fontmend.Face;
import java.util.BitSet;
import java.util.Map;
import java.util.SortedMap;

/** The names of several IDs on one platform or in one language, such as {@code name.*@mac} or {@code name.1-6,16}. */
public interface SeveralNames {
    BitSet ids();

    /** Equal for two sets on the same platform or in the same language, however that was spelt. */
    String place();

    /** The text of each of these IDs that the face has. */
    SortedMap<Integer, String> texts(Face face);

    /** Whether, in a template that is assigned to those names, this stands for the text that each record has itself. */
    boolean isOwnTextOf(SeveralNames assigned);

    /** Gives each ID its text. A name whose encoding cannot hold the text is left out, with a warning. */
    void assign(Draft draft, Map<Integer, String> texts);
}
