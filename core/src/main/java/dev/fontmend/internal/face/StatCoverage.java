package dev.fontmend.internal.face;

import dev.fontmend.Face;
import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.NameId;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

/** Compares the name of each instance with the name that an application would put together from STAT. */
public final class StatCoverage {
    private static final long MOST_COMPARISONS = 4_000_000;

    /** An instance that STAT cannot name, and why. */
    public record Gap(String instance, String cause) {}

    private final DesignSpace space;
    private final StyleAttributes stat;
    private final NameTexts names;

    private StatCoverage(Face face, StyleAttributes stat) {
        this.space = AxisTables.space(face).orElse(DesignSpace.NONE);
        this.stat = stat;
        this.names = new NameTexts(face);
    }

    /** Empty without STAT. */
    public static Optional<StatCoverage> of(Face face) {
        return AxisTables.attributes(face).map(stat -> new StatCoverage(face, stat));
    }

    /** The style's name at a position. */
    public String nameAt(Map<String, Double> position) {
        String name = joined(stat.valuesAt(position).stream()
                .filter(value -> !value.isElidable())
                .toList());
        return name.isEmpty() ? fallback() : name;
    }

    private String fallback() {
        return names.text(stat.fallbackNameId().orElse(NameId.SUBFAMILY));
    }

    private String joined(List<StyleAttributes.AxisValue> values) {
        return values.stream().map(value -> names.text(value.nameId())).collect(Collectors.joining(" "));
    }

    /** Leaves out instances that other rules speak of: those that have no name or lie outside an axis. */
    public List<Gap> gaps() {
        if ((long) space.instances().size()
                        * (stat.values().size() + stat.axes().size())
                        * (space.axes().size() + 1)
                > MOST_COMPARISONS) {
            throw new LimitExceededException("the STAT table has too many values to hold against every instance");
        }
        List<Gap> gaps = new ArrayList<>();
        for (DesignSpace.Instance instance : space.instances()) {
            String name = names.text(instance.nameId());
            if (!name.isBlank() && space.axisOutside(instance).isEmpty()) {
                cause(NamedStyle.of(name, space.location(instance.coordinates())))
                        .ifPresent(cause -> gaps.add(new Gap(name, cause)));
            }
        }
        return gaps;
    }

    private Optional<String> cause(NamedStyle style) {
        List<StyleAttributes.AxisValue> values = stat.valuesAt(style.location());
        for (DesignSpace.Axis axis : space.axes()) {
            double position = style.position(axis.tag());
            boolean needsValue = position != axis.defaultValue() || axis.tag().equals(RegisteredAxes.WEIGHT);
            if (needsValue
                    && !axis.hidden()
                    && values.stream().noneMatch(value -> value.placement().covers(axis.tag(), position))) {
                return Optional.of(
                        "it has no value for " + Tags.display(axis.tag()) + " " + Coordinates.text(position));
            }
        }
        if (values.stream().anyMatch(value -> names.text(value.nameId()).isEmpty())) {
            return Optional.empty();
        }
        String said = joined(values)
                + (values.stream().allMatch(StyleAttributes.AxisValue::isElidable) ? " " + fallback() : "");
        StyleName words = StyleName.of(said);
        for (Word word : style.words()) {
            boolean isSaid = word.term() == null
                    ? Spelling.fold(said).contains(word.meaning())
                    : words.meanings().contains(word.meaning());
            if (!isSaid) {
                return Optional.of("it calls that position " + Escapes.quoted(nameAt(style.location())));
            }
        }
        String composed = nameAt(style.location());
        return saysMoreThan(composed, style)
                ? Optional.of("it calls that position " + Escapes.quoted(composed))
                : Optional.empty();
    }

    /**
     * Whether a word comes twice, as in "Bold Italic Italic", or a weight is added. An instance may well leave out its
     * size or slope.
     */
    private static boolean saysMoreThan(String composed, NamedStyle style) {
        StyleName own = StyleName.of(style.name());
        return repeats(composed) > repeats(style.name())
                || (own.otherWords().words().isEmpty()
                        && !own.all(StyleWord.Kind.WEIGHT)
                                .containsAll(StyleName.of(composed)
                                        .without(StyleWord.REGULAR)
                                        .all(StyleWord.Kind.WEIGHT)));
    }

    private static long repeats(String name) {
        List<String> words = List.of(name.strip().toLowerCase(Locale.ROOT).split(" +", -1));
        return words.size() - words.stream().distinct().count();
    }
}
