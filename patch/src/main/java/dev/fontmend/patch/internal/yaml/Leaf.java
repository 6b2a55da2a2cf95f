package dev.fontmend.patch.internal.yaml;

import dev.fontmend.edit.PropertyGroup;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.table.FieldCatalogue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A property and the value that stands under it. */
record Leaf(Target target, Node value, Line line) {
    /** Nested keys join with dots, so a table, a field and a bit may each have a level. */
    static List<Leaf> of(List<Node.Entry> entries, ReaderContext context) {
        List<Leaf> leaves = new ArrayList<>();
        collect("", entries, context, leaves);
        return leaves;
    }

    private static void collect(String prefix, List<Node.Entry> entries, ReaderContext context, List<Leaf> leaves) {
        for (Node.Entry entry : entries) {
            requireNoOperator(entry);
            String name = prefix + entry.key();
            if (entry.value() instanceof Node.Entries nested && isLevel(name, nested, entry.line())) {
                collect(name + ".", nested.values(), context, leaves);
            } else if (isTable(name) && entry.value() instanceof Node.Text text && text.isMissing()) {
                throw entry.line()
                        .error(Escapes.quoted(name) + " has nothing under it; indent the lines that belong to it");
            } else {
                leaves.add(new Leaf(context.target(name, entry.line()), entry.value(), entry.line()));
            }
        }
    }

    /** Under a field or a misspelt name, an empty map would say nothing unnoticed. */
    private static boolean isLevel(String name, Node.Entries map, Line key) {
        if (isTable(name)) {
            return true;
        }
        return !Registry.takesMap(name)
                && (!(map.values().isEmpty() || (map.line().equals(key) && isTemplate(map)))
                        || PropertyGroup.named(name).isPresent());
    }

    private static boolean isTable(String name) {
        return FieldCatalogue.table(name).isPresent() || name.equals("name");
    }

    /** Without quotes, YAML reads {family} as a map with one key and no value. */
    private static boolean isTemplate(Node.Entries map) {
        return map.values().size() == 1
                && map.values().get(0).value() instanceof Node.Text text
                && text.value().isEmpty()
                && text.isMissing();
    }

    private static void requireNoOperator(Node.Entry entry) {
        String key =
                entry.key().endsWith("=") ? entry.key().substring(0, entry.key().length() - 1) : entry.key();
        int sign = key.isEmpty() ? -1 : "+-:".indexOf(key.charAt(key.length() - 1));
        if (sign >= 0) {
            throw entry.line()
                    .error(Escapes.quoted(entry.key()) + " ends in an operator; in a patch, put the field under '"
                            + List.of("add", "remove", "fill").get(sign) + "'");
        }
    }

    /** Warns of text that may not be what was meant. */
    void review(ReaderContext context) {
        review(target.label(), value, target.isText(), context);
    }

    private static void review(String what, Node node, boolean isText, ReaderContext context) {
        if (node instanceof Node.Text text && isText) {
            Lookalikes.warn(what, text, context);
        } else if (node instanceof Node.Items list) {
            list.values().forEach(item -> review(what, item, false, context));
        } else if (node instanceof Node.Entries map) {
            map.values()
                    .forEach(entry -> review(
                            "the name",
                            entry.value(),
                            entry.key().toLowerCase(Locale.ROOT).endsWith("name"),
                            context));
        }
    }
}
