package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import java.util.List;
import java.util.Optional;

/** What fvar and STAT offer to be read and assigned. */
public enum VariationTarget implements Target {
    AXES("fvar.axes", "The axes of variation. Their names and the hidden flag can change.") {
        @Override
        public Optional<Value> get(Face face) {
            return AxisList.shown(face);
        }

        @Override
        public Action parse(String text) {
            return parse(tree(text, "a list such as [{tag: wght, name: Weight}]"));
        }

        @Override
        public Action parse(Node list) {
            return new AxisList(list);
        }
    },
    INSTANCES(
            "fvar.instances",
            "The named instances: a list of name, coordinates and postScriptName, or auto for each named weight.") {
        @Override
        public Optional<Value> get(Face face) {
            return AxisTables.space(face)
                    .map(space -> InstanceList.of(space, face).shown());
        }

        @Override
        public Action parse(String text) {
            if (isAuto(text)) {
                return new AutoInstances();
            }
            return text.isBlank()
                    ? new InstanceList(List.of())
                    : parse(tree(text, "auto, or a list such as [{name: Bold, coordinates: {wght: 700}}]"));
        }

        @Override
        public Action parse(Node list) {
            return new InstanceList(
                    Row.list(list, label()).stream().map(InstanceEntry::read).toList());
        }
    },
    STAT("STAT", "The words for positions on each axis: the list of axes that fontTools takes, auto, or auto-ranges.") {
        @Override
        public Optional<Value> get(Face face) {
            return AxisTables.attributes(face)
                    .map(stat -> StatPlan.of(stat, face).shown());
        }

        @Override
        public Action parse(String text) {
            if (text.isBlank()) {
                return draft -> StatWriter.remove(draft);
            }
            boolean hasRanges = Spelling.same(text, "auto-ranges");
            return isAuto(text) || hasRanges
                    ? new AutoStat(FamilyAxes.NONE, hasRanges)
                    : parse(
                            tree(
                                    text,
                                    "auto, auto-ranges, or a list such as [{tag: wght, name: Weight, values: [{name: Bold, value: 700}]}]"));
        }

        @Override
        public Action parse(Node list) {
            return StatReader.read(list);
        }

        @Override
        public boolean looksAcrossFamily() {
            return true;
        }
    };

    private static final int MAX_DEPTH = 8;

    private final String label;
    private final String description;

    VariationTarget(String label, String description) {
        this.label = label;
        this.description = description;
    }

    @Override
    public String label() {
        return label;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public boolean isStructured() {
        return true;
    }

    @Override
    public List<Target> subpaths() {
        return this == STAT ? List.of() : records().subpaths();
    }

    @Override
    public Optional<Action> parseAdjustment(String text, boolean adding) {
        return records().parseAdjustment(text, adding);
    }

    @Override
    public Optional<Action> parseAdjustment(Node value, boolean adding) {
        return records().parseAdjustment(value, adding);
    }

    /** The path of the same name, which this list hides. */
    private Target records() {
        return Paths.parse(label);
    }

    static boolean isAuto(String text) {
        return Scalars.trim(text).equalsIgnoreCase("auto");
    }

    Node tree(String text, String expected) {
        Node node = text.isBlank() ? null : TreeReader.read(text, label, MAX_DEPTH);
        if (node == null || node instanceof Node.Text) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not " + expected);
        }
        return node;
    }
}
