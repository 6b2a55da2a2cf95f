package dev.fontmend.css;

import dev.fontmend.Face;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How much room running text takes in a font, in ems.
 *
 * @param advance that of the average character of English prose
 * @param descent positive below the baseline
 */
record TextSize(double advance, double ascent, double descent, double lineGap) {
    /** Why a face cannot be measured, for a message. */
    static final String LACK = "it lacks the Latin letters a to z, the space or line metrics";

    /** How often each of a to z occurs among 10,000 letters of English. */
    private static final int[] LETTERS = {
        817, 149, 278, 425, 1270, 223, 202, 609, 697, 15, 77, 403, 241, 675, 751, 193, 10, 599, 633, 906, 276, 98, 236,
        15, 197, 5
    };

    // Roughly what else comes with those 10,000 letters.
    private static final int SPACES = 2100;
    private static final int COMMAS = 110;
    private static final int FULL_STOPS = 110;
    private static final double SHARE_OF_CAPITALS = 0.03;

    /**
     * Measures a face; empty if it lacks the space, one of a to z, or line metrics.
     *
     * @param location positions by the tag of their axis. An axis that the face lacks is passed over
     */
    static Optional<TextSize> of(Face face, Map<String, Double> location) {
        VariedMetrics metrics = new VariedMetrics(face, location);
        OptionalDouble advance = averageAdvance(metrics);
        Optional<LineMetrics> line = LineMetrics.effective(face).filter(found -> !found.isUnset());
        double em = Tables.getOr(face, HeadFields.UNITS_PER_EM, 0);
        if (advance.isEmpty() || advance.getAsDouble() <= 0 || line.isEmpty() || em == 0) {
            return Optional.empty();
        }
        return Optional.of(new TextSize(
                advance.getAsDouble() / em,
                Math.max(0, line.get().ascender() + metrics.delta(Os2Fields.S_TYPO_ASCENDER)) / em,
                Math.abs(line.get().descender() + metrics.delta(Os2Fields.S_TYPO_DESCENDER)) / em,
                Math.max(0, line.get().gap() + metrics.delta(Os2Fields.S_TYPO_LINE_GAP)) / em));
    }

    /** A missing capital counts as its small letter, and a missing comma or full stop as a space. */
    private static OptionalDouble averageAdvance(VariedMetrics metrics) {
        OptionalDouble space = metrics.advance(' ');
        if (space.isEmpty()) {
            return space;
        }
        double total = SPACES * space.getAsDouble()
                + COMMAS * metrics.advance(',').orElse(space.getAsDouble())
                + FULL_STOPS * metrics.advance('.').orElse(space.getAsDouble());
        int count = SPACES + COMMAS + FULL_STOPS;
        for (int i = 0; i < LETTERS.length; i++) {
            OptionalDouble small = metrics.advance('a' + i);
            if (small.isEmpty()) {
                return small;
            }
            double capital = metrics.advance('A' + i).orElse(small.getAsDouble());
            total += LETTERS[i] * (SHARE_OF_CAPITALS * capital + (1 - SHARE_OF_CAPITALS) * small.getAsDouble());
            count += LETTERS[i];
        }
        return OptionalDouble.of(total / count);
    }
}
