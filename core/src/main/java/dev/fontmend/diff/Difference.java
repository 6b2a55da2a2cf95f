package dev.fontmend.diff;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.Selection;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.OtherTable;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.field.BitTarget;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.TableLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** How one face differs from another, whatever their containers and OS/2 versions. Checksums do not count. */
public final class Difference {
    private final Face from;
    private final Face to;

    private Difference(Face from, Face to) {
        this.from = from;
        this.to = to;
    }

    /** The difference between two faces. */
    public static Difference between(Face from, Face to) {
        return new Difference(from, to);
    }

    /**
     * The fields that differ, down to named bits and parts, then the name records, and then the properties of
     * {@code CFF}, {@code fvar}, {@code STAT}, {@code gasp} and {@code meta}. Last comes each changed value of a table
     * of records that both faces have, under its path.
     */
    public List<Change> fields() {
        List<Change> changes = new ArrayList<>();
        for (TableLayout layout : FieldCatalogue.tables()) {
            layout.storedFields().stream()
                    .filter(field -> !field.equals(HeadFields.CHECK_SUM_ADJUSTMENT))
                    .forEach(field -> compare(field, changes));
        }
        Map<NameKey, NameRecord> left = records(from);
        Map<NameKey, NameRecord> right = records(to);
        Set<NameKey> keys = new TreeSet<>(left.keySet());
        keys.addAll(right.keySet());
        for (NameKey key : keys) {
            add(
                    key.toString(),
                    Optional.ofNullable(left.get(key)).map(NameDraft::valueOf),
                    Optional.ofNullable(right.get(key)).map(NameDraft::valueOf),
                    changes);
        }
        propertiesOf(listedTables())
                .forEach(property -> add(property.name(), property.get(from), property.get(to), changes));
        changes.addAll(Paths.differences(from, to));
        return List.copyOf(changes);
    }

    private static List<String> listedTables() {
        return Stream.of(OtherTable.values()).map(OtherTable::label).toList();
    }

    /** Those of a table that is damaged on either side are left to {@link #tables}. */
    private List<Property> propertiesOf(List<String> tables) {
        List<Property> properties = new ArrayList<>();
        for (String table : tables) {
            try {
                Selection selection = Selection.of(List.of(table));
                Set<Property> present =
                        new LinkedHashSet<>(selection.values(from).keySet());
                present.addAll(selection.values(to).keySet());
                properties.addAll(present);
            } catch (FontFormatException damaged) {
                // Its bytes can still be compared.
            }
        }
        return properties;
    }

    private void compare(Field field, List<Change> changes) {
        Field whole = field.parent().orElse(field);
        boolean inBoth = Tables.has(from, field) && Tables.has(to, field);
        if (inBoth && !whole.bits().isEmpty()) {
            for (int bit : BitFields.setBits(Tables.get(from, field)
                    .orElseThrow()
                    .xor(Tables.get(to, field).orElseThrow()))) {
                BitTarget target = new BitTarget(whole, BitFields.firstBit(field) + bit);
                add(target.label(), target.get(from), target.get(to), changes);
            }
        } else {
            for (Field part : inBoth && !field.parts().isEmpty() ? field.parts() : List.of(field)) {
                add(part.qualifiedName(), Tables.value(from, part), Tables.value(to, part), changes);
            }
        }
    }

    private static void add(String name, Optional<Value> before, Optional<Value> after, List<Change> changes) {
        if (!before.equals(after)) {
            changes.add(Change.of(name, before.orElse(null), after.orElse(null)));
        }
    }

    private static Map<NameKey, NameRecord> records(Face face) {
        Map<NameKey, NameRecord> records = new TreeMap<>();
        face.names().ifPresent(names -> names.records().forEach(record -> records.putIfAbsent(record.key(), record)));
        return records;
    }

    /**
     * The other tables that differ, and declared ones that differ past their last field. Each change names a table, and
     * gives its length in each face.
     */
    public List<Change> tables() {
        Set<String> tags = new TreeSet<>(from.tags());
        tags.addAll(to.tags());
        tags.remove(Tag.NAME);
        List<Change> changes = new ArrayList<>();
        for (String tag : tags) {
            Optional<TableLayout> layout = FieldCatalogue.tables().stream()
                    .filter(table -> table.tag().equals(tag))
                    .findFirst();
            if (layout.isPresent()
                    ? !Arrays.equals(tail(from, layout.get()), tail(to, layout.get()))
                    : !from.hasSameTable(to, tag)) {
                changes.add(Change.of(Tags.display(tag), length(from, tag), length(to, tag)));
            }
        }
        return List.copyOf(changes);
    }

