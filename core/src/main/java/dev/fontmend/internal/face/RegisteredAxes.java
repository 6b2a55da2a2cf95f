package dev.fontmend.internal.face;

import dev.fontmend.internal.format.variation.Coordinates;
import dev.fontmend.internal.identity.StyleName;
import dev.fontmend.internal.identity.Word;
import dev.fontmend.internal.spec.RegisteredAxis;
import dev.fontmend.internal.spec.StyleWord;
import dev.fontmend.internal.spec.WidthStop;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What positions on the registered axes mean. */
public final class RegisteredAxes {
    public static final String WEIGHT = RegisteredAxis.WEIGHT.tag();
    public static final String WIDTH = RegisteredAxis.WIDTH.tag();
    public static final String SLANT = RegisteredAxis.SLANT.tag();
    public static final String ITALIC = RegisteredAxis.ITALIC.tag();
    public static final String OPTICAL_SIZE = RegisteredAxis.OPTICAL_SIZE.tag();

    private RegisteredAxes() {}

    public static List<String> tags() {
        return Stream.of(RegisteredAxis.values()).map(RegisteredAxis::tag).toList();
    }

    public static Optional<RegisteredAxis> find(String tag) {
        return Stream.of(RegisteredAxis.values())
                .filter(axis -> axis.tag().equals(tag))
                .findFirst();
    }

    /** The axis's scale in words, such as "from 1 to 1000", if the position lies outside it. */
    public static Optional<String> rangeThatExcludes(String tag, double position) {
        return find(tag)
                .filter(axis -> !admits(axis, position))
                .map(axis -> axis.most()
                        .map(most -> axis.closed()
                                ? "from " + axis.least() + " to " + most
                                : "between " + axis.least() + " and " + most)
                        .orElse("above " + axis.least()));
    }

    private static boolean admits(RegisteredAxis axis, double position) {
        double least = axis.least().doubleValue();
        double most = axis.most().map(Number::doubleValue).orElse(Double.POSITIVE_INFINITY);
        return axis.closed() ? least <= position && position <= most : least < position && position < most;
    }

    private static Optional<Double> normal(String tag) {
        return find(tag).flatMap(RegisteredAxis::normal).map(Number::doubleValue);
    }

    public static boolean isNormal(String tag, double position) {
        return normal(tag).equals(Optional.of(position));
    }

    /** What makers call this very position: Regular, SemiBold, Condensed, 12pt. */
    public static Optional<String> usualName(String tag, double position) {
        if (isNormal(tag, position)) {
            return find(tag).flatMap(RegisteredAxis::normalName);
        }
        Optional<StyleWord> word = Optional.empty();
        if (tag.equals(WEIGHT) && position == (int) position) {
            word = StyleName.wordFor(StyleWord.Kind.WEIGHT, (int) position);
        } else if (tag.equals(WIDTH) && percentOf(widthClassAt(position)) == position) {
            word = StyleName.wordFor(StyleWord.Kind.WIDTH, widthClassAt(position));
        } else if (tag.equals(ITALIC) && position == 1) {
            word = Optional.of(StyleWord.ITALIC);
        }
        return word.map(term -> Word.of(term).text())
                .or(() -> find(tag).flatMap(RegisteredAxis::unit).map(unit -> Coordinates.text(position) + unit));
    }

    /** The nearest class. */
    public static int widthClassAt(double percent) {
        return Stream.of(WidthStop.values())
                .min(Comparator.comparingDouble(stop -> Math.abs(stop.percent().doubleValue() - percent)))
                .orElseThrow()
                .widthClass();
    }

    /** Of the class, or of the nearest that there is. */
    public static double percentOf(int widthClass) {
        return Stream.of(WidthStop.values())
                .min(Comparator.comparingInt(stop -> Math.abs(stop.widthClass() - widthClass)))
                .orElseThrow()
                .percent()
                .doubleValue();
    }
}
