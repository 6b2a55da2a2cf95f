package dev.fontmend.internal.editing.path;

import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.yaml.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Makes records out of the maps and lists that a user wrote. A map changes the fields that it names. A list replaces an
 * array, but each of its items starts from the old record with the same key or position, and so keeps what is not
 * shown.
 */
final class RecordBuilder {
    /** What a map says about the fields that it leaves out. */
    private enum Omitted {
        STAY,
        /** Those that may be absent go, and the others stay. */
        GO,
        /** The record is new, so they get their defaults. */
        DEFAULT
    }

    private final FieldWriter writer;
    private final FaceTables tables;

    RecordBuilder(FieldWriter writer) {
        this.writer = writer;
        this.tables = writer.tables();
    }

    static boolean isBlank(Node node) {
        return node instanceof Node.Text text
                && !text.isMissing()
                && text.value().isEmpty();
    }

    /** The scope's record with a value for one of its fields. */
    Struct withField(Scope scope, PathField field, Node value) {
        return withField(scope, field, value, Omitted.STAY);
    }

    /** The scope's record, which is one of the given shape or of its formats, with the fields of a map. */
    Struct withFields(Scope scope, Shape declared, Node map) {
        return record(scope.outer(), declared, scope.record(), map, Omitted.STAY);
    }

    /** The scope's record with one more record in an array, or with those of a list. */
    Struct withAdded(Scope scope, PathField array, Node value) {
        List<Struct> added = new ArrayList<>();
        value.items().forEach(item -> added.add(element(scope, array, null, item)));
        String name = array.member().name();
        return scope.record()
                .withRecords(
                        name, ArrayEdits.afterAdding(array.run(), scope.record().records(name), added));
    }

    private Struct withField(Scope scope, PathField field, Node value, Omitted omitted) {
        return value.line().citing(() -> {
            if (!field.holdsRecords()) {
                return writer.write(scope.record(), field, text(field, value), omitted == Omitted.DEFAULT);
            }
            Run run = field.run();
            List<Struct> old = scope.record().records(run.name());
            List<Struct> records = field.is(Run.Kind.RECORD)
                    ? single(scope, run, old, value, omitted)
                    : list(scope, field, old, items(scope, run, old, value), omitted == Omitted.DEFAULT);
            return records.equals(old) ? scope.record() : scope.record().withRecords(run.name(), records);
        });
    }

    /** Bits may be given as a list. */
    static String text(PathField field, Node value) {
        boolean hasBits = field.numbers().filter(slot -> !slot.bits().isEmpty()).isPresent();
        return hasBits && value instanceof Node.Items
                ? value.texts(field.name()).toString()
                : value.text(field.name());
    }

    private List<Struct> single(Scope scope, Run run, List<Struct> old, Node value, Omitted omitted) {
        if (isBlank(value) != old.isEmpty() && run.lockReason().isPresent() && omitted != Omitted.DEFAULT) {
            throw new InvalidValueException(
                    run.name() + " is locked: " + run.lockReason().get());
        }
        if (!isBlank(value)) {
            return List.of(record(scope, run.records(), old.isEmpty() ? null : old.get(0), value, omitted));
        }
        if (!run.mayBeAbsent() && !old.isEmpty()) {
            throw new InvalidValueException(run.name() + " cannot be removed, since every such record has it");
        }
        return List.of();
    }

    /** An array that runs parallel to another may be a map by that one's keys, as in {@code {wght: 700}}. */
    private List<@Nullable Node> items(Scope scope, Run array, List<Struct> old, Node value) {
        if (value instanceof Node.Items || isBlank(value)) {
            return new ArrayList<>(isBlank(value) ? List.of() : value.items());
        }
        if (!(value instanceof Node.Entries) || array.parallel().isEmpty()) {
            throw new InvalidValueException(array.name()
                    + " takes a list in square brackets; select one of its records to change it, or add one with +=");
        }
        List<String> keys = Keys.ofParallel(tables, scope, array);
        @Nullable Node[] items = new Node[Math.max(keys.size(), old.size())];
        for (Node.Entry entry : value.entries(array.name())) {
            if (!keys.contains(entry.key())) {
                throw entry.line()
                        .error(array.name() + " has no " + Escapes.quoted(entry.key()) + "; it has "
                                + Escapes.controls(Spelling.some(keys)));
            }
            items[keys.indexOf(entry.key())] = entry.value();
        }
        for (int i = old.size(); i < items.length; i++) {
            if (items[i] == null) {
                items[i] = new Node.Text(value.line(), defaultOf(scope, array, i), Node.Form.QUOTED);
            }
        }
        return Arrays.asList(items);
    }

