package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.editing.names.NameAllocator;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.table.Fvar;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The axes of fvar. Outlines and metrics vary by their order and ranges, so only names and the hidden flag change. */
final class AxisList implements CheckedAction {
    private static final List<String> RANGE = List.of("minimum", "default", "maximum");

    private record Entry(Line line, String tag, Label name, Optional<Boolean> hidden, Map<String, Double> range) {}

    private final Line line;
    private final List<Entry> entries = new ArrayList<>();
    private final boolean isWhole;

    /** Takes the list of all axes, or a map from the tags of some to what is to change. */
    AxisList(Node node) {
        this.line = node.line();
        this.isWhole = !(node instanceof Node.Entries);
        if (isWhole) {
            for (Node item : Row.list(node, "fvar.axes")) {
                Row row = Row.strict(item, "an axis", "tag", "name", "minimum", "default", "maximum", "hidden");
                entries.add(entry(row.tag(), row));
            }
        } else {
            for (Node.Entry axis : node.entries("fvar.axes")) {
                entries.add(
                        entry(Row.tag(axis.key(), axis.line()), Row.strict(axis.value(), "an axis", "name", "hidden")));
            }
        }
    }

    private static Entry entry(String tag, Row row) {
        Map<String, Double> range = new LinkedHashMap<>();
        RANGE.forEach(key -> row.coordinate(key).ifPresent(position -> range.put(key, position)));
        if (row.find("name").isPresent() && row.label("name").isMissing()) {
            throw row.line().error("the axis " + Tags.display(tag) + " needs a name");
        }
        Optional<Boolean> hidden =
                row.find("hidden").map(node -> node.line().citing(() -> Scalars.truth(node.text("hidden"))));
        return new Entry(row.line(), tag, row.label("name"), hidden, range);
    }

    static Optional<Value> shown(Face face) {
        return AxisTables.space(face).map(space -> {
            NameTexts names = new NameTexts(face);
            return Value.ofList(
                    space.axes().stream().map(axis -> shown(axis, names)).toList());
        });
    }

    private static Value shown(DesignSpace.Axis axis, NameTexts names) {
        Map<String, Value> row = new LinkedHashMap<>();
        row.put("tag", Value.of(Tags.display(axis.tag())));
        Label.of(names.text(axis.nameId())).show("name", row);
        RANGE.forEach(key -> row.put(key, Shown.position(limit(axis, key))));
        row.put("hidden", Value.of(axis.hidden()));
        return Value.ofMap(row);
    }

    private static double limit(DesignSpace.Axis axis, String key) {
        return List.of(axis.minimum(), axis.defaultValue(), axis.maximum()).get(RANGE.indexOf(key));
    }

    @Override
    public void apply(Draft draft) {
        Face face = draft.face();
        DesignSpace space = AxisTables.requireSpace(face);
        if (isWhole && !entries.stream().map(Entry::tag).toList().equals(space.tags())) {
            throw line.error("the font's axes are " + space.listedTags()
                    + ", and their tags and order cannot change; to change only some, write {TAG: {name: TEXT}}");
        }
        NameAllocator names = new NameAllocator(draft, null);
        Fvar fvar = face.fvar().orElseThrow();
        List<Fvar.Axis> axes = new ArrayList<>(fvar.axes());
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            int index = isWhole ? i : space.indexOf(entry.tag, entry.line);
            DesignSpace.Axis old = space.axes().get(index);
            requireSameRange(entry, old);
            int nameId = entry.name.isMissing() ? old.nameId() : names.reworded(old.nameId(), entry.name);
            axes.set(
                    index,
                    axes.get(index)
                            .withAxisNameID(nameId)
                            .with(Fvar.AxisFlag.HIDDEN_AXIS, entry.hidden.orElse(old.hidden())));
        }
        Face changed = Paths.with(draft, fvar.withAxes(axes));
        if (!changed.hasSameTable(face, fvar.tag())) {
            names.commit(changed, "fvar names an axis with it", VariationTarget.AXES, VariationTarget.STAT);
        }
    }

    private static void requireSameRange(Entry entry, DesignSpace.Axis axis) {
        entry.range.forEach((key, position) -> {
            if (position != limit(axis, key)) {
                throw entry.line.error("the " + key + " of " + Tags.display(axis.tag()) + " is "
                        + Coordinates.text(limit(axis, key))
                        + " and cannot change, since the outlines vary by it; cut the font anew from its source");
            }
        });
    }
}
