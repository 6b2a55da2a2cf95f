package dev.fontmend.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The fields of one table, across all its versions. */
public final class TableLayout {
    private final String tag;
    private final String description;
    private final int shortestLength;
    private final List<Integer> lengths;
    private final List<Field> fields;
    private final List<Field> storedFields;
    private final Optional<Field> versionField;

    TableLayout(String tag, String description, int shortestLength, List<Integer> lengths, List<Field> fields) {
        this.tag = tag;
        this.description = description;
        this.shortestLength = shortestLength;
        this.lengths = lengths;
        this.fields = fields;
        List<Field> stored = new ArrayList<>();
        Field selector = null;
        for (Field field : fields) {
            stored.addAll(field.type() == FieldType.BIT_SET ? field.parts() : List.of(field));
            selector = field.selectsVersion() ? field : selector;
        }
        this.storedFields = List.copyOf(stored);
        this.versionField = Optional.ofNullable(selector);
    }

    /** The four-character tag. */
    public String tag() {
        return tag;
    }

    /** What the table is for. */
    public String description() {
        return description;
    }

    /** The fields in stored order, with a set of bits such as {@code ulUnicodeRange} as one field. */
    public List<Field> fields() {
        return fields;
    }

    /** The fields as the specification lists them, with a set of bits as its words. */
    public List<Field> storedFields() {
        return storedFields;
    }

    /** The highest version known; 0 for a table that has one layout. */
    public int latestVersion() {
        return lengths.size() - 1;
    }

    /** The length of a whole table of this version. A later version than any known counts as the latest. */
    public int length(int version) {
        return lengths.get(Math.min(version, latestVersion()));
    }

    /** The length of the shortest form that the table may take. */
    public int shortestLength() {
        return shortestLength;
    }

    Optional<Field> versionField() {
        return versionField;
    }

    @Override
    public String toString() {
        return tag;
    }
}
