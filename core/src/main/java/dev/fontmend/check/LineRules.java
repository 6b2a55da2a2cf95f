package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.Face;
import dev.fontmend.internal.face.EastAsian;
import dev.fontmend.internal.face.LineMetrics;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.MetricDeltas;
import dev.fontmend.internal.value.Meanings;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.VheaFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The three sets of line metrics. Any change to them reflows text, so each is left to a person. */
enum LineRules implements FaceRule {
    WINDOWS_CLIPPING(
            "A letter reaches over 2% of the em past usWinAscent or usWinDescent",
            reads(Os2Fields.US_WIN_ASCENT, Os2Fields.US_WIN_DESCENT, HeadFields.UNITS_PER_EM)
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(Os2Fields.US_WIN_ASCENT, Os2Fields.US_WIN_DESCENT)) {
                for (Field field : LineSet.WINDOWS.fields) {
                    LetterReach.past(font.face, field, font.get(field))
                            .ifPresent(reach -> font.suggest(
                                    field.toString(),
                                    font.is(field) + " and " + Meanings.character(reach.letter()) + " reaches "
                                            + reach.units()
                                            + "; Windows cuts it off, and raising the value may widen line spacing there",
                                    LineSet.assignment(field, reach.units())));
                }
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
            typo.ifPresent(metrics -> judge(font, metrics, LineSet.TYPO, hhea));
            hhea.ifPresent(metrics -> judge(font, metrics, LineSet.HHEA, typo));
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

        private void judge(Inspection font, LineMetrics metrics, LineSet set, Optional<LineMetrics> other) {
            if (metrics.isSound() && metrics.gap() >= 0) {
                return;
            }
            Field ascender = set.fields.get(0);
            Field descender = set.fields.get(1);
            Field gap = set.fields.get(2);
            Optional<LineMetrics> model = other.filter(LineMetrics::isSound)
                    .or(() -> LineMetrics.windows(font.face).filter(LineMetrics::isSound));
            List<String> copying = model.map(sound -> set.assignments(
                            metrics, new LineMetrics(sound.ascender(), sound.descender(), Math.max(0, sound.gap()))))
                    .orElse(List.of("verticalMetrics=win"));
            if (metrics.ascender() < 0 || metrics.isUnset()) {
                font.report(
                        ascender,
                        font.is(ascender) + "; lines print on top of each other wherever this set is used",
                        Remedy.firstOf("", List.of(copying)));
            }
            if (metrics.descender() > 0) {
                int negated = metrics.height() + 2 * metrics.descender();
                boolean slip = model.isEmpty()
                        || negated <= LEEWAY * Math.max(model.get().height(), font.get(HeadFields.UNITS_PER_EM));
                font.report(
                        descender,
                        font.is(descender) + ", above the baseline; "
                                + (slip ? "lines overlap" : "descenders are cut off") + " wherever this set is used",
                        Remedy.firstOf("", List.of(slip ? mending(font, descender, -metrics.descender()) : copying)));
            }
            if (metrics.gap() < 0) {
                font.report(
                        gap,
                        font.is(gap) + "; Chrome and Firefox take it for 0 and other software does not",
                        Remedy.firstOf("", List.of(mending(font, gap, 0))));
            }
        }

        /** The two sets of a variable font have to stay equal. */
        private List<String> mending(Inspection font, Field field, int value) {
            int part = Math.max(LineSet.TYPO.fields.indexOf(field), LineSet.HHEA.fields.indexOf(field));
            boolean together =
                    font.hasTable(Tag.FVAR) && LineMetrics.typo(font.face).equals(LineMetrics.hhea(font.face));
            return (together
                            ? Stream.of(LineSet.TYPO, LineSet.HHEA).map(set -> set.fields.get(part))
                            : Stream.of(field))
                    .map(one -> LineSet.assignment(one, value))
                    .toList();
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
                    .filter(typo -> !EastAsian.isEmBox(font.face, typo) && EastAsian.needsEmBox(font.face))
                    .ifPresent(typo -> font.report(
                            Os2Fields.S_TYPO_ASCENDER,
                            "the typo metrics are " + typo + " on an em of " + font.get(HeadFields.UNITS_PER_EM)
                                    + "; layout programs take them for the ideographs' box, and misplace vertical text",
                            Remedy.workedOut(
                                    "set sTypoAscender and sTypoDescender to the top and the bottom of the ideographs' box",
                                    this::proposals)));
        }

        /** The line gap takes up the rest, so that the line stays as high as it is. */
        private List<List<String>> proposals(Face face) {
            LineMetrics typo = LineMetrics.typo(face).orElseThrow();
            int em = Tables.require(face, HeadFields.UNITS_PER_EM);
            return EastAsian.bottomOfEmBox(face).stream()
                    .map(bottom -> LineSet.TYPO.assignments(
                            typo, new LineMetrics(bottom + em, bottom, Math.max(0, typo.height() - em))))
                    .toList();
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
                List<String> copying = new ArrayList<>(
                        keepsTypo
                                ? LineSet.HHEA.assignments(hhea.get(), typo.get())
                                : LineSet.TYPO.assignments(typo.get(), hhea.get()));
                copying.addAll(usesTypo ? List.of() : List.of("fsSelection.USE_TYPO_METRICS=true"));
                // The setting also raises the version of OS/2 and mends the signs, but may widen the Windows metrics.
                String setting =
                        "verticalMetrics=" + (keepsTypo ? "typo" : hhea.get().ascender() > 0 ? "hhea" : "win");
                font.report(
                        Os2Fields.FS_SELECTION,
                        "typo metrics are " + typo.get() + ", hhea " + hhea.get() + " and USE_TYPO_METRICS is "
                                + usesTypo + "; only the typo set can vary, so line spacing differs by platform",
                        Remedy.firstOf("", List.of(copying, List.of(setting))));
            }
        }
    },
    VARYING_LINE("MVAR varies the ascender, the descender or the line gap", reads(Tag.MVAR)) {
        @Override
        public void inspect(Inspection font) {
            List<String> varying = Tables.bytes(font.face, Tag.MVAR).stream()
                    .flatMap(mvar -> LineSet.TYPO.fields.stream()
                            .flatMap(field -> field.mvarTag().stream())
                            .filter(tag -> MetricDeltas.exist(mvar, tag)))
                    .toList();
            if (!varying.isEmpty()) {
                font.suggest(
                        Tag.MVAR,
                        "MVAR has deltas for " + String.join(", ", varying)
                                + "; a line moves when a word in it changes weight or width, in the software that applies them",
                        varying.stream()
                                .map(tag -> "MVAR.valueRecords[" + tag + "]=")
                                .toArray(String[]::new));
            }
        }
    };

    private final Rule rule;

    LineRules(String description, Subjects subjects) {
        this.rule = new Rule(this, WARNING, BY_HAND, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }
}
