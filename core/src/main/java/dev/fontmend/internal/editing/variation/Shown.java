package dev.fontmend.internal.editing.variation;

import dev.fontmend.Value;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Tags;
import java.util.LinkedHashMap;
import java.util.Map;

/** Positions as they stand in the lists. */
final class Shown {
    private Shown() {}

    static Value position(double position) {
        return Value.ofDecimal(Coordinates.decimal(position));
    }

    static Value location(Map<String, Double> location) {
        Map<String, Value> positions = new LinkedHashMap<>();
        location.forEach((tag, position) -> positions.put(key(tag), position(position)));
        return Value.ofMap(positions);
    }

    /**
     * Escapes a first character that is not a letter or digit. YAML would trim a leading space, and read {@code <<} as
     * its merge key.
     */
    private static String key(String tag) {
        char first = tag.charAt(0);
        return Character.isLetterOrDigit(first)
                ? Tags.display(tag)
                : Escapes.code(first) + Tags.display(tag.substring(1));
    }
}
