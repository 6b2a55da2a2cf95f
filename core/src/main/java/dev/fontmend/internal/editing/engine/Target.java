package dev.fontmend.internal.editing.engine;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.internal.value.FieldParser;
import dev.fontmend.internal.yaml.Node;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.NameRecord;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Something of a face that has a name, and can be read and assigned: a field, a name, a list or a setting. Only the
 * first four methods are required. The others say what more it can do, and the operators, templates, conditions and
 * copying ask them rather than its class.
 */
public interface Target {
    /** The group of the targets that belong to no single table. */
    String SETTINGS = "settings";

    /** The full name by which it is assigned, such as {@code OS/2.usWeightClass}. */
    String label();

    String description();

    /** Empty if the face has no such value. */
    Optional<Value> get(Face face);

    /** The action of {@code =}. It throws here for a text that no face could take. */
    Action parse(String text);

    /** The action of {@code =} for a list or a map in a patch. */
    default Action parse(Node value) {
        return parse(textOf(value));
    }

    /** The text that a value in a patch stands for. Where a list is another spelling, as of bits, this joins it. */
    default String textOf(Node value) {
        return value.text(label());
    }

    /** The table that it is listed under, or {@link #SETTINGS}. */
    default String group() {
        int dot = label().indexOf('.');
        return dot < 0 ? label() : label().substring(0, dot);
    }

    /** The declared field that it is, or is one bit of. */
    default Optional<Field> field() {
        return Optional.empty();
    }

    /** The value as a template fills it in. */
    default Optional<String> text(Face face) {
        return get(face).map(Value::text);
    }

    /** A test of whether a face has the value, for {@code when}. */
    default Predicate<Face> having(String text) {
        return Condition.of(this, text);
    }

    /** The same for a value in a patch. */
    default Predicate<Face> having(Node value) {
        return isStructured() && !(value instanceof Node.Text)
                ? Condition.of(this, parse(value))
                : having(textOf(value));
    }

    /** Whether it is a number, which can be added to and negated. */
    default boolean isNumber() {
        return false;
    }

    /** Whether that number can have no fraction. */
    default boolean isWholeNumber() {
        return isNumber()
                && field().filter(own -> own.type() == FieldType.FIXED || own.type() == FieldType.VERSION16)
                        .isEmpty();
    }

    /** How the result of an expression is written for it. The result comes without zeros at its end. */
    default String spelled(String calculated) {
        return calculated;
    }

    /** Whether that number is a length, which can be given as a share of the em and is scaled when copied. */
    default boolean isInFontUnits() {
        return false;
    }

    /** The number that {@code +=} adds for this text. */
    default BigDecimal amount(String text) {
        return FieldParser.decimal(text);
    }

    /** Whether it is free text, which can be appended to and removed from. */
    default boolean isText() {
        return false;
    }

    /** Whether it is a list or a map. */
    default boolean isStructured() {
        return false;
    }

    /** The action of {@code +=} or {@code -=}, if it has its own rather than that of a number or a text. */
    default Optional<Action> parseAdjustment(String text, boolean adding) {
        return Optional.empty();
    }

    /** The same for a list or a map in a patch. */
    default Optional<Action> parseAdjustment(Node value, boolean adding) {
        return Optional.empty();
    }

    /** Throws if {@link #parse} would read something into this text, which came from a font and must stay as it is. */
    default void requireLiteral(String text) {}

    /** Whether its actions may look {@linkplain Action#across across a family}. */
    default boolean looksAcrossFamily() {
        return false;
    }

    /** Whether assigning the very value that it reads as may still change a face, by making other values agree. */
    default boolean alignsOtherValues() {
        return false;
    }

    /** What is shown for it. That may be several values, such as the four words of {@code ulUnicodeRange}. */
    default Map<Target, Value> shownIn(Face face) {
        return get(face).map(value -> Map.of(this, value)).orElse(Map.of());
    }

    /** Present if it is a path into a table of records. Such a target always takes back the value that it shows. */
    default Optional<RecordPath> asPath() {
        return Optional.empty();
    }

    /** The paths that are one name longer. A list such as {@code fvar.instances} has them too, though it is no path. */
    default List<Target> subpaths() {
        return List.of();
    }

    /** The targets that are copied in its place, if its own value says too little. */
    default List<Target> copiedAs(Face source) {
        return List.of(this);
    }

    /** The records that it stands for, if it is a part of the name table. */
    default Optional<Predicate<NameRecord>> nameRecords() {
        return Optional.empty();
    }

    /** Whether it stands for the names of every ID, as {@code name.*} does. */
    default boolean isEveryName() {
        return false;
    }

    /** Those names, if it stands for the names of more than one ID. */
    default Optional<SeveralNames> severalNames() {
        return Optional.empty();
    }

    /** The table's tag, if it is a whole table. */
    default Optional<String> wholeTable() {
        return Optional.empty();
    }
}
