package dev.fontmend.internal.editing.variation;

import static dev.fontmend.internal.editing.variation.StatPlan.IN_THE_FONT;
import static dev.fontmend.internal.face.RegisteredAxes.ITALIC;
import static dev.fontmend.internal.face.RegisteredAxes.SLANT;
import static dev.fontmend.internal.face.RegisteredAxes.WEIGHT;
import static dev.fontmend.internal.face.RegisteredAxes.WIDTH;
import static dev.fontmend.internal.format.variation.StyleAttributes.ELIDABLE;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.face.FaceStyles;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.face.NamedStyle;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.RegisteredAxis;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.WeightClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Works out the STAT that names a face's styles. What the old table says of other positions and axes stays. */
final class StatInference {
    private static final String REGULAR = RegisteredAxis.WEIGHT.normalName().orElseThrow();
    /** Far more than a menu can hold. */
    private static final int MOST_WORDS = 8192;

    private final FaceStyles face;
    private final NameTexts names;
    private final Map<String, StatPlan.Axis> old = new LinkedHashMap<>();
    private final Map<String, Map<Double, List<StatPlan.Term>>> oldByPosition = new HashMap<>();
    private final List<StatPlan.Term> oldLocations;
    private final Set<String> kept = new LinkedHashSet<>();
    private final Set<String> tags;
    private final NameSplit split;

    StatInference(Face font, FaceStyles face, Optional<StatPlan> stored, Set<String> ofFamily) {
        this.face = face;
        this.names = new NameTexts(font);
        requireNames(face.styles);
        stored.ifPresent(plan -> plan.axes().forEach(axis -> old.putIfAbsent(axis.tag(), axis)));
        this.oldLocations = stored.map(StatPlan::locations).orElse(List.of());
        this.tags = new LinkedHashSet<>(face.space.tags());
        Set<String> own = face.distinctions();
        for (String tag : List.of(WIDTH, WEIGHT, ITALIC)) {
            if ((own.contains(tag) || ofFamily.contains(tag) || old.containsKey(tag)) && hasOnePosition(tag)) {
                tags.add(tag);
            }
        }
        this.split = new NameSplit(face.styles, face.space, settledWords());
        tags.addAll(kept);
        tags.addAll(split.tags());
    }

    private static void requireNames(List<NamedStyle> styles) {
        for (NamedStyle style : styles) {
            if (style.name().isBlank()) {
                throw new EditException("STAT=auto needs the name of every instance, and the one at "
                        + Shown.location(style.location()).text() + " has none");
            }
        }
        if (styles.stream().mapToInt(style -> style.words().size()).sum() > MOST_WORDS) {
            throw new EditException("STAT=auto takes instance names of at most " + MOST_WORDS + " words in all");
        }
    }

    /** A font that becomes italic along slnt, or bold along a custom axis, has no single position on ital or wght. */
    private boolean hasOnePosition(String tag) {
        StyleWord.Kind kind = tag.equals(ITALIC)
                ? StyleWord.Kind.SLOPE
                : tag.equals(WEIGHT) ? StyleWord.Kind.WEIGHT : StyleWord.Kind.WIDTH;
        return face.styles.stream()
                        .map(style -> new StyleName(style.words()).all(kind))
                        .distinct()
                        .count()
                == 1;
    }

    private Map<String, String> settledWords() {
        Map<String, String> settled = new HashMap<>();
        NamedStyle first = face.styles.get(0);
        // Retina, or W6: the maker's own word for a weight.
        if (face.space.axes().isEmpty()
                && !first.has(StyleWord.Kind.WEIGHT)
                && !RegisteredAxes.isNormal(WEIGHT, face.identity.weightClass())) {
            first.words().stream()
                    .filter(word -> !word.isWeightWidthOrSlope())
                    .forEach(word -> settled.put(NamedStyle.key(word), WEIGHT));
        }
        NamedStyle family = NamedStyle.of(face.identity.family().orElse(""), Map.of());
        for (StatPlan.Axis axis : old.values()) {
            List<Word> words = axis.values().stream()
                    .filter(value -> !value.isElidable())
                    .flatMap(value -> NamedStyle.of(value.name().text(), Map.of()).words().stream())
                    .toList();
            if (!tags.contains(axis.tag())
                    && !List.of(WIDTH, WEIGHT, ITALIC).contains(axis.tag())
                    && axis.values().stream().noneMatch(value -> value.name().isMissing())
                    && words.stream()
                            .allMatch(word ->
                                    family.has(word) || face.styles.stream().allMatch(style -> style.has(word)))) {
                kept.add(axis.tag());
                words.stream()
                        .filter(word -> face.styles.stream().allMatch(style -> style.has(word)))
                        .forEach(word -> settled.put(NamedStyle.key(word), axis.tag()));
            }
        }
        return settled;
    }