    private static byte[] tail(Face face, TableLayout layout) {
        return face.fields(layout)
                .map(table -> Arrays.copyOfRange(
                        table.toByteArray(), Math.min(table.length(), layout.length(table.version())), table.length()))
                .orElse(new byte[0]);
    }

    private static @Nullable Value length(Face face, String tag) {
        return face.table(tag).map(bytes -> Value.of(bytes.length)).orElse(null);
    }

    /**
     * The assignments, in order, that give the first face the second one's metadata. What cannot be assigned is left
     * out. So is {@code maxp} where the glyphs differ, since its limits are theirs, and so are tables such as
     * {@code BASE} and {@code CPAL} where the advances differ. A table that only the first face has is dropped, if the
     * glyphs are the same and the face works without it. They may need {@link Assignments#forcing} and
     * {@link Assignments#upgrading}.
     */
    public Map<Property, String> assignments() {
        Map<Property, String> assignments = new LinkedHashMap<>();
        Face start = from;
        int version = Tables.getOr(to, Os2Fields.VERSION, Integer.MAX_VALUE);
        if (version <= Os2Fields.LAYOUT.latestVersion() && version != Tables.getOr(from, Os2Fields.VERSION, -1)) {
            // Changing the version changes other fields too, so the rest is compared with its result.
            start = Os2Upgrade.toExactly(version).apply(from).face();
            assignments.put(Property.of(Os2Fields.VERSION), Integer.toString(version));
        }
        for (TableLayout layout : FieldCatalogue.tables()) {
            for (Field field : layout.storedFields()) {
                Optional<Value> wanted = Tables.value(to, field);
                boolean reachable = Tables.has(start, field) || layout.equals(Os2Fields.LAYOUT);
                if (wanted.isPresent()
                        && reachable
                        && (!layout.equals(MaxpFields.LAYOUT) || from.hasSameTable(to, Tag.GLYF))
                        && field.lockReason().isEmpty()
                        && !field.selectsVersion()
                        && !wanted.equals(Tables.value(start, field))) {
                    assignments.put(Property.of(field), wanted.get().text());
                }
            }
        }
        assignments.putAll(namesFor(from));
        addOtherProperties(assignments);
        return Collections.unmodifiableMap(assignments);
    }

    /** The assignments that give a face the names of the second one. */
    private Map<Property, String> namesFor(Face face) {
        Map<Property, String> assignments = new LinkedHashMap<>();
        Map<NameKey, NameRecord> left = records(face);
        Map<NameKey, NameRecord> right = records(to);
        left.keySet().stream()
                .filter(key -> !right.containsKey(key))
                .forEach(key -> assignments.put(Property.of(key), ""));
        right.forEach((key, record) -> record.text()
                .filter(text -> !Optional.ofNullable(left.get(key))
                                .flatMap(NameRecord::text)
                                .equals(Optional.of(text))
                        && NameRecord.encode(key, text).isPresent())
                .ifPresent(text -> assignments.put(Property.of(key), text)));
        return assignments;
    }

    /** These reference names, so each is compared, and tried, once the assignments before it are made. */
    private void addOtherProperties(Map<Property, String> assignments) {
        List<String> tables = new ArrayList<>(listedTables());
        if (from.hasSameTable(to, Tag.HMTX)) {
            Registry.pathTables().stream()
                    .filter(tag -> from.tags().contains(tag) && to.tags().contains(tag) && !from.hasSameTable(to, tag))
                    .forEach(tag -> tables.add(Tags.display(tag)));
        }
        List<Property> properties = new ArrayList<>(axisTags());
        properties.addAll(propertiesOf(tables));
        List<String> surplus = surplusTables();
        if (properties.isEmpty() && surplus.isEmpty()) {
            return;
        }
        Face reached = tried(from, assignments).orElse(from);
        for (Property property : properties) {
            Optional<Value> wanted = property.get(to);
            Map<Property, String> one = Map.of(property, wanted.map(Value::text).orElse(""));
            Optional<Face> after = wanted.equals(property.get(reached)) ? Optional.empty() : tried(reached, one);
            if (after.isPresent() && property.get(after.get()).equals(wanted)) {
                reached = after.get();
                assignments.putAll(one);
            }
        }
        // Some tables, such as vhea and vmtx, can only go together. If not all can go, each is tried alone.
        reached = addDrops(surplus, reached, assignments);
        for (String tag : surplus) {
            reached = addDrops(List.of(tag), reached, assignments);
        }
        restoreNames(assignments, reached, properties);
    }

