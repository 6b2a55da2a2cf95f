package dev.fontmend.cli.command;

import static dev.fontmend.cli.output.JsonArray.object;

import dev.fontmend.check.Checker;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.PropertyGroup;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.table.Field;
import dev.fontmend.table.NamedBit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The JSON Schema of patch files, by which an editor completes keys and says what they mean. It checks keys and the
 * shapes of values, and leaves the values themselves to {@code apply}, which takes many spellings of each.
 */
final class PatchSchema {
    private static final List<String> SCALAR = List.of("string", "number", "boolean");

    private final Map<String, Object> definitions = new LinkedHashMap<>();

    /** The schema of each key that is an assignment. */
    private final Map<String, Object> fields = new LinkedHashMap<>();

    /** The same for keys that are too many to list, such as names in each language and paths with a selector. */
    private final Map<String, Object> patterns = new LinkedHashMap<>();

    private PatchSchema() {}

    /** As maps, lists and scalars. */
    static Map<String, Object> build() {
        PatchSchema schema = new PatchSchema();
        PropertyGroup.all().forEach(schema::addGroup);
        return schema.root();
    }

    private Map<String, Object> root() {
        patterns.put(
                "^family@", object("description", "The family name in a language, such as family@ja.", "type", SCALAR));
        definitions.put("assignments", closedMap(fields, patterns));
        List<String> rules =
                Checker.all().rules().stream().map(Object::toString).toList();
        definitions.put("rules", oneOrList(object("enum", rules)));
        Map<String, Object> step = stepKeys();
        step.putAll(fields);
        definitions.put("step", closedMap(step, patterns));
        Map<String, Object> top = topKeys();
        top.putAll(step);
        Map<String, Object> root =
                object("$schema", "http://json-schema.org/draft-07/schema#", "title", "fontmend patch");
        root.putAll(closedMap(top, patterns));
        root.putAll(object("type", List.of("object", "array"), "items", ref("step"), "definitions", definitions));
        return root;
    }

    private static Map<String, Object> topKeys() {
        return object(
                "fontmend", object("description", "The version of the format.", "enum", List.of(1, "1")),
                "force", object("description", "Admits values that the specification forbids.", "type", SCALAR),
                "params",
                        described(
                                "Parameters and their defaults, used as {$NAME}. One without a default must be given.",
                                variables(List.of("string", "number", "boolean", "null"))),
                "accept", described("Rules that the edit does not warn of.", ref("rules")),
                "steps", described("Steps, which run in order.", oneOrList(ref("step"))));
    }

    private static Map<String, Object> stepKeys() {
        Map<String, Object> scalar = object("type", SCALAR);
        Map<String, Object> copy = closedMap(
                object(
                        "from",
                                described(
                                        "A font, from the patch's folder. It may hold {file} and parameters.", scalar),
                        "fields", described("The fields, names, settings or table.TAG to copy.", oneOrList(scalar)),
                        "face", described("The face of a collection, counted from 0.", scalar)),
                Map.of());
        copy.put("required", List.of("from", "fields"));
        Map<String, Object> upgrade = object(
                "to", described("The version to reach.", scalar),
                "keep", described("Fields that the upgrade leaves as they are.", oneOrList(scalar)));
        Map<String, Object> fix = object(
                "only", described("Only these rules.", ref("rules")),
                "skip", described("All rules but these.", ref("rules")),
                "advice",
                        described(
                                "Also takes the advice of these rules, or of all.",
                                anyOf(object("enum", List.of("all")), ref("rules"))));
        return object(
                "files", described("The step is only for fonts whose path ends like a pattern.", oneOrList(scalar)),
                "face", described("The step is only for these faces of a collection.", oneOrList(scalar)),
                "when", described("The values that a font must have. A list means any of them.", ref("assignments")),
                "if", described("A condition, such as \"{usWeightClass} >= 600 and not has({name.16})\".", scalar),
                "let",
                        described(
                                "Values for this step, used as {$NAME}: templates, or expressions after =.",
                                variables(SCALAR)),
                "set", described("Gives values, as = does.", ref("assignments")),
                "fill", described("Gives the values of templates or expressions, as := does.", ref("assignments")),
                "add", described("Adds numbers, bits, text or records, as += does.", ref("assignments")),
                "remove", described("Takes away numbers, bits, text or records, as -= does.", ref("assignments")),
                "copy", described("Copies from another font.", oneOrList(copy)),
                "own", object("description", "Values only for the font that this was dumped from.", "type", "object"),
                "upgrade", described("Raises the version of OS/2.", anyOf(scalar, closedMap(upgrade, Map.of()))),
                "fix", described("Mends findings.", anyOf(scalar, ref("rules"), closedMap(fix, Map.of()))));
    }

    private static Map<String, Object> variables(List<String> types) {
        return object("type", "object", "additionalProperties", object("type", types));
    }

