package dev.fontmend.edit;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.check.Checker;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.table.Field;
import dev.fontmend.table.Os2;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.Os2V0;
import dev.fontmend.table.Os2V1;
import dev.fontmend.table.Os2V2;
import dev.fontmend.table.Os2V3;
import dev.fontmend.table.Os2V4;
import dev.fontmend.table.Os2V5;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * Takes the OS/2 table to another version. The font keeps its meaning, each new field gets a measured value, a short
 * table is completed and a missing one is built.
 */
public final class Os2Upgrade implements Edit {
    private final int version;
    private final boolean downgrades;
    private final Set<Field> kept;
    private final boolean force;

    private Os2Upgrade(int version, boolean downgrades, Set<Field> kept, boolean force) {
        this.version = Os2Migration.requireKnown(version);
        this.downgrades = downgrades;
        this.kept = Set.copyOf(kept);
        this.force = force;
    }

    /**
     * Raises the table to a version, and leaves a whole table of that version or a later one alone.
     *
     * @throws InvalidValueException if there is no such version
     */
    public static Os2Upgrade to(int version) {
        return new Os2Upgrade(version, false, Set.of(), false);
    }

    /**
     * The upgrade {@linkplain #to to} a version as people write it: {@code 4} or {@code v4}.
     *
     * @throws InvalidValueException if there is no such version
     */
    public static Os2Upgrade parse(String version) {
        return to(Scalars.integer(version.startsWith("v") || version.startsWith("V") ? version.substring(1) : version)
                .filter(number -> number.bitLength() < Integer.SIZE)
                .orElseThrow(() -> new InvalidValueException(Escapes.quoted(version) + " is not a version of OS/2"))
                .intValue());
    }

    /** Raises or lowers the table to a version. Lowering drops the later fields and bits. */
    public static Os2Upgrade toExactly(int version) {
        return new Os2Upgrade(version, true, Set.of(), false);
    }

    /**
     * A face's table as it is after an upgrade {@linkplain #toExactly to exactly} the version of a class.
     *
     * <pre>{@code
     * Os2V5 os2 = Os2Upgrade.table(face, Os2V5.class);
     * }</pre>
     *
     * @throws dev.fontmend.error.FontException if the class is {@code Os2} itself, or the face cannot take that
     *     upgrade
     */
    public static <T extends Os2> T table(Face face, Class<T> version) {
        int number = List.of(Os2V0.class, Os2V1.class, Os2V2.class, Os2V3.class, Os2V4.class, Os2V5.class)
                .indexOf(version);
        if (number < 0) {
            throw new InvalidValueException("name the class of one version, such as Os2V5");
        }
        return version.cast(toExactly(number).apply(face).face().os2().orElseThrow());
    }

    /**
     * A copy whose rules leave these fields as they are. One that the font lacks is not measured, and becomes 0.
     *
     * @throws InvalidValueException for a field of another table
     */
    public Os2Upgrade keeping(Collection<Field> fields) {
        Set<Field> all = new HashSet<>(kept);
        for (Field field : fields) {
            if (!field.table().equals(Os2Fields.LAYOUT.tag()) || field.selectsVersion()) {
                throw new InvalidValueException(field + " cannot be kept: no rule of the upgrade concerns it");
            }
            all.add(field);
        }
        return new Os2Upgrade(version, downgrades, all, force);
    }

    /**
     * A copy that also raises a version 0 table whose fsSelection holds a Windows 3.1 font page. The page is lost, and
     * with it the letters of the font's script, so without this the upgrade is refused.
     */
    public Os2Upgrade forcing() {
        return new Os2Upgrade(version, downgrades, kept, true);
    }

    /**
     * As {@link #keeping}, for fields by their {@linkplain Property#named names}.
     *
     * @throws InvalidValueException for a name that is not a whole field of OS/2
     */
    public Os2Upgrade keepingNamed(Collection<String> names) {
        Set<Field> fields = new LinkedHashSet<>();
        for (String name : names) {
            Property property = Property.named(name);
            fields.add(property.field()
                    .filter(field -> field.qualifiedName().equals(property.name()))
                    .orElseThrow(
                            () -> new InvalidValueException(property + " cannot be kept: name a whole field of OS/2")));
        }
        return keeping(fields);
    }

    @Override
    public Edited apply(Face face) {
        EditOptions options = force ? EditOptions.DEFAULTS.forcing() : EditOptions.DEFAULTS;
        Edit migration = start -> Draft.edit(start, options, draft -> {
            if (downgrades) {
                Os2Migration.move(draft, version, kept);
            } else {
                Os2Migration.raise(draft, version, kept);
            }
        });
        return Checker.all().reviewing(migration).apply(face);
    }
}
