package dev.fontmend.internal.format.measure;

import dev.fontmend.table.CodePage;
import java.io.ByteArrayOutputStream;
import java.nio.charset.Charset;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The characters in everyday use in each East Asian code page: the first level of its national standard. Chinese,
 * Japanese and Korean share so many characters that no single one shows which of them a font is for.
 */
public enum CommonCharacters {
    /** The 2,965 kanji of JIS X 0208, level 1. */
    JAPANESE(CodePage.JAPANESE, "Shift_JIS", 0x889F, 0x9872, 0x40),
    /** The 3,755 hanzi of GB 2312, level 1. */
    CHINESE_SIMPLIFIED(CodePage.CHINESE_SIMPLIFIED, "GB2312", 0xB0A1, 0xD7F9, 0xA1),
    /** The 2,350 Hangul syllables of KS X 1001. */
    KOREAN(CodePage.KOREAN_WANSUNG, "EUC-KR", 0xB0A1, 0xC8FE, 0xA1),
    /** The 5,401 frequent hanzi of Big5. */
    CHINESE_TRADITIONAL(CodePage.CHINESE_TRADITIONAL, "Big5", 0xA440, 0xC67E, 0x40);

    /** A Japanese font has up to 85% of the frequent hanzi of Big5, and cannot set Chinese text. */
    private static final double ENOUGH = 0.9;

    /** No font with fewer characters has enough for any of these pages, so its check loads no character set. */
    private static final int FEWEST = 2000;

    /** The ideographs and the Hangul syllables lie from here up to the surrogates. */
    private static final int FIRST = 0x4E00;

    private static final int END = 0xD800;

    public final CodePage page;
    private final String charset;
    private final int first;
    private final int last;
    private final int leastSecondByte;
    private @Nullable BitSet decoded;

    CommonCharacters(CodePage page, String charset, int first, int last, int leastSecondByte) {
        this.page = page;
        this.charset = charset;
        this.first = first;
        this.last = last;
        this.leastSecondByte = leastSecondByte;
    }

    public static Optional<CommonCharacters> ofBit(int bit) {
        return Stream.of(values()).filter(common -> common.page.bit() == bit).findFirst();
    }

    /** False if the Java runtime was trimmed of the character set, so that nothing can be said. */
    public boolean isKnown() {
        return Charset.isSupported(charset);
    }

    public boolean areMostlyAmong(BitSet characters) {
        if (characters.get(FIRST, END).cardinality() < FEWEST || !isKnown()) {
            return false;
        }
        BitSet present = (BitSet) common().clone();
        present.and(characters);
        return present.cardinality() >= ENOUGH * common().cardinality();
    }

    private synchronized BitSet common() {
        if (decoded != null) {
            return decoded;
        }
        ByteArrayOutputStream codes = new ByteArrayOutputStream();
        for (int code = first; code <= last; code++) {
            if ((code & 0xFF) >= leastSecondByte) {
                // The line break ends a code that the set lacks, which would otherwise swallow the next byte.
                codes.writeBytes(new byte[] {(byte) (code >> Byte.SIZE), (byte) code, '\n'});
            }
        }
        BitSet all = new BitSet();
        codes.toString(Charset.forName(charset))
                .chars()
                .filter(character -> character >= FIRST && character < END)
                .forEach(all::set);
        decoded = all;
        return all;
    }
}
