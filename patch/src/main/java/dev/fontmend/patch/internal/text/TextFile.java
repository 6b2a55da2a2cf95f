package dev.fontmend.patch.internal.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.file.InputFile;
import dev.fontmend.internal.text.Encodings;
import dev.fontmend.internal.text.Line;
import dev.fontmend.io.Limits;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.io.ByteOrderMark;

/**
 * A decoded file whose lines end in a line feed.
 *
 * @param folder where the paths in it lead from, if not from the working folder
 */
public record TextFile(String name, Path folder, String text, boolean isCodePageGuessed) {
    /** UTF-32LE comes before UTF-16LE, whose mark is the start of its own. */
    private static final List<ByteOrderMark> MARKS = List.of(
            ByteOrderMark.UTF_8,
            ByteOrderMark.UTF_32LE,
            ByteOrderMark.UTF_32BE,
            ByteOrderMark.UTF_16LE,
            ByteOrderMark.UTF_16BE);

    /** What accented letters, quotation marks and dashes in UTF-8 look like when they are read as Windows-1252. */
    private static final Pattern UTF_8_AS_WESTERN = Pattern.compile(
            "[\\xC2\\xC3][\\xA1-\\xBF]|[\\xC3-\\xC5][\\u0152-\\u02DC\\u2020\\u2021\\u2030\\u2122]|\\xE2[\\u20AC\\u201E\\u201A][^\\x00-\\x7F]");

    public static TextFile read(InputStream in, String name, Path folder, Limits limits) throws IOException {
        byte[] bytes;
        try {
            bytes = InputFile.read(in, limits.maxPatchSize());
        } catch (LimitExceededException e) {
            throw e.in(name);
        }
        Charset charset = unicodeForm(bytes);
        Optional<String> unicode = decode(bytes, charset);
        boolean mayBeLegacy = charset.equals(UTF_8) && !startsWith(bytes, ByteOrderMark.UTF_8);
        String text = unicode.or(() -> mayBeLegacy ? Encodings.decode(bytes, Damage.WINDOWS_1252) : Optional.empty())
                .filter(decoded -> decoded.indexOf(0) < 0)
                .filter(decoded -> unicode.isPresent()
                        || !UTF_8_AS_WESTERN.matcher(decoded).find())
                .orElseThrow(() -> Undecodable.explain(bytes, charset, name));
        TextFile file = new TextFile(
                name,
                folder,
                text.replaceFirst("^\\uFEFF+", "").replace("\r\n", "\n").replace('\r', '\n'),
                unicode.isEmpty());
        if (file.isCodePageGuessed) {
            file.requireWestern();
        }
        return file;
    }

    /**
     * The strict decoder needs twice the memory, so it is asked only where the lenient one may have replaced a byte.
     */
    private static Optional<String> decode(byte[] bytes, Charset charset) {
        String text = new String(bytes, charset);
        return text.indexOf('\uFFFD') < 0 ? Optional.of(text) : Encodings.decode(bytes, charset);
    }

    /** Any bytes pass for Windows-1252, but Western text has no long runs of accents. */
    private void requireWestern() {
        Matcher foreign = Pattern.compile("[^\\x00-\\x7F\\xA0]{4}").matcher(text);
        if (foreign.find()) {
            throw line(text.substring(0, foreign.end()).lines().count())
                    .error("this text is neither Unicode nor Windows-1252; save the file as UTF-8");
        }
    }

    /** Without a mark, UTF-16 shows in the zero byte of its first character, which is ASCII in any patch. */
    private static Charset unicodeForm(byte[] bytes) {
        for (ByteOrderMark mark : MARKS) {
            if (startsWith(bytes, mark)) {
                return Charset.forName(mark.getCharsetName());
            }
        }
        if (bytes.length >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
            return bytes[0] == 0 ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE;
        }
        return UTF_8;
    }

    private static boolean startsWith(byte[] bytes, ByteOrderMark mark) {
        return Arrays.equals(Arrays.copyOf(bytes, Math.min(bytes.length, mark.length())), mark.getBytes());
    }

    public boolean hasExtension(String... extensions) {
        return List.of(extensions)
                .contains(name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT));
    }

    public Line line(long number) {
        return new Line(name, number);
    }
}
