package dev.fontmend.internal.format.cff;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Cursor;
import java.math.BigDecimal;

/** The fractions of a dictionary, which are decimal text in half bytes. */
final class Reals {
    /**
     * What each half byte stands for. The thirteenth is E-, the fourteenth is reserved, and the last ends the number.
     */
    private static final String SYMBOLS = "0123456789.Ee?-";

    private static final int END = 15;
    private static final int MAX_DIGITS = 64;

    private Reals() {}

    static String readText(Cursor in) {
        StringBuilder text = new StringBuilder();
        while (true) {
            int pair = in.u8();
            for (int half : new int[] {pair >> 4, pair & END}) {
                if (half == END) {
                    return text.toString().replace("e", "E-");
                }
                text.append(SYMBOLS.charAt(half));
            }
        }
    }

    static BigDecimal read(Cursor in) {
        String text = readText(in);
        try {
            BigDecimal number = text.length() > MAX_DIGITS ? null : new BigDecimal(text.isEmpty() ? "0" : text);
            if (number != null && Math.abs((long) number.scale()) <= MAX_DIGITS) {
                return number;
            }
        } catch (NumberFormatException malformed) {
            // Refused below, like one that is too long.
        }
        throw in.damaged("a dictionary holds a fraction that is no number");
    }

    static void write(ByteSink out, BigDecimal number) {
        String text = number.toPlainString();
        for (int at = 0; at <= text.length(); at += 2) {
            out.u8(half(text, at) << 4 | half(text, at + 1));
        }
    }

    private static int half(String text, int at) {
        return at < text.length() ? SYMBOLS.indexOf(text.charAt(at)) : END;
    }
}
