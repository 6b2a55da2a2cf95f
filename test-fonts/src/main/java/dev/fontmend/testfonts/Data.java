package dev.fontmend.testfonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Big-endian bytes, written in order. */
public final class Data {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    public Data u8(int... values) {
        IntStream.of(values).forEach(out::write);
        return this;
    }

    public Data u16(int... values) {
        IntStream.of(values).forEach(value -> u8(value >> 8, value));
        return this;
    }

    public Data u32(long... values) {
        Arrays.stream(values).forEach(value -> u16((int) (value >> 16), (int) value));
        return this;
    }

    public Data text(String latin1) {
        return bytes(latin1.getBytes(ISO_8859_1));
    }

    public Data bytes(byte[] bytes) {
        out.writeBytes(bytes);
        return this;
    }

    public Data pad() {
        return bytes(new byte[-size() & 3]);
    }

    public int size() {
        return out.size();
    }

    public byte[] toArray() {
        return out.toByteArray();
    }
}
