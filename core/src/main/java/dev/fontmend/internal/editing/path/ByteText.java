package dev.fontmend.internal.editing.path;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.text.Escapes;
import java.util.Arrays;
import java.util.HexFormat;

/** Bytes as users read and write them: text in ASCII with backslash escapes, and other bytes in hexadecimal. */
final class ByteText {
    private ByteText() {}

    /** Text of a fixed length is shown without the zeros that pad it. */
    static String text(Run run, byte[] bytes) {
        if (run.kind() != Run.Kind.TEXT) {
            return bytes.length == 0
                    ? ""
                    : "0x" + HexFormat.of().withUpperCase().formatHex(bytes);
        }
        int length = bytes.length;
        while (run.fixedCount().isPresent() && length > 0 && bytes[length - 1] == 0) {
            length--;
        }
        return Escapes.bytes(new String(bytes, 0, length, ISO_8859_1));
    }

    static byte[] parse(Run run, String text) {
        boolean isText = run.kind() == Run.Kind.TEXT;
        byte[] bytes = isText ? ascii(text) : hexadecimal(text);
        int room = run.fixedCount().orElse(bytes.length);
        if (bytes.length > room || (!isText && bytes.length < room)) {
            throw new InvalidValueException(
                    Escapes.quoted(text) + " has " + bytes.length + " bytes, and " + run.name() + " holds " + room);
        }
        return Arrays.copyOf(bytes, room);
    }

    private static byte[] ascii(String text) {
        String undone = Escapes.undo(text);
        if (text.chars().anyMatch(c -> c > 0x7F) || undone.chars().anyMatch(c -> c > 0xFF)) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not ASCII; write any other byte as \\xNN");
        }
        return undone.getBytes(ISO_8859_1);
    }

    private static byte[] hexadecimal(String text) {
        try {
            return HexFormat.of().parseHex(text.replaceAll("\\s", "").replaceFirst("^0[xX]", ""));
        } catch (IllegalArgumentException e) {
            throw new InvalidValueException(Escapes.quoted(text) + " is not pairs of hexadecimal digits");
        }
    }
}
