package dev.fontmend.internal.setting;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;

/** Line metrics and the clipping region of a face, or of a family, as distances from the baseline. */
record Envelope(int unitsPerEm, int ascent, int descent, int gap, int clipAscent, int clipDescent) {
    /** The least envelope that, scaled to each member's em, holds that member. It is in the largest em among them. */
    static Envelope around(List<Envelope> members) {
        int em = members.stream().mapToInt(Envelope::unitsPerEm).max().orElseThrow();
        return new Envelope(
                em,
                widest(members, em, Envelope::ascent),
                widest(members, em, Envelope::descent),
                widest(members, em, Envelope::gap),
                widest(members, em, Envelope::clipAscent),
                widest(members, em, Envelope::clipDescent));
    }

    /** A member counts as the least value that rounds to its own, so that scaling down and up again gains nothing. */
    private static int widest(List<Envelope> members, int em, ToIntFunction<Envelope> part) {
        return members.stream()
                .mapToInt(member -> (int) Math.ceil((part.applyAsInt(member) - 0.5) * em / member.unitsPerEm))
                .max()
                .orElseThrow();
    }

    Envelope scaledTo(int em) {
        IntUnaryOperator scale = value -> (int) Math.round((double) value * em / unitsPerEm);
        return new Envelope(
                em,
                scale.applyAsInt(ascent),
                scale.applyAsInt(descent),
                scale.applyAsInt(gap),
                scale.applyAsInt(clipAscent),
                scale.applyAsInt(clipDescent));
    }

    /** The difference goes evenly above and below. */
    Envelope withLineHeight(BigDecimal ems) {
        int extra = ems.multiply(BigDecimal.valueOf(unitsPerEm))
                        .setScale(0, RoundingMode.HALF_UP)
                        .intValue()
                - ascent
                - descent
                - gap;
        return new Envelope(unitsPerEm, ascent + extra - extra / 2, descent + extra / 2, gap, clipAscent, clipDescent);
    }
}
