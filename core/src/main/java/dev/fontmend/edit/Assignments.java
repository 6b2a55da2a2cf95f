package dev.fontmend.edit;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Operators;
import dev.fontmend.internal.editing.assign.TemplateText;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.names.BorrowedNames;
import dev.fontmend.internal.editing.names.NameTarget;
import dev.fontmend.internal.format.sfnt.Tag;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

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
        SET("="),
        /** {@code :=} gives the value of a {@link Template}, filled in from the face as it is by then. */
        FILL(":="),
        /** {@code +=} adds to a number, sets bits, or appends text that is not there yet. */
        ADD("+="),
        /** {@code -=} takes from a number, clears bits, or removes text wherever it stands. */
        REMOVE("-=");

        private final String sign;

        Operator(String sign) {
            this.sign = sign;
        }

        /** The operator as it is written. */
        @Override
        public String toString() {
            return sign;
        }
    }

    private record Assignment(Target target, Target.Action action) {}

    private final List<Assignment> assignments;
    private final Target.Options options;

    private Assignments(List<Assignment> assignments, Target.Options options) {
        this.assignments = assignments;
        this.options = options;
    }

    /** No assignments yet. */
    public static Assignments none() {
        return new Assignments(List.of(), Target.Options.DEFAULTS);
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
        try {
            return and(property.target, parse(property.target, operator, value));
        } catch (InvalidValueException e) {
            InvalidValueException named = new InvalidValueException(
                    placeIn(property.toString(), e).orElse(property.toString()) + ": " + e.problem());
            // A list that came from a patch knows which of its lines is wrong.
            throw e.file()
                    .filter(place -> !place.startsWith(property + ":"))
                    .map(named::in)
                    .orElse(named);
        }
    }

    /** Such as "STAT:3", for a refusal of a later line of a value. The name of the font will take the place of its file. */
    private static Optional<String> placeIn(String label, InvalidValueException refusal) {
        return refusal.file().filter(place -> place.startsWith(label + ":") && !place.equals(label + ":1"));
    }

    Assignments and(Target target, Target.Action action) {
        List<Assignment> more = new ArrayList<>(assignments);
        more.add(new Assignment(target, action));
        return new Assignments(more, options);
    }

    private static Target.Action parse(Target target, Operator operator, String value) {
        if (operator == Operator.FILL) {
            return Operators.fill(target, new TemplateText(value, target));
        }
        return operator == Operator.SET
                ? Operators.set(target, value)
                : Operators.adjust(target, value, operator == Operator.ADD);
    }

    /** A copy that admits values which fit their field but which the specification forbids. */
    public Assignments forcing() {
        return new Assignments(assignments, new Target.Options(true, options.upgrade(), options.now()));
    }

    /** A copy that first raises OS/2 to the lowest version that has an assigned field or bit. */
    public Assignments upgrading() {
        return new Assignments(assignments, new Target.Options(options.force(), true, options.now()));
    }

    /** A copy in which {@code now} is this time, rather than {@code SOURCE_DATE_EPOCH} or the clock. */
    public Assignments withNow(Instant now) {
        return new Assignments(assignments, new Target.Options(options.force(), options.upgrade(), now));
    }

    /**
     * A copy whose {@code verticalMetrics} and {@code lineSpacing} give all faces of a family the same metrics, scaled to
     * each one's em, and whose {@code styleName} and {@code STAT=auto} take the other faces into account. The faces are
     * gone through for each such assignment, and are not kept.
     */
    @Override
    public Assignments acrossFamilies(Iterable<Face> faces) {
        List<Assignment> bound = new ArrayList<>();
        for (Assignment assignment : assignments) {
            Assignments earlier = new Assignments(List.copyOf(bound), options);
            bound.add(new Assignment(
                    assignment.target,
                    assignment.action.across(faces, face -> earlier.apply(face).face())));
        }
        return new Assignments(bound, options);
    }

    /**
     * Whether a value is locked or forbidden, so that only a face which already has it accepts it. A run over many fonts
     * can then try them all before it writes one.
     */
    @Override
    public boolean hasDoubtfulValue() {
        for (Assignment assignment : assignments) {
            if (assignment.action.isDoubtful()) {
                return true;
            }
        }
        return false;
    }

    /** {@inheritDoc} The result warns of fields that the assignments left in conflict. */
    @Override
    public Edited apply(Face face) {
        return Draft.edit(face, draft -> {
            for (Assignment assignment : assignments) {
                for (String warning : assignment.action.warnings()) {
                    draft.warn(warning);
                }
                Face before = draft.face();
                try {
                    assignment.action.apply(draft, options);
                } catch (InvalidValueException e) {
                    throw placeIn(assignment.target.label(), e)
                            .map(place -> new InvalidValueException(place + ": " + e.problem()))
                            .orElse(e);
                }
                // What is done to all names is meant for the borrowed ones too.
                if ((before.tags().contains(Tag.FVAR) || before.tags().contains(Tag.STAT))
                        && !(assignment.target instanceof NameTarget names && names.isEveryId())) {
                    BorrowedNames.keep(before, draft);
                }
            }
            for (Assignment assignment : assignments) {
                assignment.action.finish(face, draft, options);
            }
            Conflicts.warn(face, draft);
        });
    }
}
