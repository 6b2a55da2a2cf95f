package dev.fontmend.internal.editing.engine;

import dev.fontmend.Face;
import java.util.Map;
import java.util.function.BiFunction;

/** What a target can do if it is a path into a table of records, such as {@code fvar.instances[*].postScriptName}. */
public interface RecordPath {
    /** What the table's declaration says of the path, such as its type and why it is locked, each under a label. */
    Map<String, String> details();

    /**
     * What {@code {.NAME}} means in a template that is assigned to the path. Throws if the record has no such field.
     */
    Target ownField(String name);

    /** The action that works out a value for each record that the path leads to. */
    Action forEachRecord(BiFunction<Face, OwnFields, String> value);
}
