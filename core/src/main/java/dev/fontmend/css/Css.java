package dev.fontmend.css;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.internal.text.Escapes;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.BitSet;
import java.util.List;
import java.util.StringJoiner;

/** The syntax of CSS. Everything is written in ASCII, so that the page's encoding does not matter. */
final class Css {
    private static final int DECIMALS = 3;

    private Css() {}

    static String rule(String family, List<String> descriptors) {
        return "@font-face {\n  font-family: " + string(family) + ";\n  " + String.join(";\n  ", descriptors)
                + ";\n}\n";
    }

    /** Angle brackets and ampersands are escaped too, so that the sheet is safe inside a style element. */
    static String string(String text) {
        StringBuilder quoted = new StringBuilder("\"");
        text.codePoints().forEach(c -> {
            if (c < ' ' || c > '~' || "\"\\<>&".indexOf(c) >= 0) {
                quoted.append('\\').append(Integer.toHexString(c)).append(' ');
            } else {
                quoted.append((char) c);
            }
        });
        return quoted.append('"').toString();
    }

    /** One name of a path as part of a URL, in which {@code #}, {@code ?}, {@code %} and {@code :} have a meaning. */
    static String urlSegment(String name) {
        StringBuilder encoded = new StringBuilder();
        for (byte unit : name.getBytes(UTF_8)) {
            if (unit > 0 && (Character.isLetterOrDigit(unit) || "-._~".indexOf(unit) >= 0)) {
                encoded.append((char) unit);
            } else {
                encoded.append('%').append(Escapes.hex(Byte.toUnsignedInt(unit), 2));
            }
        }
        return encoded.toString();
    }

    static String number(double value) {
        return BigDecimal.valueOf(value)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** The share 0.5 is {@code 50%}. */
    static String percent(double share) {
        return number(100 * share) + "%";
    }

    static String unicodeRange(BitSet characters) {
        StringJoiner ranges = new StringJoiner(", ");
        for (int first = characters.nextSetBit(0); first >= 0; ) {
            int last = characters.nextClearBit(first) - 1;
            ranges.add("U+" + Escapes.hex(first, 1) + (last > first ? "-" + Escapes.hex(last, 1) : ""));
            first = characters.nextSetBit(last + 1);
        }
        return ranges.toString();
    }
}
