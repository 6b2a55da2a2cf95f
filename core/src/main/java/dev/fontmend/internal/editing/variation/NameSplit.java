package dev.fontmend.internal.editing.variation;

import dev.fontmend.error.EditException;
import dev.fontmend.internal.face.NamedStyle;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Splits style names into one word or phrase for each axis, so that joining the parts in one fixed order gives every
 * name again. "Condensed Bold" is Condensed on wdth and Bold on wght.
 */
final class NameSplit {
    private final List<NamedStyle> styles;
    private final WordOwners owners;
    private final Map<String, Map<Double, String>> parts = new HashMap<>();
    /** For each axis, those whose part comes directly before its own in some name. */
    private final Map<String, Set<String>> earlier = new HashMap<>();

    /**
     * @param given the axes of words that are settled beforehand, by their keys
     * @throws EditException if there is no such split, with the names that stand in its way
     */
    NameSplit(List<NamedStyle> named, DesignSpace space, Map<String, String> given) {
        WordOwners first = new WordOwners(named, space, given);
        this.styles = named.stream().map(style -> regrouped(style, first)).toList();
        this.owners = new WordOwners(styles, space, given);
        Map<List<String>, NamedStyle> seen = new HashMap<>();
        for (NamedStyle style : styles) {
            NamedStyle twin = seen.putIfAbsent(style.keys(), style);
            if (twin != null && !twin.location().equals(style.location())) {
                throw refusal(
                        "nothing in the names tells two positions apart",
                        other -> other.keys().equals(style.keys()));
            }
            take(style);
        }
    }

    /**
     * Book beside a plain Italic is left unsaid as Regular is. A word that has no axis by itself may begin one that
     * has, as in Semi Casual.
     */
    private static NamedStyle regrouped(NamedStyle style, WordOwners owners) {
        List<Word> words = new ArrayList<>();
        for (int i = 0; i < style.words().size(); i++) {
            Word word = style.words().get(i);
            boolean stray = owners.of(word).isEmpty() && !owners.isInEveryName(word);
            if (stray
                    && word.term() == null
                    && i + 1 < style.words().size()
                    && !style.words().get(i + 1).isWeightWidthOrSlope()) {
                words.add(new Word(word.text() + " " + style.words().get(++i).text(), null, word.start()));
            } else if (!stray || word.term() != StyleWord.BOOK) {
                words.add(word);
            }
        }
        return style.with(words);
    }

    private void take(NamedStyle style) {
        Map<String, String> own = new LinkedHashMap<>();
        String previous = null;
        for (Word word : style.words()) {
            String tag = owners.of(word)
                    .orElseThrow(() -> refusal(
                            "no one axis accounts for " + Escapes.quoted(word.text()),
                            other -> owners.concerns(word, other)));
            if (!tag.equals(previous) && own.containsKey(tag)) {
                throw refusal("the words for " + Tags.display(tag) + " do not stand together", style::equals);
            }
            if (previous != null && !tag.equals(previous)) {
                earlier.computeIfAbsent(tag, key -> new HashSet<>()).add(previous);
            }
            own.merge(tag, word.text(), (before, after) -> before + " " + after);
            previous = tag;
        }
        own.forEach((tag, text) -> {
            double position = style.position(tag);
            String known = parts.computeIfAbsent(tag, key -> new HashMap<>()).putIfAbsent(position, text);
            if (known != null && !Spelling.fold(known).equals(Spelling.fold(text))) {
                throw refusal(
                        "one position on " + Tags.display(tag) + " is both " + Escapes.quoted(known) + " and "
                                + Escapes.quoted(text),
                        other -> other.position(tag) == position);
            }
        });
    }

    /** The axes that have a part in some name. */
    Set<String> tags() {
        return parts.keySet();
    }

    /** Empty where the names say nothing of the position. */
    Optional<String> part(String tag, double position) {
        return Optional.ofNullable(parts.getOrDefault(tag, Map.of()).get(position));
    }

    /** The name of the style that has no part at all. */
    Optional<String> plainName() {
        return styles.stream()
                .filter(style -> style.words().isEmpty())
                .map(NamedStyle::name)
                .findFirst();
    }

    /**
     * The axes in the order in which the names have their words. Where the names do not decide, the usual order is
     * used.
     */
    List<String> inOrder(Collection<String> tags, Comparator<String> usual) {
        List<String> left = new ArrayList<>(tags);
        left.sort(usual);
        List<String> ordered = new ArrayList<>();
        while (!left.isEmpty()) {
            String next = left.stream()
                    .filter(tag -> ordered.containsAll(earlier.getOrDefault(tag, Set.of())))
                    .findFirst()
                    .orElseThrow(() -> refusal(
                            "the names have their words in different orders",
                            style -> style.words().stream()
                                            .map(owners::of)
                                            .distinct()
                                            .filter(tag -> left.contains(tag.orElse("")))
                                            .count()
                                    > 1));
            left.remove(next);
            ordered.add(next);
        }
        return ordered;
    }

    private EditException refusal(String problem, Predicate<NamedStyle> concerned) {
        List<String> names = styles.stream()
                .filter(concerned)
                .map(style -> Escapes.quoted(style.name()))
                .toList();
        return new EditException("STAT=auto cannot split " + Spelling.some(names) + " into words by axis: " + problem
                + "; give STAT as a list, where locations can name a position on several axes");
    }
}
