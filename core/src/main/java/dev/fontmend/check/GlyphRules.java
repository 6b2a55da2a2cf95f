package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.Summary.TABLE_LIST;
import static dev.fontmend.check.Subjects.reads;
import static java.util.Objects.requireNonNull;

import dev.fontmend.Change;
import dev.fontmend.Value;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.cff.CffAudit;
import dev.fontmend.internal.format.cmap.CmapAudit;
import dev.fontmend.internal.format.metrics.Strike;
import dev.fontmend.internal.format.needs.MaxpLimits;
import dev.fontmend.internal.format.sfnt.Bitmaps;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Fault;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MaxpFields;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The way from a character to its picture: cmap, maxp, CFF and bitmaps. */
enum GlyphRules implements FaceRule {
    CMAP_SEARCH_FIELDS(
            ERROR, BY_FIX, "The search fields of a cmap subtable do not match its segments", reads(Tag.CMAP)) {
        @Override
        public void inspect(Inspection font) {
            audit(font)
                    .filter(audit -> !audit.wrongSearchFields().isEmpty())
                    .ifPresent(audit -> font.fixable(
                            Tag.CMAP,
                            "searchRange, entrySelector or rangeShift is wrong in cmap's "
                                    + Spelling.some(audit.wrongSearchFields())
                                    + "; browsers refuse the font (judged by OTS)",
                            draft -> draft.replace(
                                    draft.face().withTable(Tag.CMAP, audit.withRightSearchFields()),
                                    List.of(Change.of("cmap.searchRange", Value.of("wrong"), Value.of("mended"))
                                            .because(rule().name())))));
        }
    },
    CMAP_SUBTABLES(
            ERROR,
            BY_HAND,
            "cmap has no subtable that browsers can use, or a malformed one",
            reads(MaxpFields.NUM_GLYPHS).and(Tag.CMAP)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(MaxpFields.NUM_GLYPHS)) {
                audit(font)
                        .flatMap(audit -> audit.problem(font.get(MaxpFields.NUM_GLYPHS)))
                        .ifPresent(problem -> font.advise(
                                Tag.CMAP,
                                "cmap " + problem + "; browsers refuse the font (judged by OTS)",
                                Inspection.REBUILD));
            }
        }
    },
    CFF_STRUCTURE(
            ERROR,
            BY_HAND,
            "The header, font name or dictionaries of the CFF table are malformed",
            reads(MaxpFields.NUM_GLYPHS).and(Tag.CFF)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(MaxpFields.NUM_GLYPHS)) {
                Tables.bytes(font.face, Tag.CFF)
                        .flatMap(table -> CffAudit.problem(table, font.get(MaxpFields.NUM_GLYPHS)))
                        .ifPresent(defect -> font.advise(
                                Tags.display(Tag.CFF),
                                "the CFF table " + defect + "; browsers refuse the font (judged by OTS)",
                                "set the CFF. field if one is what is wrong; otherwise " + Inspection.REBUILD));
            }
        }
    },
    MAXP_VALUES(
            ERROR,
            BY_FIX,
            "maxp has an unknown version, no glyphs, or a maxZones above 3",
            reads(MaxpFields.VERSION, MaxpFields.NUM_GLYPHS, MaxpFields.MAX_ZONES)) {
        @Override
        public void inspect(Inspection font) {
            Field zones = MaxpFields.MAX_ZONES;
            for (Field field : List.of(MaxpFields.VERSION, MaxpFields.NUM_GLYPHS)) {
                if (font.has(field)
                        && (field.equals(MaxpFields.VERSION) ? font.get(field) >>> 16 > 1 : font.get(field) == 0)) {
                    font.advise(
                            field.qualifiedName(),
                            font.is(field) + "; browsers refuse the font (judged by OTS)",
                            Inspection.REBUILD);
                }
            }
            if (hasZones(font) && font.get(zones) > TOLERATED_ZONES) {
                font.shouldBe(
                        zones,
                        ALL_ZONES,
                        font.is(zones)
                                + " and there are two zones; older browsers refuse the font (OTS 8 does, and OTS 9 rewrites it)");
            }
        }
    },
    MAXP_LIMITS(
            ERROR,
            BY_FIX,
            "A limit in maxp is lower than the glyphs or the hinting programs need",
            reads(Tag.GLYF, Tag.LOCA, "maxp", "fpgm", "prep").and(HeadFields.INDEX_TO_LOC_FORMAT)) {
        @Override
        public void inspect(Inspection font) {
            // What overwritten glyphs seem to need is no guide.
            if (font.faults().stream().anyMatch(fault -> fault.kind() == Fault.Kind.DAMAGED_OUTLINES)) {
                return;
            }
            for (MaxpLimits.TooLow low : MaxpLimits.tooLowIn(Tables.of(font.face))) {
                font.shouldBe(
                        low.limit(),
                        low.needed(),
                        font.is(low.limit()) + " and " + low.table() + " needs " + low.needed()
                                + "; a rasteriser that sets memory aside by it fails to load glyphs");
            }
        }
    },
    MAX_ZONES(WARNING, BY_FIX, "maxZones is 0 or 3", reads(MaxpFields.VERSION, MaxpFields.MAX_ZONES)) {
        @Override
        public void inspect(Inspection font) {
            Field zones = MaxpFields.MAX_ZONES;
            if (hasZones(font) && (font.get(zones) == 0 || font.get(zones) == TOLERATED_ZONES)) {
                // A zone too many costs nothing, and a program that lacks one fails.
                boolean mayUseTwilight = font.get(zones) > 0
                        || Tables.getOr(font.face, MaxpFields.MAX_TWILIGHT_POINTS, 0) > 0
                        || font.hasTable("fpgm")
                        || font.hasTable("prep");
                font.shouldBe(
                        zones,
                        mayUseTwilight ? ALL_ZONES : 1,
                        font.is(zones)
                                + " and must be 1 or 2; validators report it, and browsers rewrite it (judged by OTS)");
            }
        }
    },
    COLOUR_WITHOUT_OUTLINES(
            WARNING, BY_HAND, "A font of colour bitmaps has no glyf table", Subjects.NONE.and(TABLE_LIST)) {
        @Override
        public void inspect(Inspection font) {
            if (Bitmaps.colourIsAmong(font.face.tags())
                    && Stream.of(Tag.GLYF, Tag.CFF, Tag.CFF2).noneMatch(font::hasTable)) {
                font.advise(
                        Tag.GLYF,
                        "the font has colour bitmaps and no glyf table; Windows will not install it",
                        "export it again with glyf and loca tables, whose glyphs may be blank");
            }
        }
    },
    STRIKE_ADVANCES(
            WARNING,
            BY_HAND,
            "The advances of a bitmap font are too narrow for its bitmaps",
            reads(HeadFields.UNITS_PER_EM)
                    .and("EBLC", "EBDT", "CBLC", "CBDT", "bloc", "bdat")
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Optional<String> tag = Strike.TAGS.keySet().stream()
                    .filter(index -> font.hasTable(index) && font.hasTable(requireNonNull(Strike.TAGS.get(index))))
                    .sorted()
                    .findFirst();
            if (tag.isEmpty()
                    || !font.has(HeadFields.UNITS_PER_EM)
                    || !font.hasTable(Tag.HMTX)
                    || font.measurements().boundingBox().isPresent()) {
                return;
            }
            double em = font.get(HeadFields.UNITS_PER_EM);
            int advance = font.measured(HheaFields.ADVANCE_WIDTH_MAX).orElseThrow();
            List<Strike> strikes = Strike.read(
                    Tables.bytes(font.face, tag.get()).orElseThrow(),
                    Tables.bytes(font.face, requireNonNull(Strike.TAGS.get(tag.get())))
                            .orElseThrow());
            // One set of advances serves all sizes, so it is wrong only if it suits none.
            if (!strikes.isEmpty()
                    && strikes.stream()
                            .allMatch(strike -> strike.pixelsPerEm() > 0
                                    && Math.round(advance * strike.pixelsPerEm() / em) < strike.widest())) {
                Strike strike = strikes.get(0);
                font.advise(
                        Tag.HMTX,
                        "the widest advance is " + advance + ", and the widest bitmap at " + strike.pixelsPerEm()
                                + " pixels needs "
                                + Math.round(strike.widest() * em / strike.pixelsPerEm())
                                + "; Pango and HarfBuzz go by the advances, so the letters will be spaced wrongly",
                        "convert it again from its BDF or PCF source, with a recent fonttosfnt");
            }
        }
    };

    private static final int ALL_ZONES = 2;
    private static final int TOLERATED_ZONES = 3;

    private final Rule rule;

    GlyphRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    private static boolean hasZones(Inspection font) {
        return font.has(MaxpFields.VERSION, MaxpFields.MAX_ZONES) && font.get(MaxpFields.VERSION) >>> 16 == 1;
    }

    private static Optional<CmapAudit> audit(Inspection font) {

        return Tables.bytes(font.face, Tag.CMAP).map(CmapAudit::new);
    }
}
