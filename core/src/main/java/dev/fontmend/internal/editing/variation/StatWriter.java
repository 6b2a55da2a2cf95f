package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.editing.names.NameAllocator;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Stat;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Turns a plan into the table. What the old table had in common with it keeps its name ID and its record. */
final class StatWriter {
    private final Draft draft;
    private final Face face;
    private final NameTexts texts;
    private final Optional<StyleAttributes> old;

    StatWriter(Draft draft) {
        this.draft = draft;
        this.face = draft.face();
        this.texts = new NameTexts(face);
        this.old = AxisTables.soundAttributes(face);
    }

    static void remove(Draft draft) {
        if (draft.face().tags().contains(Tag.STAT)) {
            new NameAllocator(draft, null).commit(draft.face().withoutTable(Tag.STAT), "", VariationTarget.STAT);
        }
    }

    Optional<StatPlan> stored() {
        return old.map(stat -> StatPlan.of(stat, face));
    }

    boolean isStored(StatPlan plan) {
        return !plan.isTranslated()
                && stored().map(StatPlan::shown)
                        .filter(shown -> (plan.fallbackId() == NameId.SUBFAMILY && shown.equals(plan.shown()))
                                || shown.equals(new StatPlan(plan.line(), plan.axes(), plan.locations(), fallback(plan))
                                        .shown()))
                        .isPresent();
    }

    private Label fallback(StatPlan plan) {
        int id = plan.fallbackId();
        if (!plan.fallback().isMissing()) {
            return plan.fallback();
        }
        if (texts.text(id).isEmpty()) {
            throw plan.line().error("the font has no name ID " + id + ", so give elidedFallbackName as a text");
        }
        return Label.of(texts.text(id));
    }

    /** The reason is null for the user's own list. */
    void write(StatPlan plan, @Nullable String reason) {
        NameAllocator names = new NameAllocator(draft, reason);
        Stat stat = old.isPresent() ? face.stat().orElseThrow() : Stat.builder().build();
        List<Stat.Axis> axes = new ArrayList<>();
        plan.axes().forEach(axis -> axes.add(axis(axis, stat, names)));
        Map<Map<String, Double>, Integer> oldIds = new HashMap<>();
        old.ifPresent(known -> known.values()
                .forEach(value -> oldIds.putIfAbsent(value.placement().location(), value.nameId())));
        List<String> tags = plan.tags();
        List<Stat.AxisValue> values = new ArrayList<>();
        for (StatPlan.Term term : plan.terms()) {
            int nameId = names.idFor(
                    term.name(), oldIds.getOrDefault(term.placement().location(), DesignSpace.NO_NAME));
            values.add(value(term, nameId, tags));
        }
        values.addAll(unknownValues(stat, tags));
        int oldFallback = stat.elidedFallbackNameID().orElse(NameId.SUBFAMILY);
        int fallback = names.idFor(fallback(plan), oldFallback, plan.fallbackId());
        Stat written = stat.withDesignAxes(axes).withAxisValues(values);
        names.commit(
                face.with(fallback == oldFallback ? written : written.withElidedFallbackNameID(fallback)),
                "STAT references it",
                VariationTarget.STAT);
    }

    private Stat.Axis axis(StatPlan.Axis axis, Stat stat, NameAllocator names) {
        Optional<Stat.Axis> known = stat.designAxes().stream()
                .filter(record -> record.axisTag().equals(axis.tag()))
                .findFirst();
        int nameId = names.idFor(
                axis.name(),
                known.map(Stat.Axis::axisNameID).orElse(DesignSpace.NO_NAME),
                AxisTables.space(face)
                        .flatMap(space -> space.axis(axis.tag()))
                        .map(DesignSpace.Axis::nameId)
                        .orElse(DesignSpace.NO_NAME));
        return known.map(record -> record.withAxisNameID(nameId).withAxisOrdering(axis.ordering()))
                .orElseGet(() -> Stat.Axis.of(axis.tag(), nameId, axis.ordering()));
    }

    private static Stat.AxisValue value(StatPlan.Term term, int nameId, List<String> tags) {
        if (!(term.placement() instanceof Placement.OnOneAxis single)) {
            return Stat.CombinedValue.of(
                    term.flags(),
                    nameId,
                    term.placement().location().entrySet().stream()
                            .map(part -> Stat.Coordinate.of(
                                    tags.indexOf(part.getKey()), Coordinates.decimal(part.getValue())))
                            .sorted(Comparator.comparingInt(Stat.Coordinate::axisIndex))
                            .toList());
        }
        int axis = tags.indexOf(single.tag());
        BigDecimal value = Coordinates.decimal(single.value());
        if (single instanceof Placement.Range range) {
            return Stat.RangeValue.of(
                    axis,
                    term.flags(),
                    nameId,
                    value,
                    Coordinates.decimal(range.minimum()),
                    Coordinates.decimal(range.maximum()));
        }
        return single instanceof Placement.Link link
                ? Stat.LinkedValue.of(axis, term.flags(), nameId, value, Coordinates.decimal(link.linkedValue()))
                : Stat.SingleValue.of(axis, term.flags(), nameId, value);
    }

    /**
     * The values of unknown formats. They refer to axes by index, so they can be kept only if every old axis keeps its
     * index.
     */
    private List<Stat.AxisValue> unknownValues(Stat stat, List<String> tags) {
        List<Stat.AxisValue> unknown = stat.axisValues().stream()
                .filter(value -> value instanceof Stat.UnknownAxisValue)
                .toList();
        List<String> oldTags =
                stat.designAxes().stream().map(Stat.Axis::axisTag).toList();
        if (unknown.isEmpty() || Collections.indexOfSubList(tags, oldTags) == 0) {
            return unknown;
        }
        draft.warn("STAT loses " + Spelling.count(unknown.size(), "value")
                + " of an unknown format, since the axes that such a value refers to have moved");
        return List.of();
    }
}
