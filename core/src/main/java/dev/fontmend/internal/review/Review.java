package dev.fontmend.internal.review;

import java.util.List;

/**
 * The check that is still to be made on the result of an edit. It waits until somebody asks for the warnings, so a
 * chain of edits is checked once, at its end, and an edit that is only tried out is not checked at all.
 *
 * @param <R> the result, which this package lies below and cannot name
 */
public interface Review<R> {
    List<String> warningsOn(R result);

    /** One review that stands for this one and for that of an edit which began later. */
    Review<R> followedBy(Review<R> later);
}
