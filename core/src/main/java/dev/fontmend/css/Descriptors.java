package dev.fontmend.css;

import dev.fontmend.Face;
import dev.fontmend.Identity;
import dev.fontmend.internal.face.AxisTables;
import dev.fontmend.internal.face.RegisteredAxes;
import dev.fontmend.internal.format.variation.DesignSpace;
import dev.fontmend.internal.identity.StyleName;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * What a browser picks a face of a family by.
 *
 * @param width in percent of the normal width
 * @param slant in degrees clockwise; 0 unless the font has a slant axis
 * @param byItalicAxis whether the face is italic only once its {@code ital} axis is set
 */
record Descriptors(Range weight, Range width, Range slant, boolean italic, boolean byItalicAxis) {
    /** Ranges come first. Of two rules that both match, a browser takes the later, so each is then used somewhere. */
    static final Comparator<Descriptors> ORDER = Comparator.comparingDouble((Descriptors face) -> -face.span())
            .thenComparingDouble(face -> face.width.least)
            .thenComparingDouble(face -> face.weight.least)
            .thenComparing(Descriptors::italic);

    private static final Range WEIGHTS = new Range(1, 1000);
    private static final Range SLANTS = new Range(-90, 90);
    private static final Range UPRIGHT = Range.of(0);

    /** Some early variable fonts have weight and width axes from about 0.5 to 3, which CSS cannot address. */
    private static final int LEAST_END_OF_A_SCALE = 10;

    record Range(double least, double most) {
        static Range of(double only) {
            return new Range(only, only);
        }

        double nearest(double value) {
            return Math.max(least, Math.min(most, value));
        }

        Range within(Range limits) {
            return new Range(limits.nearest(least), limits.nearest(most));
        }

        String css(String unit) {
            return Css.number(least) + unit + (least == most ? "" : " " + Css.number(most) + unit);
        }
    }

    /** One set, or two for a font whose {@code ital} axis holds both the upright and the italic. */
    static List<Descriptors> of(Face face) {
        Identity identity = face.identity();
        DesignSpace space = AxisTables.space(face).orElse(DesignSpace.NONE);
        Range weight = scale(space, RegisteredAxes.WEIGHT)
                .orElse(Range.of(identity.weightClass()))
                .within(WEIGHTS);
        Range width =
                scale(space, RegisteredAxes.WIDTH).orElse(Range.of(RegisteredAxes.percentOf(identity.widthClass())));
        // The axis counts counter-clockwise, and CSS clockwise. Subtracting from 0 avoids a negative zero.
        Range slant = range(space, RegisteredAxes.SLANT)
                .map(axis -> new Range(0 - axis.most, 0 - axis.least).within(SLANTS))
                .orElse(UPRIGHT);
        if (range(space, RegisteredAxes.ITALIC).isPresent()) {
            return List.of(
                    new Descriptors(weight, width, slant, false, true),
                    new Descriptors(weight, width, UPRIGHT, true, true));
        }
        boolean italic = identity.italic().orElse(false)
                || StyleName.of(identity.style()).isItalic();
        return List.of(new Descriptors(weight, width, slant, italic && slant.equals(UPRIGHT), false));
    }

    private static Optional<Range> range(DesignSpace space, String tag) {
        return space.axis(tag)
                .filter(axis -> axis.minimum() < axis.maximum())
                .map(axis -> new Range(axis.minimum(), axis.maximum()));
    }

    private static Optional<Range> scale(DesignSpace space, String tag) {
        return range(space, tag).filter(range -> range.least >= 0 && range.most >= LEAST_END_OF_A_SCALE);
    }

    private double span() {
        return weight.most - weight.least + width.most - width.least + slant.most - slant.least;
    }

    Descriptors withWeight(Range other) {
        return new Descriptors(other, width, slant, italic, byItalicAxis);
    }

    /** Those of a font without axes that stands in for this one at some weights. */
    Descriptors ofFallback(Range weights) {
        return new Descriptors(weights, Range.of(width.nearest(100)), UPRIGHT, italic || slant.least > 0, false);
    }

    List<String> css() {
        List<String> lines = new ArrayList<>(List.of(
                "font-weight: " + weight.css(""),
                "font-stretch: " + width.css("%"),
                "font-style: "
                        + (italic ? "italic" : slant.equals(UPRIGHT) ? "normal" : "oblique " + slant.css("deg"))));
        if (byItalicAxis) {
            lines.add("font-variation-settings: " + Css.string(RegisteredAxes.ITALIC) + (italic ? " 1" : " 0"));
        }
        return lines;
    }
}
