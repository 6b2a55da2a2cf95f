package dev.fontmend.internal.editing.assign;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.field.FieldNames;
import dev.fontmend.internal.editing.field.FieldTarget;
import dev.fontmend.internal.editing.names.Language;
import dev.fontmend.internal.editing.names.NameTarget;
import dev.fontmend.internal.editing.naming.LocalFamily;
import dev.fontmend.internal.editing.setting.SettingTarget;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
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
            return NameTarget.named(name.substring(dot + 1));
        }
        if (dot > 0 && Spelling.same(head, TableTarget.PREFIX)) {
            return TableTarget.named(name.substring(dot + 1));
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
        for (OtherTable table : OtherTable.values()) {
            if (Spelling.same(head, table.label())) {
                return within(table, name);
            }
        }
        throw FieldNames.unknown(name, otherNames(moreNames), laterNames());
    }

    private static Target within(OtherTable table, String name) {
        List<String> labels = new ArrayList<>();
        for (Target target : table.targets()) {
            if (Spelling.same(name, target.label())) {
                return target;
            }
            labels.add(target.label());
        }
        throw new InvalidValueException(
                (name.contains(".") ? "there is no field " + Escapes.quoted(name) : table.label() + " is a table")
                        + "; write " + (labels.size() > 1 ? "one of " : "") + String.join(", ", labels));
    }

    private static List<String> laterNames() {
        List<String> names = new ArrayList<>();
        for (OtherTable table : OtherTable.values()) {
            table.targets().forEach(target -> names.add(target.label()));
        }
        return names;
    }

    private static List<String> otherNames(List<String> more) {
        List<String> names = new ArrayList<>(more);
        settings().forEach(setting -> names.add(setting.label()));
        names().forEach(name -> names.add(NAMES + "." + name.description()));
        return names;
    }
}
