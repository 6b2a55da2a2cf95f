package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.field.AdvanceTarget;
import dev.fontmend.internal.editing.field.FieldNames;
import dev.fontmend.internal.editing.field.FieldTarget;
import dev.fontmend.internal.editing.names.Language;
import dev.fontmend.internal.editing.names.NameSet;
import dev.fontmend.internal.editing.names.NameTarget;
import dev.fontmend.internal.editing.naming.LocalFamily;
import dev.fontmend.internal.editing.path.Paths;
import dev.fontmend.internal.editing.setting.SettingTarget;
import dev.fontmend.internal.editing.tablecopy.TablePattern;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
import dev.fontmend.internal.spec.RecordTables;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.NameId;
import dev.fontmend.table.NameKey;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Finds what a name means. Declared fields are tried first, so that the commonest assignment loads nothing else. */
public final class Registry {
    public static final String NAMES = "name";

    private Registry() {}

    public static List<Target> settings() {
        return List.of(SettingTarget.values());
    }

    /** The name IDs that have an alias. */
    public static List<Target> names() {
        return NameId.all().stream().<Target>map(NameTarget::of).toList();
    }

    public static Target of(Field field) {
        return new FieldTarget(field);
    }

    public static Target of(NameKey key) {
        return NameTarget.of(key);
    }

    public static Target resolve(String typed) {
        return resolve(typed, List.of());
    }

    /** Takes more names that the caller knows, to suggest one for a misspelling. */
    public static Target resolve(String typed, List<String> moreNames) {
        String name = Scalars.trim(typed);
        int dot = name.indexOf('.');
        String head = dot < 0 ? name : name.substring(0, dot);
        if (dot > 0 && Spelling.same(head, NAMES)) {
            return NameSet.named(name.substring(dot + 1));
        }
        if (dot > 0 && Spelling.same(head, TableTarget.PREFIX)) {
            return TablePattern.named(name.substring(dot + 1));
        }
        Optional<Target> field = FieldNames.find(name);
        if (field.isPresent()) {
            return field.get();
        }
        int at = name.indexOf('@');
        if (at > 0 && Spelling.same(name.substring(0, at), SettingTarget.FAMILY.label())) {
            Language language = Language.named(name.substring(at + 1));
            return language.isEnglish() ? SettingTarget.FAMILY : new LocalFamily(language);
        }
        for (Target setting : settings()) {
            if (Spelling.same(name, setting.label())) {
                return setting;
            }
        }
        return inOtherTable(name, head).orElseThrow(() -> unknown(name, head, moreNames));
    }

    private static Optional<Target> inOtherTable(String name, String head) {
        if (Spelling.same(head, AdvanceTarget.PREFIX) && name.length() > head.length()) {
            return Optional.of(AdvanceTarget.named(name.substring(head.length() + 1)));
        }
        for (OtherTable table : OtherTable.values()) {
            if (Spelling.same(head, table.label())) {
                return Optional.of(within(table, name));
            }
        }
        return Paths.tagOf(name).map(tag -> Paths.parse(name));
    }

    /** The table's own targets come before its paths, so {@code fvar.axes} is the short list and not the records. */
    private static Target within(OtherTable table, String name) {
        List<String> labels = new ArrayList<>();
        for (Target target : table.targets()) {
            if (Spelling.same(name, target.label())) {
                return target;
            }
            labels.add(target.label());
        }
        if (name.contains(".") && Paths.tagOf(name).isPresent()) {
            return Paths.parse(name, labels);
        }
        throw new InvalidValueException(
                (name.contains(".") ? "there is no field " + Escapes.quoted(name) : table.label() + " is a table")
                        + "; write " + (labels.size() > 1 ? "one of " : "") + String.join(", ", labels));
    }

    /** Whether a map under this key of a patch is one value, rather than more keys. */
    public static boolean takesMap(String name) {
        try {
            Target target = Paths.tagOf(name).isPresent() ? resolve(name) : null;
            return target != null && target.isStructured() && (target.asPath().isEmpty() || name.contains("."));
        } catch (InvalidValueException noTarget) {
            return false;
        }
    }

    /** The tags of the tables that have paths and nothing else. They are shown only when they are named. */
    public static List<String> pathTables() {
        List<String> tags = new ArrayList<>(RecordTables.tags());
        for (OtherTable table : OtherTable.values()) {
            tags.remove(table.tag());
        }
        return tags;
    }

    private static InvalidValueException unknown(String name, String head, List<String> moreNames) {
        Optional<String> path = FieldNames.table(head).isEmpty() ? Paths.inNearestTable(name) : Optional.empty();
        if (path.isPresent()) {
            return new InvalidValueException("there is no field " + Escapes.quoted(name) + "; did you mean "
                    + Escapes.controls(path.get()) + "?");
        }
        List<String> later = new ArrayList<>(List.of(new AdvanceTarget('i').label()));
        for (OtherTable table : OtherTable.values()) {
            table.targets().forEach(target -> later.add(target.label()));
        }
        RecordTables.tags().forEach(tag -> Paths.table(tag).subpaths().forEach(part -> later.add(part.label())));
        return FieldNames.unknown(name, otherNames(moreNames), later);
    }

    private static List<String> otherNames(List<String> more) {
        List<String> names = new ArrayList<>(more);
        settings().forEach(setting -> names.add(setting.label()));
        names().forEach(name -> names.add(NAMES + "." + name.description()));
        return names;
    }
}
