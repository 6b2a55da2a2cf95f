package dev.fontmend.patch.internal.step;

import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.AssignmentList;
import dev.fontmend.internal.editing.engine.EditOptions;
import java.util.List;
import java.util.function.BiPredicate;

/**
 * A run of assignments in a step. They are parsed again for each face rather than kept, because the dump of ten
 * thousand fonts has a million of them.
 *
 * @param isWanted tells which of them a face is to get
 */
public record Statements(List<Statement> all, BiPredicate<Statement, Face> isWanted, boolean hasDoubtfulValue)
        implements StepAction {
    /** Throws for a value that no face could take. */
    public static Statements of(List<Statement> all) {
        return of(all, (statement, face) -> true);
    }

    public static Statements of(List<Statement> all, BiPredicate<Statement, Face> isWanted) {
        return new Statements(
                List.copyOf(all),
                isWanted,
                Statement.parse(all, EditOptions.DEFAULTS).hasDoubtfulValue());
    }

    /** As {@link #of}, but a bad value is an error only for a face that is to get it. */
    public static Statements checkedLate(List<Statement> all, BiPredicate<Statement, Face> isWanted) {
        try {
            return of(all, isWanted);
        } catch (InvalidValueException e) {
            return new Statements(List.copyOf(all), isWanted, true);
        }
    }

    @Override
    public Edit with(EditOptions options) {
        return face -> Statement.parse(
                        all.stream().filter(one -> isWanted.test(one, face)).toList(), options)
                .apply(face);
    }

    /** A face gets every assignment here, wanted or not, since the user asked for the family to share its values. */
    @Override
    public StepAction across(Iterable<Face> faces, EditOptions options) {
        AssignmentList shared = Statement.parse(all, options).acrossFamilies(faces);
        return StepAction.of(shared::with, hasDoubtfulValue);
    }

    @Override
    public StepAction alone() {
        return StepAction.of(
                options -> face -> Statement.parse(all, options)
                        .acrossFamilies(List.of(face))
                        .apply(face),
                hasDoubtfulValue);
    }
}
