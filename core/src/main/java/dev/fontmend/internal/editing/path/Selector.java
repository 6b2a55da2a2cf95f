package dev.fontmend.internal.editing.path;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import java.util.regex.Pattern;

/**
 * What stands in square brackets after an array.
 *
 * @param position counted from 0 or, if it is negative, from the end
 */
record Selector(Kind kind, int position, String key) {
    enum Kind {
        EVERY,
        POSITION,
        KEY
    }

    static final Selector EVERY = new Selector(Kind.EVERY, 0, "");

    private static final Pattern POSITION = Pattern.compile("-?\\d+");
    private static final Pattern BARE_KEY = Pattern.compile("\\p{L}([\\p{L}\\p{N} ._+-]*[\\p{L}\\p{N}])?");
    private static final Pattern QUOTABLE_KEY = Pattern.compile("[\\p{L}\\p{N} ._+-]+");

    static Selector at(int position) {
        return new Selector(Kind.POSITION, position, "");
    }

    static Selector ofKey(String key) {
        return new Selector(Kind.KEY, 0, key);
    }

    /** Takes the text between the brackets, where it is not in quotes. */
    static Selector parse(String typed) {
        String text = Scalars.trim(typed);
        if (text.isEmpty()) {
            throw new InvalidValueException("[] selects nothing; write a position such as [0], a key, or [*] for all");
        }
        if (!POSITION.matcher(text).matches()) {
            return text.equals("*") ? EVERY : ofKey(text);
        }
        try {
            return at(Integer.parseInt(text));
        } catch (NumberFormatException e) {
            throw new InvalidValueException("no array has a position " + Escapes.shortened(text));
        }
    }

    /** Whether a path with this key can be typed back everywhere, in a template and in a list of fields too. */
    static boolean isTypable(String key) {
        return QUOTABLE_KEY.matcher(key).matches();
    }

    @Override
    public String toString() {
        return switch (kind) {
            case EVERY -> "[*]";
            case POSITION -> "[" + position + "]";
            case KEY ->
                BARE_KEY.matcher(key).matches()
                        ? "[" + key + "]"
                        : "[\"" + Escapes.controls(key.replace("\\", "\\\\")).replace("\"", Escapes.code('"')) + "\"]";
        };
    }
}
