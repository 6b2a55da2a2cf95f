package dev.fontmend.internal.editing.field;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.spec.PrimaryTables;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.internal.value.BitList;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.NamedBit;
import dev.fontmend.table.TableLayout;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Finds the field, part or bit that a typed name means. */
public final class FieldNames {
    private FieldNames() {}

    public static Optional<TableLayout> table(String name) {
        for (TableLayout layout : FieldCatalogue.tables()) {
            if (Spelling.same(name, layout.tag())) {
                return Optional.of(layout);
            }
        }
        return Optional.empty();
    }

    /** Empty if no declared field has the name, or if several do. */
    public static Optional<Target> find(String name) {
        List<String> path = Arrays.asList(name.split("\\.", -1));
        Optional<TableLayout> table = path.size() > 1 ? table(path.get(0)) : Optional.empty();
        List<String> rest = table.isPresent() ? path.subList(1, path.size()) : path;
        if (rest.isEmpty() || rest.size() > 2) {
            return Optional.empty();
        }
        List<Field> found =
                table.isPresent() ? matching(rest.get(0), fieldsOf(List.of(table.get()))) : bare(rest.get(0));
        return found.size() != 1
                ? Optional.empty()
                : Optional.of(rest.size() == 1 ? new FieldTarget(found.get(0)) : inside(found.get(0), rest.get(1)));
    }

    /** A name that both hhea and vhea have, such as ascender, means the one in hhea unless its table is given. */
    private static List<Field> bare(String word) {
        List<Field> found = matching(word, fieldsOf(PrimaryTables.all()));
        return found.isEmpty() ? matching(word, fieldsOf(FieldCatalogue.tables())) : found;
    }

    /**
     * Why a name means nothing.
     *
     * @param likely other names, which are suggested before a declared field that is as near
     * @param unlikely other names, which are suggested only if nothing else is near
     */
    public static InvalidValueException unknown(String name, List<String> likely, List<String> unlikely) {
        String[] path = name.split("\\.", -1);
        Optional<TableLayout> table = table(path[0]);
        if (table.isPresent() && path.length == 1) {
            return new InvalidValueException(table.get() + " is a table; name one of its fields, such as "
                    + table.get().fields().get(2));
        }
        String word = path[table.isPresent() ? 1 : 0];
        List<Field> found = bare(word);
        if (found.size() > 1 && table.isEmpty()) {
            return new InvalidValueException(Escapes.quoted(name) + " is in several tables; write one of "
                    + Stream.concat(
                                    found.stream().map(Field::qualifiedName),
                                    likely.stream()
                                            .filter(other ->
                                                    Spelling.fold(other).endsWith(Spelling.fold(name))))
                            .collect(Collectors.joining(", ")));
        }
        List<String> names = new ArrayList<>(likely);
        for (Field field : fieldsOf(FieldCatalogue.tables())) {
            if (field.parent().isEmpty() || BitFields.isWord(field)) {
                names.add(field.name());
            }
        }
        String suggestion = found.isEmpty() ? Spelling.suggestion(word, names) : "; did you mean " + found.get(0) + "?";
        suggestion = suggestion.isEmpty() ? Spelling.suggestion(word, unlikely) : suggestion;
        return new InvalidValueException("there is no field " + Escapes.quoted(name)
                + (suggestion.isEmpty() ? "; 'fontmend fields' lists them" : suggestion));
    }

    private static Target inside(Field field, String word) {
        List<Field> parts = matching(word, field.parts());
        if (!parts.isEmpty()) {
            return new FieldTarget(parts.get(0));
        }
        Field whole = field.parent().orElse(field);
        OptionalInt named = BitList.named(field, word);
        if (named.isPresent()) {
            return new BitTarget(whole, named.getAsInt());
        }
        OptionalInt number = BitList.numbered(field, word);
        if (number.isPresent()) {
            return new BitTarget(whole, BitFields.firstBit(field) + number.getAsInt());
        }
        List<String> names = Stream.concat(
                        field.parts().stream().map(Field::name),
                        whole.bits().stream().map(NamedBit::name))
                .toList();
        throw new InvalidValueException(
                field + " has no bit or part " + Escapes.quoted(word) + Spelling.suggestion(word, names));
    }

    private static List<Field> fieldsOf(List<TableLayout> layouts) {
        List<Field> fields = new ArrayList<>();
        for (TableLayout layout : layouts) {
            for (Field field : layout.fields()) {
                fields.add(field);
                fields.addAll(field.parts());
            }
        }
        return fields;
    }

    private static List<Field> matching(String word, List<Field> fields) {
        List<Field> found = new ArrayList<>();
        for (Field field : fields) {
            if (Spelling.same(word, field.name()) || Spelling.isAmong(word, field.aliases())) {
                found.add(field);
            }
        }
        return found;
    }
}
