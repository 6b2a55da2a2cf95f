package dev.fontmend.internal.editing.engine;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * How an edit is made.
 *
 * @param force whether values that the specification forbids are admitted
 * @param upgrade whether OS/2 is raised to the version that an assigned field needs
 * @param now the time that the value {@code now} stands for; null for SOURCE_DATE_EPOCH, or else the clock
 */
public record EditOptions(
        boolean force, boolean upgrade, @Nullable Instant now) {
    public static final EditOptions DEFAULTS = new EditOptions(false, false, null);

    public EditOptions forcing() {
        return new EditOptions(true, upgrade, now);
    }

    public EditOptions upgrading() {
        return new EditOptions(force, true, now);
    }

    public EditOptions withNow(Instant time) {
        return new EditOptions(force, upgrade, time);
    }
}
