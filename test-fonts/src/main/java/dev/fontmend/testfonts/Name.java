package dev.fontmend.testfonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;

import java.nio.ByteBuffer;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One record of a name table.
 *
 * @param bytes the stored bytes, as the characters 0 to 255
 */
public record Name(int platform, int encoding, int language, int id, String bytes) {
    public static Name windows(int id, String text) {
        return windows(0x409, id, text);
    }

    public static Name windows(int language, int id, String text) {
        return new Name(3, 1, language, id, new String(text.getBytes(UTF_16BE), ISO_8859_1));
    }

    public static Name mac(int id, String ascii) {
        return new Name(1, 0, 0, id, ascii);
    }

    List<Integer> key() {
        return List.of(platform, encoding, language, id);
    }

    /** The text of a UTF-16 record. */
    public String text() {
        return new String(bytes.getBytes(ISO_8859_1), UTF_16BE);
    }

    /** Format 1 if there are language tags. */
    public static byte[] table(List<Name> names, String... languageTags) {
        int tagBytes = languageTags.length == 0 ? 0 : 2 + 4 * languageTags.length;
        Data table = new Data().u16(tagBytes == 0 ? 0 : 1, names.size(), 6 + 12 * names.size() + tagBytes);
        Data storage = new Data();
        for (Name name : names) {
            table.u16(name.platform, name.encoding, name.language, name.id, name.bytes.length(), storage.size());
            storage.text(name.bytes);
        }
        if (tagBytes > 0) {
            table.u16(languageTags.length);
        }
        for (String tag : languageTags) {
            table.u16(2 * tag.length(), storage.size());
            storage.bytes(tag.getBytes(UTF_16BE));
        }
        return table.bytes(storage.toArray()).toArray();
    }

    public static List<Name> read(byte[] table) {
        ByteBuffer in = ByteBuffer.wrap(table);
        return IntStream.range(0, in.getChar(2))
                .map(i -> 6 + 12 * i)
                .mapToObj(at -> new Name(
                        in.getChar(at),
                        in.getChar(at + 2),
                        in.getChar(at + 4),
                        in.getChar(at + 6),
                        new String(table, in.getChar(4) + in.getChar(at + 10), in.getChar(at + 8), ISO_8859_1)))
                .toList();
    }
}
