package dev.fontmend.internal.editing.setting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/**
 * Line metrics and the clipping region of a face, or of a family, as distances from the baseline.
 *
 * @param height that of the tallest line, which in a family may be less than the sum of the parts
 * @param capitals their height; 0 where it is unknown or not needed
 * @param glyphs the region that holds every glyph
 * @param letters the region that holds every letter, though not a tall mark or symbol
 */
record Envelope(int unitsPerEm, int ascent, int descent, int gap, int height, int capitals, Clip glyphs, Clip letters) {
    /** How far above and below the baseline Windows draws. */
    record Clip(int ascent, int descent) {
        /** Windows also takes this region for the line, so one tall mark must not make it over 1.5 times too high. */
        boolean isFarTallerThan(int lineHeight) {
            return 2L * (ascent + descent) > 3L * lineHeight;
        }
    }

    /**
     * The smallest envelope that holds every member, when scaled to that member's em. Its own em is the largest among
     * them.
     */
    static Envelope around(List<Envelope> members) {
        int em = members.stream().mapToInt(Envelope::unitsPerEm).max().orElseThrow();
        return new Envelope(
                em,
                widest(members, em, Envelope::ascent),
                widest(members, em, Envelope::descent),
                widest(members, em, Envelope::gap),
                widest(members, em, Envelope::height),
                medianCapitals(members, em),
                widestClip(members, em, Envelope::glyphs),
                widestClip(members, em, Envelope::letters));
    }

    /**
     * Capitals often grow with the weight, so centring on the tallest would leave the text of every other face too low.
     * Of two in the middle, the lower one counts, since that is usually the regular's.
     */
    private static int medianCapitals(List<Envelope> members, int em) {
        int[] heights = members.stream()
                .mapToInt(member -> scale(member.capitals, member.unitsPerEm, em))
                .sorted()
                .toArray();
        return heights[(heights.length - 1) / 2];
    }

    private static Clip widestClip(List<Envelope> members, int em, Function<Envelope, Clip> clip) {
        return new Clip(
                widest(members, em, member -> clip.apply(member).ascent()),
                widest(members, em, member -> clip.apply(member).descent()));
    }

    /** What the Windows metrics are to cover. */
    Clip clip() {
        return glyphs.isFarTallerThan(height) ? letters : glyphs;
    }

    /** Ignores a member whose value differs from the result only by rounding, so that a second run changes nothing. */
    private static int widest(List<Envelope> members, int em, ToIntFunction<Envelope> part) {
        int widest = 0;
        for (Envelope member : members.stream()
                .sorted(Comparator.comparingInt(Envelope::unitsPerEm).reversed())
                .toList()) {
            if (scale(widest, em, member.unitsPerEm) < part.applyAsInt(member)) {
                widest = scale(part.applyAsInt(member), member.unitsPerEm, em);
            }
        }
        return widest;
    }

    private static int scale(int value, int fromEm, int toEm) {
        return (int) Math.round((double) value * toEm / fromEm);
    }

    Envelope scaledTo(int em) {
        IntUnaryOperator scale = value -> scale(value, unitsPerEm, em);
        return new Envelope(
                em,
                scale.applyAsInt(ascent),
                scale.applyAsInt(descent),
                scale.applyAsInt(gap),
                scale.applyAsInt(height),
                scale.applyAsInt(capitals),
                new Clip(scale.applyAsInt(glyphs.ascent), scale.applyAsInt(glyphs.descent)),
                new Clip(scale.applyAsInt(letters.ascent), scale.applyAsInt(letters.descent)));
    }

    /**
     * Adds or removes the difference evenly above and below the baseline. If that would leave no ascent or no descent,
     * the gap shrinks first.
     */
    Envelope withLineHeight(BigDecimal ems) {
        int wanted = ems.multiply(BigDecimal.valueOf(unitsPerEm))
                .setScale(0, RoundingMode.HALF_UP)
                .intValue();
        int extra = wanted - ascent - descent - gap;
        Envelope even = withLine(ascent + extra - extra / 2, descent + extra / 2, gap);
        return (even.ascent > 0 && even.descent >= 0) || gap == 0
                ? even
                : withLine(ascent, descent, Math.max(0, gap + extra)).withLineHeight(ems);
    }

    /** The gap goes into the ascent and descent, since platforms do not agree on which side of the line it lies. */
    Envelope centered() {
        int below = Math.floorDiv(ascent + descent + gap - capitals, 2);
        return withLine(ascent + descent + gap - below, below, 0);
    }

    Envelope withLine(int above, int below, int between) {
        return new Envelope(unitsPerEm, above, below, between, above + below + between, capitals, glyphs, letters);
    }
}