    /** What a map leaves out of a new parallel array: for the coordinates of an instance, the default of that axis. */
    private String defaultOf(Scope scope, Run array, int position) {
        Struct partner = Keys.parallel(tables, scope, array).get(position);
        String field = array.defaultField()
                .orElseThrow(() -> new InvalidValueException(
                        array.name() + " needs a value for " + Escapes.quoted(Keys.of(tables, partner))));
        return NumberText.text((Slot) partner.shape().member(field).orElseThrow(), partner.number(field));
    }

    /** A lock keeps the length of an old parallel array, but a new one has to be counted. */
    private void requireOneForEachKey(Scope scope, Run array, int count) {
        List<String> keys = array.parallel().isEmpty() ? List.of() : Keys.ofParallel(tables, scope, array);
        if (array.lockReason().isPresent() && !keys.isEmpty() && count != keys.size()) {
            writer.draft()
                    .refuseUnlessForced(
                            new InvalidValueException(array.name() + " has " + Spelling.count(count, "record")
                                    + ", and needs one for each of " + Escapes.controls(Spelling.some(keys))));
        }
    }

    /** An item that is null leaves the record at its position as it is. */
    private List<Struct> list(
            Scope scope, PathField array, List<Struct> old, List<@Nullable Node> items, boolean isOwnerNew) {
        Run run = array.run();
        if (isOwnerNew) {
            requireOneForEachKey(scope, run, items.size());
        } else {
            ArrayEdits.requireUnlocked(run, old.size(), items.size());
        }
        int[] origins = origins(run, old, items);
        List<Struct> records = new ArrayList<>();
        for (int i = 0; i < items.size(); i++) {
            Node item = items.get(i);
            if (run.lockReason().isPresent() && origins[i] != (i < old.size() ? i : -1)) {
                throw ArrayEdits.locked(run, "move");
            }
            records.add(
                    item == null
                            ? old.get(i)
                            : element(scope, array, origins[i] < 0 ? null : old.get(origins[i]), item));
        }
        return records;
    }

    /** For each item, the position of the old record with its key or else at its own position; -1 if there is none. */
    private int[] origins(Run array, List<Struct> old, List<@Nullable Node> items) {
        Map<String, Queue<Integer>> byKey = new HashMap<>();
        for (int i = 0; i < old.size(); i++) {
            Struct record = old.get(i);
            // A record of an unknown format shows nothing but that format.
            String key = record.shape().formats().isEmpty()
                    ? Keys.of(tables, record)
                    : "\0" + record.number(record.shape().slot(0).name());
            byKey.computeIfAbsent(key, first -> new ArrayDeque<>()).add(i);
        }
        byKey.remove("");
        int[] origins = new int[items.size()];
        boolean[] isTaken = new boolean[old.size()];
        for (int i = 0; i < origins.length; i++) {
            Queue<Integer> same = byKey.get(keyOf(array, items.get(i)));
            origins[i] = same == null || same.isEmpty() ? -1 : same.remove();
            if (origins[i] >= 0) {
                isTaken[origins[i]] = true;
            }
        }
        for (int i = 0; i < Math.min(origins.length, old.size()); i++) {
            origins[i] = origins[i] < 0 && !isTaken[i] ? i : origins[i];
        }
        return origins;
    }

    private String keyOf(Run array, @Nullable Node item) {
        if (!(item instanceof Node.Entries map)) {
            return item instanceof Node.Text text ? Keys.normalised(array, text.value()) : "";
        }
        Shape shape = array.records();
        List<PathField> fields = PathField.ofAnyFormat(shape);
        String key = "";
        for (Node.Entry entry : map.values()) {
            PathField field = PathField.named(entry.key(), fields).orElse(null);
            if (field != null && entry.value() instanceof Node.Text text) {
                boolean isFormat = !shape.formats().isEmpty() && field.member().equals(shape.slot(0));
                key = field.isKey()
                        ? Keys.normalised(array, text.value())
                        : isFormat && key.isEmpty() ? "\0" + text.value() : key;
            }
        }
        return key;
    }

    private Struct element(Scope owner, PathField array, @Nullable Struct old, Node item) {
        Shape shape = array.run().records();
        Optional<PathField> only = array.ofElement();
        if (only.isEmpty()) {
            return record(owner, shape, old, item, Omitted.GO);
        }
        return withField(
                owner.enter(old == null ? Struct.of(shape) : old),
                only.get(),
                item,
                old == null ? Omitted.DEFAULT : Omitted.GO);
    }

