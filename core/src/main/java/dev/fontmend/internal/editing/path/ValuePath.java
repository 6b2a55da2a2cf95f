package dev.fontmend.internal.editing.path;

import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.text.Tags;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A way from a table's header to some of its values. It fits the table's declaration, but a font need not have them.
 *
 * @param steps none for the whole table
 * @param bit the one bit of the last step's number that is meant
 */
record ValuePath(Shape table, List<Step> steps, Slot.@Nullable Bit bit) {
    /** A field and, if it is an array, which of its records. Without a selector it is the array as a whole. */
    record Step(PathField field, @Nullable Selector selector) {}

    static ValuePath of(Shape table) {
        return new ValuePath(table, List.of(), null);
    }

    /** This path, and then a field of the records that it leads to. A whole array stands for all of its records. */
    ValuePath then(PathField field) {
        List<Step> longer = new ArrayList<>(isArray() ? selecting(Selector.EVERY).steps : steps);
        longer.add(new Step(field, null));
        return new ValuePath(table, List.copyOf(longer), null);
    }

    ValuePath selecting(Selector selector) {
        List<Step> changed = new ArrayList<>(steps);
        changed.set(steps.size() - 1, new Step(last().field, selector));
        return new ValuePath(table, List.copyOf(changed), null);
    }

    ValuePath withBit(Slot.@Nullable Bit chosen) {
        return new ValuePath(table, steps, chosen);
    }

    Step last() {
        return steps.get(steps.size() - 1);
    }

    /** Whether it ends in an array as a whole. */
    boolean isArray() {
        return !steps.isEmpty() && last().selector == null && last().field.is(Run.Kind.ARRAY);
    }

    /** Whether it leads to records or lists, rather than to single numbers or texts. */
    boolean isStructured() {
        return isArray() || records().isPresent();
    }

    /** The shape of the records whose fields may come next. */
    Optional<Shape> records() {
        if (steps.isEmpty()) {
            return Optional.of(table);
        }
        PathField field = last().field;
        return field.holdsRecords() && field.numbers().isEmpty()
                ? Optional.of(field.run().records())
                : Optional.empty();
    }

    /** How the single number that it leads to is stored. Empty for the text of a name. */
    Optional<Slot> number() {
        return isStructured() || last().field.isNameText()
                ? Optional.empty()
                : last().field.numbers();
    }

    /** Whether it has a {@code [*]}, and so stands for a list of values even where a font has only one. */
    boolean isPlural() {
        return steps.stream().anyMatch(step -> Selector.EVERY.equals(step.selector));
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder(Tags.display(table.tag()));
        for (Step step : steps) {
            text.append('.').append(step.field.name()).append(step.selector == null ? "" : step.selector);
        }
        return bit == null ? text.toString() : text + "." + bit.name();
    }
}
