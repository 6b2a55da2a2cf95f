package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.internal.editing.gasp.SizeRanges;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.metrics.VerticalAdvances;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.Field;
import dev.fontmend.table.Gasp;
import dev.fontmend.table.MaxpFields;
import dev.fontmend.table.VheaFields;
import java.util.List;
import java.util.Optional;

/** gasp and vhea. */
enum SmallTableRules implements FaceRule {
    /** Not fixed, since any mending changes how some size is drawn in some program. */
    GASP_RANGES(BY_HAND, "The sizes of gasp do not rise, or the last is not 65535", reads("gasp")) {
        @Override
        public void inspect(Inspection font) {
            if (font.hasTable("gasp")) {
                List<Gasp.Range> ranges = font.face.gasp().orElseThrow().gaspRanges();
                SizeRanges.flaw(ranges)
                        .ifPresent(flaw -> font.suggest(
                                "gasp",
                                flaw.problem() + "; browsers discard the table, and Windows draws some sizes otherwise",
                                "gasp=" + SizeRanges.inOrder(ranges)));
            }
        }
    },
    GASP_VERSION(BY_HAND, "gasp is not of version 0 or 1", reads("gasp")) {
        @Override
        public void inspect(Inspection font) {
            if (font.hasTable("gasp")) {
                Gasp gasp = font.face.gasp().orElseThrow();
                if (!SizeRanges.isKnown(gasp)) {
                    font.suggest(
                            "gasp",
                            "gasp has the unknown version " + gasp.version()
                                    + "; browsers discard the table (judged by OTS)",
                            "gasp=",
                            "gasp=" + SizeRanges.inOrder(gasp.gaspRanges()));
                }
            }
        }
    },
    VERTICAL_COUNT(
            BY_HAND,
            "vmtx is as long as it would be with more advances than vhea counts",
            reads(VheaFields.NUM_OF_LONG_VER_METRICS, MaxpFields.NUM_GLYPHS).and(Tag.VMTX)) {
        @Override
        public void inspect(Inspection font) {
            Field field = VheaFields.NUM_OF_LONG_VER_METRICS;
            advances(font)
                    .flatMap(VerticalAdvances::greaterCount)
                    .ifPresent(count -> font.advise(
                            field.qualifiedName(),
                            font.is(field) + " and vmtx has the length of " + count
                                    + " advances; in vertical text, advances are read as side bearings",
                            Inspection.REBUILD));
        }
    },
    ADVANCE_HEIGHT_MAX(
            BY_FIX,
            "advanceHeightMax is not the tallest advance in vmtx",
            reads(VheaFields.ADVANCE_HEIGHT_MAX, VheaFields.NUM_OF_LONG_VER_METRICS, MaxpFields.NUM_GLYPHS)
                    .and(Tag.VMTX, Tag.FVAR)) {
        @Override
        public void inspect(Inspection font) {
            Field field = VheaFields.ADVANCE_HEIGHT_MAX;
            advances(font)
                    .filter(advances -> advances.greaterCount().isEmpty() && font.has(field))
                    .map(VerticalAdvances::tallest)
                    // The maker of a variable font may have counted its taller masters.
                    .filter(tallest -> font.hasTable(Tag.FVAR) ? font.get(field) < tallest : font.get(field) != tallest)
                    .ifPresent(tallest -> font.shouldBe(
                            field,
                            tallest,
                            font.is(field) + " and the tallest advance is " + tallest
                                    + "; vertical layout reserves the wrong room for a glyph"));
        }
    };

    private final Rule rule;

    SmallTableRules(Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, WARNING, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    /** Empty where the two tables do not fit together at all, which the rules of structure report. */
    private static Optional<VerticalAdvances> advances(Inspection font) {
        if (!font.hasTable(Tag.VMTX) || !font.has(VheaFields.NUM_OF_LONG_VER_METRICS, MaxpFields.NUM_GLYPHS)) {
            return Optional.empty();
        }
        return VerticalAdvances.of(
                Tables.bytes(font.face, Tag.VMTX).orElseThrow(),
                font.get(VheaFields.NUM_OF_LONG_VER_METRICS),
                font.get(MaxpFields.NUM_GLYPHS));
    }
}
