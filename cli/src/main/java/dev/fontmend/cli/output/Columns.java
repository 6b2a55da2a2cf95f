package dev.fontmend.cli.output;

import dev.fontmend.internal.text.Wrapping;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Indented rows whose cells line up. The last cell of a row wraps. */
public final class Columns {
    private static final int LINE_WIDTH = 110;

    private final List<List<String>> rows = new ArrayList<>();

    public Columns row(String... cells) {
        rows.add(List.of(cells));
        return this;
    }

    @Override
    public String toString() {
        Map<Integer, Integer> widths = new HashMap<>();
        for (List<String> row : rows) {
            for (int i = 0; i < row.size() - 1; i++) {
                widths.merge(i, row.get(i).length(), Math::max);
            }
        }
        StringBuilder text = new StringBuilder();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder("  ");
            for (int i = 0; i < row.size() - 1; i++) {
                line.append(row.get(i))
                        .append(" "
                                .repeat(widths.getOrDefault(i, 0) - row.get(i).length() + 2));
            }
            text.append((line + Wrapping.of(row.get(row.size() - 1), line.length(), LINE_WIDTH)).stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }
}