    StatPlan plan() {
        List<StatPlan.Axis> axes = new ArrayList<>();
        for (String tag : split.inOrder(tags, usualOrder())) {
            List<StatPlan.Term> values = kept.contains(tag)
                    ? oldValues(tag)
                    : linked(tag, face.space.axis(tag).map(this::along).orElseGet(() -> across(tag)));
            axes.add(new StatPlan.Axis(IN_THE_FONT, tag, Label.of(title(tag)), axes.size(), values));
        }
        return new StatPlan(
                IN_THE_FONT,
                axes,
                oldLocations.stream().filter(this::liesElsewhere).toList(),
                Label.of(split.plainName().orElse(REGULAR)));
    }

    /** The old table's if it has every axis. Otherwise the font's own axes, then size, width, weight and slope. */
    private Comparator<String> usualOrder() {
        return old.keySet().containsAll(tags)
                ? Comparator.comparingInt(
                        tag -> Objects.requireNonNull(old.get(tag)).ordering())
                : Comparator.comparingInt(RegisteredAxes.tags()::indexOf);
    }

    /** Whether a value on several axes names a position that none of the styles has. */
    private boolean liesElsewhere(StatPlan.Term value) {
        Map<String, Double> location = value.placement().location();
        return !value.name().isMissing()
                && tags.containsAll(location.keySet())
                && face.styles.stream().noneMatch(style -> style.agreesWith(location));
    }

    private List<StatPlan.Term> oldValues(String tag) {
        StatPlan.Axis axis = old.get(tag);
        return axis == null ? List.of() : axis.values();
    }

    private List<StatPlan.Term> oldValuesAt(String tag, double position) {
        return oldByPosition
                .computeIfAbsent(
                        tag,
                        first ->
                                oldValues(tag).stream().collect(Collectors.groupingBy(value -> positionOf(value, tag))))
                .getOrDefault(position, List.of());
    }

    private static double positionOf(StatPlan.Term value, String tag) {
        return value.placement().location().getOrDefault(tag, 0.0);
    }

    private String title(String tag) {
        return face.space
                .axis(tag)
                .map(axis -> names.text(axis.nameId()))
                .filter(text -> !text.isBlank())
                .or(() -> Optional.ofNullable(old.get(tag))
                        .map(axis -> axis.name().text()))
                .filter(text -> !text.isBlank())
                .or(() -> RegisteredAxes.find(tag).map(RegisteredAxis::title))
                .orElse(Tags.display(tag));
    }

    /** The one value of an axis on which the whole font lies at one position. */
    private SortedMap<Double, StatPlan.Term> across(String tag) {
        boolean italic = tag.equals(ITALIC) && face.slope() == FaceStyles.Slope.ITALIC;
        double position = tag.equals(ITALIC) ? (italic ? 1 : 0) : positionOn(tag);
        Optional<String> part = split.part(tag, 0)
                .or(() -> RegisteredAxes.usualName(tag, position).filter(name -> italic && !face.saysSlope()));
        SortedMap<Double, StatPlan.Term> values = new TreeMap<>();
        values.put(position, term(tag, position, part, true));
        return values;
    }

    private double positionOn(String tag) {
        if (tag.equals(WEIGHT)) {
            return face.identity.weightClass();
        }
        if (tag.equals(WIDTH)) {
            return RegisteredAxes.percentOf(face.identity.widthClass());
        }
        String size = split.part(tag, 0).orElseThrow();
        return WordOwners.pointSize(size)
                .orElseThrow(() -> new EditException(
                        "STAT=auto cannot tell which size " + Escapes.quoted(size) + " is; give STAT as a list"));
    }

    private SortedMap<Double, StatPlan.Term> along(DesignSpace.Axis axis) {
        String tag = axis.tag();
        List<Double> positions = face.styles.stream()
                .map(style -> style.position(tag))
                .distinct()
                .toList();
        List<Double> unsaid =
                positions.stream().filter(at -> split.part(tag, at).isEmpty()).toList();
        SortedMap<Double, StatPlan.Term> values = new TreeMap<>();
        NavigableSet<Double> sorted = new TreeSet<>(positions);
        for (double at : positions) {
            StatPlan.Term term = term(tag, at, split.part(tag, at), unsaid.size() == 1 || at == axis.defaultValue());
            values.put(at, oldRange(tag, at, sorted).map(term::at).orElse(term));
        }
        Set<String> usedNames = new HashSet<>();
        values.values()
                .forEach(value -> usedNames.add(Spelling.fold(value.name().text())));
        for (StatPlan.Term value : oldValues(tag)) {
            double start =
                    value.placement() instanceof Placement.Range range ? range.minimum() : positionOf(value, tag);
            if (!sorted.contains(positionOf(value, tag))
                    && Stream.ofNullable(sorted.ceiling(start))
                            .noneMatch(at -> value.placement().covers(tag, at))) {
                addIfNew(values, usedNames, value, axis);
            }
        }
        // What a program shows before anyone has picked an instance has a name too.
        double initial = axis.defaultValue();
        if (values.values().stream().noneMatch(value -> value.placement().covers(tag, initial))) {
            RegisteredAxes.usualName(tag, initial)
                    .map(name -> point(tag, initial, name, RegisteredAxes.isNormal(tag, initial) ? ELIDABLE : 0))
                    .ifPresent(value -> addIfNew(values, usedNames, value, axis));
        }
        return values;
    }

