package dev.fontmend;

import dev.fontmend.internal.review.Review;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The outcome of an {@link Edit}. */
public final class Edited {
    private final Face face;
    private final List<Change> changes;
    private final List<String> warnings;

    private final @Nullable Review<Face> review;
    private volatile @Nullable List<String> allWarnings;

    private Edited(Face face, List<Change> changes, List<String> warnings, @Nullable Review<Face> review) {
        this.face = face;
        this.changes = List.copyOf(changes);
        this.warnings = List.copyOf(warnings);
        this.review = review;
    }

    /** A face with the changes that led to it. A warning that is given twice counts once. */
    public static Edited of(Face face, List<Change> changes, List<String> warnings) {
        return new Edited(face, changes, warnings, null);
    }

    /** A face that was left as it is. */
    public static Edited unchanged(Face face) {
        return new Edited(face, List.of(), List.of(), null);
    }

    /** The face after the edit. */
    public Face face() {
        return face;
    }

    /** Every change, in the order in which it was made. */
    public List<Change> changes() {
        return changes;
    }

    /** What a person should know about the result. The first call runs the check that follows an edit. */
    public List<String> warnings() {
        List<String> known = allWarnings;
        if (known == null) {
            Set<String> distinct = new LinkedHashSet<>(warnings);
            distinct.addAll(review == null ? List.of() : review.warningsOn(face));
            known = List.copyOf(distinct);
            allWarnings = known;
        }
        return known;
    }

    /** The outcome of a further edit, with the changes and warnings of both. A finding that it mends is not warned of. */
    public Edited then(Edit edit) {
        Edited next = edit.apply(face);
        List<Change> allChanges = new ArrayList<>(changes);
        allChanges.addAll(next.changes);
        List<String> bothWarnings = new ArrayList<>(warnings);
        bothWarnings.addAll(next.warnings);
        return new Edited(next.face, allChanges, bothWarnings, review == null ? next.review : next.reviewAfter(review));
    }

    /**
     * For fontmend's own use: a program calls {@code Checker.reviewing}.
     *
     * @hidden
     */
    @SuppressWarnings({"exports", "InvalidBlockTag"})
    public Edited reviewedBy(Review<Face> outer) {
        return new Edited(face, changes, warnings, reviewAfter(outer));
    }

    private Review<Face> reviewAfter(Review<Face> earlier) {
        return review == null ? earlier : earlier.followedBy(review);
    }
}
