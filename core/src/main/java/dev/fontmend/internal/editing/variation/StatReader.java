package dev.fontmend.internal.editing.variation;

import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.Placement;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.table.NameId;
import dev.fontmend.table.Stat;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads the lists that fontTools and gftools take, and warns wherever they would pass over a key in silence. */
final class StatReader {
    private static final List<String> AXIS_KEYS = List.of("tag", "name", "ordering", "values");
    private static final List<String> RANGE_KEYS = List.of("nominalValue", "rangeMinValue", "rangeMaxValue");
    private static final List<String> VALUE_KEYS =
            List.of("name", "value", "linkedValue", "nominalValue", "rangeMinValue", "rangeMaxValue", "flags");
    private static final List<String> LOCATION_KEYS = List.of("name", "location", "flags");

    private final List<String> warnings = new ArrayList<>();

    private StatReader() {}

    /** Takes one table, or gftools' map from the names of font files to theirs. */
    static Action read(Node node) {
        StatReader reader = new StatReader();
        if (node instanceof Node.Entries
                && node.entries("STAT").stream().anyMatch(entry -> entry.key().contains("."))) {
            Map<String, StatPlan> byFile = new LinkedHashMap<>();
            node.entries("STAT").forEach(entry -> byFile.put(entry.key(), reader.table(entry.value())));
            return new StatAssignment(face -> StatAssignment.ofFile(face, byFile, node.line()), reader.warnings);
        }
        StatPlan plan = reader.table(node);
        return node instanceof Node.Items && SharedStat.leavesSlopeOpen(plan)
                ? new SharedStat(plan, reader.warnings, FamilyAxes.NONE)
                : new StatAssignment(face -> plan, reader.warnings);
    }

    private StatPlan table(Node node) {
        if (node instanceof Node.Items) {
            return new StatPlan(node.line(), axes(node), List.of(), Label.NONE);
        }
        Row row = Row.strict(node, "the table", "axes", "locations", "elidedFallbackName");
        // As in fontTools, a number is a name ID. In quotes it is text.
        Optional<Integer> id = row.find("elidedFallbackName")
                .filter(value -> value instanceof Node.Text text
                        && text.form() != Node.Form.QUOTED
                        && text.value().matches("0|[1-9][0-9]{0,4}"))
                .map(value -> Row.uint16(value, "elidedFallbackName"));
        return new StatPlan(
                row.line(),
                axes(row.require("axes")),
                row.list("locations").stream().map(this::location).toList(),
                id.isPresent() ? Label.NONE : row.label("elidedFallbackName"),
                id.orElse(NameId.SUBFAMILY));
    }

    private List<StatPlan.Axis> axes(Node list) {
        List<StatPlan.Axis> axes = new ArrayList<>();
        for (Node node : Row.list(list, "axes")) {
            Row row = new Row(node, "an axis", AXIS_KEYS, this::ignore);
            String tag = row.tag();
            axes.add(new StatPlan.Axis(
                    row.line(),
                    tag,
                    row.label("name"),
                    row.find("ordering")
                            .map(ordering -> Row.uint16(ordering, "ordering"))
                            .orElse(axes.size()),
                    row.list("values").stream().map(value -> value(value, tag)).toList()));
        }
        return axes;
    }

    private StatPlan.Term value(Node node, String tag) {
        Row row = new Row(node, "a value", VALUE_KEYS, this::ignore);
        Optional<Double> value = row.coordinate("value");
        Placement placement;
        if (value.isPresent()) {
            ignore(row, RANGE_KEYS, "value", "a range has nominalValue in its place");
            placement = row.coordinate("linkedValue")
                    .<Placement>map(linked -> new Placement.Link(tag, value.get(), linked))
                    .orElse(new Placement.Point(tag, value.get()));
        } else {
            ignore(row, List.of("linkedValue"), "nominalValue", "a link is an item of its own, with value");
            placement = new Placement.Range(
                    tag,
                    row.coordinate("nominalValue")
                            .orElseThrow(() -> row.line().error("a value needs the key value or nominalValue")),
                    row.end("rangeMinValue", Coordinates.LOWEST),
                    row.end("rangeMaxValue", Coordinates.HIGHEST));
        }
        return new StatPlan.Term(row.line(), row.label("name"), flags(row), placement);
    }

    private StatPlan.Term location(Node node) {
        Row row = new Row(node, "a location", LOCATION_KEYS, this::ignore);
        return new StatPlan.Term(
                row.line(), row.label("name"), flags(row), new Placement.Combination(row.location("location")));
    }

    /** A number, or the names of the flags. */
    private static int flags(Row row) {
        int flags = 0;
        for (Node node : row.find("flags").map(Node::items).orElse(List.of())) {
            String text = node.text("flags");
            if (text.isEmpty() || !Character.isLetter(text.charAt(0))) {
                flags |= Row.uint16(node, "flags");
            } else if (Spelling.same(text, "elidable")) {
                flags |= Stat.ValueFlag.ELIDABLE_AXIS_VALUE_NAME.mask();
            } else {
                flags |= node.line()
                        .citing(() -> Scalars.choice(text, Stat.ValueFlag.values()))
                        .mask();
            }
        }
        return flags;
    }

    private void ignore(Row row, List<String> keys, String winner, String advice) {
        for (String key : keys) {
            row.find(key)
                    .ifPresent(node -> warnings.add(node.line() + ": " + key + " is ignored beside " + winner
                            + ", as in fontTools; " + advice));
        }
    }

    private void ignore(Line line, String problem) {
        warnings.add(line + ": ignored, as in fontTools: " + problem);
    }
}