    private Struct record(@Nullable Scope outer, Shape declared, @Nullable Struct old, Node map, Omitted omitted) {
        if (!(map instanceof Node.Entries entries)) {
            throw map.line().error("a record is a map of " + names(declared) + ", with a space after each colon");
        }
        Map<String, Node> given = new HashMap<>();
        for (Node.Entry entry : entries.values()) {
            PathField field = fieldOf(entry, declared);
            if (given.put(field.name(), entry.value()) != null) {
                throw entry.line().error(field.name() + " is given twice");
            }
        }
        Shape shape = declared.formats().isEmpty() ? declared : map.line().citing(() -> format(declared, old, given));
        boolean isNew = old == null || !old.shape().equals(shape);
        Struct record = old == null ? Struct.of(shape) : isNew ? old.inFormat(shape) : old;
        for (PathField field : PathField.of(shape)) {
            boolean isSelector = !declared.formats().isEmpty() && field.member().equals(shape.slot(0));
            if (!field.isNameText() && !isSelector) {
                boolean isInherited = old != null && field.in(old.shape()).isPresent();
                Scope scope = new Scope(record, outer);
                record = map.line()
                        .citing(() -> withGiven(scope, field, given, isInherited ? omitted : Omitted.DEFAULT, map));
            }
        }
        return record;
    }

    /** A name may be given by its ID and by its text. The ID counts if it has that text in this font. */
    private Struct withGiven(Scope scope, PathField field, Map<String, Node> given, Omitted omitted, Node map) {
        Struct record = scope.record();
        PathField asText = new PathField(field.member(), true);
        Node value = given.get(field.name());
        Node text = given.get(asText.name());
        if (value != null) {
            Struct result = withField(scope, field, value, omitted);
            if (text == null || says(result, asText, text)) {
                return result;
            }
            if (says(record, asText, text)) {
                writer.draft().warn(field.name() + " stays as it is, since " + asText.name() + " is given too");
            }
        }
        if (text != null) {
            return withField(scope, asText, text, omitted);
        }
        boolean isNeeded = field.member() instanceof Slot slot
                ? slot.needsValue()
                : field.is(Run.Kind.RECORD) && !field.member().mayBeAbsent();
        if (omitted == Omitted.DEFAULT && isNeeded) {
            throw new InvalidValueException("a new record needs " + field.name());
        }
        return omitted == Omitted.GO && field.member().mayBeAbsent() && field.isShown()
                ? withField(scope, field, new Node.Text(map.line(), "", Node.Form.QUOTED), omitted)
                : record;
    }

    private boolean says(Struct record, PathField field, Node text) {
        Value own = tables.value(record, field).orElse(Value.of(""));
        return own.items().orElse(List.of(own)).stream()
                .map(Value::text)
                .toList()
                .equals(text.texts(field.name()));
    }

    /** The format that a map states; or else the old record's, or the first one that has all the fields of the map. */
    private static Shape format(Shape choice, @Nullable Struct old, Map<String, Node> given) {
        Slot selector = choice.slot(0);
        Node stated = given.get(selector.name());
        List<Shape> candidates = new ArrayList<>(choice.formats().values());
        if (old != null) {
            candidates.add(0, old.shape());
        }
        if (stated != null) {
            long number = NumberText.parse(selector, stated.text(selector.name()));
            boolean isOld = old != null && old.number(selector.name()) == number;
            Shape chosen = isOld ? candidates.get(0) : choice.formats().get(number);
            if (chosen == null) {
                throw new InvalidValueException("there is no " + selector.name() + " " + number + "; there are "
                        + choice.formats().keySet());
            }
            candidates = List.of(chosen);
        }
        return candidates.stream()
                .filter(shape -> PathField.of(shape).stream()
                        .map(PathField::name)
                        .toList()
                        .containsAll(given.keySet()))
                .findFirst()
                .orElseThrow(
                        () -> new InvalidValueException((stated == null ? "no format has" : "that format lacks some of")
                                + " these fields: "
                                + given.keySet().stream().sorted().collect(Collectors.joining(", "))));
    }

    /** The field that a key of a map names. */
    static PathField fieldOf(Node.Entry entry, Shape declared) {
        return PathField.named(entry.key(), PathField.ofAnyFormat(declared))
                .orElseThrow(() -> entry.line()
                        .error("the record has no field " + Escapes.quoted(entry.key()) + "; it has "
                                + names(declared)));
    }

    private static String names(Shape declared) {
        return PathField.ofAnyFormat(declared).stream()
                .filter(PathField::isShown)
                .map(PathField::name)
                .collect(Collectors.joining(", "));
    }
}
