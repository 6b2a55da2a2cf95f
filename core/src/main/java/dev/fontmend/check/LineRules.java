package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.BoundingBox;
import dev.fontmend.Glyph;
import dev.fontmend.Measurements;
import dev.fontmend.internal.face.EastAsian;
import dev.fontmend.internal.face.FontPage;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.VheaFields;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;

/** The three sets of line metrics. Any change to them reflows text, so each is left to a person. */
enum LineRules implements FaceRule {
    WINDOWS_CLIPPING(
            "A letter reaches over 2% of the em past usWinAscent or usWinDescent",
            reads(Os2Fields.US_WIN_ASCENT, Os2Fields.US_WIN_DESCENT, HeadFields.UNITS_PER_EM)
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(Os2Fields.US_WIN_ASCENT, Os2Fields.US_WIN_DESCENT)) {
                judge(font, Os2Fields.US_WIN_ASCENT, BoundingBox::yMax, Measurements::highestLetter);
                judge(font, Os2Fields.US_WIN_DESCENT, box -> -box.yMin(), Measurements::lowestLetter);
            }
        }

        private void judge(
                Inspection font,
                Field field,
                ToIntFunction<BoundingBox> reach,
                Function<Measurements, OptionalInt> furthest) {
            Measurements measured = font.measurements();
            Predicate<BoundingBox> isCut =
                    box -> reach.applyAsInt(box) - font.get(field) > font.get(HeadFields.UNITS_PER_EM) / 50;
            // Most fonts fit as a whole, and then no letter need be sought.
            if (measured.boundingBox().filter(isCut).isPresent()) {
                furthest.apply(measured)
                        .ifPresent(letter -> measured.glyph(letter)
                                .flatMap(Glyph::boundingBox)
                                .filter(isCut)
                                .ifPresent(box -> font.decide(
                                        field,
                                        font.is(field) + " and " + Meanings.character(letter) + " reaches "
                                                + reach.applyAsInt(box)
                                                + "; Windows cuts it off, and raising the value may widen line spacing there",
                                        field.name() + "=auto")));
            }
        }
    },
    LINE_METRICS(
            "An ascender, line gap or Windows metric is negative, a descender is positive, or a line has no height",
            reads(
                    Os2Fields.S_TYPO_ASCENDER,
                    Os2Fields.S_TYPO_DESCENDER,
                    Os2Fields.S_TYPO_LINE_GAP,
                    HheaFields.ASCENDER,
                    HheaFields.DESCENDER,
                    HheaFields.LINE_GAP,
                    Os2Fields.US_WIN_ASCENT,
                    Os2Fields.US_WIN_DESCENT,
                    HeadFields.UNITS_PER_EM)) {
        /** How much taller than the sound set a line may become by a change of sign that is taken for a slip. */
        private static final double LEEWAY = 1.15;

        @Override
        public void inspect(Inspection font) {
            Optional<LineMetrics> typo = LineMetrics.typo(font.face);
            Optional<LineMetrics> hhea = LineMetrics.hhea(font.face);
            typo.ifPresent(metrics -> judge(font, metrics, TYPO, hhea, "hhea"));
            hhea.ifPresent(metrics -> judge(font, metrics, HHEA, typo, "typo"));
            for (Field field : List.of(Os2Fields.US_WIN_ASCENT, Os2Fields.US_WIN_DESCENT)) {
                // No outline reaches so far, so a negative number was stored in a field that has no sign.
                if (font.has(field) && font.get(field) > Short.MAX_VALUE) {
                    int signed = (short) font.get(field);
                    font.decide(
                            field,
                            font.is(field) + ", which is " + signed
                                    + " stored without its sign; the field is a distance, and readers differ on such a line's height",
                            field.name() + "=" + (signed == Short.MIN_VALUE ? "auto" : -signed));
                }
            }
        }

        private void judge(
                Inspection font, LineMetrics metrics, List<Field> set, Optional<LineMetrics> other, String otherName) {
            Field ascender = set.get(0);
            Field descender = set.get(1);
            Field gap = set.get(2);
            Optional<LineMetrics> sound = other.filter(LineMetrics::isSound);
            Optional<LineMetrics> model =
                    sound.or(() -> LineMetrics.windows(font.face).filter(LineMetrics::isSound));
            String copying = FontPage.of(font.face).isPresent() && model.isPresent()
                    ? ascender + "=" + model.get().ascender() + " " + descender + "="
                            + model.get().descender() + " " + gap + "="
                            + Math.max(0, model.get().gap())
                    : "verticalMetrics=" + (sound.isPresent() ? otherName : "win");
            // The two sets of a variable font have to stay equal.
            boolean together = font.hasTable(Tag.FVAR) && other.equals(Optional.of(metrics));
            if (metrics.ascender() < 0 || metrics.isUnset()) {
                font.decide(
                        ascender,
                        font.is(ascender) + "; lines print on top of each other wherever this set is used",
                        copying);
            }
            if (metrics.descender() > 0) {
                int negated = metrics.height() + 2 * metrics.descender();
                boolean slip = model.isEmpty()
                        || negated <= LEEWAY * Math.max(model.get().height(), font.get(HeadFields.UNITS_PER_EM));
                font.decide(
                        descender,
                        font.is(descender) + ", above the baseline; "
                                + (slip ? "lines overlap" : "descenders are cut off") + " wherever this set is used",
                        !slip ? copying : together ? KEEPING_HHEA : descender + "=-" + metrics.descender());
            }
            if (metrics.gap() < 0) {
                font.decide(
                        gap,
                        font.is(gap) + "; browsers take it for 0 and other software does not",
                        together ? KEEPING_HHEA : gap + "=0");
            }
        }
    },
    IDEOGRAPHIC_EM_BOX(
            "The typo ascender and descender of a CJK font for vertical text are not one em apart",
            reads(
                            Os2Fields.S_TYPO_ASCENDER,
                            Os2Fields.S_TYPO_DESCENDER,
                            Os2Fields.S_TYPO_LINE_GAP,
                            HeadFields.UNITS_PER_EM)
                    .and(VheaFields.LAYOUT.tag())
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            LineMetrics.typo(font.face)
                    .filter(typo -> EastAsian.needsEmBox(font.face) && !EastAsian.isEmBox(font.face, typo))
                    .ifPresent(typo -> font.decide(
                            Os2Fields.S_TYPO_ASCENDER,
                            "the typo metrics are " + typo + " on an em of " + font.get(HeadFields.UNITS_PER_EM)
                                    + "; layout programs take them for the ideographs' box, and misplace vertical text",
                            "sTypoAscender=TOP_OF_THE_BOX sTypoDescender=ITS_BOTTOM"));
        }
    },
    VARIABLE_METRICS(
            "A variable font does not use its typo metrics, or its hhea differs from them",
            reads(
                            Os2Fields.S_TYPO_ASCENDER,
                            Os2Fields.S_TYPO_DESCENDER,
                            Os2Fields.S_TYPO_LINE_GAP,
                            HheaFields.ASCENDER,
                            HheaFields.DESCENDER,
                            HheaFields.LINE_GAP,
                            Os2Fields.FS_SELECTION)
                    .and(Tag.FVAR)) {
        @Override
        public void inspect(Inspection font) {
            Optional<LineMetrics> typo = LineMetrics.typo(font.face);
            Optional<LineMetrics> hhea = LineMetrics.hhea(font.face);
            boolean usesTypo = LineMetrics.usesTypo(font.face);
            if (font.hasTable(Tag.FVAR) && typo.isPresent() && hhea.isPresent() && !(typo.equals(hhea) && usesTypo)) {
                // The set that is in force keeps the spacing that most readers see.
                boolean keepsTypo =
                        typo.get().isSound() && (usesTypo || !hhea.get().isSound());
                font.decide(
                        Os2Fields.FS_SELECTION,
                        "typo metrics are " + typo.get() + ", hhea " + hhea.get() + " and USE_TYPO_METRICS is "
                                + usesTypo + "; only the typo set can vary, so line spacing differs by platform",
                        keepsTypo
                                ? "verticalMetrics=typo"
                                : hhea.get().ascender() > 0 ? KEEPING_HHEA : "verticalMetrics=win");
            }
        }
    };

    private static final String KEEPING_HHEA = "verticalMetrics=hhea";
    private static final List<Field> TYPO =
            List.of(Os2Fields.S_TYPO_ASCENDER, Os2Fields.S_TYPO_DESCENDER, Os2Fields.S_TYPO_LINE_GAP);
    private static final List<Field> HHEA = List.of(HheaFields.ASCENDER, HheaFields.DESCENDER, HheaFields.LINE_GAP);

    private final Rule rule;

    LineRules(String description, Subjects subjects) {
        this.rule = new Rule(this, WARNING, BY_HAND, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }
}
