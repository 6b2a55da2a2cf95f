package dev.fontmend.internal.format.sfnt;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.Table;
import dev.fontmend.table.TableLayout;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The tables of one face, in the order of their data. Immutable. */
public final class TableSet {
    private final String flavor;
    private final Map<String, TableData> tables;
    private final List<String> tags;

    private TableSet(String flavor, Map<String, TableData> tables) {
        this.flavor = flavor;
        this.tables = tables;
        this.tags = List.copyOf(tables.keySet());
    }

    /** Of two tables with one tag, the first counts. */
    public static TableSet of(String flavor, Collection<TableData> tables) {
        Map<String, TableData> byTag = new LinkedHashMap<>();
        for (TableData table : tables) {
            byTag.putIfAbsent(table.tag(), table);
        }
        return new TableSet(flavor, byTag);
    }

    public String flavor() {
        return flavor;
    }

    public Collection<TableData> tables() {
        return Collections.unmodifiableCollection(tables.values());
    }

    public List<String> tags() {
        return tags;
    }

    public @Nullable TableData get(String tag) {
        return tables.get(tag);
    }

    public boolean has(String tag) {
        return tables.containsKey(tag);
    }

    /** Whether this very instance is the face's table of its tag. */
    public boolean holds(@Nullable TableData table) {
        return table != null && table.equals(tables.get(table.tag()));
    }

    public TableData require(String tag) {
        TableData table = tables.get(tag);
        if (table == null) {
            throw new FontFormatException("the font has no " + Tags.display(tag) + " table").inTable(tag);
        }
        return table;
    }

    public Optional<FieldTable> fields(TableLayout layout) {
        TableData table = tables.get(layout.tag());
        return table == null ? Optional.empty() : Optional.of(table.fields(layout));
    }

    public FieldTable requireFields(TableLayout layout) {
        return require(layout.tag()).fields(layout);
    }

    /** One number of a declared table, which may be cut short after it. */
    public int requireInt(TableLayout layout, Field field) {
        return requireFields(layout)
                .get(field)
                .orElseThrow(() -> require(layout.tag()).bytes().damaged("it ends before " + field.name()))
                .intValue();
    }

    /** A replaced table keeps its place; a new one goes last. */
    public TableSet with(TableData table) {
        Map<String, TableData> changed = new LinkedHashMap<>(tables);
        changed.put(table.tag(), table);
        return new TableSet(flavor, changed);
    }

    public TableSet with(Table table) {
        return with(TableData.of(table.tag(), Bytes.wrap(table.toByteArray(), "the table")));
    }

    public TableSet without(String tag) {
        Map<String, TableData> changed = new LinkedHashMap<>(tables);
        changed.remove(tag);
        return new TableSet(flavor, changed);
    }

    public boolean hasSameTables(TableSet other) {
        return tables.equals(other.tables);
    }
}
