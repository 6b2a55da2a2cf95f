package dev.fontmend.cli.fuzz;

import dev.fontmend.Face;
import dev.fontmend.edit.Assignments;

/** Sound expressions to start from, and the places where one can stand. */
final class Expressions {
    static final String PATCH =
            "params: {v: '1.5'}\nlet: {a: '= {$v} * 2', b: '{name.1|lower}'}\nif: '{$a} > 1'\nname.1-6@mac: '{$b}'\nfill: {name.*@mac: '{name.*@win}', lineGap: '{$a} + 1'}\n";

    private Expressions() {}

    static String[] seeds() {
        return new String[] {
            "{ascender} + {lineGap} / 2 - -0x10 % 3.5",
            "max(abs({descender}), round(1.5), floor({fontRevision}) * ceil(.5), min(1, 2))",
            "{usWeightClass} >= 600 and not has({name.16}) or {name.2} != 'Bold {file|or:x}'",
            "{name.16|or:{name.1|first:2}|upper|slug|length|decimals:1} == \"2\""
        };
    }

    /** As a condition and as a number. */
    static void evaluate(String text, Face face) {
        Target.attempt(() -> Assignments.of("monospace:=(" + text + ")").apply(face));
        Assignments.of("lineGap:=" + text).apply(face);
    }
}
