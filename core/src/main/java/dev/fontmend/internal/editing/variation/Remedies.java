package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.NameAllocator;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.face.StatCoverage;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.format.variation.StyleAttributes;
import dev.fontmend.table.Stat;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * The assignments that findings advise. Each has been tried on the face, and there are none if it would refuse them.
 */
public final class Remedies {
    /** A longer list is better edited in a file than pasted into a shell. */
    private static final int LONGEST_LIST = 640;

    private static final String AUTO_STAT = "STAT=auto";

    private Remedies() {}

    /** Ways to place an upright or an italic file on the ital axis. The first leaves the rest of STAT as it is. */
    public static List<List<String>> forItalicAxis(Face face, boolean isItalic) {
        List<StyleAttributes.Axis> axes =
                AxisTables.attributes(face).orElseThrow().axes();
        int index = axes.stream().map(StyleAttributes.Axis::tag).toList().indexOf(RegisteredAxes.ITALIC);
        List<String> adding = new ArrayList<>();
        if (index < 0) {
            int ordering =
                    axes.stream().mapToInt(StyleAttributes.Axis::ordering).max().orElse(-1) + 1;
            adding.add("STAT.designAxes+={axisTag: ital, axisName: Italic, axisOrdering: " + ordering + "}");
        }
        adding.add(
                "STAT.axisValues+={format: " + (isItalic ? 1 : 3) + ", axisIndex: " + (index < 0 ? axes.size() : index)
                        + (isItalic
                                ? ", flags: 0, valueName: Italic, value: 1}"
                                : ", flags: 2, valueName: Roman, value: 0, linkedValue: 1}"));
        return List.of(adding, List.of(AUTO_STAT));
    }

    private static List<String> forStat(Face face) {
        return tried(face, AutoStat.ALONE).isPresent() ? List.of(AUTO_STAT) : List.of();
    }

    /** Moves instances into range, and drops each that repeats the position of another. */
    public static List<String> forInstances(Face face) {
        return setting(face, sound(face));
    }

    /** Adds an instance at the default, as the last so that the others keep their numbers. */
    public static List<String> forDefault(Face face) {
        DesignSpace space = AxisTables.requireSpace(face);
        Map<String, Double> defaults = space.location(space.defaults());
        List<InstanceEntry> entries = sound(face);
        List<String> candidates = new ArrayList<>(List.of(face.identity().style()));
        if (AxisTables.soundAttributes(face).isPresent()) {
            candidates.add(StatCoverage.of(face).orElseThrow().nameAt(defaults));
        }
        entries.forEach(entry -> candidates.removeIf(entry.name().text()::equals));
        if (entries.stream().noneMatch(entry -> entry.location().equals(defaults))) {
            if (candidates.isEmpty()) {
                return List.of();
            }
            entries.add(InstanceEntry.of(candidates.get(0), defaults, ""));
        }
        return setting(face, entries);
    }

    private static List<InstanceEntry> sound(Face face) {
        DesignSpace space = AxisTables.requireSpace(face);
        List<InstanceEntry> all = InstanceList.of(space, face).entries();
        Set<Map<String, Double>> inRange = new HashSet<>();
        all.forEach(entry -> inRange.add(entry.location()));
        Set<Map<String, Double>> taken = new HashSet<>();
        List<InstanceEntry> entries = new ArrayList<>();
        for (InstanceEntry entry : all) {
            Map<String, Double> location = space.clamped(entry.location());
            if ((location.equals(entry.location()) || !inRange.contains(location)) && taken.add(location)) {
                entries.add(InstanceEntry.of(entry.name().text(), location, entry.postScriptName()));
            }
        }
        return entries;
    }

    private static List<String> setting(Face face, List<InstanceEntry> entries) {
        InstanceList list = new InstanceList(entries);
        Optional<Face> changed = tried(face, list).filter(after -> after != face);
        if (changed.isEmpty()) {
            return List.of();
        }
        boolean isAuto = tried(face, new AutoInstances())
                .flatMap(VariationTarget.INSTANCES::get)
                .equals(Optional.of(list.shown()));
        String value = isAuto ? "auto" : list.shown().text();
        List<String> assignments = new ArrayList<>(List.of(VariationTarget.INSTANCES.label() + "=" + value));
        if (gaps(changed.get()) > gaps(face)) {
            assignments.addAll(forStat(changed.get()));
        }
        return value.length() > LONGEST_LIST ? List.of() : assignments;
    }

    private static int gaps(Face face) {
        return AxisTables.soundAttributes(face).isEmpty()
                ? 0
                : StatCoverage.of(face).orElseThrow().gaps().size();
    }

    private static Optional<Face> tried(Face face, Action action) {
        try {
            return Optional.of(Draft.edit(face, action::apply).face());
        } catch (FontException refused) {
            return Optional.empty();
        }
    }

    /** Gives STAT the axes of fvar that it lacks, after its own and with no values. */
    public static void addLackingAxes(Draft draft, String reason) {
        Face face = draft.face();
        Stat stat = face.stat().orElseThrow();
        List<Stat.Axis> axes = new ArrayList<>(stat.designAxes());
        Set<String> tags = new HashSet<>(axes.stream().map(Stat.Axis::axisTag).toList());
        int ordering = axes.stream().mapToInt(Stat.Axis::axisOrdering).max().orElse(-1);
        for (DesignSpace.Axis axis : AxisTables.requireSpace(face).axes()) {
            if (tags.add(axis.tag())) {
                axes.add(Stat.Axis.of(axis.tag(), axis.nameId(), Math.min(++ordering, Character.MAX_VALUE)));
            }
        }
        new NameAllocator(draft, reason).commit(face.with(stat.withDesignAxes(axes)), reason, VariationTarget.STAT);
    }
}
