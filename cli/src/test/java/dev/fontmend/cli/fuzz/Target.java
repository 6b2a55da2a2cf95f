package dev.fontmend.cli.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.Change;
import dev.fontmend.Edit;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.check.Checker;
import dev.fontmend.diff.Difference;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.edit.Selection;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;
import dev.fontmend.io.WriteOptions;
import dev.fontmend.patch.Patch;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Cmap;
import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.Layout;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.Woff;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Each parser of ours as a function of any bytes, with sound inputs to start from. Only a refusal may come out. */
enum Target {
    CONTAINERS,
    CMAP,
    GLYF,
    CFF,
    LAYOUT,
    NAME,
    FVAR,
    STAT,
    GASP,
    META,
    VHEA,
    AVAR,
    BASE,
    CPAL,
    MVAR,
    PCLT,
    VDMX,
    VORG,
    PATHS,
    VALUES,
    LISTS,
    EXPRESSIONS,
    PATCHES,
    SHEETS,
    TTX;

    private static final WriteOptions QUICK = WriteOptions.defaults().withBrotliQuality(0);
    private static final Face SMALL =
            FontFile.read(small().variable(400).bytes()).face();
    private static final Face POSTSCRIPT =
            FontFile.read(Cff.font(Cff.Kind.NAME_KEYED).bytes()).face();
    private static final List<Edit> EDITS = List.of(
            Os2Upgrade.toExactly(0).andThen(Os2Upgrade.to(5)),
            Checker.all().fix(),
            Assignments.of("family={family} New", "fontVersion=2.5", "name.9=Ł"),
            Assignments.of("lineSpacing=130%", "monospace=true"));

    private static final Edit VARIATIONS = Assignments.of("family=New", "usWeightClass=500", "sxHeight=1");
    private static final Edit CFF_FIELDS = Assignments.of("CFF.Notice=New", "CFF.ItalicAngle=-9.5");
    private static final Edit ORPHANING = Assignments.of("fvar.instances=");
    private static final Checker POST_NAMES = Checker.all().only(List.of("post-names"));

    static TestFont small() {
        return TestFont.of(new TreeMap<>(Map.of((int) 'H', Shape.box(600, 0, 700), (int) 'x', Shape.box(500, 0, 450))));
    }

