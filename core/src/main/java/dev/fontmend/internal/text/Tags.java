package dev.fontmend.internal.text;

import dev.fontmend.error.InvalidValueException;

/** Four-byte tags, held as four characters from 0 to 255. */
public final class Tags {
    private Tags() {}

    /** Pads a short tag with spaces. */
    public static String padded(String tag) {
        if (tag.length() > 4) {
            throw new InvalidValueException("'" + tag + "' is not a tag: a tag has at most four characters");
        }
        for (int i = 0; i < tag.length(); i++) {
            if (tag.charAt(i) > 0xFF) {
                throw new InvalidValueException("'" + tag + "' is not a tag: a tag is ASCII");
            }
        }
        return tag + " ".repeat(4 - tag.length());
    }

    public static long toNumber(String tag) {
        String padded = padded(tag);
        long number = 0;
        for (int i = 0; i < 4; i++) {
            number = number << 8 | padded.charAt(i);
        }
        return number;
    }

    public static String fromNumber(long number) {
        char[] tag = new char[4];
        for (int i = 0; i < 4; i++) {
            tag[i] = (char) (number >> (24 - 8 * i) & 0xFF);
        }
        return new String(tag);
    }

    public static boolean isPrintable(String tag) {
        return tag.chars().allMatch(c -> c >= 0x20 && c < 0x7F);
    }

    /** A table's tag as messages name it. */
    public static String display(String tag) {
        return Escapes.bytes(tag).stripTrailing();
    }
}
