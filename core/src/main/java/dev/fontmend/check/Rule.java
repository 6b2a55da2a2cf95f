package dev.fontmend.check;

import dev.fontmend.internal.text.Spelling;

/** One thing that a {@link Checker} looks for. */
public final class Rule {
    /** Whether {@link Checker#fix} mends a rule's findings. */
    enum Mending {
        BY_FIX,
        BY_HAND
    }

    private final String name;
    private final Severity severity;
    private final Mending mending;
    private final String description;

    Rule(Enum<?> constant, Severity severity, Mending mending, String description) {
        this.name = Spelling.ofConstant(constant);
        this.severity = severity;
        this.mending = mending;
        this.description = description;
    }

    /** The name, such as {@code table-checksum}. It stays the same in later releases. */
    public String name() {
        return name;
    }

    /** The severity of its findings. */
    public Severity severity() {
        return severity;
    }

    /** Whether {@link Checker#fix} can mend at least some of its findings. */
    public boolean hasFix() {
        return mending == Mending.BY_FIX;
    }

    /** What it looks for. */
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name;
    }
}
