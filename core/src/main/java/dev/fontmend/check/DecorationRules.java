package dev.fontmend.check;

import static dev.fontmend.check.Subjects.Summary.GLYPHS;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.Face;
import dev.fontmend.internal.face.Decorations;
import dev.fontmend.internal.face.LetterHeight;
import dev.fontmend.internal.face.Strokes;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Subscripts, superscripts, the strikeout and the underline. */
enum DecorationRules implements FaceRule {
    DECORATION_SIZES(
            "A subscript, superscript, strikeout or underline size is not positive, or one line is over twice as thick as the other",
            reads(
                    Os2Fields.Y_SUBSCRIPT_X_SIZE,
                    Os2Fields.Y_SUBSCRIPT_Y_SIZE,
                    Os2Fields.Y_SUPERSCRIPT_X_SIZE,
                    Os2Fields.Y_SUPERSCRIPT_Y_SIZE,
                    Os2Fields.Y_STRIKEOUT_SIZE,
                    PostFields.UNDERLINE_THICKNESS,
                    HeadFields.UNITS_PER_EM)) {
        @Override
        public void inspect(Inspection font) {
            List<Field> unset = Stream.of(
                            Os2Fields.Y_SUBSCRIPT_X_SIZE,
                            Os2Fields.Y_SUBSCRIPT_Y_SIZE,
                            Os2Fields.Y_SUPERSCRIPT_X_SIZE,
                            Os2Fields.Y_SUPERSCRIPT_Y_SIZE,
                            STRIKEOUT,
                            UNDERLINE)
                    .filter(field -> font.has(field) && font.get(field) <= 0)
                    .toList();
            if (!unset.isEmpty()) {
                font.report(
                        unset.get(0),
                        Spelling.some(unset.stream().map(font::is).toList())
                                + "; applications draw nothing, or guess a size",
                        Remedy.workedOut(
                                "",
                                face -> List.of(unset.stream()
                                        .flatMap(size -> assignments(face, size).stream())
                                        .toList())));
            } else if (font.has(STRIKEOUT, UNDERLINE)
                    && Math.max(font.get(STRIKEOUT), font.get(UNDERLINE))
                            > 2 * Math.min(font.get(STRIKEOUT), font.get(UNDERLINE))
                                    + font.get(HeadFields.UNITS_PER_EM) / 50) {
                Field odd = Strokes.oddness(font.face, font.get(UNDERLINE))
                                > Strokes.oddness(font.face, font.get(STRIKEOUT))
                        ? UNDERLINE
                        : STRIKEOUT;
                font.report(
                        odd,
                        font.is(STRIKEOUT) + " and " + font.is(UNDERLINE)
                                + "; the two lines look unrelated in one text",
                        Remedy.assigning(assignment(odd, sizeFor(font.face, odd))));
            }
        }

        /**
         * A size with a position of 0 would put a superscript on the baseline, which is worse than the application's
         * guess.
         */
        private List<String> assignments(Face face, Field size) {
            List<String> assignments = new ArrayList<>(List.of(assignment(size, sizeFor(face, size))));
            Field position = Map.of(
                            Os2Fields.Y_SUBSCRIPT_Y_SIZE,
                            Os2Fields.Y_SUBSCRIPT_Y_OFFSET,
                            Os2Fields.Y_SUPERSCRIPT_Y_SIZE,
                            Os2Fields.Y_SUPERSCRIPT_Y_OFFSET,
                            STRIKEOUT,
                            Os2Fields.Y_STRIKEOUT_POSITION,
                            UNDERLINE,
                            PostFields.UNDERLINE_POSITION)
                    .get(size);
            if (position != null && Tables.require(face, position) == 0) {
                assignments.add(
                        size.equals(STRIKEOUT) && Decorations.xHeight(face) > 0
                                ? position.name() + "=auto"
                                : assignment(
                                        position,
                                        Decorations.usual(face, position).orElseThrow()));
            }
            return assignments;
        }

        /** One line takes the thickness of the other, if that is plausible. */
        private long sizeFor(Face face, Field field) {
            int other = field.equals(STRIKEOUT) || field.equals(UNDERLINE)
                    ? Tables.getOr(face, field.equals(STRIKEOUT) ? UNDERLINE : STRIKEOUT, 0)
                    : 0;
            return Strokes.isPlausible(face, other)
                    ? other
                    : Decorations.usual(face, field).orElseThrow();
        }
    },
    STRIKEOUT_POSITION(
            "The strikeout lies in the lowest fifth of the x, or below it",
            reads(Os2Fields.Y_STRIKEOUT_POSITION, Os2Fields.Y_STRIKEOUT_SIZE).and(GLYPHS)) {
        private static final int FIFTH = 5;

        @Override
        public void inspect(Inspection font) {
            Field field = Os2Fields.Y_STRIKEOUT_POSITION;
            // Applications ignore the position of a stroke that has no size, and what a symbol font has for x is no
            // letter.
            if (font.has(field)
                    && font.get(STRIKEOUT) > 0
                    && !font.measurements().isSymbolFont()) {
                int height = LetterHeight.of(font.face, Os2Fields.SX_HEIGHT).units();
                if (height > 0 && font.get(field) * FIFTH < height) {
                    font.suggest(
                            field.toString(),
                            font.is(field) + " and the x is " + height + " high; struck-out text looks underlined",
                            field.name() + "=auto");
                }
            }
        }
    },
    UNDERLINE_POSITION(
            "The underline lies above the baseline",
            reads(PostFields.UNDERLINE_POSITION, PostFields.UNDERLINE_THICKNESS, HeadFields.UNITS_PER_EM)) {
        @Override
        public void inspect(Inspection font) {
            Field field = PostFields.UNDERLINE_POSITION;
            if (font.has(field, UNDERLINE, HeadFields.UNITS_PER_EM) && font.get(UNDERLINE) > 0 && font.get(field) > 0) {
                // As far below as it was above, unless that is far from where underlines usually lie.
                long usual = Decorations.usual(font.face, field).orElseThrow();
                font.suggest(
                        field.toString(),
                        font.is(field) + ", above the baseline; the underline runs through the letters",
                        assignment(
                                field,
                                font.get(field) <= -3 * usual && font.get(field) >= -usual / 2
                                        ? -font.get(field)
                                        : usual));
            }
        }
    };

    private static final Field STRIKEOUT = Os2Fields.Y_STRIKEOUT_SIZE;
    private static final Field UNDERLINE = PostFields.UNDERLINE_THICKNESS;

    private final Rule rule;

    DecorationRules(String description, Subjects subjects) {
        this.rule = new Rule(this, Severity.WARNING, Rule.Mending.BY_HAND, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    private static String assignment(Field field, long value) {
        return field.name() + "=" + value;
    }
}
