package dev.fontmend.internal.face;

import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Spelling;
import java.util.List;
import java.util.Map;

/**
 * An instance, or a static face, as the words of its name.
 *
 * @param words less Regular and its like, which a name may say or leave out
 * @param location on the axes of fvar
 */
public record NamedStyle(String name, List<Word> words, Map<String, Double> location) {
    public static NamedStyle of(String name, Map<String, Double> location) {
        return new NamedStyle(
                name, StyleName.of(name).without(StyleWord.REGULAR).words(), location);
    }

    /** The same for "Semi Bold" and "Semibold". */
    public static String key(Word word) {
        String folded = Spelling.fold(word.text());
        return folded.isEmpty() ? word.text() : folded;
    }

    public List<String> keys() {
        return words.stream().map(NamedStyle::key).toList();
    }

    public boolean has(Word word) {
        return keys().contains(key(word));
    }

    public boolean has(StyleWord.Kind kind) {
        return words.stream().anyMatch(word -> word.is(kind));
    }

    public NamedStyle with(List<Word> others) {
        return new NamedStyle(name, others, location);
    }

    /** Whether it lies at these positions, as far as the font varies along their axes. */
    public boolean agreesWith(Map<String, Double> positions) {
        return positions.entrySet().stream()
                .allMatch(part ->
                        location.getOrDefault(part.getKey(), part.getValue()).equals(part.getValue()));
    }

    /** 0 on an axis along which the font does not vary. */
    public double position(String tag) {
        return location.getOrDefault(tag, 0.0);
    }
}