    /** A range names the positions between the instances, and stays unless another instance has come to lie in it. */
    private Optional<Placement> oldRange(String tag, double position, NavigableSet<Double> positions) {
        return oldValuesAt(tag, position).stream()
                .map(StatPlan.Term::placement)
                .filter(placement -> placement instanceof Placement.Range range
                        && range.value() == position
                        && range.minimum() <= position
                        && position <= range.maximum()
                        && positions.subSet(range.minimum(), false, range.maximum(), false).stream()
                                .allMatch(at -> at == position))
                .findFirst();
    }

    private static void addIfNew(
            SortedMap<Double, StatPlan.Term> values,
            Set<String> usedNames,
            StatPlan.Term value,
            DesignSpace.Axis axis) {
        double position = positionOf(value, axis.tag());
        String name = Spelling.fold(value.name().text());
        if (axis.covers(position) && !name.isEmpty() && !values.containsKey(position) && usedNames.add(name)) {
            values.put(position, value);
        }
    }

    /**
     * A position that the names leave unsaid gets an elidable name: the old table's, or the usual one.
     *
     * @param isPlain whether it is the axis's normal position, whatever its number
     */
    private StatPlan.Term term(String tag, double position, Optional<String> part, boolean isPlain) {
        if (part.isPresent()) {
            return point(tag, position, part.get(), 0);
        }
        String name = tag.equals(WEIGHT) && isPlain
                ? split.plainName().orElse(REGULAR)
                : oldElidableName(tag, position)
                        .or(() -> RegisteredAxes.usualName(tag, position))
                        .or(() -> RegisteredAxis.WIDTH.normalName().filter(normal -> isPlain))
                        .orElse(title(tag) + " " + Coordinates.text(position));
        return point(tag, position, name, ELIDABLE);
    }

    private Optional<String> oldElidableName(String tag, double position) {
        return oldValuesAt(tag, position).stream()
                .filter(value ->
                        value.isElidable() && value.placement().location().equals(Map.of(tag, position)))
                .map(value -> value.name().text())
                .filter(name -> !name.isBlank())
                .findFirst();
    }

    private static StatPlan.Term point(String tag, double position, String name, int flags) {
        return new StatPlan.Term(IN_THE_FONT, Label.of(name), flags, new Placement.Point(tag, position));
    }

    /** Leads the bold button from the plain weight to Bold, and the italic button from upright to italic. */
    private List<StatPlan.Term> linked(String tag, SortedMap<Double, StatPlan.Term> values) {
        Optional<Double> counterpart = counterpart(tag, values);
        boolean hasElidable = values.values().stream().anyMatch(StatPlan.Term::isElidable);
        List<StatPlan.Term> linked = new ArrayList<>();
        values.forEach((position, value) -> {
            boolean plain = hasElidable ? value.isElidable() : says(value, StyleWord.BOOK);
            Optional<StatPlan.Term> link = counterpart
                    .filter(to -> plain
                            && !(value.placement() instanceof Placement.Link)
                            && (tag.equals(WEIGHT) ? position < to : position == 0))
                    .map(to -> value.at(new Placement.Link(tag, position, to)));
            // No format has both a range and a link, so those are two values.
            if (link.isEmpty() || value.placement() instanceof Placement.Range) {
                linked.add(value);
            }
            link.ifPresent(linked::add);
        });
        return linked;
    }

    private Optional<Double> counterpart(String tag, SortedMap<Double, StatPlan.Term> values) {
        if (tag.equals(ITALIC)) {
            return Optional.of(1.0);
        }
        if (tag.equals(WEIGHT) && face.space.indexOf(tag) < 0) {
            return Optional.of((double) WeightClass.BOLD.value());
        }
        return values.entrySet().stream()
                .filter(entry -> tag.equals(WEIGHT)
                        ? says(entry.getValue(), StyleWord.BOLD)
                        : tag.equals(SLANT)
                                && (says(entry.getValue(), StyleWord.ITALIC)
                                        || says(entry.getValue(), StyleWord.OBLIQUE)))
                .map(Map.Entry::getKey)
                .findFirst();
    }

    private static boolean says(StatPlan.Term value, StyleWord term) {
        StyleName name = StyleName.of(value.name().text());
        return name.words().size() == 1 && name.has(term);
    }
}
