package dev.fontmend.internal.editing.variation;

import static dev.fontmend.internal.face.RegisteredAxes.ITALIC;
import static dev.fontmend.internal.face.RegisteredAxes.OPTICAL_SIZE;
import static dev.fontmend.internal.face.RegisteredAxes.SLANT;
import static dev.fontmend.internal.face.RegisteredAxes.WEIGHT;
import static dev.fontmend.internal.face.RegisteredAxes.WIDTH;

import dev.fontmend.internal.face.NamedStyle;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord.Kind;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which axis each word of the style names belongs to. A word can belong to an axis if the position on that axis alone
 * decides whether a name has the word. Among several such axes its meaning chooses, and otherwise nothing does.
 */
final class WordOwners {
    private final List<NamedStyle> styles;
    private final DesignSpace space;
    private final Map<String, Optional<String>> owners = new HashMap<>();

    // With these, the work for a word follows the number of styles that have it, and not the number of all styles.
    private final Map<String, List<NamedStyle>> stylesByWord = new HashMap<>();
    private final Map<String, Map<Double, Integer>> countsByAxis = new HashMap<>();
    private final Map<List<String>, Map<Double, Integer>> countsByWordAndAxis = new HashMap<>();

    /** Some words are given to an axis beforehand, by their keys. */
    WordOwners(List<NamedStyle> styles, DesignSpace space, Map<String, String> given) {
        this.styles = styles;
        this.space = space;
        given.forEach((key, tag) -> owners.put(key, Optional.of(tag)));
        for (NamedStyle style : styles) {
            for (String key : new HashSet<>(style.keys())) {
                stylesByWord.computeIfAbsent(key, first -> new ArrayList<>()).add(style);
            }
        }
    }

    private List<NamedStyle> stylesWith(Word word) {
        return stylesByWord.getOrDefault(NamedStyle.key(word), List.of());
    }

    /** How many styles lie at each position of an axis. */
    private Map<Double, Integer> counts(String tag) {
        return countsByAxis.computeIfAbsent(tag, first -> counts(styles, tag));
    }

    /** The same for only the styles that have a word. */
    private Map<Double, Integer> counts(String tag, Word word) {
        return countsByWordAndAxis.computeIfAbsent(
                List.of(NamedStyle.key(word), tag), first -> counts(stylesWith(word), tag));
    }

    private static Map<Double, Integer> counts(List<NamedStyle> chosen, String tag) {
        Map<Double, Integer> counts = new HashMap<>();
        chosen.forEach(style -> counts.merge(style.position(tag), 1, Integer::sum));
        return counts;
    }

    /** The tag may be of an axis that fvar lacks, if every name has the word. */
    Optional<String> of(Word word) {
        return owners.computeIfAbsent(
                NamedStyle.key(word), key -> isInEveryName(word) ? ofCommonWord(word) : ofVaryingWord(word));
    }

    boolean isInEveryName(Word word) {
        return stylesWith(word).size() == styles.size();
    }

    /** Whether a style has the word, or lacks it where the word's own axis would give it. */
    boolean concerns(Word word, NamedStyle style) {
        return style.has(word)
                || axesFor(word).stream()
                        .filter(tag -> space.indexOf(tag) >= 0)
                        .anyMatch(tag -> counts(tag, word).containsKey(style.position(tag)));
    }

    /** Of a word such as 12pt. */
    static Optional<Double> pointSize(String word) {
        return word.matches("[1-9][0-9]{0,3}(\\.[0-9])?pt")
                ? Optional.of(Coordinates.of(new BigDecimal(word.substring(0, word.length() - "pt".length()))))
                : Optional.empty();
    }

    private static List<String> axesFor(Word word) {
        if (word.is(Kind.WEIGHT) || word.is(Kind.WIDTH)) {
            return List.of(word.is(Kind.WEIGHT) ? WEIGHT : WIDTH);
        }
        if (word.is(Kind.SLOPE)) {
            return List.of(ITALIC, SLANT);
        }
        return word.is(Kind.SIZE) || pointSize(word.text()).isPresent() ? List.of(OPTICAL_SIZE) : List.of();
    }

    private Optional<String> ofCommonWord(Word word) {
        Optional<String> own = axesFor(word).stream().findFirst();
        if (own.isPresent()
                && (word.isWeightWidthOrSlope()
                        || pointSize(word.text()).isPresent()
                        || space.indexOf(own.get()) >= 0)) {
            return own;
        }
        return sole(word, unspoken(word, this::isLevel));
    }

    private boolean isLevel(String tag) {
        return counts(tag).size() == 1;
    }

    private Optional<String> ofVaryingWord(Word word) {
        List<String> own =
                axesFor(word).stream().filter(tag -> space.indexOf(tag) >= 0).toList();
        Optional<String> fitting =
                own.stream().filter(tag -> decides(tag, word)).findFirst();
        if (fitting.isPresent() || (!own.isEmpty() && (word.is(Kind.WEIGHT) || word.is(Kind.WIDTH)))) {
            return fitting;
        }
        return sole(word, unspoken(word, tag -> decides(tag, word)));
    }

    /** Whether all the styles at a position have the word if one of them has. */
    private boolean decides(String tag, Word word) {
        return counts(tag).entrySet().containsAll(counts(tag, word).entrySet());
    }

    /** Of the axes that pass the test, prefers those that have no word yet in any name that holds this word. */
    private List<DesignSpace.Axis> unspoken(Word word, Predicate<String> test) {
        Set<String> spoken = new HashSet<>();
        stylesWith(word).forEach(style -> style.words().forEach(other -> spoken.addAll(axesFor(other))));
        List<DesignSpace.Axis> passing =
                space.axes().stream().filter(axis -> test.test(axis.tag())).toList();
        List<DesignSpace.Axis> free =
                passing.stream().filter(axis -> !spoken.contains(axis.tag())).toList();
        return free.isEmpty() ? passing : free;
    }

    /** The only axis given or, of several, the only one on which styles with this word lie away from the default. */
    private Optional<String> sole(Word word, List<DesignSpace.Axis> axes) {
        List<DesignSpace.Axis> moved = axes.stream()
                .filter(axis -> !counts(axis.tag(), word).containsKey(axis.defaultValue()))
                .toList();
        List<DesignSpace.Axis> best = axes.size() == 1 ? axes : moved;
        return best.size() == 1 ? Optional.of(best.get(0).tag()) : Optional.empty();
    }
}
