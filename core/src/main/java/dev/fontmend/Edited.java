package dev.fontmend;

import dev.fontmend.internal.review.Review;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The outcome of an {@link Edit}. */
public final class Edited {
    private final Face face;
    private final Account account;

    private final @Nullable Review<Face> review;
    private volatile @Nullable List<String> allWarnings;

    private volatile @Nullable List<Change> allChanges;

    /** What one edit of a chain reported. It links to the one before, so that a further edit copies nothing. */
    private record Account(@Nullable Account earlier, List<Change> changes, List<String> warnings) {
        <T> List<T> all(Function<Account, List<T>> part) {
            Deque<List<T>> parts = new ArrayDeque<>();
            for (Account one = this; one != null; one = one.earlier) {
                parts.push(part.apply(one));
            }
            List<T> all = new ArrayList<>();
            for (List<T> one : parts) {
                all.addAll(one);
            }
            return Collections.unmodifiableList(all);
        }

        List<Change> allChanges() {
            return earlier == null ? changes : all(Account::changes);
        }

        List<String> allWarnings() {
            return earlier == null ? warnings : all(Account::warnings);
        }
    }

    private Edited(Face face, Account account, @Nullable Review<Face> review) {
        this.face = face;
        this.account = account;
        this.review = review;
    }

    /** A face with the changes that led to it. A warning that is given twice counts once. */
    public static Edited of(Face face, List<Change> changes, List<String> warnings) {
        return new Edited(face, new Account(null, List.copyOf(changes), List.copyOf(warnings)), null);
    }

    /** A face that was left as it is. */
    public static Edited unchanged(Face face) {
        return of(face, List.of(), List.of());
    }

    /** The face after the edit. */
    public Face face() {
        return face;
    }

    /** Every change, in the order in which it was made. */
    public List<Change> changes() {
        List<Change> known = allChanges;
        if (known == null) {
            known = account.allChanges();
            allChanges = known;
        }
        return known;
    }

    /** What a person should know about the result. The first call runs the check that follows an edit. */
    public List<String> warnings() {
        List<String> known = allWarnings;
        if (known == null) {
            Set<String> distinct = new LinkedHashSet<>(account.allWarnings());
            distinct.addAll(review == null ? List.of() : review.warningsOn(face));
            known = List.copyOf(distinct);
            allWarnings = known;
        }
        return known;
    }

    /**
     * The outcome of a further edit, with the changes and warnings of both. A finding that it mends is not warned of.
     */
    public Edited then(Edit edit) {
        if (edit instanceof Review<?> unknown) {
            // The rules hand over their review as an edit, so that no public method has to name an internal type.
            @SuppressWarnings("unchecked") // An edit can only be a review of faces.
            Review<Face> outer = (Review<Face>) unknown;
            return new Edited(face, account, reviewAfter(outer));
        }
        Edited next = edit.apply(face);
        Account both = new Account(account, next.changes(), next.account.allWarnings());
        return new Edited(next.face, both, review == null ? next.review : next.reviewAfter(review));
    }

    private Review<Face> reviewAfter(Review<Face> earlier) {
        return review == null ? earlier : earlier.followedBy(review);
    }
}
