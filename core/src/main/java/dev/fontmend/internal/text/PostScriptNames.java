package dev.fontmend.internal.text;

import java.text.Normalizer;
import java.util.regex.Pattern;

/** The names by which printers and PDFs know a font. */
public final class PostScriptNames {
    public static final int MAX_LENGTH = 63;

    private static final Pattern REWRITTEN = Pattern.compile("[^A-Za-z0-9._-]");

    /** Given as a range, since naming the block would load all of Unicode's blocks. */
    private static final String COMBINING_ACCENTS = "[\\u0300-\\u036F]";

    private PostScriptNames() {}

    public static boolean isLegal(String name) {
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            if (c <= ' ' || c > '~' || "[](){}<>/%".indexOf(c) >= 0) {
                return false;
            }
        }
        return !name.isEmpty() && name.length() <= MAX_LENGTH;
    }

    /** Keeps only what browsers leave alone in such a name. */
    public static String legal(String name) {
        String kept = REWRITTEN.matcher(ascii(name)).replaceAll("");
        return kept.substring(0, Math.min(kept.length(), MAX_LENGTH));
    }

    /** A family name as letters and digits. Letters that have no ASCII form become their code points. */
    public static String ofFamily(String family) {
        StringBuilder name = new StringBuilder();
        String text = ascii(family);
        for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
            int c = text.codePointAt(at);
            if (Character.isLetterOrDigit(c)) {
                name.append(c < 0x80 ? Character.toString(c) : "u" + Escapes.hex(c, 4));
            }
        }
        return name.toString();
    }

    public static boolean needsCodes(String family) {
        return ascii(family).codePoints().anyMatch(c -> c >= 0x80 && Character.isLetterOrDigit(c));
    }

    /** The text with plain letters for accented ones, such as e for é. Other scripts stay as they are. */
    public static String ascii(String text) {
        if (Encodings.isPlainAscii(text)) {
            return text;
        }
        String bare = Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll(COMBINING_ACCENTS, "");
        String plain =
                "\u00DF=ss \u00C6=AE \u00E6=ae \u0152=OE \u0153=oe \u00D8=O \u00F8=o \u0141=L \u0142=l \u0110=D \u0111=d \u0131=i";
        for (String pair : plain.split(" ", -1)) {
            bare = bare.replace(pair.substring(0, 1), pair.substring(2));
        }
        return Normalizer.normalize(bare, Normalizer.Form.NFC);
    }
}
