package dev.fontmend.edit;

import dev.fontmend.internal.editing.assign.OtherTable;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.field.AdvanceTarget;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.TableLayout;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The properties of one table, or the settings. {@link Selection} reads those that a face has. */
public final class PropertyGroup {
    private final String name;
    private final String description;
    private final List<Property> properties;

    private PropertyGroup(String name, String description, List<Property> properties) {
        this.name = name;
        this.description = description;
        this.properties = properties;
    }

    /**
     * The declared tables, {@code name}, the other tables that have properties, {@code advance}, {@code table} and
     * {@code settings}.
     */
    public static List<PropertyGroup> all() {
        List<PropertyGroup> groups = new ArrayList<>();
        for (TableLayout table : FieldCatalogue.tables()) {
            groups.add(new PropertyGroup(
                    table.tag(),
                    table.description(),
                    table.fields().stream().map(Property::of).toList()));
        }
        groups.add(of(
                Registry.NAMES,
                "Text, by ID or alias. name.ID@LANGUAGE is one language, and name.ID@PLATFORM/ENCODING/LANGUAGE one record.",
                Registry.names()));
        for (OtherTable table : OtherTable.values()) {
            groups.add(of(table.label(), table.description(), withPaths(table)));
        }
        for (String tag : Registry.pathTables()) {
            Target table = Paths.table(tag);
            groups.add(of(table.label(), table.description(), table.subpaths()));
        }
        groups.add(of(
                AdvanceTarget.PREFIX,
                "The advance of any character, by its code point.",
                List.of(new AdvanceTarget(' '))));
        groups.add(of(
                TableTarget.PREFIX,
                "Whole tables, by any tag. table.TAG= drops one, and copy takes one from another font.",
                List.of(TableTarget.named(Tag.DSIG))));
        groups.add(of(Target.SETTINGS, "Fields that belong together, changed as one.", Registry.settings()));
        return List.copyOf(groups);
    }

    private static List<Target> withPaths(OtherTable table) {
        Map<String, Target> targets = new LinkedHashMap<>();
        table.targets().forEach(target -> targets.put(target.label(), target));
        Paths.tagOf(table.label())
                .ifPresent(tag -> Paths.table(tag).subpaths().forEach(path -> targets.putIfAbsent(path.label(), path)));
        return List.copyOf(targets.values());
    }

    private static PropertyGroup of(String name, String description, List<Target> targets) {
        return new PropertyGroup(
                name, description, targets.stream().map(Property::new).toList());
    }

    /** The group of this name, in any letter case. */
    public static Optional<PropertyGroup> named(String name) {
        return all().stream().filter(group -> Spelling.same(name, group.name)).findFirst();
    }

    /** The table's tag without padding, {@code table} or {@code settings}. */
    public String name() {
        return name;
    }

    /** What the group is for. */
    public String description() {
        return description;
    }

    /**
     * Its properties, without the bits and parts of fields, and without longer paths. Of the names, those that have an
     * alias.
     */
    public List<Property> properties() {
        return properties;
    }

    @Override
    public String toString() {
        return name;
    }
}
