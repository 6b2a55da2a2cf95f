package dev.fontmend.cli.command;

import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.Columns;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.PropertyGroup;
import dev.fontmend.table.Field;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** {@code fields [NAME]} */
public final class FieldsCommand {
    /** Beside a longer name there would be little room, so its description stands below it. */
    private static final int WIDEST_NAME = 60;

    private FieldsCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        if (call.has(Flag.SCHEMA)) {
            if (!call.operands().isEmpty()) {
                throw new UsageException(Flag.SCHEMA + " covers all fields, so it takes no name");
            }
            JsonArray.printAlone(PatchSchema.build(), terminal);
            return ExitCode.DONE;
        }
        if (call.operands().size() > 1) {
            throw new UsageException("name one field or table, or none");
        }
        if (call.operands().isEmpty()) {
            PropertyGroup.all().forEach(group -> terminal.print(section(group, group.properties()) + "\n"));
            terminal.print("'fontmend fields NAME' gives a field's range, bits and values, or all paths of a table.\n");
            return ExitCode.DONE;
        }
        String name = call.operands().get(0);
        terminal.print(PropertyGroup.named(name)
                .map(group -> section(group, withParts(group.properties())))
                .orElseGet(() -> details(Property.named(name))));
        return ExitCode.DONE;
    }

    /** Each property, followed by all the paths that start with it. */
    public static List<Property> withParts(List<Property> properties) {
        List<Property> all = new ArrayList<>();
        for (Property property : properties) {
            all.add(property);
            all.addAll(withParts(property.subpaths()));
        }
        return all;
    }

    private static String section(PropertyGroup group, List<Property> properties) {
        return group + ": " + group.description() + "\n" + rows(group.name(), properties);
    }

    private static String rows(String group, List<Property> properties) {
        if (properties.stream().anyMatch(property -> property.name().length() > WIDEST_NAME)) {
            return properties.stream()
                    .map(path -> "  " + path + "\n" + new Columns().row("  ", path.description()))
                    .collect(Collectors.joining());
        }
        Columns rows = new Columns();
        for (Property property : properties) {
            Field field = property.field().orElse(null);
            if (field != null) {
                rows.row(field.name(), FieldFacts.type(field), FieldFacts.versions(field), field.description());
            } else {
                rows.row(property.name(), (group.equals("name") ? "name." : "") + property.description());
            }
        }
        return rows.toString();
    }

    private static String details(Property property) {
        Field field = property.field().orElse(null);
        if (field == null || !field.qualifiedName().equals(property.name())) {
            Columns facts = new Columns();
            property.pathDetails().forEach(facts::row);
            return property + "\n" + new Columns().row(property.description()) + facts
                    + (property.subpaths().isEmpty() ? "" : "Parts\n" + rows(property.group(), property.subpaths()));
        }
        StringBuilder text = new StringBuilder(field + "\n" + new Columns().row(field.description()));
        Columns facts = new Columns();
        FieldFacts.of(field).forEach(facts::row);
        text.append(facts);
        FieldFacts.lists(field).forEach((heading, rows) -> {
            Columns columns = new Columns();
            rows.forEach(row -> columns.row(row.toArray(new String[0])));
            text.append(heading).append('\n').append(columns);
        });
        return text.toString();
    }
}
