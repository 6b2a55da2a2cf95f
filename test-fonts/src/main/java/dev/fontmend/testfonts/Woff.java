package dev.fontmend.testfonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.InflaterInputStream;

/** WOFF 1, packed at zlib's weakest level so that packing a table again would show. */
public final class Woff {
    private Woff() {}

    public static byte[] pack(byte[] sfnt, String metadata, String privateData) {
        List<Sfnt.Entry> entries = Sfnt.entries(sfnt, 0);
        TestFont font = TestFont.read(sfnt);
        int start = 44 + 20 * entries.size();
        Data data = new Data();
        SortedMap<String, byte[]> records = new TreeMap<>();
        for (String tag : font.tags()) {
            byte[] table = font.table(tag);
            byte[] stored = deflate(table).length < table.length ? deflate(table) : table;
            records.put(
                    tag,
                    new Data()
                            .text(tag)
                            .u32(
                                    start + data.size(),
                                    stored.length,
                                    table.length,
                                    Sfnt.entry(sfnt, 0, tag).checksum())
                            .toArray());
            data.bytes(stored).pad();
        }
        byte[] packed = metadata.isEmpty() ? new byte[0] : deflate(metadata.getBytes(UTF_8));
        int metadataOffset = packed.length == 0 ? 0 : start + data.size();
        data.bytes(packed);
        int privateOffset = privateData.isEmpty() ? 0 : start + data.pad().size();
        data.text(privateData);
        Data file = new Data()
                .text("wOFF")
                .text(font.flavor)
                .u32(start + data.size())
                .u16(entries.size(), 0)
                .u32(sfnt.length)
                .u16(1, 0)
                .u32(metadataOffset, packed.length, metadata.length(), privateOffset, privateData.length());
        records.values().forEach(file::bytes);
        return file.bytes(data.toArray()).toArray();
    }

    /** The tables as they are stored, by tag, in the order of their data. */
    public static Map<String, byte[]> stored(byte[] woff) {
        ByteBuffer in = ByteBuffer.wrap(woff);
        Map<String, byte[]> tables = new LinkedHashMap<>();
        records(in)
                .sorted(Comparator.comparingInt(at -> in.getInt(at + 4)))
                .forEach(at -> tables.put(
                        new String(woff, at, 4, ISO_8859_1),
                        Arrays.copyOfRange(woff, in.getInt(at + 4), in.getInt(at + 4) + in.getInt(at + 8))));
        return tables;
    }

    /** The font that a browser would rebuild, with the checksums that the file states. */
    public static byte[] unpack(byte[] woff) {
        ByteBuffer in = ByteBuffer.wrap(woff);
        TestFont font = new TestFont().flavor(new String(woff, 4, 4, ISO_8859_1));
        stored(woff).forEach(font::table);
        List<Integer> records = records(in).toList();
        for (int at : records) {
            String tag = new String(woff, at, 4, ISO_8859_1);
            font.table(tag, in.getInt(at + 8) < in.getInt(at + 12) ? inflate(font.table(tag)) : font.table(tag));
        }
        ByteBuffer sfnt = ByteBuffer.wrap(font.bytes());
        records.forEach(at -> sfnt.putInt(
                Sfnt.entry(sfnt.array(), 0, new String(woff, at, 4, ISO_8859_1)).position() + 4, in.getInt(at + 16)));
        return sfnt.putInt(Sfnt.entry(sfnt.array(), 0, "head").offset() + 8, (int) font.get("checkSumAdjustment"))
                .array();
    }

    public static String metadata(byte[] woff) {
        return new String(inflate(block(woff, 24)), UTF_8);
    }

    public static String privateData(byte[] woff) {
        return new String(block(woff, 36), ISO_8859_1);
    }

    private static byte[] block(byte[] woff, int at) {
        ByteBuffer in = ByteBuffer.wrap(woff);
        return Arrays.copyOfRange(woff, in.getInt(at), in.getInt(at) + in.getInt(at + 4));
    }

    private static Stream<Integer> records(ByteBuffer in) {
        return IntStream.range(0, in.getChar(12)).mapToObj(i -> 44 + 20 * i);
    }

    private static byte[] deflate(byte[] bytes) {
        Deflater deflater = new Deflater(1);
        deflater.setInput(bytes);
        deflater.finish();
        byte[] packed = new byte[2 * bytes.length + 64];
        int length = deflater.deflate(packed);
        deflater.end();
        return Arrays.copyOf(packed, length);
    }

    private static byte[] inflate(byte[] bytes) {
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
