package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.NameId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * STAT as users write it, in the words of fontTools' buildStatTable.
 *
 * @param locations the values that concern several axes
 * @param fallback missing if it is given by its name ID
 * @param fallbackId the name ID that stands for a missing fallback
 */
record StatPlan(Line line, List<Axis> axes, List<Term> locations, Label fallback, int fallbackId) {
    StatPlan(Line line, List<Axis> axes, List<Term> locations, Label fallback) {
        this(line, axes, locations, fallback, NameId.SUBFAMILY);
    }

    /** Stands for the line of what no user wrote. */
    static final Line IN_THE_FONT = new Line("STAT", 1);

    record Axis(Line line, String tag, Label name, int ordering, List<Term> values) {
        Value shown() {
            Map<String, Value> row = new LinkedHashMap<>();
            row.put("tag", Value.of(Tags.display(tag)));
            name.show("name", row);
            row.put("ordering", Value.of(ordering));
            row.put("values", Term.shown(values));
            return Value.ofMap(row);
        }
    }

    /** A named value. */
    record Term(Line line, Label name, int flags, Placement placement) {
        boolean isElidable() {
            return (flags & StyleAttributes.ELIDABLE) != 0;
        }

        Term at(Placement other) {
            return new Term(line, name, flags, other);
        }

        /** The value without its line, for comparing two values. */
        Object meaning() {
            return List.of(name, flags, placement);
        }

        Value shown() {
            Map<String, Value> row = new LinkedHashMap<>();
            name.show("name", row);
            if (placement instanceof Placement.Point point) {
                row.put("value", Shown.position(point.value()));
            } else if (placement instanceof Placement.Link link) {
                row.put("value", Shown.position(link.value()));
                row.put("linkedValue", Shown.position(link.linkedValue()));
            } else if (placement instanceof Placement.Range range) {
                row.put("nominalValue", Shown.position(range.value()));
                if (range.minimum() != Coordinates.LOWEST) {
                    row.put("rangeMinValue", Shown.position(range.minimum()));
                }
                if (range.maximum() != Coordinates.HIGHEST) {
                    row.put("rangeMaxValue", Shown.position(range.maximum()));
                }
            } else {
                row.put("location", Shown.location(placement.location()));
            }
            if (flags != 0) {
                row.put("flags", Value.of(flags));
            }
            return Value.ofMap(row);
        }

        static Value shown(List<Term> terms) {
            return Value.ofList(terms.stream().map(Term::shown).toList());
        }
    }

    static StatPlan of(StyleAttributes stat, Face face) {
        NameTexts names = new NameTexts(face);
        List<Term> locations = new ArrayList<>();
        Map<String, List<Term>> byAxis = new HashMap<>();
        for (StyleAttributes.AxisValue value : stat.values()) {
            Term term = new Term(IN_THE_FONT, Label.of(names.text(value.nameId())), value.flags(), value.placement());
            if (value.placement() instanceof Placement.OnOneAxis single) {
                byAxis.computeIfAbsent(single.tag(), tag -> new ArrayList<>()).add(term);
            } else {
                locations.add(term);
            }
        }
        List<Axis> axes = new ArrayList<>();
        for (StyleAttributes.Axis axis : stat.axes()) {
            List<Term> values = byAxis.remove(axis.tag());
            axes.add(new Axis(
                    IN_THE_FONT,
                    axis.tag(),
                    Label.of(names.text(axis.nameId())),
                    axis.ordering(),
                    values == null ? List.of() : values));
        }
        Label fallback = stat.fallbackNameId().isPresent()
                ? Label.of(names.text(stat.fallbackNameId().getAsInt()))
                : Label.NONE;
        return new StatPlan(IN_THE_FONT, axes, locations, fallback);
    }

    /**
     * In the order in which they are stored. Those of several axes go first, since the first match wins in some
     * readers.
     */
    List<Term> terms() {
        return Stream.concat(locations.stream(), axes.stream().flatMap(axis -> axis.values.stream()))
                .toList();
    }

    List<String> tags() {
        return axes.stream().map(Axis::tag).toList();
    }

    boolean isTranslated() {
        return fallback.isTranslated()
                || axes.stream().anyMatch(axis -> axis.name.isTranslated())
                || terms().stream().anyMatch(term -> term.name.isTranslated());
    }

    Value shown() {
        Map<String, Value> table = new LinkedHashMap<>();
        table.put("axes", Value.ofList(axes.stream().map(Axis::shown).toList()));
        if (!locations.isEmpty()) {
            table.put("locations", Term.shown(locations));
        }
        fallback.show("elidedFallbackName", table);
        return Value.ofMap(table);
    }
}
