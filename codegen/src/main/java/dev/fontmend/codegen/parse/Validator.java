package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.Line;
import dev.fontmend.codegen.model.ListModel;
import dev.fontmend.codegen.model.RecordTableModel;
import dev.fontmend.codegen.model.Spec;
import dev.fontmend.codegen.model.Storage;
import dev.fontmend.codegen.model.TableModel;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/** The checks that need a whole table, or all of them; the parsers check single lines. */
final class Validator {
    private Validator() {}

    static void validate(Spec spec) {
        Set<String> classes = new HashSet<>();
        for (ListModel list : spec.lists()) {
            list.line.require(classes.add(list.className), "the class name " + list.className + " is taken");
        }
        Set<String> tags = new HashSet<>();
        for (RecordTableModel table : spec.recordTables()) {
            String name = table.header.className;
            table.header.line.require(classes.add(name), "the class name " + name + " is taken");
            table.header.line.require(tags.add(table.tag), table.tag + " is declared twice");
            RecordValidator.validateLinks(table, spec.recordTables());
        }
        for (TableModel table : spec.tables()) {
            table.line.require(tags.add(table.tag), table.tag + " is declared twice");
            table.line.require(classes.add(table.className), "the class name " + table.className + " is taken");
            long selectors =
                    table.fields.stream().filter(field -> field.selectsVersion).count();
            table.line.require(
                    selectors == (table.isVersioned() ? 1 : 0),
                    "a table has one 'selects-version' field if it has versions, and none otherwise");
            Set<String> names = new HashSet<>();
            for (FieldModel field : table.fieldsAndParts()) {
                field.line.require(
                        names.add(field.name.toLowerCase(Locale.ROOT)),
                        table.tag + " already has a field " + field.name);
                field.line.require(
                        field.enumName == null || classes.add(field.enumName),
                        "the class name " + field.enumName + " is taken");
                field.line.require(
                        field.partsName == null || classes.add(field.partsName),
                        "the class name " + field.partsName + " is taken");
                validate(table, field);
            }
        }
    }

    private static void validate(TableModel table, FieldModel field) {
        Line line = field.line;
        boolean needsParts =
                field.storage == Storage.DIGITS || (field.storage != Storage.BIT_SET && !field.parts.isEmpty());
        line.require(!needsParts || field.parts.size() == field.size, field.name + " needs " + field.size + " parts");
        line.require(
                field.enumName == null || !field.currentBits().isEmpty() || !field.values.isEmpty(),
                "an enum needs bits or values");
        line.require(
                !field.selectsVersion || (field.storage == Storage.UINT16 && !table.isOptional(field)),
                "the version is a uint16 that every form of the table has");
        int weights =
                field.letters.values().stream().mapToInt(Integer::intValue).sum();
        line.require(
                field.letters.isEmpty() || weights == 1000, "the letter weights add up to " + weights + ", not 1000");
        FieldModel.Range range = field.range;
        line.require(
                range == null || (field.defaultValue >= range.min() && field.defaultValue <= range.max()),
                field.name + " needs a 'default' within its range");
        line.require(
                field.partsName == null || (field.storage == Storage.DIGITS && !table.isOptional(field)),
                "'parts' belongs to digits that every form of the table has");
        line.require(field.lockReason == null || field.storage.isWholeNumber(), "only a whole number can be locked");
        line.require(field.defaultValue == 0 || field.parts.isEmpty(), "a field that has parts has no 'default'");
        for (FieldModel.Value value : field.values) {
            line.require(
                    range == null || (value.number() >= range.min() && value.number() <= range.max()),
                    "the value " + value.names().get(0) + " lies outside the range");
        }
    }
}
