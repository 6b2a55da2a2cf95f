package dev.fontmend.batch;

import java.util.List;

/** How a run ended. A font that an edit writes to several files counts once for each. */
public final class Summary {
    private final int total;
    private final int changed;
    private final List<Failure> failures;
    private final boolean calledOff;

    Summary(int total, int changed, List<Failure> failures, boolean calledOff) {
        this.total = total;
        this.changed = changed;
        this.failures = List.copyOf(failures);
        this.calledOff = calledOff;
    }

    /** The number of fonts. */
    public int total() {
        return total;
    }

    /** How many of them {@linkplain Outcome#isChanged changed}. */
    public int changed() {
        return changed;
    }

    /** The fonts that failed, in order. */
    public List<Failure> failures() {
        return failures;
    }

    /**
     * Whether the failures kept all fonts from being written: a collection would have lacked a member, or some fonts
     * refuse a {@linkplain dev.fontmend.Edit#hasDoubtfulValue doubtful value}. Of those, the listener hears only the
     * first.
     */
    public boolean isCalledOff() {
        return calledOff;
    }

    /** One line for people. */
    @Override
    public String toString() {
        return calledOff
                ? failures.size() + " of " + total
                        + (failures.get(0).isBadValue() ? " fonts refuse a value" : " fonts failed")
                        + ", so nothing was written"
                : changed + " changed, " + (total - changed - failures.size()) + " unchanged, " + failures.size()
                        + " failed";
    }
}
