package dev.fontmend.internal.text;

import java.util.ArrayList;
import java.util.List;

/** Finds the ends of placeholders, which may hold others, in a template or an expression. */
public final class Braces {
    private Braces() {}

    /** The first position of a sign that stands neither inside further braces nor after a backslash, or else -1. */
    public static int find(String text, int from, char sign) {
        int depth = 0;
        for (int i = from; i < text.length(); i += text.charAt(i) == '\\' ? 2 : 1) {
            char c = text.charAt(i);
            if (c == sign && depth == 0) {
                return i;
            }
            depth = Math.max(0, depth + (c == '{' ? 1 : c == '}' ? -1 : 0));
        }
        return -1;
    }

    /** The parts between such signs, with their backslashes. */
    public static List<String> split(String text, char sign) {
        List<String> parts = new ArrayList<>();
        int start = 0;
        for (int end = find(text, 0, sign); end >= 0; end = find(text, start, sign)) {
            parts.add(text.substring(start, end));
            start = end + 1;
        }
        parts.add(text.substring(start));
        return parts;
    }
}
