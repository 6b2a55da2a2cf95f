package dev.fontmend.internal.editing.auto;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A glyph's outline as straight edges, to find where a level line meets ink. */
final class Silhouette {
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

    private final List<Edge> edges = new ArrayList<>();
    private double x;
    private double y;

    /** From the absolute moves, lines and cubic curves of {@link dev.fontmend.Glyph#svgPath}. */
    Silhouette(String path) {
        double[] start = {0, 0};
        for (String step : path.split("(?=[MLCZ])", -1)) {
            double[] at = step.length() <= 1
                    ? start
                    : Stream.of(step.substring(1).split(" ", -1))
                            .mapToDouble(Double::parseDouble)
                            .toArray();
            if (step.startsWith("M")) {
                start = at;
                x = at[0];
                y = at[1];
            } else if (step.startsWith("C")) {
                curveTo(at);
            } else {
                lineTo(at[0], at[1]);
            }
        }
    }

    private void lineTo(double toX, double toY) {
        edges.add(new Edge(x, y, toX, toY));
        x = toX;
        y = toY;
    }

    private void curveTo(double[] at) {
        double fromX = x;
        double fromY = y;
        for (int i = 1; i <= EDGES_PER_CURVE; i++) {
            double t = (double) i / EDGES_PER_CURVE;
            lineTo(cubic(fromX, at[0], at[2], at[4], t), cubic(fromY, at[1], at[3], at[5], t));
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