    List<byte[]> seeds() {
        SortedMap<Integer, Integer> glyphs = new TreeMap<>(Map.of((int) 'H', 1, (int) 'x', 2));
        Stream<byte[]> seeds =
                switch (this) {
                    case CONTAINERS ->
                        Stream.of(
                                        small().signed().bytes(),
                                        small().os2Version(0).variable(400).bytes(),
                                        Cff.font(Cff.Kind.CID_KEYED).bytes(),
                                        Sfnt.collection(2, small(), small().named("B", "Bold")),
                                        Woff.pack(small().bytes(), "<metadata/>", "private"))
                                .flatMap(font -> Stream.of(
                                        font,
                                        FontFile.read(font)
                                                .convertTo(Container.WOFF2)
                                                .encode(QUICK)
                                                .toByteArray()));
                    case CMAP -> Stream.of(0, 2, 4, 6, 10, 12, 13).map(format -> Cmap.table(3, 1, format, glyphs));
                    case GLYF ->
                        Stream.of(
                                new Data()
                                        .u16(0, 17, 17, 29)
                                        .u16(1, 0, 0, 9, 9, 3, 0)
                                        .u8(1, 0, 0, 1)
                                        .u16(0, 9, 0, -9, 0, 0, 9, 0)
                                        .u16(-1, 0, 0, 9, 9, 0x2A, 0, 0, 0x4000, 0, 0, 0)
                                        .toArray(),
                                new Data()
                                        .bytes(small().table("loca"))
                                        .bytes(small().table("glyf"))
                                        .toArray(),
                                TransformedGlyf.sample());
                    case CFF ->
                        Stream.of(Cff.Kind.values())
                                .map(kind -> Cff.font(kind).table(kind == Cff.Kind.CFF2 ? "CFF2" : "CFF "));
                    case LAYOUT ->
                        Stream.of(
                                Layout.ligature(3),
                                Layout.lookup(6, 1, 0, 1, 8, 1, 4, 1, 0, 2, 0, 3, 0, 0, 0, 0),
                                Layout.lookup(7, 1, 5, 0, 8, 3, 2, 0, 0, 0),
                                new Data()
                                        .u16(1, 0, 0, 10, 0, 1)
                                        .text("cv01")
                                        .u16(8, 4, 0, 0, 256, 0, 0, 2, 257, 0)
                                        .toArray());
                    case FVAR, STAT, GASP, META, VHEA -> SmallTables.seeds(tag());
                    case AVAR, BASE, CPAL, MVAR, PCLT, VDMX, VORG -> PathTables.seeds(tag());
                    case PATHS -> texts(PathTables.assignments());
                    case LISTS -> texts(SmallTables.lists());
                    case TTX ->
                        texts(
                                "<?xml version=\"1.0\"?><ttFont><OS_2><usWeightClass value=\"500\"/><fsType value=\"00000000 00000100\"/><panose><bWeight value=\"5\"/></panose></OS_2>"
                                        + "<name><namerecord nameID=\"9\" platformID=\"3\" platEncID=\"1\" langID=\"0x409\">A</namerecord></name></ttFont>");
                    case NAME ->
                        Stream.of(
                                small().name(Name.mac(1, "Test"))
                                        .name(16, "Test")
                                        .table("name"),
                                Name.table(List.of(Name.windows(0x8000, 1, "Tagged")), "de"));
                    case VALUES -> assignments();
                    case EXPRESSIONS -> texts(Expressions.seeds());
                    case PATCHES ->
                        texts(
                                Expressions.PATCH,
                                "fontmend: 1\nforce: true\nOS/2:\n  panose: [2,0,0,0,0,0,0,0,0,0]\nname.0: \"a\"\n",
                                "steps:\n- files: ['**/{a,b}[0-9]?.ttf']\n  fix: true\n- face: 0\n  when: &w {fsType: 0}\n  set: *w\n  upgrade: {to: 5, keep: [fsType]}\n");
                    case SHEETS ->
                        texts(
                                "file,face,usWeightClass,name.9\n-,0,700,\"'=a\\n\"\n",
                                "Title\r\nfile;fontRevision;created\r\n-;1,5;31.01.2020\r\n");
                };
        return seeds.toList();
    }

    private static Stream<byte[]> assignments() {
        return texts(
                "usWeightClass=Bold",
                "panose=2 0 5 3 0 0 0 0 0 0",
                "created=Jan 31, 2020 1:00 PM",
                "fontRevision=1.001",
                "achVendID=A\\x00",
                "fsSelection=BOLD|ITALIC",
                "name.1@3/1/0x409=A",
                "family={family} B",
                "lineSpacing=120%",
                "usLowerOpticalPointSize=9pt",
                "fontVersion=1.2",
                "ulUnicodeRange=auto-add",
                "OS/2.version=2",
                "name.7:={name.4|replace: :-|or:x} {-descender}",
                "usWinAscent+=0.1em",
                "styleName=Condensed SemiBold Italic",
                "family@ja=B",
                "post.version=3.0");
    }

    /** Of the table that the target is named after. */
    private String tag() {
        return List.of(STAT, BASE, CPAL, MVAR, PCLT, VDMX, VORG).contains(this)
                ? name()
                : name().toLowerCase(Locale.ROOT);
    }

