package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.edit.Assignments;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;

/**
 * Assignments that remember their lines, so that one which a font refuses can be pointed out. They are kept as text and
 * parsed again for each face, since the dump of ten thousand fonts has a million.
 */
public final class CitedAssignments implements StepAction {
    private final List<Assignment> assignments;
    private final boolean isDoubtful;
    private final BiPredicate<Assignment, Face> isWanted;
    private final BiFunction<List<Assignment>, Face, Assignments> parser;

    private CitedAssignments(
            List<Assignment> assignments,
            boolean isDoubtful,
            BiPredicate<Assignment, Face> isWanted,
            BiFunction<List<Assignment>, Face, Assignments> parser) {
        this.assignments = assignments;
        this.isDoubtful = isDoubtful;
        this.isWanted = isWanted;
        this.parser = parser;
    }

    public static CitedAssignments of(List<Assignment> assignments) {
        return of(assignments, (assignment, face) -> true);
    }

    /** Takes a test of which assignments a face is to get. */
    public static CitedAssignments of(List<Assignment> assignments, BiPredicate<Assignment, Face> isWanted) {
        return new CitedAssignments(
                List.copyOf(assignments),
                Assignment.join(assignments).hasDoubtfulValue(),
                isWanted,
                (some, face) -> Assignment.join(some));
    }

    /** As {@link #of}, but a value that cannot be assigned is refused only once a face is to get it. */
    public static CitedAssignments unlessUnwanted(
            List<Assignment> assignments, BiPredicate<Assignment, Face> isWanted) {
        try {
            return of(assignments, isWanted);
        } catch (InvalidValueException e) {
            return new CitedAssignments(
                    List.copyOf(assignments), true, isWanted, (some, face) -> Assignment.join(some));
        }
    }

    @Override
    public StepAction across(Iterable<Face> faces, Options options) {
        Assignments bound = adjusted(Assignment.join(assignments), options).acrossFamilies(faces);
        return sharing((some, face) -> some.size() == assignments.size() ? bound : Assignment.join(some));
    }

    @Override
    public StepAction alone() {
        return sharing((some, face) -> Assignment.join(some).acrossFamilies(List.of(face)));
    }

    /** Sharing a value is asked for in so many words, so every assignment counts. */
    private StepAction sharing(BiFunction<List<Assignment>, Face, Assignments> otherParser) {
        return new CitedAssignments(assignments, isDoubtful, (assignment, face) -> true, otherParser);
    }

    @Override
    public boolean hasDoubtfulValue() {
        return isDoubtful;
    }

    @Override
    public Edit with(Options options) {
        return face -> {
            List<Assignment> wanted = assignments.stream()
                    .filter(assignment -> isWanted.test(assignment, face))
                    .toList();
            try {
                return make(wanted, face, options);
            } catch (InvalidValueException | EditException refusal) {
                throw Refusals.cited(refusal, culprit(wanted, face, options).line(), face);
            }
        };
    }

    private Edited make(List<Assignment> some, Face face, Options options) {
        return adjusted(parser.apply(some, face), options).apply(face);
    }

    private static Assignments adjusted(Assignments plain, Options options) {
        Assignments all = options.force() ? plain.forcing() : plain;
        all = options.upgrade() ? all.upgrading() : all;
        return options.now() == null ? all : all.withNow(options.now());
    }

    /** The last assignment of the shortest run from the start that the face refuses. */
    private Assignment culprit(List<Assignment> made, Face face, Options options) {
        int accepted = 0;
        for (int refused = made.size(); refused - accepted > 1; ) {
            int middle = (accepted + refused) / 2;
            try {
                make(made.subList(0, middle), face, options);
                accepted = middle;
            } catch (FontException e) {
                refused = middle;
            }
        }
        return made.get(accepted);
    }
}