    /**
     * The tables that only the first face has. A font with other glyphs says nothing about which of them are needed.
     */
    private List<String> surplusTables() {
        List<String> tags = new ArrayList<>(from.tags());
        tags.removeIf(tag -> to.tags().contains(tag) || !canBeNamed(tag));
        return !tags.isEmpty() && from.hasSameTable(to, Tag.HMTX) && from.hasSameTable(to, Tag.GLYF) ? tags : List.of();
    }

    private static String nameOf(String tag) {
        return TableTarget.PREFIX + "." + Tags.display(tag);
    }

    /**
     * Whether an assignment can name exactly this table. It cannot for some odd tags: {@code table.TSI*} is a pattern,
     * and {@code table.dsig} means DSIG.
     */
    private static boolean canBeNamed(String tag) {
        try {
            return Registry.resolve(nameOf(tag)).wholeTable().equals(Optional.of(tag));
        } catch (InvalidValueException noTag) {
            return false;
        }
    }

    /** Drops those of the tables that the face still has, unless that needs force. Returns the face afterwards. */
    private static Face addDrops(List<String> tags, Face face, Map<Property, String> assignments) {
        Map<Property, String> drops = new LinkedHashMap<>();
        tags.stream().filter(face.tags()::contains).forEach(tag -> drops.put(Property.named(nameOf(tag)), ""));
        Optional<Face> after = tried(face, drops, Assignments.none());
        if (after.isPresent()) {
            assignments.putAll(drops);
        }
        return after.orElse(face);
    }

    /**
     * The tags of the axes, which the lists that follow rely on. They are left alone unless the outlines vary in the
     * same way, since another tag would otherwise mean another axis.
     */
    private List<Property> axisTags() {
        try {
            int count = axisCount(from);
            boolean hasSameAxes = count > 0
                    && count == axisCount(to)
                    && Stream.of(Tag.HMTX, "gvar", Tag.CFF2).allMatch(tag -> from.hasSameTable(to, tag));
            return IntStream.range(0, hasSameAxes ? count : 0)
                    .mapToObj(i -> Property.named("fvar.axes[" + i + "].axisTag"))
                    .toList();
        } catch (FontFormatException damaged) {
            return List.of();
        }
    }

    private static int axisCount(Face face) {
        return face.fvar().map(fvar -> fvar.axes().size()).orElse(0);
    }

    /**
     * A new list or a drop may orphan a name that the second face has. Assigning that name last keeps it, if the lists
     * allow.
     */
    private void restoreNames(Map<Property, String> assignments, Face reached, List<Property> properties) {
        Map<Property, String> late = namesFor(reached);
        Map<Property, String> reordered = new LinkedHashMap<>(assignments);
        reordered.keySet().removeAll(late.keySet());
        reordered.putAll(late);
        boolean isSound = !late.isEmpty()
                && tried(from, reordered)
                        .filter(face -> namesFor(face).isEmpty()
                                && properties.stream()
                                        .allMatch(property -> property.get(face).equals(property.get(reached))))
                        .isPresent();
        if (isSound) {
            assignments.clear();
            assignments.putAll(reordered);
        }
    }

    private static Optional<Face> tried(Face face, Map<Property, String> values) {
        return tried(face, values, Assignments.none().forcing().upgrading());
    }

    private static Optional<Face> tried(Face face, Map<Property, String> values, Assignments start) {
        try {
            Assignments all = start;
            for (Map.Entry<Property, String> value : values.entrySet()) {
                all = all.and(value.getKey(), value.getValue());
            }
            return Optional.of(all.apply(face).face());
        } catch (InvalidValueException | EditException refused) {
            return Optional.empty();
        }
    }
}
