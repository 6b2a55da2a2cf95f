package dev.fontmend.internal.editing.names;

import dev.fontmend.Value;
import java.util.Map;

/** The name of an axis, an instance or a value: its English text, which is empty if it has none, and translations. */
public record Label(String text, Map<Language, String> translations) {
    public static final Label NONE = of("");

    public static Label of(String text) {
        return new Label(text, Map.of());
    }

    public boolean isMissing() {
        return text.isEmpty();
    }

    public boolean isTranslated() {
        return !translations.isEmpty();
    }

    public void show(String key, Map<String, Value> row) {
        if (!isMissing()) {
            row.put(key, Value.of(text));
        }
    }
}
