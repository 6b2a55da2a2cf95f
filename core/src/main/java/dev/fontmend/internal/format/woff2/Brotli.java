package dev.fontmend.internal.format.woff2;

import com.aayushatharva.brotli4j.decoder.DecoderJNI;
import com.aayushatharva.brotli4j.encoder.BrotliOutputStream;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import dev.fontmend.internal.text.IoProblems;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** The compression of WOFF2, by a native library that nothing else loads. */
public final class Brotli {
    private static final int INPUT_CHUNK = 64 * 1024;
    private static final int BEST_QUALITY = 11;
    private static final int SMALL_FONT = 192 * 1024;

    /** The header of a metadata block: RFC 7932, section 9.2. */
    private static final byte[] SKIP_256_BYTES = {(byte) 0xD6, 0x3F};

    private Brotli() {}

    /**
     * What a stream holds.
     *
     * @param unused how many bytes follow its end
     */
    record Unpacked(Bytes data, int unused) {}

    static Unpacked unpack(Bytes compressed, long declared, String what) {
        BrotliLibrary.require();
        Decoding quick = new Decoding(compressed, compressed.length());
        try {
            return quick.unpack(declared, what);
        } catch (FontFormatException refused) {
            if (quick.produced != declared) {
                throw refused;
            }
            // The library takes bytes after the end for an error, unless it is given none: so find the end byte by
            // byte.
            return new Decoding(compressed, quick.lastChunk).unpack(declared, what);
        }
    }

    /** A stream that is at least this long, by blocks that decoders skip. */
    static Bytes packLoosely(byte[] data, int quality, int leastLength) {
        BrotliLibrary.require();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try (BrotliOutputStream stream = new BrotliOutputStream(
                out, new Encoder.Parameters().setQuality(quality).setMode(Encoder.Mode.FONT))) {
            stream.write(data);
            // A flush ends on a whole byte, where another block may start.
            stream.flush();
            while (out.size() < leastLength) {
                out.write(SKIP_256_BYTES);
                out.write(new byte[256]);
            }
        } catch (IOException e) {
            throw failure(e);
        }
        return Bytes.wrap(out.toByteArray(), "compressed data");
    }

    private static EditException failure(IOException cause) {
        return new EditException("Brotli could not compress the font: " + IoProblems.describe(cause));
    }

    public static Bytes packText(Bytes text, int quality) {
        BrotliLibrary.require();
        return pack(text.toArray(), quality, Encoder.Mode.TEXT);
    }

    static Bytes packFont(byte[] tables, int quality) {
        BrotliLibrary.require();
        Bytes packed = pack(tables, quality, Encoder.Mode.FONT);
        // The encoder's choices swing a small font's size by a percent or two, and a second try costs it little time.
        if (quality < BEST_QUALITY || tables.length > SMALL_FONT) {
            return packed;
        }
        Bytes other = pack(tables, quality, Encoder.Mode.GENERIC);
        return other.length() < packed.length() ? other : packed;
    }

    private static Bytes pack(byte[] data, int quality, Encoder.Mode mode) {
        try {
            return Bytes.wrap(
                    Encoder.compress(
                            data, new Encoder.Parameters().setQuality(quality).setMode(mode)),
                    "compressed data");
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Unlike the library's own stream, this tells where the compressed data ends. */
    private static final class Decoding extends InputStream {
        private final Cursor input;
        private final int inputLength;
        private DecoderJNI.@Nullable Wrapper decoder;
        private ByteBuffer ready = ByteBuffer.allocate(0);

        private final int slowFrom;
        private int lastChunk;
        private long produced;

        Decoding(Bytes compressed, int slowFrom) {
            this.slowFrom = slowFrom;
            this.input = new Cursor(compressed, 0);
            this.inputLength = compressed.length();
        }

        Unpacked unpack(long declared, String what) {
            return new Unpacked(DeclaredSizes.unpack(this, declared, what), inputLength - input.position());
        }

        @Override
        public int read() throws IOException {
            return fill() ? ready.get() & 0xFF : -1;
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (length > 0 && !fill()) {
                return -1;
            }
            int count = Math.min(length, ready.remaining());
            ready.get(target, offset, count);
            return count;
        }

        private boolean fill() throws IOException {
            if (decoder == null) {
                decoder = new DecoderJNI.Wrapper(INPUT_CHUNK);
            }
            while (!ready.hasRemaining()) {
                DecoderJNI.Status status = decoder.getStatus();
                if (status == DecoderJNI.Status.ERROR) {
                    throw new IOException("it is not valid Brotli");
                } else if (decoder.hasOutput()) {
                    ready = decoder.pull();
                    produced += ready.remaining();
                } else if (status == DecoderJNI.Status.NEEDS_MORE_INPUT) {
                    feed(decoder);
                } else if (status != DecoderJNI.Status.DONE) {
                    decoder.push(0);
                } else {
                    return false;
                }
            }
            return true;
        }

        private void feed(DecoderJNI.Wrapper open) throws IOException {
            if (!input.hasMore()) {
                throw new IOException("the Brotli stream ends early");
            }
            lastChunk = input.position();
            byte[] chunk = input.take(Math.max(1, Math.min(INPUT_CHUNK, slowFrom - lastChunk)))
                    .toArray();
            open.getInputBuffer().clear().put(chunk);
            open.push(chunk.length);
        }

        @Override
        public void close() {
            if (decoder != null) {
                decoder.destroy();
            }
        }
    }
}