    private static Stream<byte[]> texts(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8));
    }

    /** Returns whether the input was accepted. */
    boolean accepts(byte[] data) {
        return attempt(() -> {
            switch (this) {
                case CONTAINERS -> everything(FontFile.read(data), data);
                case CMAP -> measure(SMALL.withTable("cmap", data));
                case GLYF -> glyphs(data);
                case CFF -> {
                    Face face = data.length > 0 && data[0] == 2
                            ? POSTSCRIPT.withoutTable("CFF").withTable("CFF2", data)
                            : POSTSCRIPT.withTable("CFF", data);
                    attempt(() -> EDITS.get(2).apply(face));
                    attempt(() -> CFF_FIELDS.apply(face));
                    measure(face);
                }
                case LAYOUT -> {
                    attempt(() -> ORPHANING.apply(SMALL.withTable("GSUB", data).withTable("CPAL", data)));
                    attempt(() -> VARIATIONS.apply(SMALL.withTable("MVAR", data)));
                    POST_NAMES.check(SMALL.withTable(
                            "post",
                            new Data()
                                    .u32(0x20000)
                                    .bytes(new byte[28])
                                    .bytes(data)
                                    .toArray()));
                    attempt(() -> SMALL.withTable("GPOS", data).measurements().value(Os2Fields.US_MAX_CONTEXT));
                    SMALL.withTable("GSUB", data).measurements().value(Os2Fields.US_MAX_CONTEXT);
                }
                case NAME -> {
                    EDITS.forEach(edit -> attempt(() -> edit.apply(SMALL.withTable("name", data))));
                    Selection.all().assignableValues(SMALL.withTable("name", data));
                }
                case VALUES ->
                    Assignments.of(new String(data, UTF_8))
                            .upgrading()
                            .apply(SMALL)
                            .changes()
                            .forEach(Change::toString);
                case FVAR, STAT, GASP, META, VHEA -> SmallTables.table(tag(), data);
                case AVAR, BASE, CPAL, MVAR, PCLT, VDMX, VORG -> PathTables.table(tag(), data);
                case PATHS -> PathTables.assignment(new String(data, UTF_8));
                case LISTS -> SmallTables.list(new String(data, UTF_8));
                case EXPRESSIONS -> Expressions.evaluate(new String(data, UTF_8), SMALL);
                case PATCHES -> patch(data, "p.yaml");
                case SHEETS -> patch(data, "p.csv");
                case TTX -> patch(data, "p.ttx");
            }
        });
    }

    private static void patch(byte[] data, String name) {
        try {
            Patch patch = Patch.read(new ByteArrayInputStream(data), name, Limits.defaults());
            patch.warnings(List.of(Path.of("fonts/a1.ttf")));
            patch.apply(SMALL);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The bytes serve as loca followed by glyf, and as WOFF2's transformed table. */
    private static void glyphs(byte[] data) {
        attempt(() -> everything(FontFile.read(TransformedGlyf.woff2(small(), data)), data));
        FontFile file = FontFile.read(small().table("loca", Arrays.copyOf(data, 8))
                .table("glyf", Arrays.copyOfRange(data, Math.min(8, data.length), data.length))
                .bytes());
        attempt(() -> measure(file.face()));
        measure(FontFile.read(file.convertTo(Container.WOFF2).encode(QUICK).toByteArray())
                .face());
    }

    private static void measure(Face face) {
        Checker.all().check(face);
        "Hx".chars().forEach(letter -> attempt(() -> face.measurements().glyph(letter)));
        EDITS.get(0).apply(face);
    }

    /** Each input gets one edit and one conversion, so that many more inputs are tried. */
    private static void everything(FontFile file, byte[] data) {
        int choice = Arrays.hashCode(data) >>> 1;
        for (Face face : file.faces().subList(0, Math.min(3, file.faces().size()))) {
            Checker.all().check(face);
            attempt(() -> Selection.all().assignableValues(face).values().forEach(Value::meaning));
            attempt(() -> Difference.between(face, SMALL).tables());
            attempt(() -> requireReadable(
                    file.with(EDITS.get(choice % EDITS.size()).apply(face).face())));
        }
        attempt(() -> requireReadable(file.convertTo(Container.values()[choice % Container.values().length])));
    }

    /** Writing may be refused, but what is written must open again. */
    private static void requireReadable(FontFile file) {
        byte[] written = file.encode(QUICK).toByteArray();
        try {
            FontFile.read(written);
        } catch (FontFormatException e) {
            throw new AssertionError("what was written cannot be read", e);
        }
    }

    static boolean attempt(Runnable work) {
        try {
            work.run();
            return true;
        } catch (FontException refusal) {
            return false;
        }
    }
}
