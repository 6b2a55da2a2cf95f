package dev.fontmend.check;

import java.util.Comparator;

/** A length with the em that it is measured in, so that faces with different ems can be compared. */
record Length(int units, int em) {
    static final Comparator<Length> BY_SIZE =
            Comparator.comparingDouble(length -> Math.abs((double) length.units) / length.em);

    int in(int otherEm) {
        return (int) Math.round((double) units * otherEm / em);
    }

    /** Allows for the rounding that scaling to another em brings. */
    boolean isSameAs(Length other) {
        return Math.abs((long) units * other.em - (long) other.units * em) < Math.max(em, other.em);
    }

    Length orLarger(Length other) {
        return BY_SIZE.compare(other, this) > 0 ? other : this;
    }
}
