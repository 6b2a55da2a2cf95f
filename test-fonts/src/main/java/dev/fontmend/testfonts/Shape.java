package dev.fontmend.testfonts;

import java.util.List;
import java.util.stream.IntStream;

/** A glyph of straight lines. Each contour is x and y in turn. */
public record Shape(int advance, List<int[]> contours) {
    public static Shape box(int advance, int bottom, int top) {
        return new Shape(advance, List.of(new int[] {50, bottom, 50, top, 250, top, 250, bottom}));
    }

    /** The x (0) or y (1) of every point. */
    IntStream along(int axis) {
        return contours.stream()
                .flatMapToInt(contour -> IntStream.range(0, contour.length / 2).map(i -> contour[2 * i + axis]));
    }

    int least(int axis) {
        return along(axis).min().orElse(0);
    }

    int most(int axis) {
        return along(axis).max().orElse(0);
    }

    byte[] toGlyf() {
        if (contours.isEmpty()) {
            return new byte[0];
        }
        Data glyph = new Data().u16(contours.size(), least(0), least(1), most(0), most(1));
        int points = 0;
        for (int[] contour : contours) {
            points += contour.length / 2;
            glyph.u16(points - 1);
        }
        int onCurve = 1;
        glyph.u16(0).u8(IntStream.range(0, points).map(point -> onCurve).toArray());
        for (int axis = 0; axis < 2; axis++) {
            int previous = 0;
            for (int position : along(axis).toArray()) {
                glyph.u16(position - previous);
                previous = position;
            }
        }
        return glyph.pad().toArray();
    }
}
