package dev.fontmend.internal.editing.auto;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.measure.Survey;
import dev.fontmend.internal.format.outline.Pen;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/** A glyph's outline as straight edges, to find where a level line meets ink. */
final class Silhouette implements Pen {
    /** A run of ink along a level line. */
    record Span(double left, double right) {
        double middle() {
            return (left + right) / 2;
        }

        double width() {
            return right - left;
        }
    }

    private record Edge(double x0, double y0, double x1, double y1) {
        double xAt(double y) {
            return x0 + (x1 - x0) * (y - y0) / (y1 - y0);
        }
    }

    private static final int EDGES_PER_CURVE = 12;

    /** No letter comes near this, but subroutines can multiply a few bytes into millions of curves. */
    private static final int MOST_EDGES = 1 << 18;

    private final List<Edge> edges = new ArrayList<>();
    private double x;
    private double y;
    private double startX;
    private double startY;

    private Silhouette() {}

    static Silhouette of(Survey survey, int character) {
        Silhouette shape = new Silhouette();
        survey.draw(character, shape);
        shape.closeContour();
        return shape;
    }

    private void closeContour() {
        lineTo(startX, startY);
    }

    @Override
    public void moveTo(double toX, double toY) {
        closeContour();
        x = toX;
        y = toY;
        startX = toX;
        startY = toY;
    }

    @Override
    public void lineTo(double toX, double toY) {
        if (edges.size() == MOST_EDGES) {
            throw new LimitExceededException("a glyph's outline has more than the limit of " + MOST_EDGES + " edges");
        }
        edges.add(new Edge(x, y, toX, toY));
        x = toX;
        y = toY;
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double toX, double toY) {
        double fromX = x;
        double fromY = y;
        for (int i = 1; i <= EDGES_PER_CURVE; i++) {
            double t = (double) i / EDGES_PER_CURVE;
            lineTo(cubic(fromX, x1, x2, toX, t), cubic(fromY, y1, y2, toY, t));
        }
    }

    private static double cubic(double a, double b, double c, double d, double t) {
        double s = 1 - t;
        return s * s * s * a + 3 * s * s * t * b + 3 * s * t * t * c + t * t * t * d;
    }

    /** The leftmost ink at a height. Contours that overlap count as one shape. */
    Optional<Span> firstSpan(double height) {
        List<Edge> crossed = edges.stream()
                .filter(edge -> (edge.y0 <= height) != (edge.y1 <= height))
                .sorted(Comparator.comparingDouble(edge -> edge.xAt(height)))
                .toList();
        int winding = 0;
        for (Edge edge : crossed) {
            winding += edge.y1 > edge.y0 ? 1 : -1;
            if (winding == 0) {
                return Optional.of(new Span(crossed.get(0).xAt(height), edge.xAt(height)));
            }
        }
        return Optional.empty();
    }
}
