package dev.fontmend.internal.text;

/** The few colours that text on a terminal gets. */
public enum Colour {
    BOLD("1"),
    DIM("2"),
    RED("1;31"),
    YELLOW("33");

    private final String code;

    Colour(String code) {
        this.code = code;
    }

    public String around(String text) {
        return "\u001B[" + code + "m" + text + "\u001B[0m";
    }
}
