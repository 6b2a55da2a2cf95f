package dev.fontmend.patch.internal.sheet;

import dev.fontmend.Value;
import dev.fontmend.edit.Property;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;

/** Collects a row for each face, since the columns are known only once every face has been seen. */
public final class SheetWriter {
    private final List<String> columns = new ArrayList<>(List.of(SheetReader.FILE, SheetReader.FACE));
    private final Set<String> known = new HashSet<>(columns);
    private final List<Map<String, String>> rows = new ArrayList<>();

    public void add(String file, int face, Map<Property, Value> values) {
        Map<String, String> row = new HashMap<>();
        row.put(SheetReader.FILE, file.equals("-") ? file : Cells.guarded(file));
        row.put(SheetReader.FACE, Integer.toString(face));
        String previous = SheetReader.FACE;
        for (Map.Entry<Property, Value> entry : values.entrySet()) {
            String column = entry.getKey().name();
            if (known.add(column)) {
                columns.add(columns.indexOf(previous) + 1, column);
            }
            Value value = entry.getValue();
            row.put(column, value.kind() == Value.Kind.TEXT ? Cells.guarded(value.text()) : value.text());
            previous = column;
        }
        rows.add(row);
    }

    /** The header and the rows, without line ends. */
    public Stream<String> lines() {
        return Stream.concat(
                        Stream.of(columns),
                        rows.stream()
                                .map(row -> columns.stream()
                                        .map(column -> row.getOrDefault(column, ""))
                                        .toList()))
                .map(cells -> CSVFormat.DEFAULT.format(cells.toArray()));
    }
}
