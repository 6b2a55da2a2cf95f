package dev.fontmend.report;

import dev.fontmend.Face;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/** The section on a variable font's axes: each drawn with its instances above it and the values of STAT below. */
final class Axes {
    private static final int MOST_AXES = 32;

    private final DesignSpace space;
    private final List<StyleAttributes.AxisValue> values;
    private final NameTexts names;

    private Axes(Face face, DesignSpace space) {
        this.space = space;
        this.values =
                AxisTables.soundAttributes(face).map(StyleAttributes::values).orElse(List.of());
        this.names = new NameTexts(face);
    }

    /** Nothing for a static face. */
    static String of(Face face) {
        return AxisTables.space(face)
                .map(space -> new Axes(face, space).section())
                .orElse("");
    }

    private String section() {
        StringBuilder html = new StringBuilder(Html.fill(
                "<h4>Axes</h4><p class=\"note\">Above each axis, the {}; below it, {}. The ring is the default.</p>",
                Spelling.count(space.instances().size(), "named instance"),
                values.isEmpty()
                        ? "STAT names nothing"
                        : "the values of STAT, in brackets where a style name leaves them out"));
        for (int i = 0; i < Math.min(space.axes().size(), MOST_AXES); i++) {
            DesignSpace.Axis axis = space.axes().get(i);
            html.append(new AxesPicture(axis, names.text(axis.nameId()), instances(i), values(axis.tag())).svg());
        }
        List<String> others = values.stream()
                .filter(value -> value.placement().location().keySet().stream().noneMatch(space.tags()::contains))
                .limit(MOST_AXES)
                .map(value -> label(value) + " at " + location(value.placement()))
                .toList();
        if (!others.isEmpty()) {
            html.append(Html.fill(
                    "<p class=\"note\">On axes along which the font does not vary: {}.</p>",
                    Html.text(String.join("; ", others))));
        }
        return html.toString();
    }

    /** One mark for each position that instances have on the axis. */
    private List<AxesPicture.Mark> instances(int index) {
        SortedMap<Double, List<String>> byPosition = new TreeMap<>();
        for (DesignSpace.Instance instance : space.instances()) {
            String name = names.text(instance.nameId());
            byPosition
                    .computeIfAbsent(instance.coordinates().get(index), position -> new ArrayList<>())
                    .add(name.isBlank() ? "no name" : name);
        }
        List<AxesPicture.Mark> marks = new ArrayList<>();
        byPosition.forEach((position, all) -> marks.add(new AxesPicture.Mark(
                position,
                position,
                position,
                all.size() > 2 ? Spelling.count(all.size(), "instance") : String.join(", ", all),
                String.join(", ", all.subList(0, Math.min(all.size(), MOST_AXES))))));
        return marks;
    }

    private List<AxesPicture.Mark> values(String tag) {
        List<AxesPicture.Mark> marks = new ArrayList<>();
        for (StyleAttributes.AxisValue value : values) {
            Placement placement = value.placement();
            Double position = placement.location().get(tag);
            if (position == null) {
                continue;
            }
            String label = label(value);
            String detail = label + " at " + location(placement);
            if (placement instanceof Placement.Range range) {
                marks.add(new AxesPicture.Mark(position, range.minimum(), range.maximum(), label, detail));
            } else {
                String link = placement instanceof Placement.Link linked
                        ? " → " + Coordinates.text(linked.linkedValue())
                        : "";
                marks.add(new AxesPicture.Mark(position, position, position, label + link, detail + link));
            }
        }
        return marks;
    }

    private String label(StyleAttributes.AxisValue value) {
        String name = names.text(value.nameId());
        return value.isElidable() ? "(" + name + ")" : name;
    }

    private static String location(Placement placement) {
        List<String> parts = new ArrayList<>();
        for (Map.Entry<String, Double> part : placement.location().entrySet()) {
            parts.add(Tags.display(part.getKey()) + " " + Coordinates.text(part.getValue()));
        }
        return String.join(", ", parts);
    }
}
