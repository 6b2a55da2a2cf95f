package dev.fontmend.internal.editing.variation;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.names.Label;
import dev.fontmend.internal.editing.names.NameAllocator;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.NameTexts;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.PostScriptNames;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Fvar;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The named instances of fvar. An instance that the font already has keeps its record, however odd it is. */
record InstanceList(List<InstanceEntry> entries) implements CheckedAction {
    static InstanceList of(DesignSpace space, Face face) {
        NameTexts names = new NameTexts(face);
        return new InstanceList(space.instances().stream()
                .map(instance -> InstanceEntry.of(instance, space, names))
                .toList());
    }

    Value shown() {
        return Value.ofList(entries.stream().map(InstanceEntry::shown).toList());
    }

    @Override
    public void apply(Draft draft) {
        write(draft, null);
    }

    /** The reason is null for the user's own list. */
    void write(Draft draft, @Nullable String reason) {
        Face face = draft.face();
        DesignSpace space = AxisTables.requireSpace(face);
        InstanceList old = of(space, face);
        InstanceList wanted = new InstanceList(
                entries.stream().map(entry -> entry.within(space)).toList());
        if (wanted.shown().equals(old.shown())
                && entries.stream().noneMatch(entry -> entry.name().isTranslated())) {
            return;
        }
        wanted.requireNoTwins("position", InstanceEntry::location, draft);
        wanted.requireNoTwins("name", entry -> entry.name().text(), draft);
        wanted.requireNoTwins("PostScript name", InstanceEntry::postScriptName, draft);
        Fvar fvar = face.fvar().orElseThrow();
        Map<Value, Fvar.Instance> unchanged = new HashMap<>();
        Map<Map<String, Double>, Fvar.Instance> byLocation = new HashMap<>();
        for (int i = 0; i < old.entries.size(); i++) {
            unchanged.putIfAbsent(old.entries.get(i).shown(), fvar.instances().get(i));
            byLocation.putIfAbsent(
                    old.entries.get(i).location(), fvar.instances().get(i));
        }
        NameAllocator names = new NameAllocator(draft, reason);
        List<Fvar.Instance> instances = new ArrayList<>();
        for (InstanceEntry entry : wanted.entries) {
            Fvar.Instance kept = entry.name().isTranslated() ? null : unchanged.get(entry.shown());
            if (kept == null) {
                check(entry, space, draft);
                kept = named(Optional.ofNullable(byLocation.get(entry.location())), entry, space, names);
            }
            instances.add(kept);
        }
        names.commit(
                face.with(fvar.withInstances(instances)), "fvar names an instance with it", VariationTarget.INSTANCES);
    }

    private void requireNoTwins(String what, Function<InstanceEntry, Object> key, Draft draft) {
        Map<Object, InstanceEntry> seen = new HashMap<>();
        for (InstanceEntry entry : entries) {
            InstanceEntry twin = key.apply(entry).equals("") ? null : seen.putIfAbsent(key.apply(entry), entry);
            if (twin != null) {
                draft.refuseUnlessForced(entry.line()
                        .error("the instances " + Escapes.quoted(twin.name().text()) + " and "
                                + Escapes.quoted(entry.name().text()) + " have the same " + what));
            }
        }
    }

    private static void check(InstanceEntry entry, DesignSpace space, Draft draft) {
        if (entry.name().text().isBlank()) {
            throw entry.line().error("an instance needs a name");
        }

        for (DesignSpace.Axis axis : space.axes()) {
            double position = entry.location().getOrDefault(axis.tag(), axis.defaultValue());
            if (!axis.covers(position)) {
                draft.refuseUnlessForced(entry.line()
                        .error(Escapes.quoted(entry.name().text()) + " has " + Tags.display(axis.tag()) + " "
                                + Coordinates.text(position) + ", and the axis runs from " + axis.range()));
            }
        }
        if (!entry.postScriptName().isEmpty() && !PostScriptNames.isLegal(entry.postScriptName())) {
            draft.refuseUnlessForced(entry.line()
                    .error(Escapes.quoted(entry.postScriptName()) + " is no PostScript name, which has at most "
                            + PostScriptNames.MAX_LENGTH + " ASCII characters, with no space and none of [](){}<>/%"));
        }
    }

    private static Fvar.Instance named(
            Optional<Fvar.Instance> old, InstanceEntry entry, DesignSpace space, NameAllocator names) {
        int nameId = names.idFor(
                entry.name(),
                old.stream().mapToInt(Fvar.Instance::subfamilyNameID).toArray());
        Fvar.Instance instance = old.map(known -> known.withSubfamilyNameID(nameId))
                .orElseGet(() -> Fvar.Instance.of(
                        nameId,
                        0,
                        space.axes().stream()
                                .map(axis -> Coordinates.decimal(
                                        entry.location().getOrDefault(axis.tag(), axis.defaultValue())))
                                .toList()));
        return entry.postScriptName().isEmpty()
                ? instance.withoutPostScriptNameID()
                : instance.withPostScriptNameID(names.idFor(
                        Label.of(entry.postScriptName()),
                        instance.postScriptNameID().stream().toArray()));
    }
}
