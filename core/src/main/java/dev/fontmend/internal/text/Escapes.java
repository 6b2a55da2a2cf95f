package dev.fontmend.internal.text;

import java.util.HexFormat;
import java.util.Locale;

/** Backslash escapes, so that any text or bytes can be shown on one harmless line and typed back. */
public final class Escapes {
    private Escapes() {}

    /** Bytes, given as the characters 0 to 255, in printable ASCII. */
    public static String bytes(String latin1) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < latin1.length(); i++) {
            char c = latin1.charAt(i);
            out.append(c == '\\' ? "\\\\" : c >= 0x20 && c < 0x7F ? String.valueOf(c) : code(c));
        }
        return out.toString();
    }

    /** Text with nothing left in it that moves a terminal's cursor, reorders its line, or commands a CI service. */
    public static String controls(String text) {
        StringBuilder out = new StringBuilder();
        int copied = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            boolean isPlain = c >= ' ' && c <= '~' && c != '[';
            if (!isPlain && (isControl(c) || opensLogCommand(text, i))) {
                out.append(text, copied, i).append(c == '\n' ? "\\n" : c == '\r' ? "\\r" : c == '\t' ? "\\t" : code(c));
                copied = i + 1;
            }
        }
        return copied == 0 ? text : out.append(text, copied, text.length()).toString();
    }

    /** Whether this is the bracket of {@code ##[}, which GitHub Actions obeys anywhere in a line of a job's log. */
    public static boolean opensLogCommand(String text, int at) {
        return text.charAt(at) == '[' && text.startsWith("##", at - 2);
    }

    private static boolean isControl(char c) {
        return Character.isISOControl(c)
                || (c >= 0x2028 && c <= 0x202E)
                || (c >= 0x2066 && c <= 0x2069)
                || c == 0xFEFF
                || c >= 0xFFFE;
    }

    /** The escape that stands for one character. */
    public static String code(char c) {
        return c <= 0xFF ? "\\x" + hex(c, 2) : "\\u" + hex(c, 4);
    }

    /** Upper-case hexadecimal, padded with zeros. */
    public static String hex(long value, int digits) {
        String hex = Long.toHexString(value).toUpperCase(Locale.ROOT);
        return "0".repeat(Math.max(0, digits - hex.length())) + hex;
    }

    /** Undoes the escapes of this class, and {@code \0}. A backslash that starts none stands for itself. */
    public static String undo(String text) {
        StringBuilder out = new StringBuilder();
        int i = 0;
        while (i < text.length()) {
            char next = text.charAt(i) == '\\' && i + 1 < text.length() ? text.charAt(i + 1) : ' ';
            int simple = "\\nrt0".indexOf(next);
            int end = i + (next == 'x' ? 4 : 6);
            if (simple >= 0) {
                out.append("\\\n\r\t\0".charAt(simple));
                i += 2;
            } else if ((next == 'x' || next == 'u')
                    && end <= text.length()
                    && text.substring(i + 2, end).chars().allMatch(HexFormat::isHexDigit)) {
                out.append((char) HexFormat.fromHexDigits(text, i + 2, end));
                i = end;
            } else {
                out.append(text.charAt(i++));
            }
        }
        return out.toString();
    }

    /** What somebody typed, for a message: in quotes, harmless, and cut if it is long. */
    public static String quoted(String text) {
        return "'" + shortened(text) + "'";
    }

    /** The same without quotes. Characters that cannot be seen, and may be what is wrong, become escapes. */
    public static String shortened(String text) {
        StringBuilder out = new StringBuilder();
        for (char c : controls(text.length() > 60 ? text.substring(0, 57) + "..." : text)
                .toCharArray()) {
            out.append(Character.getType(c) == Character.FORMAT ? code(c) : String.valueOf(c));
        }
        return out.toString();
    }
}
