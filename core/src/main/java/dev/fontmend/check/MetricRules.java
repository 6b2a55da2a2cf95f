package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_FIX;
import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.ERROR;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.BoundingBox;
import dev.fontmend.internal.editing.engine.Draft;
import dev.fontmend.internal.face.EastAsian;
import dev.fontmend.internal.face.LetterHeight;
import dev.fontmend.internal.face.Pitch;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.HheaFields;
import dev.fontmend.table.MacStyle;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Sizes and extents, against each other and the glyphs. */
enum MetricRules implements FaceRule {
    AVERAGE_WIDTH(
            WARNING,
            BY_FIX,
            "xAvgCharWidth of a proportional font is over 10% from both of its formulas",
            reads(Os2Fields.VERSION, Os2Fields.X_AVG_CHAR_WIDTH, PostFields.IS_FIXED_PITCH, Os2Fields.PANOSE)
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.X_AVG_CHAR_WIDTH;
            // An upgraded font may keep the old formula's value, a fixed-pitch one holds its cell width,
            // and a CJK one often a Latin letter's.
            if (font.has(field)
                    && isFar(font, 0)
                    && isFar(font, Os2Fields.LAYOUT.latestVersion())
                    && !Pitch.isFixedByAnySign(font.face)
                    && !EastAsian.hasCharacters(font.face)) {
                int right = font.measured(field).orElseThrow();
                String problem = font.is(field) + " and the advances give " + right
                        + "; Windows sizes dialogs, text fields and tab stops by it";
                if (couldBeAnAverage(font, font.get(field))) {
                    font.suggest(field.toString(), problem, field.name() + "=auto");
                } else {
                    font.shouldBe(field, right, problem);
                }
            }
        }

        /** A subset keeps the average of its whole font on purpose, so that text fields are as wide in both. */
        private boolean couldBeAnAverage(Inspection font, int width) {
            int narrowest = font.measurements().asciiAdvances().stream()
                    .min(Integer::compare)
                    .orElse(1);
            return width >= narrowest
                    && width <= font.measured(HheaFields.ADVANCE_WIDTH_MAX).orElseThrow();
        }

