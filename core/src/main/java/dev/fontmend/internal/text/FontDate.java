package dev.fontmend.internal.text;

import java.time.Instant;
import java.util.Optional;

/** Dates as fonts store them: seconds since the start of 1904, in UTC. */
public final class FontDate {
    private static final long UNIX_EPOCH = 2_082_844_800L;
    private static final long YEAR_10000 = UNIX_EPOCH + 253_402_300_800L;

    private FontDate() {}

    /** Empty for a number that no date from 1904 to 9999 has. */
    public static Optional<Instant> toInstant(long seconds) {
        return seconds >= 0 && seconds < YEAR_10000
                ? Optional.of(Instant.ofEpochSecond(seconds - UNIX_EPOCH))
                : Optional.empty();
    }

    public static long toSeconds(Instant instant) {
        return instant.getEpochSecond() + UNIX_EPOCH;
    }
}