    private void addGroup(PropertyGroup group) {
        Map<String, Object> members = new LinkedHashMap<>();
        group.properties().forEach(property -> add(property, members));
        String prefix = group.name() + ".";
        Map<String, Object> nested = new LinkedHashMap<>();
        members.forEach((name, schema) -> {
            fields.put(name, schema);
            if (name.startsWith(prefix)) {
                String bare = name.substring(prefix.length());
                nested.put(bare, schema);
                if (meansTheSame(bare, name)) {
                    fields.put(bare, schema);
                }
            }
        });
        // The keys of a declared table are all listed, but for bits by their numbers. Other groups take selectors.
        boolean isListed =
                group.properties().stream().allMatch(each -> each.field().isPresent())
                        || group.name().equals("CFF");
        Map<String, Object> value = object("description", group.description(), "not", object("type", "null"));
        if (!nested.isEmpty() && !isListed) {
            patterns.put("^" + group.name() + "\\.", value);
        }
        if (!nested.isEmpty() && !members.containsKey(group.name())) {
            Map<String, Object> others = Map.of(isListed ? "\\.\\d+$" : "", value);
            fields.put(group.name(), define(group.name(), described(group.description(), closedMap(nested, others))));
        }
    }

    private static boolean meansTheSame(String bare, String name) {
        try {
            return Property.named(bare).equals(Property.named(name));
        } catch (InvalidValueException needsItsTable) {
            return false;
        }
    }

    /** Adds the property under each of its names, and then its bits, parts and longer paths. */
    private void add(Property property, Map<String, Object> members) {
        String name = property.name();
        Field field = property.field().orElse(null);
        if (field != null) {
            addField(field, members);
        } else if (property.group().equals("name")) {
            members.put(name, define(name, value("The name " + property.description() + ". \"\" deletes it.")));
            members.put("name." + property.description(), define(name + "-alias", value("The same as " + name + ".")));
        } else {
            Map<String, Object> schema = property.isStructured() || property.isPath()
                    ? object("description", property.description(), "not", object("type", "null"))
                    : value(property.description());
            members.put(name, define(name, schema));
            property.subpaths().forEach(part -> add(part, members));
        }
    }

    private void addField(Field field, Map<String, Object> members) {
        Map<String, Object> inner = new LinkedHashMap<>();
        for (NamedBit bit : field.bits()) {
            Map<String, Object> schema = value("Bit " + bit.number() + ". " + bit.description());
            schema.put("examples", List.of(true, false));
            inner.put(bit.name(), define(field.qualifiedName() + "." + bit.name(), schema));
            members.put(field.qualifiedName() + "." + bit.name(), ref(idOf(field.qualifiedName() + "." + bit.name())));
        }
        for (Field part : field.parts()) {
            addField(part, members);
            inner.put(part.name(), ref(idOf(part.qualifiedName())));
        }
        List<String> facts = new ArrayList<>(List.of(field.description()));
        FieldFacts.of(field).forEach((label, fact) -> facts.add(label + ": " + fact));
        Map<String, Object> schema = value(String.join("\n", facts));
        List<String> examples = field.values().stream()
                .map(value -> value.names().get(0))
                .distinct()
                .toList();
        if (!examples.isEmpty()) {
            schema.put("examples", examples);
        }
        if (!inner.isEmpty()) {
            schema.putAll(closedMap(inner, Map.of("^\\d+$", object("type", SCALAR))));
            schema.put("type", List.of("string", "number", "boolean", "array", "object"));
        }
        if (!field.bits().isEmpty()) {
            patterns.put("(^|\\.)" + field.name() + "\\.\\d+$", value("One bit, by its number."));
        }
        Map<String, Object> reference = define(field.qualifiedName(), schema);
        members.put(field.qualifiedName(), reference);
        field.aliases().forEach(alias -> members.put(field.table() + "." + alias, reference));
    }

    /** A list is allowed for every field, since {@code when} takes one. */
    private static Map<String, Object> value(String description) {
        return object("description", description, "type", List.of("string", "number", "boolean", "array"));
    }

    private Map<String, Object> define(String name, Map<String, Object> schema) {
        definitions.put(idOf(name), schema);
        return ref(idOf(name));
    }

    /** A reference is a URI, in which a slash or a bracket would need escapes. */
    private static String idOf(String name) {
        return "field." + name.replaceAll("[^\\w.-]", "_");
    }

    private static Map<String, Object> ref(String id) {
        return object("$ref", "#/definitions/" + id);
    }

    /** Draft 7 ignores whatever stands beside a reference, so one is wrapped. */
    private static Map<String, Object> described(String description, Map<String, Object> schema) {
        Map<String, Object> both = object("description", description);
        both.putAll(schema.containsKey("$ref") ? object("allOf", List.of(schema)) : schema);
        return both;
    }

    private static Map<String, Object> closedMap(Map<String, Object> properties, Map<String, Object> patterned) {
        return object(
                "type",
                "object",
                "properties",
                properties,
                "patternProperties",
                patterned,
                "additionalProperties",
                false);
    }

    private static Map<String, Object> oneOrList(Map<String, Object> item) {
        return anyOf(object("type", "array", "items", item), item);
    }

    private static Map<String, Object> anyOf(Object... choices) {
        return object("anyOf", List.of(choices));
    }
}
