package dev.fontmend.internal.format.variation;

import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.Stat;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;

/**
 * The axes and values of STAT, less values of an unknown format.
 *
 * @param fallbackNameId the style's name when all its words are elided; version 1.0 has none
 */
public record StyleAttributes(List<Axis> axes, List<AxisValue> values, OptionalInt fallbackNameId) {
    public static final int OLDER_SIBLING = Stat.ValueFlag.OLDER_SIBLING_FONT_ATTRIBUTE.mask();
    public static final int ELIDABLE = Stat.ValueFlag.ELIDABLE_AXIS_VALUE_NAME.mask();

    public record Axis(String tag, int nameId, int ordering) {}

    public record AxisValue(int nameId, int flags, Placement placement) {
        public boolean isElidable() {
            return (flags & ELIDABLE) != 0;
        }

        /** Whether it describes other fonts of the family, and not this one. */
        public boolean isOfOlderSibling() {
            return (flags & OLDER_SIBLING) != 0;
        }
    }

    public static StyleAttributes of(Stat stat) {
        List<Axis> axes = new ArrayList<>();
        for (Stat.Axis axis : stat.designAxes()) {
            axes.add(new Axis(axis.axisTag(), axis.axisNameID(), axis.axisOrdering()));
        }
        List<AxisValue> values = new ArrayList<>();
        for (Stat.AxisValue value : stat.axisValues()) {
            if (value instanceof Stat.KnownAxisValue known) {
                values.add(new AxisValue(known.valueNameID(), known.flags(), placement(known, axes)));
            }
        }
        return new StyleAttributes(axes, values, stat.elidedFallbackNameID());
    }

    private static Placement placement(Stat.KnownAxisValue value, List<Axis> axes) {
        if (value instanceof Stat.SingleValue single) {
            return new Placement.Point(tag(axes, single.axisIndex()), Coordinates.of(single.value()));
        }
        if (value instanceof Stat.LinkedValue link) {
            return new Placement.Link(
                    tag(axes, link.axisIndex()), Coordinates.of(link.value()), Coordinates.of(link.linkedValue()));
        }
        if (value instanceof Stat.RangeValue range) {
            return new Placement.Range(
                    tag(axes, range.axisIndex()),
                    Coordinates.of(range.nominalValue()),
                    Coordinates.of(range.rangeMinValue()),
                    Coordinates.of(range.rangeMaxValue()));
        }
        List<Stat.Coordinate> coordinates = ((Stat.CombinedValue) value).coordinates();
        if (coordinates.size() > axes.size()) {
            throw damaged("a value combines " + coordinates.size() + " axes", axes);
        }
        Map<String, Double> location = new LinkedHashMap<>();
        coordinates.forEach(part -> location.put(tag(axes, part.axisIndex()), Coordinates.of(part.value())));
        return new Placement.Combination(location);
    }

    private static String tag(List<Axis> axes, int index) {
        if (index >= axes.size()) {
            throw damaged("a value belongs to axis " + (index + 1), axes);
        }
        return axes.get(index).tag();
    }

    private static FontException damaged(String problem, List<Axis> axes) {
        return new FontFormatException("the STAT table is damaged: " + problem + ", and it has " + axes.size())
                .inTable(Tag.STAT);
    }

    public boolean hasAxis(String tag) {
        return axes.stream().anyMatch(axis -> axis.tag().equals(tag));
    }

    /**
     * The values that make up the name of a position, elidable ones too, in the order of their words. An axis that the
     * position lacks does not vary within the font, so any value of it applies; a static face's position is empty.
     */
    public List<AxisValue> valuesAt(Map<String, Double> position) {
        List<AxisValue> candidates = new ArrayList<>();
        for (AxisValue value : values) {
            if (!value.isOfOlderSibling() && applies(value.placement(), position, true)) {
                candidates.add(value);
            }
        }
        // A combination wins over its parts, and a nominal value over a range that only reaches it.
        candidates.sort(Comparator.comparing(
                        (AxisValue value) -> -value.placement().location().size())
                .thenComparing(value -> !applies(value.placement(), position, false))
                .thenComparing(value -> endsAt(value.placement(), position)));
        List<AxisValue> chosen = new ArrayList<>();
        Set<String> named = new HashSet<>();
        for (AxisValue value : candidates) {
            Set<String> tags = value.placement().location().keySet();
            if (tags.stream().noneMatch(named::contains) && named.addAll(tags)) {
                chosen.add(value);
            }
        }
        chosen.sort(Comparator.comparingInt(this::ordering));
        return chosen;
    }

    private static boolean applies(Placement placement, Map<String, Double> position, boolean inRange) {
        // This runs for every value at every instance, so the usual case builds no map.
        if (inRange && placement instanceof Placement.OnOneAxis single) {
            Double at = position.get(single.tag());
            return at == null || single.covers(single.tag(), at);
        }
        return placement.location().entrySet().stream().allMatch(part -> {
            Double at = position.get(part.getKey());
            return at == null || (inRange ? placement.covers(part.getKey(), at) : at.equals(part.getValue()));
        });
    }

    /** Where two ranges touch, the higher one has the point. */
    private static boolean endsAt(Placement placement, Map<String, Double> position) {
        return placement instanceof Placement.Range range
                && Double.valueOf(range.maximum()).equals(position.get(range.tag()));
    }

    private int ordering(AxisValue value) {
        return axes.stream()
                .filter(axis -> value.placement().location().containsKey(axis.tag()))
                .mapToInt(Axis::ordering)
                .min()
                .orElse(0);
    }
}
