package dev.fontmend.internal.editing.path;

import dev.fontmend.Value;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.FontFailure;
import dev.fontmend.internal.face.Ems;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.format.records.Struct;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Phrases;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.internal.yaml.TreeReader;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * What the operators do to the values that a path leads to. Each goes through the table once, however many it finds.
 */
final class PathActions {
    /** Deeper than the records of any declared table nest. */
    private static final int MAX_DEPTH = 24;

    /** Whether a value is locked or leaves a flaw depends on the font, so a run tries all before it writes one. */
    private record Doubtful(Consumer<Draft> work) implements Action {
        @Override
        public void apply(Draft draft) {
            work.accept(draft);
        }

        @Override
        public boolean isDoubtful() {
            return true;
        }
    }

    private PathActions() {}

    private static Action action(
            ValuePath path, boolean isRemoval, BiFunction<Match, RecordBuilder, Optional<Struct>> change) {
        return new Doubtful(draft -> TableEdit.run(path, draft, isRemoval, change));
    }

    /** Typed text is YAML only where the path takes a list or a map, and the text looks like one. */
    static Node node(ValuePath path, String text) {
        String trimmed = Scalars.trim(text);
        if (path.isStructured() && (trimmed.startsWith("[") || trimmed.startsWith("{"))) {
            return TreeReader.read(text, path.toString(), MAX_DEPTH);
        }
        return new Node.Text(new Line(path.toString(), 1), path.isStructured() ? trimmed : text, Node.Form.QUOTED);
    }

    /** {@code =}. An empty text removes a record, or a field that may be absent. */
    static Action assign(ValuePath path, Node value) {
        boolean isBlank = RecordBuilder.isBlank(value);
        requireReadable(path, value);
        boolean isRemoval = isBlank
                && (path.isStructured()
                        || isElement(path)
                        || path.last().field().mayBeAbsent());
        return action(path, isRemoval, (match, builder) -> assigned(path, match, builder, value));
    }

    /** Refuses what no font could take: an unknown field, or a text that is no value of its field. */
    private static void requireReadable(ValuePath path, Node value) {
        if (RecordBuilder.isBlank(value)) {
            return;
        }
        if (!path.isStructured()) {
            value.line().citing(() -> {
                requireReadable(path, RecordBuilder.text(path.last().field(), value));
                return value;
            });
        } else if (path.isArray() && value instanceof Node.Items) {
            value.items().forEach(item -> requireReadable(path.selecting(Selector.EVERY), item));
        } else if (!path.isArray() && value instanceof Node.Entries map) {
            Shape declared = path.records().orElseThrow();
            map.values()
                    .forEach(
                            entry -> requireReadable(path.then(RecordBuilder.fieldOf(entry, declared)), entry.value()));
        }
    }

    private static void requireReadable(ValuePath path, String text) {
        PathField field = path.last().field();
        if (path.bit() != null) {
            Scalars.truth(text);
        } else if (field.numbers().isEmpty()) {
            ByteText.parse(field.run(), text);
        } else {
            path.number().ifPresent(slot -> NumberText.parse(slot, text));
        }
    }

    /** Whether the path ends in a selector, so that an empty value takes the element out of its array. */
    private static boolean isElement(ValuePath path) {
        return !path.steps().isEmpty() && path.last().selector() != null && path.bit() == null;
    }

    private static Optional<Struct> assigned(ValuePath path, Match match, RecordBuilder builder, Node value) {
        PathField field = match.field();
        if (RecordBuilder.isBlank(value) && isElement(path) && (field == null || !field.mayBeAbsent())) {
            return Optional.empty();
        }
        if (field == null) {
            Shape declared = path.records().orElseThrow();
            return Optional.of(builder.withFields(match.scope(), declared, value));
        }
        Slot.Bit bit = path.bit();
        if (bit == null) {
            return Optional.of(builder.withField(match.scope(), field, value));
        }
        long mask = 1L << bit.number();
        long bits = Scalars.truth(value.text(bit.name())) ? match.stored() | mask : match.stored() & ~mask;
        return Optional.of(builder.withField(match.scope(), field, node(path, Long.toString(bits))));
    }

    /** Gives each match a text that is worked out for it. What then goes wrong is this font's failure alone. */
    static Action compute(ValuePath path, Function<Match, String> text) {
        Action each =
                action(path, false, (match, builder) -> assigned(path, match, builder, node(path, text.apply(match))));
        return draft -> {
            try {
                each.apply(draft);
            } catch (InvalidValueException e) {
                throw FontFailure.from(e.within(path.toString()));
            }
        };
    }

    /** {@code +=} or {@code -=} for bits, numbers and text; empty for any other value. */
    static Optional<Action> adjust(PathTarget target, String text, boolean adding) {
        ValuePath path = target.path();
        if (target.isText()) {
            return Optional.of(compute(path, match -> {
                String old = match.value().map(Value::text).orElse("");
                return adding ? Phrases.appended(old, text) : Phrases.removed(old, text);
            }));
        }
        if (!target.isNumber()) {
            return Optional.empty();
        }
        Slot slot = path.number().orElseThrow();
        if (!slot.bits().isEmpty()) {
            long mask = NumberText.parse(slot, text);
            return Optional.of(
                    compute(path, match -> Long.toString(adding ? match.stored() | mask : match.stored() & ~mask)));
        }
        Optional<BigDecimal> ems = Ems.parse(text).filter(share -> slot.isInFontUnits());
        BigDecimal amount = ems.orElseGet(() -> NumberText.decimal(text));
        return Optional.of(compute(path, match -> {
            Value old = match.value()
                    .orElseThrow(() ->
                            new EditException("the font has no " + match.path().get()));
            BigDecimal step = ems.isPresent() ? Ems.units(amount, match.tables().face()) : amount;
            return new BigDecimal(old.text()).add(adding ? step : step.negate()).toPlainString();
        }));
    }

    /** {@code +=} for an array: one record, or a list of them. */
    static Action add(ValuePath array, Node records) {
        records.items().forEach(item -> requireReadable(array.selecting(Selector.EVERY), item));
        return action(
                array,
                false,
                (match, builder) -> Optional.of(builder.withAdded(
                        match.scope(),
                        array.last().field().in(match.record().shape()).orElseThrow(),
                        records)));
    }

    /** {@code -=} for an array: the records with one key, or with any of a list. */
    static Action removeByKeys(ValuePath array, Node keys) {
        Run run = array.last().field().run();
        if (Keys.describe(run).isEmpty() || keys instanceof Node.Entries) {
            throw new InvalidValueException(
                    "-= takes the keys of records; by its position, write " + array.selecting(Selector.at(0)) + "=");
        }
        List<Action> removals = keys.texts("a key").stream()
                .map(key -> action(array.selecting(Selector.ofKey(key)), true, (match, builder) -> Optional.empty()))
                .toList();
        return new Doubtful(draft -> removals.forEach(removal -> removal.apply(draft)));
    }
}
