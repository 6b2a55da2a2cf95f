package dev.fontmend.table;

import java.util.List;

/** A value that has a name, such as Bold for the weight 700. */
public final class NamedValue {
    private final long number;
    private final List<String> names;
    private final String description;
    private final List<Integer> conditions;

    NamedValue(long number, List<String> names, String description, List<Integer> conditions) {
        this.number = number;
        this.names = names;
        this.description = description;
        this.conditions = conditions;
    }

    /** The number that is stored. */
    public long number() {
        return number;
    }

    /** The usual name, then its synonyms. */
    public List<String> names() {
        return names;
    }

    /** More about the value; may be empty. */
    public String description() {
        return description;
    }

    /**
     * For a part of a field, the values of the field's first part under which this name holds; empty if it always
     * does. PANOSE digits depend on the family type in this way.
     */
    public List<Integer> conditions() {
        return conditions;
    }
}
