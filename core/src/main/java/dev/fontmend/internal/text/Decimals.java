package dev.fontmend.internal.text;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Numbers as templates and expressions compute with them. Unlike in {@link Scalars}, a comma is never a decimal mark
 * and a leading zero means nothing, so the 010 of the version 1.010 is ten.
 */
public final class Decimals {
    /** The most digits on each side of the point. */
    public static final int MAX_DIGITS = 30;

    private static final Pattern DECIMAL =
            Pattern.compile("[+-]?(\\d{1,%1$d}(\\.\\d{1,%1$d})?|\\.\\d{1,%1$d})".replace("%1$d", "" + MAX_DIGITS));

    private Decimals() {}

    /** A decimal number, or a whole one after 0x or 0b. */
    public static Optional<BigDecimal> parse(String text) {
        String number = Scalars.trim(text);
        return DECIMAL.matcher(number).matches()
                ? Optional.of(new BigDecimal(number))
                : Scalars.integer(number).map(BigDecimal::new).filter(whole -> whole.precision() <= MAX_DIGITS);
    }
}
