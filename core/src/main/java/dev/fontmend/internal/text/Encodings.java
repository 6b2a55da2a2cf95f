package dev.fontmend.internal.text;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CharsetEncoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The character sets behind platform and encoding IDs, applied strictly: nothing ever becomes a question mark. */
public final class Encodings {
    public static final int UNICODE = 0;
    public static final int MACINTOSH = 1;
    public static final int ISO = 2;
    public static final int WINDOWS = 3;
    private static final int CUSTOM = 4;

    private Encodings() {}

    /** Whether the specification defines the encoding for the platform. */
    public static boolean exists(int platform, int encoding) {
        return switch (platform) {
            case UNICODE -> encoding <= 6;
            case MACINTOSH -> encoding <= 32;
            case ISO -> encoding <= 2;
            case WINDOWS -> encoding <= 6 || encoding == 10;
            default -> platform == CUSTOM && encoding <= 0xFF;
        };
    }

    /** Whether it is Mac Roman or one of its variants for other Latin alphabets, all of which contain ASCII. */
    public static boolean isMacRoman(int platform, int encoding) {
        return platform == MACINTOSH && encoding == 0;
    }

    /** Most Mac names are plain ASCII. They need no character set, and loading one takes a tenth of a short run. */
    public static boolean isPlainAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) == 0 || text.charAt(i) > '~') {
                return false;
            }
        }
        return true;
    }

    /** The character set of a name record, if it is known. */
    public static Optional<Charset> ofName(int platform, int encoding, int language) {
        boolean utf16 = platform == UNICODE
                || (platform == ISO && encoding == 1)
                || (platform == WINDOWS && (encoding <= 2 || encoding == 6 || encoding == 10));
        return utf16 ? Optional.of(StandardCharsets.UTF_16BE) : legacy(platform, encoding, language);
    }

    /** The character set of an encoding that is not Unicode, if it is known and this JDK has it. */
    public static Optional<Charset> legacy(int platform, int encoding, int language) {
        String name =
                switch (platform) {
                    case MACINTOSH -> macintosh(encoding, language);
                    case ISO -> encoding == 0 ? "US-ASCII" : encoding == 2 ? "ISO-8859-1" : null;
                    case WINDOWS -> windows(encoding);
                    default -> null;
                };
        if (name == null || !Charset.isSupported(name)) {
            return Optional.empty();
        }
        return Optional.of(platform == MACINTOSH ? current(name) : Charset.forName(name));
    }

    /** The JDK's Mac tables date from before the euro, and its East Asian ones lack the bytes that Apple added. */
    private static Charset current(String name) {
        Charset base = Charset.forName(name);
        return switch (name) {
            case "x-MacIceland", "x-MacCroatian" -> new MacCharset(base, "\u00BD\u00DB", "\u03A9\u20AC");
            case "x-MacTurkish" -> new MacCharset(base, "\u00BD\u00F5", "\u03A9\uF8A0");
            case "x-MacRomania" ->
                new MacCharset(base, "\u00AF\u00BD\u00BF\u00DB\u00DE\u00DF", "\u0218\u03A9\u0219\u20AC\u021A\u021B");
            case "x-MacGreek" -> new MacCharset(base, "\u009C\u00AF\u00FF", "\u20AC\u00B7\u00AD");
            case "x-MacCyrillic" -> new MacCharset(base, "\u00A2\u00B6\u00FF", "\u0490\u0491\u20AC");
            case "Shift_JIS", "Big5" ->
                new MacCharset(base, "\u0080\u00A0\u00FD\u00FE\u00FF", "\\\u00A0\u00A9\u2122\u2026");
            case "EUC-KR" ->
                new MacCharset(base, "\u0080\u0081\u0082\u0083\u00FE\u00FF", "\u00A0\u20A9\u2014\u00A9\u2122\u2026");
            case "GB2312" -> new MacCharset(base, "\u0080\u00A0\u00FD\u00FE\u00FF", "\u00FC\u00A0\u00A9\u2122\u2026");
            default -> base;
        };
    }

    private static @Nullable String windows(int encoding) {
        return switch (encoding) {
            case 2 -> "windows-31j";
            case 3 -> "GBK";
            case 4 -> "x-windows-950";
            case 5 -> "x-windows-949";
            case 6 -> "x-Johab";
            default -> null;
        };
    }

    private static @Nullable String macintosh(int encoding, int language) {
        return switch (encoding) {
            case 0 ->
                switch (language) {
                    case 15 -> "x-MacIceland";
                    case 17 -> "x-MacTurkish";
                    case 18 -> "x-MacCroatian";
                    case 37 -> "x-MacRomania";
                    case 24, 25, 26, 27, 28, 36, 38, 39, 40 -> "x-MacCentralEurope";
                    default -> "x-MacRoman";
                };
            case 1 -> "Shift_JIS";
            case 2 -> "Big5";
            case 3 -> "EUC-KR";
            case 6 -> "x-MacGreek";
            case 7 -> "x-MacCyrillic";
            case 25 -> "GB2312";
            case 29 -> "x-MacCentralEurope";
            default -> null;
        };
    }

    public static Optional<String> decode(byte[] bytes, Charset charset) {
        // The JDK's decoder is slow to set up, and is needed only to judge surrogates.
        if (charset.equals(StandardCharsets.UTF_16BE) && bytes.length % 2 == 0) {
            char[] text = new char[bytes.length / 2];
            int bitsOfAll = 0;
            for (int i = 0; i < text.length; i++) {
                text[i] = (char) (bytes[2 * i] << 8 | (bytes[2 * i + 1] & 0xFF));
                bitsOfAll |= text[i];
            }
            if (bitsOfAll < Character.MIN_SURROGATE) {
                return Optional.of(new String(text));
            }
        }
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }

    /** Empty unless the bytes read back as the same text, since some encoders substitute look-alikes. */
    public static Optional<byte[]> encode(String text, Charset charset) {
        byte[] bytes = text.getBytes(charset);
        return decode(bytes, charset).filter(text::equals).map(same -> bytes);
    }

    /**
     * One of the JDK's character sets with the single bytes that Apple has since changed or added. In a set of one and
     * two bytes, those are bytes that start no other character.
     */
    private static final class MacCharset extends Charset {
        private final Charset base;
        private final String codes;
        private final String characters;

        /** Each character of {@code codes} is a byte, which stands for the one at its place in {@code characters}. */
        MacCharset(Charset base, String codes, String characters) {
            super("x-fontmend-" + base.name(), null);
            this.base = base;
            this.codes = codes;
            this.characters = characters;
        }

        @Override
        public boolean contains(Charset other) {
            return equals(other);
        }

        @Override
        public CharsetDecoder newDecoder() {
            CharsetDecoder inner = base.newDecoder();
            return new CharsetDecoder(this, 1, 1) {
                @Override
                protected CoderResult decodeLoop(ByteBuffer in, CharBuffer out) {
                    while (in.hasRemaining()) {
                        if (!out.hasRemaining()) {
                            return CoderResult.OVERFLOW;
                        }
                        int start = in.position();
                        int own = codes.indexOf(in.get(start) & 0xFF);
                        if (own >= 0) {
                            in.get();
                            out.put(characters.charAt(own));
                            continue;
                        }
                        CharBuffer one = CharBuffer.allocate(1);
                        CoderResult result = inner.reset().decode(in, one, false);
                        if (one.position() == 0) {
                            return result.isOverflow() ? CoderResult.unmappableForLength(1) : result;
                        }
                        out.put(one.get(0));
                    }
                    return CoderResult.UNDERFLOW;
                }
            };
        }

        @Override
        public CharsetEncoder newEncoder() {
            return new CharsetEncoder(this, 1, 2) {
                @Override
                protected CoderResult encodeLoop(CharBuffer in, ByteBuffer out) {
                    for (; in.hasRemaining(); in.get()) {
                        char next = in.get(in.position());
                        byte[] bytes = bytesOf(next);
                        if (bytes.length == 0) {
                            return CoderResult.unmappableForLength(1);
                        }
                        if (out.remaining() < bytes.length) {
                            return CoderResult.OVERFLOW;
                        }
                        out.put(bytes);
                    }
                    return CoderResult.UNDERFLOW;
                }
            };
        }

        /** Empty if there are none. What both hold is written as the base has it, which other readers know too. */
        private byte[] bytesOf(char character) {
            Optional<byte[]> inBase = Encodings.encode(String.valueOf(character), base)
                    .filter(bytes -> codes.indexOf(bytes[0] & 0xFF) < 0);
            int own = characters.indexOf(character);
            return inBase.orElse(own < 0 ? new byte[0] : new byte[] {(byte) codes.charAt(own)});
        }
    }
}
