package dev.fontmend.edit;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Dumps;
import dev.fontmend.internal.editing.assign.OtherTable;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.field.FieldNames;
import dev.fontmend.internal.editing.names.NameDraft;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.NameKey;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import dev.fontmend.table.TableLayout;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** A choice of properties and whole tables, to read from any face. */
public final class Selection {
    /** One choice, which adds the values that a face has of it. */
    private interface Item {
        void read(Face face, boolean assignable, Map<Property, Value> values);
    }

    private final List<Item> items;

    private Selection(List<Item> items) {
        this.items = items;
    }

    /**
     * Every field of every declared table, every name, and the properties of {@code CFF}, {@code fvar}, {@code STAT},
     * {@code gasp} and {@code meta}. One of those five that is damaged is left out. The other tables of records,
     * such as {@code BASE}, come only when they are named.
     */
    public static Selection all() {
        List<Item> items = new ArrayList<>();
        for (TableLayout layout : FieldCatalogue.tables()) {
            items.add((face, assignable, values) -> {
                if (!assignable || Dumps.isForAnyFont(layout.tag())) {
                    fieldsOf(layout).read(face, assignable, values);
                }
            });
        }
        items.add(Selection::addNames);
        for (OtherTable table : OtherTable.values()) {
            items.add((face, assignable, values) -> {
                try {
                    if (!assignable || Dumps.isForAnyFont(table.label())) {
                        propertiesOf(table).read(face, assignable, values);
                    }
                } catch (FontFormatException damaged) {
                    // It must not hide the sound tables. Asking for it by name says what is wrong.
                }
            });
        }
        return new Selection(items);
    }

    /**
     * The named tables and {@linkplain Property#named properties}, in this order.
     *
     * @throws InvalidValueException if a name is neither
     */
    public static Selection of(Collection<String> names) {
        return new Selection(names.stream().map(Selection::item).toList());
    }

    /** Whether the name stands for all the properties of a table. */
    static boolean isTable(String name) {
        return FieldNames.table(name).isPresent()
                || Stream.of(OtherTable.values()).anyMatch(table -> Spelling.same(name, table.label()));
    }

    private static Item item(String name) {
        Optional<TableLayout> layout = FieldNames.table(name);
        if (layout.isPresent()) {
            return fieldsOf(layout.get());
        }
        if (Spelling.same(name, Registry.NAMES)) {
            return Selection::addNames;
        }
        for (OtherTable table : OtherTable.values()) {
            if (Spelling.same(name, table.label())) {
                return propertiesOf(table);
            }
        }
        Property property = Property.named(name);
        if (property.target.severalNames().isPresent()) {
            return (face, assignable, values) -> addNames(
                    face, assignable, values, property.target.nameRecords().orElseThrow());
        }
        return (face, assignable, values) -> addChosen(property, face, assignable, values);
    }

    private static Item fieldsOf(TableLayout layout) {
        return (face, assignable, values) ->
                layout.storedFields().forEach(field -> addChosen(Property.of(field), face, assignable, values));
    }

    private static Item propertiesOf(OtherTable table) {
        return (face, assignable, values) -> {
            if (face.tags().contains(table.tag())) {
                table.targets().forEach(target -> addChosen(new Property(target), face, assignable, values));
            }
        };
    }

    /**
     * The values that the face has. A set of bits comes as its words, the name table record by record, and a path with
     * {@code [*]} match by match.
     */
    public Map<Property, Value> values(Face face) {
        return read(face, false);
    }

    /**
     * The values that can be assigned, in a form that changes nothing when it is assigned to the same face. English
     * records that agree come as one {@code name.ID}. {@code maxp}, {@code vhea}, {@code CFF}, {@code fvar},
     * {@code STAT}, {@code gasp} and {@code meta} come only if they were asked for by name, since another font may lack
     * them, or be harmed by them. A setting comes as it reads, and assigning that may change other fields.
     */
    public Map<Property, Value> assignableValues(Face face) {
        return read(face, true);
    }

    private Map<Property, Value> read(Face face, boolean assignable) {
        Map<Property, Value> values = new LinkedHashMap<>();
        items.forEach(item -> item.read(face, assignable, values));
        return Collections.unmodifiableMap(values);
    }

    private static void addChosen(Property property, Face face, boolean assignable, Map<Property, Value> values) {
        property.target.shownIn(face).forEach((shown, value) -> {
            if (!assignable || shown.asPath().isPresent() || isAssignable(shown, value, face)) {
                values.put(new Property(shown), value);
            }
        });
    }

    private static boolean isAssignable(Target target, Value value, Face face) {
        if (target.field().isPresent()) {
            return target.field().get().lockReason().isEmpty();
        }
        try {
            return Draft.edit(face, target.parse(value.text())::apply).changes().isEmpty()
                    || target.alignsOtherValues();
        } catch (InvalidValueException | EditException refused) {
            return false;
        }
    }

    private static void addNames(Face face, boolean assignable, Map<Property, Value> values) {
        addNames(face, assignable, values, record -> true);
    }

    private static void addNames(
            Face face, boolean assignable, Map<Property, Value> values, Predicate<NameRecord> chosen) {
        List<NameRecord> records = face.names().orElse(NameTable.empty()).records();
        Map<Integer, Set<Optional<String>>> englishTexts = new HashMap<>();
        Set<Integer> onWindows = new HashSet<>();
        for (NameRecord record :
                records.stream().filter(record -> record.key().isEnglish()).toList()) {
            englishTexts
                    .computeIfAbsent(record.key().nameId(), id -> new HashSet<>())
                    .add(record.text());
            if (record.key().platform() == Encodings.WINDOWS) {
                onWindows.add(record.key().nameId());
            }
        }
        // A bare ID would also assign the records that were not chosen.
        boolean isWhole = records.stream().allMatch(chosen);
        Set<NameKey> seen = new TreeSet<>();
        for (NameRecord record : records.stream()
                .sorted(Comparator.comparingInt(record -> record.key().nameId()))
                .toList()) {
            int id = record.key().nameId();
            boolean usable = record.text()
                    .filter(text -> !text.isEmpty()
                            && NameRecord.encode(record.key(), text).isPresent())
                    .isPresent();
            boolean merged = assignable
                    && isWhole
                    && record.key().isEnglish()
                    && onWindows.contains(id)
                    && englishTexts.getOrDefault(id, Set.of()).size() == 1;
            if (chosen.test(record) && seen.add(record.key()) && (usable || !assignable)) {
                values.putIfAbsent(
                        merged ? Property.named("name." + id) : Property.of(record.key()), NameDraft.valueOf(record));
            }
        }
    }
}