        private boolean isFar(Inspection font, int version) {
            int measured = font.measurements()
                    .value(Os2Fields.X_AVG_CHAR_WIDTH, version)
                    .orElseThrow()
                    .intValue();
            return Math.abs(font.get(Os2Fields.X_AVG_CHAR_WIDTH) - measured) > measured / 10;
        }
    },
    LETTER_HEIGHTS(
            WARNING,
            BY_FIX,
            "sxHeight or sCapHeight is negative, or 0 although the font has the letter",
            reads(Os2Fields.SX_HEIGHT, Os2Fields.S_CAP_HEIGHT).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            for (Field field : List.of(Os2Fields.SX_HEIGHT, Os2Fields.S_CAP_HEIGHT)) {
                if (font.has(field) && font.get(field) <= 0) {
                    // What a symbol font has in the place of a letter is no letter.
                    int top = font.measurements().isSymbolFont()
                            ? 0
                            : LetterHeight.of(font.face, field).units();
                    if (top != font.get(field)) {
                        font.shouldBe(
                                field,
                                top,
                                font.is(field) + (top > 0 ? " and the letter is " + top + " high" : "")
                                        + "; PDF libraries and the CSS units ex and cap trust it");
                    }
                }
            }
        }
    },
    CARET(
            WARNING,
            BY_HAND,
            "The caret has no direction, or is offset in an upright font",
            reads(
                    HheaFields.CARET_SLOPE_RISE,
                    HheaFields.CARET_SLOPE_RUN,
                    HheaFields.CARET_OFFSET,
                    PostFields.ITALIC_ANGLE,
                    HeadFields.MAC_STYLE)) {
        @Override
        public void inspect(Inspection font) {
            if (!font.has(HheaFields.CARET_OFFSET)) {
                return;
            }
            if (font.get(HheaFields.CARET_SLOPE_RISE) == 0 && font.get(HheaFields.CARET_SLOPE_RUN) == 0) {
                font.decide(
                        HheaFields.CARET_SLOPE_RISE,
                        font.is(HheaFields.CARET_SLOPE_RISE)
                                + ", as is the run; editors draw the caret flat or not at all",
                        Tables.getOr(font.face, PostFields.ITALIC_ANGLE, 0) == 0
                                ? "caretSlopeRise=1"
                                : "caretSlopeRun=auto");
            } else if (font.get(HheaFields.CARET_OFFSET) != 0
                    && font.get(HheaFields.CARET_SLOPE_RUN) == 0
                    && Tables.getOr(font.face, PostFields.ITALIC_ANGLE, 0) == 0
                    && !font.bits(HeadFields.MAC_STYLE).testBit(MacStyle.ITALIC.bit())) {
                font.decide(
                        HheaFields.CARET_OFFSET,
                        font.is(HheaFields.CARET_OFFSET) + " in an upright font; the caret stands inside the letters",
                        "caretOffset=0");
            }
        }
    },
    BOX_ORDER(
            ERROR,
            BY_FIX,
            "The bounding box of head is inside out",
            reads(HeadFields.X_MIN, HeadFields.Y_MIN, HeadFields.X_MAX, HeadFields.Y_MAX)) {
        @Override
        public void inspect(Inspection font) {
            if (font.has(HeadFields.Y_MAX) && isInsideOut(font)) {
                font.fixable(
                        HeadFields.X_MIN.qualifiedName(),
                        "the box of head is " + statedBox(font)
                                + ", with a minimum above its maximum; browsers refuse the font (judged by OTS)",
                        draft -> measureBox(draft, rule()),
                        BOX.stream().map(edge -> edge + "=auto").toList());
            }
        }
    },
    BOUNDING_BOX(
            WARNING,
            BY_FIX,
            "Glyphs reach outside the bounding box of head",
            reads(HeadFields.X_MIN, HeadFields.Y_MIN, HeadFields.X_MAX, HeadFields.Y_MAX)
                    .and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            BoundingBox box = font.has(HeadFields.Y_MAX) && !isInsideOut(font)
                    ? font.measurements().boundingBox().orElse(null)
                    : null;
            // Makers round the extremes of curves in different ways.
            if (box != null
                    && IntStream.of(
                                    font.get(HeadFields.X_MIN) - box.xMin(),
                                    font.get(HeadFields.Y_MIN) - box.yMin(),
                                    box.xMax() - font.get(HeadFields.X_MAX),
                                    box.yMax() - font.get(HeadFields.Y_MAX))
                            .anyMatch(beyond -> beyond > 1)) {
                font.fixable(
                        HeadFields.X_MIN.qualifiedName(),
                        "the box of head is " + statedBox(font) + " and the glyphs fill "
                                + List.of(box.xMin(), box.yMin(), box.xMax(), box.yMax())
                                + "; glyph caches and PDF viewers clip to it",
                        draft -> grown(font, box).forEach((edge, value) -> draft.set(edge, value, rule().name())),
                        assignments(font, grown(font, box)));
            }
        }

        /** An edge that lies further out may be there for bitmaps, colour layers or other masters. */
        private Map<Field, Integer> grown(Inspection font, BoundingBox glyphs) {
            Map<Field, Integer> edges = new LinkedHashMap<>();
            edges.put(HeadFields.X_MIN, Math.min(glyphs.xMin(), font.get(HeadFields.X_MIN)));
            edges.put(HeadFields.Y_MIN, Math.min(glyphs.yMin(), font.get(HeadFields.Y_MIN)));
            edges.put(HeadFields.X_MAX, Math.max(glyphs.xMax(), font.get(HeadFields.X_MAX)));
            edges.put(HeadFields.Y_MAX, Math.max(glyphs.yMax(), font.get(HeadFields.Y_MAX)));
            return edges;
        }

        private List<String> assignments(Inspection font, Map<Field, Integer> edges) {
            return BOX.stream()
                    .filter(edge -> !Objects.equals(edges.get(edge), font.get(edge)))
                    .map(edge -> edge + "=" + edges.get(edge))
                    .toList();
        }
    },
    ADVANCE_WIDTH_MAX(
            WARNING,
            BY_FIX,
            "advanceWidthMax is not the widest advance",
            reads(HheaFields.ADVANCE_WIDTH_MAX, HeadFields.UNITS_PER_EM).and(GLYPHS)) {
        @Override
        public void inspect(Inspection font) {
            Field field = HheaFields.ADVANCE_WIDTH_MAX;
            int widest = font.has(field) ? font.measured(field).orElseThrow() : 0;
            if (font.has(field) && font.get(field) != widest) {
                String problem = font.is(field) + " and the widest advance is " + widest
                        + "; terminals and text fields size their cells by it";
                if (isSettled(font, font.get(field), widest)) {
                    font.shouldBe(field, widest, problem);
                } else {
                    font.suggest(field.toString(), problem, field.name() + "=auto");
                }
            }
        }

        /**
         * Makers leave out ligatures and other outsize glyphs to keep the cell narrow, and in a variable font they
         * count the wider masters.
         */
        private boolean isSettled(Inspection font, int stated, int widest) {
            if (Pitch.isFixedByAnySign(font.face)) {
                return Pitch.cellWidth(font.face).equals(OptionalInt.of(widest));
            }
            return stated > widest
                    ? !font.hasTable(Tag.FVAR)
                    : widest <= WIDEST_LETTER_EMS * font.get(HeadFields.UNITS_PER_EM);
        }
    };

    private static final double WIDEST_LETTER_EMS = 1.5;
    private static final List<Field> BOX =
            List.of(HeadFields.X_MIN, HeadFields.Y_MIN, HeadFields.X_MAX, HeadFields.Y_MAX);

    private final Rule rule;

    MetricRules(Severity severity, Rule.Mending mending, String description, Subjects subjects) {
        this.rule = new Rule(this, severity, mending, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    private static boolean isInsideOut(Inspection font) {
        return font.get(HeadFields.X_MIN) > font.get(HeadFields.X_MAX)
                || font.get(HeadFields.Y_MIN) > font.get(HeadFields.Y_MAX);
    }

    private static List<Integer> statedBox(Inspection font) {
        return BOX.stream().map(font::get).toList();
    }

    private static void measureBox(Draft draft, Rule rule) {
        for (Field edge : BOX) {
            draft.set(edge, draft.face().measurements().value(edge).orElse(BigInteger.ZERO), rule.name());
        }
    }
}
