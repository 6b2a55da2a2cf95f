package dev.fontmend.cli.output;

/** How a run ended. Where several apply, the highest counts. */
public enum ExitCode {
    DONE(0),
    FOUND(1),
    BAD_USAGE(2),
    FAILED(3);

    private final int number;

    ExitCode(int number) {
        this.number = number;
    }

    public int number() {
        return number;
    }

    public ExitCode or(ExitCode other) {
        return other.number > number ? other : this;
    }

    public ExitCode orFound(boolean found) {
        return found ? or(FOUND) : this;
    }
}
