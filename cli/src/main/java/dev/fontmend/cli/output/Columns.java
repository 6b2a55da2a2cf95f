package dev.fontmend.cli.output;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Indented rows whose cells line up. The last cell of a row wraps. */
public final class Columns {
    private static final int LINE_WIDTH = 110;
    private static final int LEAST_ROOM = 40;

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
            text.append((line + wrap(row.get(row.size() - 1), line.length())).stripTrailing())
                    .append('\n');
        }
        return text.toString();
    }

    /** Breaks at spaces, and indents every line but the first. */
    public static String wrap(String text, int indent) {
        int room = Math.max(LEAST_ROOM, LINE_WIDTH - indent);
        StringBuilder wrapped = new StringBuilder();
        int start = 0;
        while (text.length() - start > room) {
            int space = text.lastIndexOf(' ', start + room);
            int end = space > start ? space : text.indexOf(' ', start + room);
            if (end < 0) {
                break;
            }
            wrapped.append(text, start, end).append('\n').append(" ".repeat(indent));
            start = end + 1;
        }
        return wrapped.append(text, start, text.length()).toString();
    }
}
