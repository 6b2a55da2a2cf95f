package dev.fontmend.findings;

import dev.fontmend.check.Severity;
import dev.fontmend.internal.text.Spelling;

/** The colours of the formats for people, as a terminal's escape sequences. */
record Styling(boolean inColour) {
    String of(Severity severity) {
        return paint(severity == Severity.ERROR ? "1;31" : "33", Spelling.ofConstant(severity));
    }

    String bold(String text) {
        return paint("1", text);
    }

    String dim(String text) {
        return paint("2", text);
    }

    private String paint(String code, String text) {
        return inColour ? "\u001B[" + code + "m" + text + "\u001B[0m" : text;
    }
}
