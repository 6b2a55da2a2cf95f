package dev.fontmend.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.Fixtures;
import dev.fontmend.FontFile;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class RulesTest {
    private static final Checker ALL = Checker.all();

    private static TestFont font() {
        return TestFont.regular();
    }

    private static Arguments trips(String rule, TestFont font) {
        return arguments(rule, font.bytes());
    }

    private static byte[] patched(byte[] font, Consumer<ByteBuffer> patch) {
        patch.accept(ByteBuffer.wrap(font));
        return font;
    }

    private static TestFont inName(int offset, int value) {
        TestFont font = font();
        ByteBuffer.wrap(font.table("name")).putShort(offset, (short) value);
        return font;
    }

    static Stream<Arguments> broken() {
        return Stream.of(containers(), tables(), values(), names()).flatMap(cases -> cases);
    }

    private static Stream<Arguments> containers() {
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
                        patched(Woff.pack(font().bytes(), "", ""), file -> file.putShort(14, (short) 1))));
    }

    private static Stream<Arguments> tables() {
        return Stream.of(
                trips("missing-table", font().without("post")),
                trips("missing-table", font().without("loca")),
                trips("empty-table", font().table("gasp", new byte[0])),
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

    private static Stream<Arguments> values() {
        return Stream.of(
                trips(
                        "reserved-bits",
                        font().set("ulUnicodeRange4", 0xF8000000L).set("fsType", 0x10)),
                trips("selection-version", font().os2Version(3).set("fsSelection", 0xC0)),
                trips("embedding-exclusive", font().set("fsType", 0xC)),
                trips("vendor-id", font().set("achVendID", 0x54540000)),
                trips("head-flags", font().set("flags", 0x23)),
                trips("head-flags", font().set("flags", 0x43)),
                trips("underline-bit", font().set("fsSelection", 0x42)),
                trips("unicode-ranges", font().os2Version(1).set("ulUnicodeRange3", 1 << (70 - 64))),
                trips(
                        "ideographic-em-box",
                        TestFont.of(new TreeMap<>(Map.of(0x4E00, Shape.box(1000, 0, 700))))
                                .table("vhea", new byte[36])
                                .set("sTypoAscender", 1200)),
                trips("direction-hint", font().set("fontDirectionHint", 7)),
                trips("weight-class", font().set("usWeightClass", 0)),
                trips("weight-scale", font().set("usWeightClass", 5)),
                trips("width-class", font().set("usWidthClass", 10)),
                trips("variable-weight", font().variable(300)),
                trips("regular-bit", font().set("fsSelection", 0x60)),
                trips("style-bits", font().set("macStyle", 1)),
                trips("style-name", font().name(2, "Italic")),
                trips("wws-names", font().set("fsSelection", 0x140).name(21, "Test")),
                trips("fixed-pitch", font().set("isFixedPitch", 1)),
                trips("optical-sizes", font().os2Version(5).set("usUpperOpticalPointSize", 0)),
                trips("unicode-ranges", font().set("ulUnicodeRange1", 0x201)),
                trips("code-pages", font().set("ulCodePageRange1", 0)),
                trips(
                        "symbol-font",
                        font().panose(5).table("cmap", Cmap.table(3, 0, 4, new TreeMap<>(Map.of(0xF020, 1))))),
                trips("character-index", font().set("usLastCharIndex", 'a')),
                trips("max-context", font().table("GSUB", Layout.ligature(3))),
                trips("average-width", font().set("xAvgCharWidth", 900)),
                trips("letter-heights", font().set("sCapHeight", 0)),
                trips("windows-clipping", font().set("usWinDescent", 100)),
                trips("line-metrics", font().set("sTypoDescender", 200)),
                trips("variable-metrics", font().variable(400).set("ascender", 900)),
                trips("decoration-sizes", font().set("yStrikeoutSize", 0)),
                trips("caret", font().set("caretSlopeRise", 0)),
                trips("box-order", font().set("xMin", 999)),
                trips("bounding-box", font().set("yMax", 500)),
                trips("advance-width-max", font().set("advanceWidthMax", 1)));
    }

    private static Stream<Arguments> names() {
        return Stream.of(
                trips("name-bounds", inName(16, 60_000)),
                trips("name-storage", inName(4, 6)),
                trips("name-order", inName(12, 19)),
                trips("name-encoding", font().name(new Name(3, 1, 0x409, 9, "odd"))),
                trips("name-missing", font().name(4, "")),
                trips("postscript-name", font().name(6, "Test Regular")),
                trips("postscript-name", font().name(Name.mac(6, "x".repeat(64)))),
                trips("postscript-characters", font().name(6, "A+B")),
                trips("name-language", font().name(Name.windows(0x8000, 1, "Test"))),
                trips("cff-name", Cff.font(Cff.Kind.NAME_KEYED).name(6, "Other")),
                trips("font-version", font().name(5, "Version 2.000")),
                trips(
                        "stat-names",
                        font().table(
                                        "STAT",
                                        new Data()
                                                .u16(1, 1, 8, 1)
                                                .u32(20)
                                                .u16(0)
                                                .u32(0)
                                                .u16(2)
                                                .text("wght")
                                                .u16(300, 0)
                                                .toArray())));
    }

    static Stream<Arguments> brokenFamilies() {
        TestFont text = font().os2Version(5).set("usUpperOpticalPointSize", 200).name(16, "Test");
        return Stream.of(
                arguments("family-metrics", font(), font().named("Test", "Bold").set("ascender", 900)),
                arguments("family-style-link", font(), font().name(6, "Test-Light")),
                arguments("family-style-link", font(), font().set("numberOfHMetrics", 1)),
                arguments(
                        "family-optical-sizes",
                        text,
                        font().named("Test Display", "Regular")
                                .name(16, "Test")
                                .os2Version(5)
                                .set("usLowerOpticalPointSize", 200)
                                .set("usUpperOpticalPointSize", 400)),
                arguments(
                        "family-optical-sizes",
                        text,
                        font().named("Test Display", "Regular")
                                .name(16, "Test")
                                .os2Version(5)
                                .set("usLowerOpticalPointSize", 240)));
    }

    private static List<String> familyFindings(TestFont... fonts) {
        return ALL
                .checkFamilies(Stream.of(fonts)
                        .map(font -> FamilyMember.of(Fixtures.face(font)).orElseThrow())
                        .toList())
                .stream()
                .map(finding -> finding.rule().name())
                .toList();
    }

    @Test
    void everyRuleHasAFontThatTripsIt() {
        assertThat(Stream.concat(broken(), brokenFamilies())
                        .map(row -> row.get()[0])
                        .distinct())
                .containsExactlyInAnyOrderElementsOf(
                        ALL.rules().stream().map(Rule::name).toList());
    }

    @Test
    void soundFontsTripNone() {
        assertThat(Stream.of(
                        font(),
                        font().os2Version(0),
                        font().os2Version(2).set("fsType", 0xC),
                        font().os2Version(5),
                        font().variable(400),
                        font().named("Test", "Bold"),
                        Cff.font(Cff.Kind.CID_KEYED)))
                .allSatisfy(font -> assertThat(ALL.check(Fixtures.face(font))).isEmpty());
        assertThat(familyFindings(
                        font(),
                        font(),
                        font().named("Test", "Bold"),
                        font().named("Other", "Regular").set("ascender", 900)))
                .isEmpty();
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("broken")
    void isFoundAndIsMendedOnlyIfItSaysSo(String rule, byte[] font) {
        Checker one = ALL.only(List.of(rule));
        Finding finding = ALL.check(FontFile.read(font).face()).stream()
                .filter(found -> found.rule().name().equals(rule))
                .findFirst()
                .orElseThrow();
        assertThat(finding.isFixable()).isEqualTo(finding.rule().hasFix());
        byte[] fixed = Fixtures.edit(font, one.fix()).toByteArray();
        if (finding.isFixable()) {
            assertThat(finding.remedy()).contains("fontmend fix", rule);
            assertThat(one.check(FontFile.read(fixed).face())).isEmpty();
            assertThat(fixed).isNotEqualTo(font);
        } else {
            assertThat(fixed).isEqualTo(font);
        }
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("broken")
    void aSecondFixChangesNothing(String rule, byte[] font) {
        byte[] once = Fixtures.edit(font, ALL.fix()).toByteArray();
        assertThat(Fixtures.edit(once, ALL.fix()).toByteArray()).isEqualTo(once);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("brokenFamilies")
    void isFoundAcrossAFamily(String rule, TestFont first, TestFont second) {
        assertThat(familyFindings(first, second)).containsExactly(rule);
    }

    @Test
    void fixFollowsFsSelectionAndLeavesSpacingWeightAndRights() {
        TestFont font = font().named("Test", "Bold")
                .set("macStyle", 0)
                .set("usWeightClass", 0)
                .set("fsType", 0xC)
                .set("sTypoLineGap", -5)
                .set("usWinAscent", 1);
        assertThat(ALL.fix().apply(Fixtures.face(font)).warnings())
                .hasSize(4)
                .allMatch(warning -> warning.startsWith("left to you"));
        assertThat(Fixtures.apply(font, ALL.fix()).bytes())
                .isEqualTo(font.set("macStyle", 1).bytes());
    }
}
