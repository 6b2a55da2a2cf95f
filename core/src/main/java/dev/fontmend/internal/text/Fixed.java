package dev.fontmend.internal.text;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Fixed-point numbers, which are 16.16 unless the number of bits after the point is given. */
public final class Fixed {
    private static final int FRACTION_BITS = 16;
    private static final int TYPED_DECIMALS = 3;

    private Fixed() {}

    public static BigDecimal toDecimal(int bits) {
        return toDecimal(bits, FRACTION_BITS);
    }

    /** The shortest decimal that is stored as these bits: 1.001, not 1.00099. */
    public static BigDecimal toDecimal(long bits, int fractionBits) {
        long one = 1L << fractionBits;
        if (bits % one == 0) {
            // Most coordinates are whole, and an exact division is slow.
            return BigDecimal.valueOf(bits / one).setScale(1);
        }
        BigDecimal exact = BigDecimal.valueOf(bits).divide(BigDecimal.valueOf(one));
        for (int scale = 1; ; scale++) {
            BigDecimal rounded = exact.setScale(scale, RoundingMode.HALF_UP);
            if (toBits(rounded, fractionBits).longValue() == bits) {
                return rounded;
            }
        }
    }

    /**
     * The number that the font's maker typed. Many tools cut 2.1 off to the step below it, which reads back as 2.09999,
     * so a number of up to three decimals that lies less than one step away is taken instead.
     */
    public static BigDecimal toIntendedDecimal(int bits) {
        BigDecimal one = BigDecimal.valueOf(1L << FRACTION_BITS);
        BigDecimal near = toDecimal(bits).setScale(TYPED_DECIMALS, RoundingMode.HALF_UP);
        BigDecimal steps = near.multiply(one).subtract(BigDecimal.valueOf(bits)).abs();
        return toDecimal(steps.compareTo(BigDecimal.ONE) < 0 ? toBits(near).intValue() : bits);
    }

    /** The nearest stored value to the {@linkplain #toIntendedDecimal number that the maker typed}. */
    public static BigInteger toIntendedBits(int bits) {
        return toBits(toIntendedDecimal(bits));
    }

    public static BigInteger toBits(BigDecimal value) {
        return toBits(value, FRACTION_BITS);
    }

    /** The nearest stored value, which may be too large for its field. */
    public static BigInteger toBits(BigDecimal value, int fractionBits) {
        return value.multiply(BigDecimal.valueOf(1L << fractionBits))
                .setScale(0, RoundingMode.HALF_UP)
                .toBigInteger();
    }
}
