package dev.fontmend.cli.command;

import dev.fontmend.Value;
import dev.fontmend.cli.output.Columns;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The values of paths for people, laid out so that the path of each value can be read off. */
final class PathRows {
    private final StringBuilder text = new StringBuilder();
    private Columns rows = new Columns();

    /** A row for each single value, and a small table for each list of simple records. */
    void add(String path, Value value) {
        List<Value> items = value.items().orElse(List.of());
        if (value.entries().isPresent()) {
            value.entries().get().forEach((name, inner) -> add(path + "." + name, inner));
        } else if (items.isEmpty()) {
            rows.row(path, value.toString());
        } else if (items.stream().allMatch(PathRows::isSimpleRecord)) {
            text.append(rows).append(ListTables.of(Map.of(path, numbered(items))));
            rows = new Columns();
        } else {
            for (int i = 0; i < items.size(); i++) {
                add(path + "[" + i + "]", items.get(i));
            }
        }
    }

    /** Whether it has only single values, and lists of those. */
    private static boolean isSimpleRecord(Value value) {
        return value.entries().isPresent()
                && value.entries().get().values().stream()
                        .flatMap(field -> field.items().orElse(List.of(field)).stream())
                        .noneMatch(ListTables::isStructured);
    }

    private static Value numbered(List<Value> records) {
        List<Value> numbered = new ArrayList<>();
        for (Value record : records) {
            Map<String, Value> row = new LinkedHashMap<>(Map.of("", Value.of("[" + numbered.size() + "]")));
            // An empty list would be taken for a table of its own.
            record.entries()
                    .orElseThrow()
                    .forEach(
                            (name, field) -> row.put(name, field.items().isPresent() ? Value.of(field.text()) : field));
            numbered.add(Value.ofMap(row));
        }
        return Value.ofList(numbered);
    }

    @Override
    public String toString() {
        return text.toString() + rows;
    }
}
