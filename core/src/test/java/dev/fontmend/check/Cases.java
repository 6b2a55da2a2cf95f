package dev.fontmend.check;

import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.testfonts.TestFont;
import org.junit.jupiter.params.provider.Arguments;

/** Short ways to write a font that trips a rule. */
final class Cases {
    private Cases() {}

    static TestFont font() {
        return TestFont.regular();
    }

    static TestFont bold() {
        return font().named("Test", "Bold").panose(2, 0, 8, 3, 0, 0, 0, 0, 0, 0);
    }

    static Arguments trips(String rule, TestFont font) {
        return arguments(rule, font.bytes());
    }
}
