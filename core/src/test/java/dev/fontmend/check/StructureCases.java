package dev.fontmend.check;

import static dev.fontmend.check.Cases.font;
import static dev.fontmend.check.Cases.trips;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import dev.fontmend.testfonts.BitmapFont;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.DependentTables;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import dev.fontmend.testfonts.Woff2;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Fonts that trip the rules about containers and whole tables. */
final class StructureCases {
    private StructureCases() {}

    private static byte[] patched(byte[] font, Consumer<ByteBuffer> patch) {
        patch.accept(ByteBuffer.wrap(font));
        return font;
    }

    static Stream<Arguments> containers() {
        byte[] twoTables =
                font().table("zzza", new byte[8]).table("zzzb", new byte[4]).bytes();
        Sfnt.Entry last = Sfnt.entry(twoTables, 0, "zzzb");
        return Stream.of(
                arguments("table-checksum", Sfnt.withStaleChecksum(font().bytes(), "glyf")),
                arguments(
                        "checksum-adjustment",
                        patched(
                                font().bytes(),
                                file -> file.putInt(
                                        Sfnt.entry(file.array(), 0, "head").offset() + 8, 1))),
                arguments("cut-table", Arrays.copyOf(twoTables, twoTables.length - 2)),
                arguments(
                        "damaged-outlines",
                        Sfnt.adjusted(patched(
                                font().bytes(),
                                file -> file.put(
                                        Sfnt.entry(file.array(), 0, "glyf").offset() + 20, (byte) 0x81)))),
                arguments("directory-order", Sfnt.withUnsortedDirectory(font().bytes())),
                arguments("search-fields", Sfnt.adjusted(patched(font().bytes(), file -> file.putShort(6, (short) 0)))),
                arguments(
                        "table-placement",
                        Sfnt.adjusted(patched(
                                twoTables.clone(), file -> file.putInt(last.position() + 8, last.offset() - 6)))),
                arguments(
                        "duplicate-table",
                        Sfnt.adjusted(patched(twoTables.clone(), file -> file.put(last.position() + 3, (byte) 'a')))),
                arguments(
                        "web-wrapper",
                        patched(Woff.pack(font().bytes(), "", ""), file -> file.putShort(14, (short) 1))),
                arguments("web-wrapper", Woff2.of(font()).unpadded().bytes()),
                arguments(
                        "compressed-length", Woff2.of(font()).countingPadding(3).bytes()),
                arguments("unpacked-size", Woff2.of(font()).declaringLess(4).bytes()),
                arguments(
                        "packing-ratio",
                        Woff2.of(font().table("zzzz", new byte[600_000])).packedBy(StructureCases::brotli)));
    }

    private static byte[] brotli(byte[] data) {
        Brotli4jLoader.ensureAvailability();
        try {
            return Encoder.compress(data, new Encoder.Parameters().setQuality(4));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static TestFont withWord(String tag, int offset, int value) {
        TestFont font = font();
        ByteBuffer.wrap(font.table(tag)).putShort(offset, (short) value);
        return font;
    }

    static TestFont withZones(int zones, int twilightPoints) {
        TestFont font = font();
        ByteBuffer.wrap(font.table("maxp")).putShort(14, (short) zones).putShort(16, (short) twilightPoints);
        return font;
    }

    private static TestFont monospacedCff() {
        return Cff.font(Cff.Kind.NAME_KEYED)
                .table("hmtx", new Data().u16(600, 0, 600, 50, 600, 50).toArray())
                .set("isFixedPitch", 1);
    }

    static Stream<Arguments> tables() {
        return Stream.of(
                trips("missing-table", font().without("post")),
                trips("table-needs", DependentTables.kerned("wght", 9).without("fvar", "gvar")),
                trips("table-needs", DependentTables.coloured(2).without("CPAL")),
                trips("maxp-limits", DependentTables.hinted(100).set("maxFunctionDefs", 0)),
                trips("max-zones", withZones(0, 0)),
                trips("maxp-values", withZones(4, 0)),
                trips("cmap-search-fields", withWord("cmap", 20, 2)),
                trips("cmap-subtables", font().table("cmap", Cmap.table(1, 0, 6, new TreeMap<>(Map.of((int) 'A', 2))))),
                trips(
                        "cmap-subtables",
                        font().table("cmap", Cmap.table(3, 1, 4, new TreeMap<>(Map.of((int) 0xE9, 999))))),
                trips("colour-without-outlines", BitmapFont.colour()),
                trips("strike-advances", BitmapFont.plain(392)),
                trips("cff-italic-angle", Cff.font(Cff.Kind.NAME_KEYED).set("italicAngle", -12 << 16)),
                trips(
                        "cff-structure",
                        Cff.font(Cff.Kind.NAME_KEYED).table("CFF ", Cff.withEmptyPrivateDict("Test Regular"))),
                trips("cff-fixed-pitch", monospacedCff()),
                trips("empty-table", font().table("post", new byte[0])),
                trips("damaged-table", font().length("maxp", 6)),
                trips("damaged-table", font().length("cmap", 20)),
                trips("sfnt-version", font().flavor("OTTO")),
                trips("os2-missing", font().without("OS/2")),
                trips("os2-length", font().length("OS/2", 78)),
                trips("os2-length", font().os2Version(0).length("OS/2", 68)),
                trips("os2-length", font().set("version", 5)),
                trips("os2-extra-bytes", font().set("version", 1)),
                trips("os2-version", font().os2Version(6)),
                trips("fixed-values", font().set("magicNumber", 1)),
                trips("units-per-em", font().set("unitsPerEm", 20000)),
                trips("loca-format", font().set("indexToLocFormat", 2)),
                trips("metrics-count", font().set("numberOfHMetrics", 0)),
                trips("post-version", font().set("post.version", 0x25000)),
                trips("post-with-cff", Cff.font(Cff.Kind.NAME_KEYED).set("post.version", 0x10000)),
                trips("post-names", font().set("post.version", 0x20000)));
    }
}
