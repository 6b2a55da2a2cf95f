package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.TABLE_LIST;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.internal.editing.upgrade.Os2Migration;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.names.PostNames;
import dev.fontmend.internal.format.needs.Need;
import dev.fontmend.internal.format.needs.Needs;
import dev.fontmend.internal.format.needs.Removal;
import dev.fontmend.internal.format.sfnt.Bitmaps;
import dev.fontmend.internal.format.sfnt.Flavor;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.spec.KnownTable;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import dev.fontmend.table.PostVersion;
import dev.fontmend.table.TableLayout;
import dev.fontmend.table.VheaFields;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Which tables there are, and whether each is whole and of a known form. */
enum StructureRules implements FaceRule {
    MISSING_TABLE(ERROR, BY_FIX, "A required table other than OS/2 is missing", Subjects.NONE.and(TABLE_LIST)) {
        @Override
        public void inspect(Inspection font) {
            for (String tag : List.of(
                    Tag.CMAP,
                    Tag.HEAD,
                    HheaFields.LAYOUT.tag(),
                    Tag.HMTX,
                    MaxpFields.LAYOUT.tag(),
                    Tag.NAME,
                    PostFields.LAYOUT.tag())) {
                if (!font.hasTable(tag)) {
                    AbsentTables.reportMissing(
                            font, rule(), tag, "the font has no " + tag + " table; browsers and Windows refuse it");
                }
            }
            boolean drawn = font.hasTable(Tag.CFF) || font.hasTable(Tag.CFF2) || Bitmaps.areAmong(font.face.tags());
            if (!(font.hasTable(Tag.GLYF) && font.hasTable(Tag.LOCA)) && !drawn) {
                font.advise(
                        Tag.GLYF,
                        "the font has neither glyf with loca, nor CFF, nor bitmaps; nothing can draw it",
                        Inspection.REBUILD);
            }
        }
    },
    TABLE_NEEDS(
            ERROR,
            BY_HAND,
            "A table lacks what it needs from another: axes, points, functions, control values, palette entries or the table itself",
            Subjects.reads(MaxpFields.NUM_GLYPHS, HeadFields.INDEX_TO_LOC_FORMAT)
                    .and(Needs.TABLES_READ.split(" ", -1))
                    .and(TABLE_LIST)) {
        @Override
        public void inspect(Inspection font) {
            TableSet tables = Tables.of(font.face);
            for (Need need : Needs.unmetIn(tables)) {
                String supplier = need.resource().supplier();
                String table = Tags.display(need.table());
                String problem = need.shortfallIn(tables) + "; the font renders wrongly, or does not load at all";
                if (tables.has(supplier)) {
                    font.advise(table, problem, Inspection.REBUILD);
                } else if (Needs.known(supplier).filter(KnownTable::required).isEmpty()) {
                    // A required table that is missing has a rule of its own.
                    reportMissingSupplier(font, need, problem);
                }
            }
        }

        /** Only a table that is of no use alone should go. Dropping GPOS for want of GDEF would lose the kerning. */
        private void reportMissingSupplier(Inspection font, Need need, String problem) {
            if (new Removal(Set.of(need.resource().supplier())).leavesUseless(need.table())) {
                AbsentTables.adviseDropping(font, Tags.display(need.table()), problem);
            } else {
                font.advise(Tags.display(need.table()), problem, Inspection.REBUILD);
            }
        }
    },
    DAMAGED_TABLE(
            ERROR,
            BY_HAND,
            "A table is cut short, or could not be read for another rule",
            reads(
                    Tag.HEAD,
                    HheaFields.LAYOUT.tag(),
                    VheaFields.LAYOUT.tag(),
                    MaxpFields.LAYOUT.tag(),
                    PostFields.LAYOUT.tag(),
                    Tag.GLYF)) {
        @Override
        public void inspect(Inspection font) {
            for (TableLayout layout : FieldCatalogue.tables()) {
                int length = font.face.fields(layout).map(FieldTable::length).orElse(Integer.MAX_VALUE);
                // Only version 0.5 of maxp, which is for CFF outlines, does without the limits that follow numGlyphs.
                boolean announcesAll = Tables.getOr(font.face, MaxpFields.VERSION, 0) >>> 16 == 1;
                int needed = font.hasTable(Tag.GLYF) || announcesAll ? layout.length(0) : layout.shortestLength();
                if (!layout.equals(Os2Fields.LAYOUT) && length < needed) {
                    font.advise(
                            layout.tag(),
                            "the " + layout + " table has " + length + " bytes and needs " + needed
                                    + (layout.equals(MaxpFields.LAYOUT)
                                                    && length >= layout.shortestLength()
                                                    && announcesAll
                                            ? "; older browsers refuse the font (OTS 8 does, and OTS 9 drops the rest)"
                                            : length < layout.shortestLength() || announcesAll
                                                    ? "; browsers refuse the font (judged by OTS)"
                                                    : "; TrueType rasterisers need the rest"),
                            Inspection.REBUILD);
                }
            }
        }
    },
    SFNT_VERSION(
            ERROR,
            BY_HAND,
            "The file announces one kind of outlines and holds the other, or an unknown kind",
            Subjects.NONE.and(TABLE_LIST)) {
        @Override
        public void inspect(Inspection font) {
            String flavor = font.face.sfntVersion();
            boolean cff = font.hasTable(Tag.CFF) || font.hasTable(Tag.CFF2);
            if (!List.of(Flavor.TRUETYPE, Flavor.CFF, Flavor.APPLE).contains(flavor)) {
                font.advise(
                        "sfntVersion",
                        "the font announces outlines of the kind '" + Escapes.bytes(flavor)
                                + "'; browsers refuse it (judged by OTS)",
                        Inspection.REBUILD);
            } else if (cff != font.hasTable(Tag.GLYF) && cff != flavor.equals(Flavor.CFF)) {
                font.advise(
                        "sfntVersion",
                        "the font announces "
                                + (cff
                                        ? "TrueType outlines and holds CFF ones"
                                        : "CFF outlines and holds TrueType ones")
                                + "; a reader that trusts the header finds no glyphs",
                        Inspection.REBUILD);
            }
        }
    },
    OS2_MISSING(ERROR, BY_FIX, "There is no OS/2 table", Subjects.NONE.and(TABLE_LIST)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.hasTable(Os2Fields.LAYOUT.tag())) {
                AbsentTables.reportMissing(
                        font,
                        rule(),
                        Os2Fields.LAYOUT.tag(),
                        "the font has no OS/2 table; Windows and browsers refuse it (judged by OTS)");
            }
        }
    },
    OS2_LENGTH(
            ERROR,
            BY_FIX,
            "OS/2 is shorter than its version needs, or is the 68-byte form of version 0",
            reads(Os2Fields.LAYOUT.tag())) {
        @Override
        public void inspect(Inspection font) {
            FieldTable os2 = font.face.fields(Os2Fields.LAYOUT).orElse(null);
            if (os2 != null && os2.length() < Os2Fields.LAYOUT.length(os2.version())) {
                // Browsers fall back on an earlier version, but not from the latest, nor below the first.
                boolean refused = os2.length() < Os2Fields.LAYOUT.length(0)
                        || (os2.version() >= Os2Fields.LAYOUT.latestVersion() && os2.has(Os2Fields.US_MAX_CONTEXT));
                font.fixable(
                        os2.tag(),
                        "OS/2 version " + os2.version() + " needs " + Os2Fields.LAYOUT.length(os2.version())
                                + " bytes and has " + os2.length()
                                + (refused
                                        ? "; browsers refuse the font (judged by OTS)"
                                        : "; readers ignore fields, or the whole table"),
                        draft -> Os2Migration.raise(draft, 0, Set.of()));
            }
        }
    },
    OS2_EXTRA_BYTES(WARNING, BY_HAND, "OS/2 is longer than its version", reads(Os2Fields.LAYOUT.tag())) {
        @Override
        public void inspect(Inspection font) {
            FieldTable os2 = font.face.fields(Os2Fields.LAYOUT).orElse(null);
            if (os2 != null
                    && os2.version() < Os2Fields.LAYOUT.latestVersion()
                    && os2.length() > Bytes.padded(Os2Fields.LAYOUT.length(os2.version()))) {
                String problem = "OS/2 version " + os2.version() + " ends after "
                        + Os2Fields.LAYOUT.length(os2.version()) + " bytes and has " + os2.length()
                        + "; readers ignore whatever the rest was meant to say";
                if (FontPage.of(font.face).isPresent()) {
                    font.advise(os2.tag(), problem, "leave it, since a later version would lose the font page");
                } else {
                    font.suggest(os2.tag(), problem, "OS/2.version=" + Os2Fields.LAYOUT.latestVersion());
                }
            }
        }
    },
    OS2_VERSION(ERROR, BY_HAND, "OS/2 has a version that does not exist", reads(Os2Fields.VERSION)) {
        @Override
        public void inspect(Inspection font) {
            int latest = Os2Fields.LAYOUT.latestVersion();
            if (font.os2Version() > latest) {
                font.decide(
                        Os2Fields.VERSION,
                        font.is(Os2Fields.VERSION) + " and the latest is " + latest
                                + "; browsers refuse the font (judged by OTS)",
                        "OS/2.version=" + latest);
            }
        }
    },
    FIXED_VALUES(
            ERROR,
            BY_FIX,
            "A magic number, layout version, data format or reserved field of head, hhea or vhea is not its legal value",
            reads(Tag.HEAD, HheaFields.LAYOUT.tag(), VheaFields.LAYOUT.tag(), Tag.GLYF)) {
        @Override
        public void inspect(Inspection font) {
            FixedValues.inspect(font);
        }
    },
    UNITS_PER_EM(ERROR, BY_HAND, "unitsPerEm lies outside 16 to 16384", reads(HeadFields.UNITS_PER_EM)) {
        @Override
        public void inspect(Inspection font) {
            Field field = HeadFields.UNITS_PER_EM;
            if (font.has(field) && !field.isInRange(font.bits(field))) {
                font.advise(
                        field.toString(),
                        font.is(field) + ", outside " + field.minimum() + " to " + field.maximum()
                                + "; browsers refuse the font (judged by OTS)",
                        "set unitsPerEm to the em that the outlines were drawn for");
            }
        }
    },
    LOCA_FORMAT(ERROR, BY_HAND, "indexToLocFormat is neither 0 nor 1", reads(HeadFields.INDEX_TO_LOC_FORMAT)) {
        @Override
        public void inspect(Inspection font) {
            Field field = HeadFields.INDEX_TO_LOC_FORMAT;
            if (font.has(field) && !field.isInRange(font.bits(field))) {
                font.advise(
                        field.qualifiedName(),
                        font.is(field) + "; browsers refuse the font (judged by OTS)",
                        Inspection.REBUILD);
            }
        }
    },
    METRICS_COUNT(
            ERROR,
            BY_HAND,
            "numberOfHMetrics or numOfLongVerMetrics is 0, or more than the glyphs or their metrics allow",
            reads(HheaFields.NUMBER_OF_H_METRICS, VheaFields.NUM_OF_LONG_VER_METRICS, MaxpFields.NUM_GLYPHS)
                    .and(Tag.HMTX, Tag.VMTX)) {
        @Override
        public void inspect(Inspection font) {
            inspect(font, HheaFields.NUMBER_OF_H_METRICS, Tag.HMTX);
            inspect(font, VheaFields.NUM_OF_LONG_VER_METRICS, Tag.VMTX);
        }

        private void inspect(Inspection font, Field field, String tag) {
            if (!font.has(field, MaxpFields.NUM_GLYPHS)) {
                return;
            }
            int glyphs = font.get(MaxpFields.NUM_GLYPHS);
            int count = font.get(field);
            Optional<Integer> length = font.face.table(tag).map(table -> table.length);
            if (count > glyphs || (length.isPresent() && (count == 0 || length.get() < 2 * (count + glyphs)))) {
                font.advise(
                        field.qualifiedName(),
                        font.is(field) + ", for " + glyphs + " glyphs and " + length.orElse(0) + " bytes of " + tag
                                + "; browsers refuse the font (judged by OTS)",
                        Inspection.REBUILD);
            }
        }
    },
    POST_VERSION(ERROR, BY_HAND, "post is not of version 1, 2 or 3", reads(PostFields.VERSION)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(PostFields.VERSION)
                    && !List.of(
                                    PostVersion.STANDARD_NAMES.value(),
                                    PostVersion.OWN_NAMES.value(),
                                    PostVersion.NO_NAMES.value())
                            .contains((long) font.get(PostFields.VERSION))) {
                font.suggest(
                        PostFields.VERSION.qualifiedName(),
                        font.is(PostFields.VERSION) + "; browsers refuse the font (judged by OTS)",
                        DROP_GLYPH_NAMES);
            }
        }
    },
    POST_WITH_CFF(
            WARNING,
            BY_HAND,
            "A CFF font's post is not of version 3",
            reads(PostFields.VERSION).and(Tag.CFF)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(PostFields.VERSION)
                    && font.hasTable(Tag.CFF)
                    && font.get(PostFields.VERSION) != PostVersion.NO_NAMES.value()) {
                font.suggest(
                        PostFields.VERSION.qualifiedName(),
                        font.is(PostFields.VERSION)
                                + ", and CFF holds the glyph names itself; browsers discard those in post (judged by OTS)",
                        DROP_GLYPH_NAMES);
            }
        }
    },
    POST_NAMES(
            ERROR,
            BY_HAND,
            "The glyph names of post version 2 do not match the glyphs, or overrun the table",
            reads(MaxpFields.NUM_GLYPHS).and(PostFields.LAYOUT.tag())) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(PostFields.VERSION, MaxpFields.NUM_GLYPHS)
                    && font.get(PostFields.VERSION) == PostVersion.OWN_NAMES.value()) {
                PostNames.problem(
                                Tables.bytes(font.face, PostFields.LAYOUT.tag()).orElseThrow(),
                                font.get(MaxpFields.NUM_GLYPHS))
                        .ifPresent(problem -> font.suggest(
                                PostFields.LAYOUT.tag(),
                                "post " + problem + "; browsers refuse the font (judged by OTS)",
                                DROP_GLYPH_NAMES));
            }
        }
    };

    private static final String DROP_GLYPH_NAMES = "post.version=3";

    private final Rule rule;

    StructureRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }
}
