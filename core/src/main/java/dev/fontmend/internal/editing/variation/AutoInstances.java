package dev.fontmend.internal.editing.variation;

import static dev.fontmend.internal.face.RegisteredAxes.WEIGHT;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.StandardNames;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.WeightClass;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** {@code fvar.instances=auto}: each named weight in range, with the other axes at their defaults. */
final class AutoInstances implements CheckedAction {
    /**
     * How far an instance such as Regular or Bold may lie from its usual weight. Further away, the axis is taken to
     * have its own scale, as with Regular at 84.
     */
    private static final int SAME_SCALE = 200;

    @Override
    public void apply(Draft draft) {
        plan(draft).write(draft, "auto");
    }

    private static InstanceList plan(Draft draft) {
        Face face = draft.face();
        DesignSpace space = AxisTables.requireSpace(face);
        DesignSpace.Axis axis =
                space.axis(WEIGHT).orElseThrow(() -> refusal("the font has no wght axis, but " + space.listedTags()));
        Map<String, Double> defaults = space.location(space.defaults());
        List<InstanceEntry> old = InstanceList.of(space, face).entries();
        List<InstanceEntry> inLine = old.stream()
                .filter(entry -> at(entry.location(), axis.defaultValue()).equals(defaults))
                .toList();
        inLine.forEach(entry -> requireUsualScale(entry, draft));
        Optional<Word> slope = slope(face);
        List<InstanceEntry> entries = new ArrayList<>();
        for (WeightClass weight : WeightClass.values()) {
            if (axis.covers(weight.value())) {
                entries.add(entry(name(weight, slope), at(defaults, weight.value()), old, inLine));
            }
        }
        if (entries.isEmpty()) {
            throw refusal("no named weight lies on the wght axis, which runs from " + axis.range());
        }
        // If the default lies between two named weights, its instance is kept, and replaces the generated instance of
        // the same name.
        if (entries.stream().noneMatch(entry -> entry.location().equals(defaults))) {
            inLine.stream()
                    .filter(entry ->
                            entry.location().equals(defaults) && !entry.name().isMissing())
                    .findFirst()
                    .ifPresent(initial -> {
                        entries.removeIf(entry -> isNamed(entry, initial.name().text()));
                        entries.add(initial);
                    });
            entries.sort(Comparator.comparingDouble(AutoInstances::weight));
        }
        return new InstanceList(entries);
    }

    private static EditException refusal(String problem) {
        return new EditException(
                "fvar.instances=auto names weights, and " + problem + "; give the instances as a list");
    }

    private static double weight(InstanceEntry entry) {
        return entry.location().getOrDefault(WEIGHT, 0.0);
    }

    private static Map<String, Double> at(Map<String, Double> location, double weight) {
        Map<String, Double> moved = new HashMap<>(location);
        moved.put(WEIGHT, weight);
        return moved;
    }

    private static void requireUsualScale(InstanceEntry entry, Draft draft) {
        StyleName.of(entry.name().text()).only(StyleWord.Kind.WEIGHT).ifPresent(term -> {
            if (Math.abs(term.number().orElseThrow() - weight(entry)) > SAME_SCALE) {
                draft.refuseUnlessForced(refusal("the axis has a scale of its own: "
                        + Escapes.quoted(entry.name().text()) + " lies at " + Coordinates.text(weight(entry))));
            }
        });
    }

    /** The slope of the default, in the font's own word. */
    private static Optional<Word> slope(Face face) {
        return StyleName.of(face.identity().style()).words().stream()
                .filter(word -> word.is(StyleWord.Kind.SLOPE))
                .findFirst()
                .map(Word::spelledOut)
                .or(() -> face.identity().italic().filter(italic -> italic).map(italic -> Word.of(StyleWord.ITALIC)));
    }

    private static String name(WeightClass weight, Optional<Word> slope) {
        String name = RegisteredAxes.usualName(WEIGHT, weight.value()).orElseThrow();
        return slope.map(word -> weight == WeightClass.REGULAR ? word.text() : name + " " + word.text())
                .orElse(name);
    }

    private static boolean isNamed(InstanceEntry entry, String name) {
        return Spelling.fold(entry.name().text()).equals(Spelling.fold(name));
    }

    /**
     * Documents refer to an instance by its names, so one that exists keeps its spelling, and a PostScript name that is
     * its own.
     */
    private static InstanceEntry entry(
            String name, Map<String, Double> location, List<InstanceEntry> all, List<InstanceEntry> inLine) {
        Optional<InstanceEntry> old = inLine.stream()
                .filter(entry -> entry.location().equals(location))
                .findFirst();
        Optional<String> oldPostScriptName = old.map(InstanceEntry::postScriptName);
        return InstanceEntry.of(
                old.filter(entry -> isNamed(entry, name))
                        .map(entry -> entry.name().text())
                        .orElse(name),
                location,
                oldPostScriptName
                        .filter(own -> own.isEmpty() || bearers(own, all) == 1)
                        .map(own -> own.isEmpty() || isNamed(old.orElseThrow(), name) ? own : withSlopeOf(name, own))
                        .or(() -> postScriptName(name, inLine)
                                .map(own -> withSlopeOf(name, own))
                                .filter(PostScriptNames::isLegal)
                                .filter(own -> bearers(own, all) == 0 || oldPostScriptName.equals(Optional.of(own))))
                        .orElse(""));
    }

    /** Without it, the PostScript name of Bold Italic would be that of the upright file's Bold. */
    private static String withSlopeOf(String name, String postScriptName) {
        return StandardNames.restyledInstance(
                postScriptName, StyleName.NONE, StyleName.of(name).slope());
    }

    private static long bearers(String postScriptName, List<InstanceEntry> entries) {
        return entries.stream()
                .filter(entry -> entry.postScriptName().equals(postScriptName))
                .count();
    }

    /**
     * Builds a PostScript name on the pattern of another weight's. If no instance has one, systems generate the names
     * themselves.
     */
    private static Optional<String> postScriptName(String name, List<InstanceEntry> inLine) {
        return inLine.stream()
                .map(InstanceEntry::postScriptName)
                .filter(model -> model.contains("-"))
                .findFirst()
                .map(model -> {
                    int style = model.lastIndexOf('-') + 1;
                    StyleName words = StyleName.of(name);
                    boolean saysSlope = StyleName.of(model.substring(style)).isItalic();
                    return model.substring(0, style)
                            + PostScriptNames.legal((saysSlope ? words : words.without(StyleWord.Kind.SLOPE))
                                    .toString()
                                    .replace(" ", ""));
                });
    }
}
