package dev.fontmend.cli.command;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.cli.output.Channel;
import dev.fontmend.cli.output.Columns;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.Selection;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.io.Container;
import dev.fontmend.patch.PatchWriter;
import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** What {@code show} read from one face, and its forms as text, JSON and a patch. */
record FaceValues(
        String file, String label, Face face, String container, Map<Property, Value> values, Optional<Failure> damage) {
    private static final String NAME = "name";
    private static final List<String> IDENTITY = List.of("family", "styleName");

    /** Where everything was asked for, a damaged name table does not hide the other tables. */
    static FaceValues of(
            FontInput input, FontFile file, Face face, Selection selection, boolean everything, boolean forApply) {
        Face readable = face;
        Optional<Failure> damage = Optional.empty();
        try {
            if (everything) {
                face.names();
            }
        } catch (FontFormatException e) {
            readable = face.withoutTable(NAME);
            damage = Optional.of(Failure.of(input.label(face), e));
        }
        Map<Property, Value> values = new LinkedHashMap<>();
        if (everything && !forApply) {
            values.putAll(Selection.of(IDENTITY).values(readable));
        }
        values.putAll(forApply ? selection.assignableValues(readable) : selection.values(readable));
        return new FaceValues(input.name(), input.label(face), readable, container(file), values, damage);
    }

    static String container(FontFile file) {
        return file.isCollection() && file.container() == Container.SFNT
                ? "collection"
                : Spelling.ofConstant(file.container());
    }

    static String heading(String label, String container, Channel out) {
        return out.paint(Colour.BOLD, label) + " (" + container + ")\n";
    }

    private static String key(Property property) {
        return property.name().substring(property.name().indexOf('.') + 1);
    }

    String toText(Channel out) {
        StringBuilder text = new StringBuilder(heading(label, container, out));
        byGroup()
                .forEach((group, members) ->
                        text.append(out.paint(Colour.BOLD, group)).append('\n').append(rows(members)));
        return text.append('\n').toString();
    }

    private Map<String, Map<Property, Value>> byGroup() {
        Map<String, Map<Property, Value>> groups = new LinkedHashMap<>();
        values.forEach((property, value) -> groups.computeIfAbsent(property.group(), group -> new LinkedHashMap<>())
                .put(property, value));
        return groups;
    }

    private static String rows(Map<Property, Value> members) {
        Columns rows = new Columns();
        StringBuilder lists = new StringBuilder();
        PathRows paths = new PathRows();
        members.forEach((property, value) -> {
            if (property.isPath()) {
                paths.add(key(property), value);
            } else if (ListTables.isStructured(value)) {
                lists.append(ListTables.of(parts(property, value)));
            } else if (property.group().equals(NAME)) {
                rows.row(key(property), property.description(), value.toString());
            } else {
                rows.row(key(property), value.toString(), value.meaning());
            }
        });
        return rows + lists.toString() + paths;
    }

    /** A map that is the whole of its table stands directly under the table's name. */
    private static Map<String, Value> parts(Property property, Value value) {
        return value.entries()
                .filter(entries -> property.name().equals(property.group()))
                .orElse(Map.of(key(property), value));
    }

    /** Beside its records, a name comes under its bare ID with its English text, for those who want just one. */
    Map<String, Object> toJson() {
        Map<String, Map<String, Object>> tables = new LinkedHashMap<>();
        values.forEach((property, value) -> {
            Map<String, Object> table = tables.computeIfAbsent(property.group(), tag -> new LinkedHashMap<>());
            String key = key(property);
            if (key.endsWith("/0x409")) {
                table.put(key.substring(0, key.indexOf('@')), value);
            } else if (key.endsWith("@1/0/0") || key.contains("@0/")) {
                table.putIfAbsent(key.substring(0, key.indexOf('@')), value);
            }
            table.putAll(parts(property, value));
        });
        return JsonArray.object("file", file, "face", face.index(), "container", container, "tables", tables);
    }

    void addTo(PatchWriter patch, boolean amongOthers, boolean everything) throws IOException {
        String path = amongOthers ? file : null;
        if (everything) {
            patch.addWithOwn(path, face, values);
        } else {
            patch.add(path, face.isInCollection() ? OptionalInt.of(face.index()) : OptionalInt.empty(), values);
        }
    }
}
