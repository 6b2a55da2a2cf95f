package dev.fontmend.internal.editing.path;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.OwnFields;
import dev.fontmend.internal.editing.engine.RecordPath;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Scalar;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.internal.yaml.Node;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;

/** The values that a path leads to, as a target. */
record PathTarget(ValuePath path) implements Target, RecordPath {
    @Override
    public String label() {
        return path.toString();
    }

    @Override
    public String group() {
        return Tags.display(path.table().tag());
    }

    @Override
    public String description() {
        return PathCatalogue.description(path);
    }

    @Override
    public Map<String, String> details() {
        return PathCatalogue.facts(path);
    }

    @Override
    public List<Target> subpaths() {
        return PathCatalogue.parts(path).stream().<Target>map(PathTarget::new).toList();
    }

    @Override
    public Optional<RecordPath> asPath() {
        return Optional.of(this);
    }

    @Override
    public boolean isStructured() {
        return path.isStructured();
    }

    @Override
    public boolean isNumber() {
        return path.bit() == null && path.number().filter(NumberText::isNumber).isPresent();
    }

    @Override
    public boolean isWholeNumber() {
        return isNumber()
                && path.number().filter(slot -> slot.type().hasFraction()).isEmpty();
    }

    @Override
    public boolean isInFontUnits() {
        return isNumber() && path.number().filter(Slot::isInFontUnits).isPresent();
    }

    @Override
    public boolean isText() {
        return !isStructured()
                && (path.last().field().isNameText() || path.last().field().is(Run.Kind.TEXT));
    }

    @Override
    public Optional<Value> get(Face face) {
        return valueOf(PathWalker.matches(path, new FaceTables(face)));
    }

    /**
     * A key that several records have gives their one value if they agree, and otherwise a list, as [*] always does.
     */
    private Optional<Value> valueOf(List<Match> matches) {
        List<Value> values = new ArrayList<>();
        matches.forEach(match -> match.value().ifPresent(values::add));
        if (values.isEmpty()) {
            return Optional.empty();
        }
        boolean isOne = !path.isPlural() && values.stream().allMatch(values.get(0)::equals);
        return Optional.of(isOne ? values.get(0) : Value.ofList(values));
    }

    /** A whole table is shown field by field, and a path with several matches match by match. */
    @Override
    public Map<Target, Value> shownIn(Face face) {
        FaceTables tables = new FaceTables(face);
        Map<Target, Value> values = new LinkedHashMap<>();
        for (ValuePath part : path.steps().isEmpty() ? PathCatalogue.parts(path) : List.of(path)) {
            List<Match> matches = PathWalker.matches(part, tables);
            for (Match match : matches) {
                ValuePath own = matches.size() == 1 && !part.isPlural()
                        ? part
                        : match.path().get();
                match.value().ifPresent(value -> values.put(new PathTarget(own), value));
            }
        }
        return values;
    }

    /** The first axis of one font may be the second of another, so a position is copied only with its whole table. */
    @Override
    public List<Target> copiedAs(Face source) {
        Optional<String> indexed =
                path.steps().isEmpty() ? Optional.empty() : path.last().field().indexedArray();
        if (indexed.isPresent()) {
            throw new InvalidValueException(label() + " refers to " + indexed.get()
                    + " by position, which may mean something else in another font; copy the whole of " + group());
        }
        return List.of(this);
    }

    @Override
    public Action parse(String text) {
        if (path.steps().isEmpty() && text.isBlank()) {
            throw new InvalidValueException("write table." + label() + "= to drop the table");
        }
        return PathActions.assign(path, PathActions.node(path, text));
    }

    @Override
    public Action parse(Node value) {
        return PathActions.assign(path, value);
    }

    @Override
    public String textOf(Node value) {
        return isStructured()
                ? value.text(label())
                : RecordBuilder.text(path.last().field(), value);
    }

    @Override
    public Optional<Action> parseAdjustment(String text, boolean adding) {
        return path.isArray()
                ? parseAdjustment(PathActions.node(path, text), adding)
                : PathActions.adjust(this, text, adding);
    }

    @Override
    public Optional<Action> parseAdjustment(Node records, boolean adding) {
        if (!path.isArray()) {
            return Optional.empty();
        }
        return Optional.of(adding ? PathActions.add(path, records) : PathActions.removeByKeys(path, records));
    }

    /** With several matches, all must have the value. An empty text asks for a face that has none. */
    @Override
    public Predicate<Face> having(String text) {
        if (!text.isEmpty() && !isText()) {
            return Target.super.having(text).or(face -> wasTypedAs(text, face));
        }
        return face -> {
            List<String> texts =
                    shownIn(face).values().stream().map(Value::text).toList();
            return (text.isEmpty() || !texts.isEmpty()) && texts.stream().allMatch(text::equalsIgnoreCase);
        };
    }

    /** Whether each match is a 16.16 number that a tool cut off from this one, as 2.09999 is from 2.1. */
    private boolean wasTypedAs(String text, Face face) {
        if (path.number().filter(slot -> slot.type() == Scalar.FIXED).isEmpty()) {
            return false;
        }
        Optional<BigInteger> wanted = Scalars.decimal(text).map(Fixed::toBits);
        List<Match> matches = PathWalker.matches(path, new FaceTables(face));
        return !matches.isEmpty()
                && matches.stream()
                        .map(match -> match.value().map(present -> Fixed.toIntendedBits((int) match.stored())))
                        .allMatch(typed -> typed.isPresent() && typed.equals(wanted));
    }

    /**
     * The name starts with a field of the record that this path ends in, or of a record around it, and may go on as any
     * path does: {@code coordinates[wght]}. The steps of the result start at that record.
     */
    @Override
    public Target ownField(String name) {
        String first = name.split("[.\\[]", 2)[0];
        List<String> known = new ArrayList<>();
        for (int depth = path.steps().size(); depth >= 0; depth--) {
            ValuePath holder = new ValuePath(path.table(), path.steps().subList(0, depth), null);
            List<PathField> fields = holder.records()
                    .filter(shape -> !holder.isArray())
                    .map(PathField::ofAnyFormat)
                    .orElse(List.of());
            if (PathField.named(first, fields).isPresent()) {
                ValuePath whole = PathParser.extend(holder, "." + name);
                List<ValuePath.Step> own =
                        whole.steps().subList(depth, whole.steps().size());
                return new PathTarget(new ValuePath(path.table(), own, whole.bit()));
            }
            fields.forEach(field -> known.add("{." + field.name() + "}"));
        }
        throw new InvalidValueException(
                "the record has no field " + Escapes.quoted(first) + Spelling.suggestion(first, known));
    }

    @Override
    public Action forEachRecord(BiFunction<Face, OwnFields, String> value) {
        return PathActions.compute(path, match -> value.apply(match.tables().face(), ownFieldsOf(match)));
    }

    /** A template that is assigned to a path asks only for fields that {@link #ownField} gave it. */
    private static OwnFields ownFieldsOf(Match match) {
        return field -> {
            PathTarget own = (PathTarget) field;
            return own.valueOf(match.follow(own.path)).map(Value::text);
        };
    }
}
