package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.Line;
import dev.fontmend.codegen.model.MemberModel;
import dev.fontmend.codegen.model.MemberModel.Kind;
import dev.fontmend.codegen.model.RecordModel;
import dev.fontmend.codegen.model.RecordTableModel;
import dev.fontmend.codegen.model.Storage;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads one {@code .records} file. */
final class RecordParser {
    static final Map<String, Storage> NUMBERS = Map.ofEntries(
            Map.entry("int8", Storage.INT8),
            Map.entry("uint8", Storage.UINT8),
            Map.entry("int16", Storage.INT16),
            Map.entry("uint16", Storage.UINT16),
            Map.entry("uint24", Storage.UINT24),
            Map.entry("int32", Storage.INT32),
            Map.entry("uint32", Storage.UINT32),
            Map.entry("f2dot14", Storage.F2DOT14),
            Map.entry("fixed", Storage.FIXED),
            Map.entry("tag", Storage.TAG),
            Map.entry("colour", Storage.COLOUR),
            Map.entry("name", Storage.UINT16));

    private static final Pattern FIXED_LENGTH = Pattern.compile("(text|bytes)\\[([1-9]\\d{0,3})]");

    private final RecordTableModel table;
    private final Map<String, MemberModel> latestByName = new HashMap<>();
    private RecordModel record;
    private @Nullable MemberParser attributes;

    private RecordParser(Line title) {
        this.table = new RecordTableModel(title);
        this.record = table.header;
    }

    static RecordTableModel parse(List<Line> lines) {
        RecordParser parser = new RecordParser(TableFile.title(lines.get(0)));
        lines.subList(1, lines.size()).forEach(parser::accept);
        new RecordValidator(parser.table).validate();
        return parser.table;
    }

    private void accept(Line line) {
        switch (line.keyword()) {
            case "read-only" -> table.readOnly = true;
            case "exported" -> table.exported = true;
            case "record" -> open(line, line.expect(1).name(0));
            case "choice" -> open(line, line.expect(1).name(0)).isChoice = true;
            case "format" -> format(line.expect(2));
            case "field" -> field(line.expect(2));
            case "array" -> array(line.expect(3));
            case "same" -> same(line);
            default -> {
                if (attributes != null) {
                    attributes.accept(line);
                } else {
                    line.require(
                            line.keyword().equals("since") && record.choice != null,
                            "'" + line.keyword() + "' is not known here, outside a field");
                    record.since = line.expect(1).count(0);
                }
            }
        }
    }

    private RecordModel open(Line line, String className) {
        record = new RecordModel(line, className);
        attributes = null;
        line.require(
                table.records.put(className, record) == null && !className.equals(table.header.className),
                "the class name " + className + " is taken");
        return record;
    }

    private void format(Line line) {
        RecordModel choice = record.isChoice ? record : record.choice;
        if (choice == null) {
            throw line.error("a format follows its choice");
        }
        choice.line.require(
                choice.members.size() == 1 && choice.members.get(0).isNumber(),
                "a choice has one field, which selects");
        int number = line.count(0);
        line.require(
                choice.formats.stream().noneMatch(other -> other.number == number),
                "there is already a format " + number);
        open(line, line.name(1));
        record.choice = choice;
        record.number = number;
        record.members.addAll(choice.members);
        choice.formats.add(record);
    }

    private void field(Line line) {
        String type = line.word(1);
        Matcher fixed = FIXED_LENGTH.matcher(type);
        if (fixed.matches()) {
            declare(line, kindOfBytes(fixed.group(1))).fixedCount = Integer.valueOf(fixed.group(2));
        } else if (NUMBERS.containsKey(type) || type.equals("bytes")) {
            declare(line, type.equals("bytes") ? Kind.KEPT : Kind.NUMBER);
        } else {
            MemberModel single = declare(line, Kind.RECORD);
            single.element = type;
            single.fixedCount = 1;
        }
    }

    private static Kind kindOfBytes(String type) {
        return type.equals("text") ? Kind.TEXT : Kind.BYTES;
    }

    private void array(Line line) {
        String type = line.word(1);
        MemberModel array = declare(line, type.matches("bytes|text") ? kindOfBytes(type) : Kind.ARRAY);
        array.element = array.isBytes() || NUMBERS.containsKey(type) ? null : type;
        if (Character.isDigit(line.word(2).charAt(0))) {
            array.fixedCount = line.count(2);
        } else if (!line.word(2).equals("*")) {
            line.require(!line.word(2).contains("."), "a count is a field of this table; write * for as many as fit");
            array.count = line.name(2);
        }
    }

    private MemberModel declare(Line line, Kind kind) {
        Storage storage = NUMBERS.getOrDefault(line.word(1), Storage.UINT8);
        MemberModel declared = new MemberModel(
                new FieldModel(line, line.name(0), storage, 0, storage.elementSize(), 0, line.description()), kind);
        declared.isName = line.word(1).equals("name");
        add(line, declared);
        latestByName.put(declared.name(), declared);
        attributes = new MemberParser(declared);
        return declared;
    }

    private void same(Line line) {
        for (String name : line.arguments()) {
            MemberModel earlier = latestByName.get(name);
            if (earlier == null) {
                throw line.error("no earlier record has a field '" + name + "'");
            }
            add(line, earlier);
        }
        attributes = null;
    }

    private void add(Line line, MemberModel added) {
        line.require(record.member(added.name()).isEmpty(), record.className + " already has a field " + added.name());
        record.members.add(added);
    }
}
