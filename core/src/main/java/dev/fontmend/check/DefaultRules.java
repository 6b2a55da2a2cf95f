package dev.fontmend.check;

import static dev.fontmend.check.Rule.Mending.BY_HAND;
import static dev.fontmend.check.Severity.WARNING;
import static dev.fontmend.check.Subjects.Summary.FAMILY_AND_STYLE;
import static dev.fontmend.check.Subjects.reads;

import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.FaceStyles;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.face.Tables;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.text.Fixed;
import dev.fontmend.table.Field;
import dev.fontmend.table.FsSelection;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.Os2Fields;
import dev.fontmend.table.PostFields;
import java.util.ArrayList;
import java.util.List;

/** Software without variations sees the default outlines, so the fields that it reads must describe those. */
enum DefaultRules implements FaceRule {
    VARIABLE_WEIGHT(
            "usWeightClass is not the default of the wght axis",
            reads(Os2Fields.US_WEIGHT_CLASS).and(Tag.FVAR)) {
        @Override
        void inspect(Inspection font, double initial) {
            Field field = Os2Fields.US_WEIGHT_CLASS;
            long weight = Math.round(initial);
            if (font.has(field) && weight != font.get(field) && isUsualWeight(initial)) {
                font.suggest(
                        field.toString(),
                        font.is(field) + " and the wght axis starts at " + weight
                                + "; software without variations files the font under the wrong weight",
                        "usWeightClass=" + weight);
            }
        }
    },
    VARIABLE_WIDTH(
            "usWidthClass is not the class of the default of the wdth axis",
            reads(Os2Fields.US_WIDTH_CLASS).and(Tag.FVAR)) {
        @Override
        void inspect(Inspection font, double initial) {
            Field field = Os2Fields.US_WIDTH_CLASS;
            // Far outside the classes, the axis has a scale of its own.
            if (!font.has(field)
                    || !field.isInRange(font.bits(field))
                    || initial < RegisteredAxes.percentOf(field.minimum().intValue()) / 2
                    || initial > RegisteredAxes.percentOf(field.maximum().intValue()) * 1.5) {
                return;
            }
            int stated = font.get(field);
            int nearest = RegisteredAxes.widthClassAt(initial);
            // Between two classes, either will do.
            if (stated != nearest
                    && (initial <= RegisteredAxes.percentOf(stated - 1)
                            || initial >= RegisteredAxes.percentOf(stated + 1))) {
                font.suggest(
                        field.toString(),
                        font.is(field) + " and the wdth axis starts at " + Coordinates.text(initial)
                                + "; software without variations files the font under the wrong width",
                        "usWidthClass=" + nearest);
            }
        }
    },
    VARIABLE_SLANT(
            "The italic angle is not the default of the slnt axis",
            reads(PostFields.ITALIC_ANGLE, Os2Fields.FS_SELECTION, HeadFields.MAC_STYLE)
                    .and(Tag.FVAR)
                    .and(FAMILY_AND_STYLE)) {
        @Override
        void inspect(Inspection font, double initial) {
            Field field = PostFields.ITALIC_ANGLE;
            // The axis of an italic file may count from the italic's own angle.
            if (font.has(field)
                    && Math.abs(Fixed.toDecimal(font.get(field)).doubleValue() - initial) > 1
                    && RegisteredAxes.rangeThatExcludes(RegisteredAxes.SLANT, initial)
                            .isEmpty()
                    && (initial != 0 || new FaceStyles(font.face).slope() != FaceStyles.Slope.ITALIC)) {
                font.suggest(
                        field.toString(),
                        font.is(field) + " and the slnt axis starts at " + Coordinates.text(initial)
                                + "; software without variations slants the caret and places accents by the wrong angle",
                        "post.italicAngle=" + Coordinates.text(initial),
                        "caretSlopeRun=auto");
            }
        }
    },
    VARIABLE_ITALIC(
            "The italic bit contradicts the default of the ital axis",
            reads(Os2Fields.FS_SELECTION).and(Tag.FVAR)) {
        @Override
        void inspect(Inspection font, double initial) {
            Field field = Os2Fields.FS_SELECTION;
            boolean italic = font.bits(field).testBit(FsSelection.ITALIC.bit());
            if (font.has(field) && initial == (italic ? 0 : 1)) {
                StyleName upright = StyleName.of(font.face.identity().style()).without(StyleWord.Kind.SLOPE);
                List<String> assignments = new ArrayList<>();
                assignments.add("styleName="
                        + (italic ? upright : upright.plus(new StyleName(List.of(Word.of(StyleWord.ITALIC))))));
                if (italic == (Tables.getOr(font.face, PostFields.ITALIC_ANGLE, 0) != 0)) {
                    // The angle sides with the bit, and would contradict the new style.
                    assignments.addAll(List.of("italicAngle=auto", "caretSlopeRun=auto"));
                }
                font.suggest(
                        field.toString(),
                        font.is(field) + ", which is " + (italic ? "italic" : "upright")
                                + ", and the ital axis starts at " + Coordinates.text(initial)
                                + "; software without variations takes the font for the wrong slope",
                        assignments.toArray(String[]::new));
            }
        }
    };

    private final Rule rule;

    DefaultRules(String description, Subjects subjects) {
        this.rule = new Rule(this, WARNING, BY_HAND, description, subjects);
    }

    @Override
    public Rule rule() {
        return rule;
    }

    @Override
    public void inspect(Inspection font) {
        if (font.hasTable(Tag.FVAR)) {
            AxisTables.requireSpace(font.face)
                    .axis(axisTag())
                    .map(DesignSpace.Axis::defaultValue)
                    .ifPresent(initial -> inspect(font, initial));
        }
    }

    /**
     * The tag is looked up only for a variable font. Every edit loads the rules, and if they loaded the registered axes
     * too, Java 25 would spend 12 ms more on loading BigDecimal.
     */
    private String axisTag() {
        return switch (this) {
            case VARIABLE_WEIGHT -> RegisteredAxes.WEIGHT;
            case VARIABLE_WIDTH -> RegisteredAxes.WIDTH;
            case VARIABLE_SLANT -> RegisteredAxes.SLANT;
            case VARIABLE_ITALIC -> RegisteredAxes.ITALIC;
        };
    }

    abstract void inspect(Inspection font, double initial);

    /** The weight axes of early fonts run from about 0.5 to 3, and say nothing of the weight class. */
    private static boolean isUsualWeight(double position) {
        return position >= StyleWord.THIN.least().orElseThrow()
                && RegisteredAxes.rangeThatExcludes(RegisteredAxes.WEIGHT, position)
                        .isEmpty();
    }
}
