package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.format.variation.StyleAttributes;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;

/**
 * Widens the values of STAT into ranges that meet midway, so that every position has a name. With values at 400 and 700
 * on an axis from 100 to 900, the ranges are 100 to 550 and 550 to 900.
 */
final class StatRanges {
    private StatRanges() {}

    /** An axis on which the font does not vary keeps its single value, since the rest of the family is not known. */
    static StatPlan widened(StatPlan plan, DesignSpace space) {
        List<StatPlan.Axis> axes = new ArrayList<>();
        for (StatPlan.Axis axis : plan.axes()) {
            List<StatPlan.Term> values = space.axis(axis.tag())
                    .filter(own -> own.minimum() < own.maximum())
                    .map(own -> widened(axis.values(), own))
                    .orElse(axis.values());
            axes.add(new StatPlan.Axis(axis.line(), axis.tag(), axis.name(), axis.ordering(), values));
        }
        return new StatPlan(plan.line(), axes, plan.locations(), plan.fallback());
    }

    private static List<StatPlan.Term> widened(List<StatPlan.Term> values, DesignSpace.Axis axis) {
        NavigableSet<Double> positions = new TreeSet<>();
        values.stream().filter(value -> isOwn(value, axis)).forEach(value -> positions.add(position(value, axis)));
        Set<Double> done = new HashSet<>();
        List<StatPlan.Term> widened = new ArrayList<>();
        for (StatPlan.Term value : values) {
            double at = position(value, axis);
            if (isOwn(value, axis) && done.add(at)) {
                Double below = positions.lower(at);
                Double above = positions.higher(at);
                widened.add(value.at(new Placement.Range(
                        axis.tag(),
                        at,
                        below == null ? axis.minimum() : midway(below, at),
                        above == null ? axis.maximum() : midway(at, above))));
            }
            // No format has both a range and a link, so those are two values.
            if (!isOwn(value, axis) || value.placement() instanceof Placement.Link) {
                widened.add(value);
            }
        }
        return widened;
    }

    private static boolean isOwn(StatPlan.Term value, DesignSpace.Axis axis) {
        return (value.flags() & StyleAttributes.OLDER_SIBLING) == 0 && axis.covers(position(value, axis));
    }

    private static double position(StatPlan.Term value, DesignSpace.Axis axis) {
        return value.placement().location().getOrDefault(axis.tag(), axis.defaultValue());
    }

    private static double midway(double low, double high) {
        return Coordinates.of(BigDecimal.valueOf((low + high) / 2));
    }
}
