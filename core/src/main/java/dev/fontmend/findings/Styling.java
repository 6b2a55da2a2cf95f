package dev.fontmend.findings;

import dev.fontmend.check.Severity;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.internal.text.Spelling;

/** The colours of the formats for people. */
record Styling(boolean inColour) {
    String of(Severity severity) {
        return paint(severity == Severity.ERROR ? Colour.RED : Colour.YELLOW, Spelling.ofConstant(severity));
    }

    String bold(String text) {
        return paint(Colour.BOLD, text);
    }

    String dim(String text) {
        return paint(Colour.DIM, text);
    }

    private String paint(Colour colour, String text) {
        return inColour ? colour.around(text) : text;
    }
}
