package dev.fontmend.testfonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Puts tables into a font file or a collection, takes them out again, and audits checksums. */
public final class Sfnt {
    private static final int MAGIC = 0xB1B0AFBA;

    /** One record of a table directory, and where that record lies. */
    public record Entry(String tag, int checksum, int offset, int length, int position) {}

    private Sfnt() {}

    /** A collection of header version 1 or 2, in which equal tables are shared. */
    public static byte[] collection(int version, TestFont... faces) {
        return assemble(List.of(faces), version);
    }

    static byte[] assemble(List<TestFont> faces, int collectionVersion) {
        int header = collectionVersion == 0 ? 0 : 12 * collectionVersion + 4 * faces.size();
        int start = header
                + faces.stream().mapToInt(face -> 12 + 16 * face.tables.size()).sum();
        Data file = collectionVersion == 0
                ? new Data()
                : new Data().text("ttcf").u16(collectionVersion, 0).u32(faces.size());
        Data directories = new Data();
        Data data = new Data();
        Map<String, Integer> offsets = new HashMap<>();
        for (TestFont face : faces) {
            if (collectionVersion > 0) {
                file.u32(header + directories.size());
            }
            SortedMap<String, byte[]> records = new TreeMap<>();
            for (String tag : face.tags()) {
                byte[] table = forChecksum(tag, face.table(tag));
                int offset = offsets.computeIfAbsent(
                        tag + Arrays.toString(table),
                        first -> start + data.bytes(table).pad().size() - (table.length + 3 & ~3));
                records.put(
                        tag,
                        new Data()
                                .text(tag)
                                .u32(sum(table), offset, table.length)
                                .toArray());
            }
            int count = records.size();
            int power = Integer.highestOneBit(count);
            directories
                    .text(face.flavor)
                    .u16(count, 16 * power, Integer.numberOfTrailingZeros(power), 16 * (count - power));
            records.values().forEach(directories::bytes);
        }
        byte[] bytes = file.bytes(new byte[header - file.size()])
                .bytes(directories.toArray())
                .bytes(data.toArray())
                .toArray();
        return collectionVersion == 0 ? adjusted(bytes) : bytes;
    }

    /** Sets head.checkSumAdjustment of a single font. */
    public static byte[] adjusted(byte[] file) {
        for (Entry entry : entries(file, 0)) {
            if (entry.tag.equals("head") && entry.length >= 12) {
                ByteBuffer buffer = ByteBuffer.wrap(file).putInt(entry.offset + 8, 0);
                buffer.putInt(entry.offset + 8, MAGIC - sum(file));
            }
        }
        return file;
    }

    private static byte[] forChecksum(String tag, byte[] table) {
        return tag.equals("head") && table.length >= 12
                ? ByteBuffer.wrap(table.clone()).putInt(8, 0).array()
                : table;
    }

    /** The checksum by its plain definition. */
    public static int sum(byte[] bytes) {
        int sum = 0;
        for (int i = 0; i < bytes.length; i++) {
            sum += (bytes[i] & 0xFF) << (24 - 8 * (i % 4));
        }
        return sum;
    }

    private static boolean isCollection(byte[] file) {
        return new String(file, 0, 4, ISO_8859_1).equals("ttcf");
    }

    private static int faceCount(byte[] file) {
        return isCollection(file) ? ByteBuffer.wrap(file).getInt(8) : 1;
    }

    private static int directory(byte[] file, int face) {
        return isCollection(file) ? ByteBuffer.wrap(file).getInt(12 + 4 * face) : 0;
    }

    public static List<Entry> entries(byte[] file, int face) {
        ByteBuffer in = ByteBuffer.wrap(file);
        int directory = directory(file, face);
        return IntStream.range(0, in.getChar(directory + 4))
                .map(i -> directory + 12 + 16 * i)
                .mapToObj(at -> new Entry(
                        new String(file, at, 4, ISO_8859_1),
                        in.getInt(at + 4),
                        in.getInt(at + 8),
                        in.getInt(at + 12),
                        at))
                .toList();
    }

    public static Entry entry(byte[] file, int face, String tag) {
        return entries(file, face).stream()
                .filter(entry -> entry.tag.equals(tag))
                .findFirst()
                .orElseThrow();
    }

    private static byte[] table(byte[] file, Entry entry) {
        return Arrays.copyOfRange(file, entry.offset, entry.offset + entry.length);
    }

    public static List<TestFont> faces(byte[] file) {
        return IntStream.range(0, faceCount(file))
                .mapToObj(face -> {
                    TestFont font = new TestFont().flavor(new String(file, directory(file, face), 4, ISO_8859_1));
                    entries(file, face).stream()
                            .sorted(Comparator.comparingInt(Entry::offset))
                            .forEach(entry -> font.table(entry.tag, table(file, entry)));
                    return font;
                })
                .toList();
    }

    /** The tags whose checksum is wrong, and "adjustment" if that is. */
    public static List<String> wrongChecksums(byte[] file) {
        List<String> wrong = new ArrayList<>();
        for (int face = 0; face < faceCount(file); face++) {
            entries(file, face).stream()
                    .filter(entry -> entry.checksum != sum(forChecksum(entry.tag, table(file, entry))))
                    .forEach(entry -> wrong.add(entry.tag));
        }
        if (!isCollection(file) && sum(file) != MAGIC) {
            wrong.add("adjustment");
        }
        return wrong;
    }

    /** A single font whose directory holds a wrong checksum for a table. */
    public static byte[] withStaleChecksum(byte[] file, String tag) {
        file[entry(file, 0, tag).position + 7]++;
        return adjusted(file);
    }

    /** A single font whose first two directory records have changed places. */
    public static byte[] withUnsortedDirectory(byte[] file) {
        byte[] first = Arrays.copyOfRange(file, 12, 28);
        System.arraycopy(file, 28, file, 12, 16);
        System.arraycopy(first, 0, file, 28, 16);
        return file;
    }
}
