package dev.fontmend.edit;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.check.Checker;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Assignment;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.assign.Operation;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.EditOptions;
import dev.fontmend.internal.editing.engine.Target;
import java.time.Instant;
import java.util.List;

/**
 * Assignments of {@linkplain Property properties}, made in order, in the words of {@code fontmend set}. Assigning the
 * value that a face already has is never an error.
 *
 * <pre>{@code
 * Edit edit = Assignments.of("usWeightClass=Bold", "style=bold", "sxHeight=auto").upgrading();
 * }</pre>
 */
public final class Assignments implements Edit {
    /** What an assignment does with its text. */
    public enum Operator {
        /** {@code =} gives the value. Text is literal. */
        SET(Operation.SET),
        /** {@code :=} gives the value of a {@link Template}, filled in from the face as it is by then. */
        FILL(Operation.FILL),
        /** {@code +=} adds to a number, sets bits, or appends text that is not there yet. */
        ADD(Operation.ADD),
        /** {@code -=} takes from a number, clears bits, or removes text wherever it stands. */
        REMOVE(Operation.REMOVE);

        private final Operation operation;

        Operator(Operation operation) {
            this.operation = operation;
        }

        /** The operator as it is written. */
        @Override
        public String toString() {
            return operation.toString();
        }
    }

    private final AssignmentList list;

    private Assignments(AssignmentList list) {
        this.list = list;
    }

    /** No assignments yet. */
    public static Assignments none() {
        return new Assignments(new AssignmentList(List.of(), EditOptions.DEFAULTS));
    }

    /**
     * Assignments written as {@code FIELD=VALUE}, or with another {@link Operator}.
     *
     * @throws InvalidValueException if a field or an operator is unknown, or a value does not fit its field
     */
    public static Assignments of(String... assignments) {
        Assignments all = none();
        for (String assignment : assignments) {
            WrittenAssignment written = new WrittenAssignment(assignment);
            all = all.and(written.property, written.operator, written.value);
        }
        return all;
    }

    /**
     * A copy with one more assignment.
     *
     * @throws InvalidValueException if the value does not fit the property
     */
    public Assignments and(Property property, String value) {
        return and(property, Operator.SET, value);
    }

    /**
     * A copy with one more assignment, of a typed value.
     *
     * @throws InvalidValueException if no face could take the value
     */
    public <T> Assignments and(Setting<T> setting, T value) {
        return setting.after(this, value);
    }

    /**
     * A copy with one more assignment, by any operator.
     *
     * @throws InvalidValueException if the property does not take the operator or the value
     */
    public Assignments and(Property property, Operator operator, String value) {
        return new Assignments(list.and(Assignment.parse(property.target, operator.operation, value)));
    }

    Assignments and(Target target, Action action) {
        return new Assignments(list.and(new Assignment(target, action)));
    }

    /** A copy that admits values which fit their field but which the specification forbids. */
    public Assignments forcing() {
        return new Assignments(list.with(list.options().forcing()));
    }

    /** A copy that first raises OS/2 to the lowest version that has an assigned field or bit. */
    public Assignments upgrading() {
        return new Assignments(list.with(list.options().upgrading()));
    }

    /** A copy in which {@code now} is this time, rather than {@code SOURCE_DATE_EPOCH} or the clock. */
    public Assignments withNow(Instant now) {
        return new Assignments(list.with(list.options().withNow(now)));
    }

    /**
     * A copy whose {@code verticalMetrics} and {@code lineSpacing} give all faces of a family the same metrics, scaled
     * to each one's em, and whose {@code styleName} and {@code STAT=auto} take the other faces into account. The faces
     * are gone through for each such assignment, and are not kept.
     */
    @Override
    public Assignments acrossFamilies(Iterable<Face> faces) {
        return new Assignments(list.acrossFamilies(faces));
    }

    /**
     * Whether a value is locked or forbidden, so that only a face which already has it accepts it. A run over many
     * fonts can then try them all before it writes one.
     */
    @Override
    public boolean hasDoubtfulValue() {
        return list.hasDoubtfulValue();
    }

    /** {@inheritDoc} The result warns of each finding that the face did not have before. */
    @Override
    public Edited apply(Face face) {
        return Checker.all().reviewing(list).apply(face);
    }
}
