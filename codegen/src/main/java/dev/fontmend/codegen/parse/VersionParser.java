package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.Line;
import dev.fontmend.codegen.model.Storage;
import dev.fontmend.codegen.model.TableModel;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds what one file says to its table. */
final class VersionParser {
    private static final Pattern ARRAY = Pattern.compile("(uint8|uint32)\\[([1-9]\\d?)]");

    private final TableModel table;
    private final TableFile file;
    private @Nullable FieldParser field;
    private @Nullable Line length;
    private @Nullable Line shortest;

    VersionParser(TableModel table, TableFile file) {
        this.table = table;
        this.file = file;
    }

    void parse() {
        Line title = file.title();
        title.require(
                file.version() == table.lengths.size(),
                "expected version " + table.lengths.size() + " of " + table.tag + ", not " + file.version());
        title.require(title.word(1).equals(table.className), "earlier versions call the class " + table.className);
        file.body().forEach(this::accept);
        if (length == null) {
            throw title.error("the file states no 'length'");
        }
        length.require(
                length.count(0) == table.end(),
                "the fields add up to " + table.end() + " bytes, not " + length.count(0));
        table.lengths.add(table.end());
        if (shortest != null) {
            int size = shortest.count(0);
            shortest.require(file.version() == 0, "'shortest' belongs to the first version");
            shortest.require(
                    table.fields.stream().anyMatch(known -> known.end() == size), "no field ends at byte " + size);
            table.shortest = size;
            if (shortest.arguments().size() > 1) {
                table.shortForm = new TableModel.ShortForm(announcing(shortest), shortest.number(2));
            }
        } else if (file.version() == 0) {
            table.shortest = table.end();
        }
    }

    private FieldModel announcing(Line line) {
        return table.fields.stream()
                .filter(known -> known.name.equals(line.word(1)) && !table.isOptional(known))
                .findFirst()
                .orElseThrow(() -> line.error("the shortest form has no field '" + line.word(1) + "'"));
    }

    private void accept(Line line) {
        switch (line.keyword()) {
            case "length" -> length = line.expect(1);
            case "shortest" -> shortest = line.expect(line.arguments().size() > 1 ? 3 : 1);
            case "secondary" -> table.secondary = true;
            case "field" -> field = new FieldParser(add(line.expect(2)), file.version());
            case "change" -> field = new FieldParser(change(line.expect(1)), file.version());
            default -> {
                if (field == null) {
                    throw line.error("'" + line.keyword() + "' is not known here, before the first field");
                }
                field.accept(line);
            }
        }
    }

    private FieldModel add(Line line) {
        Matcher array = ARRAY.matcher(line.word(1));
        int count = array.matches() ? Integer.parseInt(array.group(2)) : 1;
        Storage storage =
                array.matches() ? (array.group(1).equals("uint8") ? Storage.DIGITS : Storage.BIT_SET) : scalar(line);
        FieldModel added = new FieldModel(
                line,
                line.name(0),
                storage,
                table.end(),
                count * storage.elementSize(),
                file.version(),
                line.description());
        for (int word = 0; storage == Storage.BIT_SET && word < count; word++) {
            String description = "Bits " + 32 * word + " to " + (32 * word + 31) + " of " + added.name + ".";
            added.parts.add(new FieldModel(
                    line,
                    added.name + (word + 1),
                    Storage.UINT32,
                    added.offset + 4 * word,
                    4,
                    added.since,
                    description));
        }
        table.fields.add(added);
        return added;
    }

    private static Storage scalar(Line line) {
        return Stream.of(Storage.values())
                .filter(storage -> !storage.isOnlyInRecords())
                .filter(storage -> !storage.isArray() && storage.name().equalsIgnoreCase(line.word(1)))
                .findFirst()
                .orElseThrow(() -> line.error("unknown type '" + line.word(1) + "'"));
    }

    private FieldModel change(Line line) {
        FieldModel changed = table.fields.stream()
                .filter(known -> known.name.equals(line.word(0)) && known.since < file.version())
                .findFirst()
                .orElseThrow(() -> line.error("no earlier version has a field '" + line.word(0) + "'"));
        if (!line.text().isEmpty()) {
            changed.description += " From version " + file.version() + ": " + line.text();
        }
        return changed;
    }
}
