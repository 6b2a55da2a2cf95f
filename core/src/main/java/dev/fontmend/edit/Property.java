package dev.fontmend.edit;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.RecordPath;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.table.Field;
import dev.fontmend.table.NameKey;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Anything that can be read or assigned by name: a field ({@code OS/2.usWeightClass}), a part or bit of one
 * ({@code fsSelection.BOLD}), a name ({@code name.copyright}), a list ({@code fvar.instances}), a path
 * ({@code CPAL.colorRecords[3]}) or a setting ({@code family}). {@link PropertyGroup#all} lists them.
 */
public final class Property {
    final Target target;

    Property(Target target) {
        this.target = target;
    }

    /**
     * The property of this name, in any letter case and without its table where only one table has it.
     *
     * @throws InvalidValueException if there is none, with the nearest name
     */
    public static Property named(String name) {
        return new Property(Registry.resolve(name));
    }

    /** A declared field. */
    public static Property of(Field field) {
        return new Property(Registry.of(field));
    }

    /** One record of the name table. */
    public static Property of(NameKey key) {
        return new Property(Registry.of(key));
    }

    /** The settings, each of which changes several fields that belong together. */
    public static List<Property> settings() {
        return Registry.settings().stream().map(Property::new).toList();
    }

    /** The full name, which {@link #named} takes back. */
    public String name() {
        return target.label();
    }

    /** The {@linkplain PropertyGroup#name name of its group}: its table, or {@code settings}. */
    public String group() {
        return target.group();
    }

    /** Whether it takes a list or a map, in YAML's flow form. */
    public boolean isStructured() {
        return target.isStructured();
    }

    /** Whether its value is free text, as a name is, rather than a number, a keyword or a list. */
    public boolean isText() {
        return target.isText();
    }

    /** Whether it is a path into a table of records, such as {@code gasp.gaspRanges[0].rangeMaxPPEM}. */
    public boolean isPath() {
        return target.asPath().isPresent();
    }

    /**
     * The paths that are one name longer than this one: the fields of a record, or the bits of a number. For example,
     * those of {@code gasp.gaspRanges} include {@code gasp.gaspRanges[*].rangeMaxPPEM}. The list is empty outside
     * tables of records; for the parts and bits of a flat table's field, see {@link #field}.
     */
    public List<Property> subpaths() {
        return target.subpaths().stream().map(Property::new).toList();
    }

    /**
     * Help on a {@linkplain #isPath path}, as labelled texts such as its type and its range; empty for any other
     * property. It is meant to be shown to people, so the labels and the wording may change in later releases.
     */
    public Map<String, String> pathDetails() {
        return Collections.unmodifiableMap(
                target.asPath().map(RecordPath::details).orElse(Map.of()));
    }

    /** The declared field that this is, or is a bit of. */
    public Optional<Field> field() {
        return target.field();
    }

    /** What it is for; for a name, its readable alias. May be empty. */
    public String description() {
        return target.description();
    }

    /** The face's value; empty if it lacks the table, the field or the record. */
    public Optional<Value> get(Face face) {
        return target.get(face);
    }

    /**
     * A test of whether a face has this value, written as for an assignment.
     *
     * @throws InvalidValueException if the text is no value of this property
     */
    public Predicate<Face> having(String value) {
        return target.having(value);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Property that && name().equals(that.name());
    }

    @Override
    public int hashCode() {
        return name().hashCode();
    }

    @Override
    public String toString() {
        return name();
    }
}
