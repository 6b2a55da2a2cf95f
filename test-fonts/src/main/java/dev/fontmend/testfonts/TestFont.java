package dev.fontmend.testfonts;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.stream.Stream;

/** A font as bare tables, in the order of their data. It is changed in place, and each change returns it. */
public final class TestFont {
    private static final int[] OS2_LENGTHS = {78, 86, 96, 96, 96, 100};

    final Map<String, byte[]> tables = new LinkedHashMap<>();
    String flavor = "\0\1\0\0";

    /** A TrueType font with nothing wrong in it: Test Regular, with OS/2 version 4. */
    public static TestFont regular() {
        return of(Alphabet.shapes());
    }

    /** The same with other glyphs, by character. */
    public static TestFont of(SortedMap<Integer, Shape> shapes) {
        return StandardTables.font(shapes);
    }

    /** Reads a single font, or the first face of a collection. */
    public static TestFont read(byte[] file) {
        return Sfnt.faces(file).get(0);
    }

    public TestFont flavor(String version) {
        flavor = version;
        return this;
    }

    public List<String> tags() {
        return List.copyOf(tables.keySet());
    }

    public byte[] table(String tag) {
        return requireNonNull(tables.get(tag), tag);
    }

    public TestFont table(String tag, byte[] bytes) {
        tables.put(tag, bytes);
        return this;
    }

    public TestFont without(String... tags) {
        Stream.of(tags).forEach(tables::remove);
        return this;
    }

    /** Cuts a table short, or fills it up with zeros. */
    public TestFont length(String tag, int length) {
        return table(tag, Arrays.copyOf(table(tag), length));
    }

    /** Changes the number and the length, and nothing else. */
    public TestFont os2Version(int version) {
        length("OS/2", OS2_LENGTHS[Math.min(version, 5)]).set("version", version);
        return version >= 5 ? set("usUpperOpticalPointSize", 0xFFFF) : this;
    }

    public long get(String field) {
        Slot slot = Slot.named(field);
        byte[] bytes = Arrays.copyOfRange(table(slot.table()), slot.offset(), slot.offset() + slot.size());
        if (slot.offset() + slot.size() > table(slot.table()).length) {
            throw new IllegalStateException("the table ends before " + field);
        }
        return (slot.signed() ? new BigInteger(bytes) : new BigInteger(1, bytes)).longValue();
    }

    public TestFont set(String field, long value) {
        Slot slot = Slot.named(field);
        for (int i = 0; i < slot.size(); i++) {
            table(slot.table())[slot.offset() + i] = BigInteger.valueOf(value)
                    .shiftRight(8 * (slot.size() - 1 - i))
                    .byteValue();
        }
        return this;
    }

    public TestFont panose(int... digits) {
        System.arraycopy(
                new Data().u8(digits).toArray(),
                0,
                table("OS/2"),
                Slot.named("panose").offset(),
                digits.length);
        return this;
    }

    public List<Name> names() {
        return Name.read(table("name"));
    }

    /** The text of the US English Windows record. */
    public Optional<String> name(int id) {
        return names().stream()
                .filter(name -> name.key().equals(List.of(3, 1, 0x409, id)))
                .findFirst()
                .map(Name::text);
    }

    public TestFont name(int id, String text) {
        return name(Name.windows(id, text));
    }

    /** Adds or replaces a record, or removes it if it is empty. */
    public TestFont name(Name record) {
        List<Name> names = new ArrayList<>(names());
        names.removeIf(name -> name.key().equals(record.key()));
        if (!record.bytes().isEmpty()) {
            names.add(record);
        }
        names.sort(Comparator.comparingInt(Name::platform)
                .thenComparingInt(Name::encoding)
                .thenComparingInt(Name::language)
                .thenComparingInt(Name::id));
        return table("name", Name.table(names));
    }

    /** Names the font, and marks it bold if its style is. */
    public TestFont named(String family, String style) {
        String postScript = (family + "-" + style).replace(" ", "");
        name(1, family)
                .name(2, style)
                .name(3, "1.000;TEST;" + postScript)
                .name(4, family + " " + style)
                .name(6, postScript);
        return style.equals("Bold")
                ? set("fsSelection", 0x20).set("macStyle", 1).set("usWeightClass", 700)
                : this;
    }

    /** Makes it a variable font with a weight axis, and one instance whose PostScript name has the ID 257. */
    public TestFont variable(int defaultWeight) {
        name(256, "Weight")
                .name(257, "Test-Black")
                .set("flags", get("flags") | 2)
                .set("fsSelection", get("fsSelection") | 0x80);
        return table(
                "fvar",
                new Data()
                        .u16(1, 0, 16, 2, 1, 20, 1, 10)
                        .text("wght")
                        .u32(100 << 16, (long) defaultWeight << 16, 900 << 16)
                        .u16(0, 256)
                        .u16(2, 0)
                        .u32(900 << 16)
                        .u16(257)
                        .toArray());
    }

    /** Adds a DSIG table that holds one signature. */
    public TestFont signed() {
        return table(
                "DSIG",
                new Data()
                        .u32(1)
                        .u16(1, 1)
                        .u32(1, 12, 20)
                        .u16(0, 0)
                        .u32(4)
                        .text("sign")
                        .toArray());
    }

    public byte[] bytes() {
        return Sfnt.assemble(List.of(this), 0);
    }

    public Path save(Path path) throws IOException {
        Files.createDirectories(requireNonNull(path.toAbsolutePath().getParent()));
        return Files.write(path, bytes());
    }
}
