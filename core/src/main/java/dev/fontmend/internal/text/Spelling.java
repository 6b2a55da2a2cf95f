package dev.fontmend.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** Forgiving comparison of the names that people type. */
public final class Spelling {
    private Spelling() {}

    /** Lower case without anything but letters and digits: for suggestions and a font's own text, never for input. */
    public static String fold(String name) {
        char[] text = name.toCharArray();
        int length = 0;
        for (char c : text) {
            if (c >= 'a' && c <= 'z') {
                text[length++] = c;
            } else if (Character.isLetterOrDigit(c)) {
                text[length++] = Character.toLowerCase(c);
            }
        }
        return new String(text, 0, length);
    }

    /**
     * Whether a typed name is a known one, in any letter case and with or without a hyphen, underscore or space between
     * its letters, so that {@code Semi-Bold} and {@code SEMI_BOLD} are one name. Where the known name has a sign
     * itself, a joining sign such as {@code +} or {@code /} may stand for it. No other character is passed over.
     */
    public static boolean same(String typed, String known) {
        String text = Scalars.trim(typed);
        String name = known.stripTrailing();
        int at = 0;
        int place = 0;
        while (at < text.length() && place < name.length()) {
            int letter = nextLetter(text, at);
            int wanted = nextLetter(name, place);
            String signs = text.substring(at, letter);
            boolean isInside = at > 0 && letter < text.length();
            if (!signs.equals(name.substring(place, wanted)) && !(isInside && separates(signs, wanted > place))) {
                return false;
            }
            if (letter == text.length() || wanted == name.length()) {
                return letter == text.length() && wanted == name.length();
            }
            if (Character.toLowerCase(text.charAt(letter)) != Character.toLowerCase(name.charAt(wanted))) {
                return false;
            }
            at = letter + 1;
            place = wanted + 1;
        }
        return at == text.length() && place == name.length();
    }

    private static int nextLetter(String text, int from) {
        int at = from;
        while (at < text.length() && !Character.isLetterOrDigit(text.charAt(at))) {
            at++;
        }
        return at;
    }

    private static boolean separates(String signs, boolean isExpected) {
        String sign = Scalars.trim(signs);
        return sign.isEmpty()
                || (sign.length() == 1 && ("-_\u2011\u2013".contains(sign) || (isExpected && "+,|&/".contains(sign))));
    }

    public static boolean isAmong(String name, Collection<String> names) {
        for (String other : names) {
            if (same(name, other)) {
                return true;
            }
        }
        return false;
    }

    /** "; did you mean X?" for the nearest candidate, or nothing if none is near. */
    public static String suggestion(String typed, Collection<String> candidates) {
        return nearest(typed, candidates)
                .map(near -> "; did you mean " + near + "?")
                .orElse("");
    }

    /** The candidate that a misspelt name most likely means, if any is near. */
    public static Optional<String> nearest(String typed, Collection<String> candidates) {
        String folded = fold(typed.substring(0, Math.min(typed.length(), 64)));
        Optional<String> nearest = Optional.empty();
        int least = Math.max(2, folded.length() / 3) + 1;
        for (String candidate : candidates) {
            String other = fold(candidate);
            int distance = distance(folded, other);
            if (folded.length() >= 4 && other.contains(folded)) {
                distance = Math.min(distance, other.endsWith(folded) ? 1 : 2);
            }
            if (distance < least) {
                least = distance;
                nearest = Optional.of(candidate);
            }
        }
        return nearest;
    }

    /** "1 font", "2 fonts". */
    public static String count(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    private static int distance(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, j -> j);
        for (int i = 1; i <= from.length(); i++) {
            int diagonal = row[0];
            row[0] = i;
            for (int j = 1; j <= to.length(); j++) {
                int replaced = diagonal + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }

    /** BOLD_ITALIC as users type it: bold-italic. */
    public static String ofConstant(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** The first few of a list, and how many more there are. */
    public static String some(List<String> items) {
        return items.size() <= 4
                ? String.join(", ", items)
                : String.join(", ", items.subList(0, 3)) + " and " + (items.size() - 3) + " more";
    }
}
