package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;

import dev.fontmend.Face;
import dev.fontmend.internal.editing.variation.Remedies;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.WeightClass;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * The axes and named instances of fvar. Each rule reports the first case, since one edit of the list mends them all.
 */
enum AxisRules implements FaceRule {
    AXIS_ORDER(ERROR, "fvar has no axis, an axis's tag is not ASCII, or its default lies outside its range") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            Stream.concat(
                            Stream.of("fvar has no axis")
                                    .filter(problem -> space.axes().isEmpty()),
                            space.axes().stream().flatMap(axis -> flaw(axis).stream()))
                    .findFirst()
                    .ifPresent(problem -> font.advise(
                            AXES, problem + "; Firefox and FreeType may treat the font as static", Inspection.REBUILD));
        }

        private Optional<String> flaw(DesignSpace.Axis axis) {
            if (!Tags.isPrintable(axis.tag())) {
                return Optional.of("the tag of the axis " + Tags.display(axis.tag()) + " is not printable ASCII");
            }
            return axis.covers(axis.defaultValue())
                    ? Optional.empty()
                    : Optional.of(runs(axis) + ", and its default is " + Coordinates.text(axis.defaultValue()));
        }
    },
    FVAR_RECORDS(ERROR, "The records of fvar hold data after their known fields") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            if (font.face.fvar().orElseThrow().hasUnknownParts()) {
                font.advise(
                        Tag.FVAR,
                        "the records of fvar are longer than their known fields; FreeType and Firefox treat the font as static",
                        Inspection.REBUILD);
            }
        }
    },
    AXIS_RANGE(WARNING, "A registered axis reaches outside the scale that the specification gives it") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            for (DesignSpace.Axis axis : space.axes()) {
                RegisteredAxes.rangeThatExcludes(axis.tag(), axis.minimum())
                        .or(() -> RegisteredAxes.rangeThatExcludes(axis.tag(), axis.maximum()))
                        .ifPresent(scale -> font.advise(
                                AXES,
                                runs(axis) + ", and its values must lie " + scale
                                        + "; CSS and font menus cannot reach all of it, and misread the rest",
                                "map the axis to the registered scale in the font's source, and export it again"));
            }
        }
    },
    FVAR_NAMES(WARNING, "An axis or a named instance has no name") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            NameTexts names = new NameTexts(font.face);
            for (DesignSpace.Axis axis : space.axes()) {
                if (names.text(axis.nameId()).isBlank()) {
                    nameless(font, "the axis " + Tags.display(axis.tag()), axis.nameId(), AXES);
                    return;
                }
            }
            for (int i = 0; i < space.instances().size(); i++) {
                DesignSpace.Instance instance = space.instances().get(i);
                int postScript = instance.postScriptNameId();
                if (names.text(instance.nameId()).isBlank()) {
                    nameless(font, "instance " + (i + 1), instance.nameId(), INSTANCES);
                    return;
                }
                if (postScript != DesignSpace.NO_NAME && names.text(postScript).isBlank()) {
                    nameless(font, "the PostScript name of " + quoted(instance, names), postScript, INSTANCES);
                    return;
                }
            }
        }

        private void nameless(Inspection font, String whose, int id, String list) {
            String problem = whose + " references name ID " + id
                    + ", which is missing or blank; menus show nothing, or leave it out";
            if (id == 0 || id > Short.MAX_VALUE) {
                font.advise(list, problem, editing(list));
            } else {
                font.advise("name." + id, problem, "give name." + id + " the text that menus should show");
            }
        }
    },
    INSTANCE_RANGE(WARNING, "A named instance lies outside the range of an axis") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            for (DesignSpace.Instance instance : space.instances()) {
                Optional<DesignSpace.Axis> axis = space.axisOutside(instance);
                if (axis.isPresent()) {
                    double position = instance.coordinates().get(space.axes().indexOf(axis.get()));
                    adviseEditing(
                            font,
                            INSTANCES,
                            "the instance " + quoted(instance, new NameTexts(font.face)) + " lies at "
                                    + Coordinates.text(position) + ", and " + runs(axis.get())
                                    + "; it is drawn as the end of the axis, under another name",
                            Remedies::forInstances);
                    return;
                }
            }
        }
    },
    INSTANCE_TWINS(WARNING, "Two named instances have the same position, name or PostScript name") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            NameTexts names = new NameTexts(font.face);
            twins(space, names, "position", DesignSpace.Instance::coordinates)
                    .or(() -> twins(space, names, "name", instance -> names.text(instance.nameId())))
                    .or(() ->
                            twins(space, names, "PostScript name", instance -> names.text(instance.postScriptNameId())))
                    .ifPresent(problem -> adviseEditing(
                            font,
                            INSTANCES,
                            problem + "; applications offer only one of them, or cannot tell them apart",
                            Remedies::forInstances));
        }

        private Optional<String> twins(
                DesignSpace space, NameTexts names, String what, Function<DesignSpace.Instance, Object> key) {
            Map<Object, DesignSpace.Instance> seen = new HashMap<>();
            for (DesignSpace.Instance instance : space.instances()) {
                Object own = key.apply(instance);
                DesignSpace.Instance twin = own.equals("") ? null : seen.putIfAbsent(own, instance);
                if (twin != null) {
                    return Optional.of("the instances " + quoted(twin, names) + " and " + quoted(instance, names)
                            + " have the same " + what);
                }
            }
            return Optional.empty();
        }
    },
    INSTANCE_WEIGHT(WARNING, "A named instance lies at a weight that contradicts its name") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            // An axis on a scale of its own, such as stem widths from 20 to 220, says nothing of weight classes.
            if (space.axis(RegisteredAxes.WEIGHT)
                    .filter(axis -> axis.maximum() >= WeightClass.REGULAR.value())
                    .isEmpty()) {
                return;
            }
            NameTexts names = new NameTexts(font.face);
            int axis = space.tags().indexOf(RegisteredAxes.WEIGHT);
            for (DesignSpace.Instance instance : space.instances()) {
                double weight = instance.coordinates().get(axis);
                Optional<StyleWord> word =
                        StyleName.of(names.text(instance.nameId())).only(StyleWord.Kind.WEIGHT);
                if (word.isPresent()
                        && space.axisOutside(instance).isEmpty()
                        && !StyleName.fits(word.get(), (int) Math.round(weight))) {
                    font.advise(
                            INSTANCES,
                            "the instance " + quoted(instance, names) + " lies at wght " + Coordinates.text(weight)
                                    + ", and that name usually means "
                                    + word.get().number().orElseThrow()
                                    + "; CSS and the bold button go by the number, and get another weight than the menu shows",
                            "rename the instance, or map it to its usual weight in the font's source and export it again");
                    return;
                }
            }
        }
    },
    DEFAULT_INSTANCE(WARNING, "No named instance sits at the default of every axis") {
        @Override
        void inspect(Inspection font, DesignSpace space) {
            if (!space.axes().isEmpty()
                    && space.defaultInstance().isEmpty()
                    && space.axes().stream().allMatch(axis -> axis.covers(axis.defaultValue()))) {
                adviseEditing(
                        font,
                        INSTANCES,
                        "no instance sits at the default, "
                                + String.join(
                                        ", ",
                                        space.axes().stream()
                                                .map(axis -> Tags.display(axis.tag()) + " "
                                                        + Coordinates.text(axis.defaultValue()))
                                                .toList())
                                + "; menus that list only instances leave out the font's own style",
                        Remedies::forDefault);
            }
        }
    };

    private static final String AXES = "fvar.axes";
    private static final String INSTANCES = "fvar.instances";

    private final Rule rule;

    AxisRules(Severity severity, String description) {
        this.rule = new Rule(this, severity, BY_HAND, description, Subjects.reads(Tag.FVAR, Tag.NAME));
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public void inspect(Inspection font) {
        if (font.hasTable(Tag.FVAR)) {
            inspect(font, AxisTables.requireSpace(font.face));
        }
    }

    abstract void inspect(Inspection font, DesignSpace space);

    /** Advises the assignments or, where there are none that would do, an edit of the list. */
    private static void adviseEditing(
            Inspection font, String list, String problem, Function<Face, List<String>> assignments) {
        font.report(list, problem, Remedy.workedOut(editing(list), face -> List.of(assignments.apply(face))));
    }

    private static String editing(String list) {
        return "write the font's values to a patch with fontmend show --yaml, correct " + list
                + " there, and apply the patch";
    }

    private static String runs(DesignSpace.Axis axis) {
        return "the " + Tags.display(axis.tag()) + " axis runs from " + axis.range();
    }

    private static String quoted(DesignSpace.Instance instance, NameTexts names) {
        return Escapes.quoted(names.text(instance.nameId()));
    }
}
