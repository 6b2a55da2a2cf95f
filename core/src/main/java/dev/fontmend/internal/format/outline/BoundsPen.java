package dev.fontmend.internal.format.outline;

import java.util.Optional;

/** Finds the true extremes of an outline, which a curve's control points may overshoot. */
public final class BoundsPen implements Pen {
    /** Keeps rounding noise at a whole number from costing a unit. */
    private static final double NOISE = 1e-6;

    private final Extent horizontal = new Extent();
    private final Extent vertical = new Extent();

    @Override
    public void moveTo(double x, double y) {
        horizontal.current = x;
        vertical.current = y;
    }

    @Override
    public void lineTo(double x, double y) {
        horizontal.line(x);
        vertical.line(y);
    }

    @Override
    public void curveTo(double x1, double y1, double x2, double y2, double x, double y) {
        horizontal.curve(x1, x2, x);
        vertical.curve(y1, y2, y);
    }

    public Optional<Box> box() {
        return isEmpty()
                ? Optional.empty()
                : Optional.of(new Box(horizontal.floor(), vertical.floor(), horizontal.ceiling(), vertical.ceiling()));
    }

    public int top() {
        return isEmpty() ? 0 : (int) Math.floor(vertical.max + 0.5);
    }

    private boolean isEmpty() {
        return vertical.min > vertical.max;
    }

    private static final class Extent {
        private double current;
        private double min = Double.POSITIVE_INFINITY;
        private double max = Double.NEGATIVE_INFINITY;

        void line(double end) {
            include(current);
            include(end);
            current = end;
        }

        void curve(double first, double second, double end) {
            double start = current;
            line(end);
            if (first >= min && first <= max && second >= min && second <= max) {
                return;
            }
            // The curve turns where its derivative, a quadratic in t, is zero.
            double a = end - start + 3 * (first - second);
            double b = 2 * (start - 2 * first + second);
            double c = first - start;
            double root = Math.sqrt(b * b - 4 * a * c);
            double[] turns = Math.abs(a) < NOISE
                    ? new double[] {-c / b}
                    : new double[] {(root - b) / (2 * a), (-root - b) / (2 * a)};
            for (double t : turns) {
                if (t > 0 && t < 1) {
                    include(start + t * (3 * c + t * (1.5 * b + t * a)));
                }
            }
        }

        int floor() {
            return (int) Math.floor(min + NOISE);
        }

        int ceiling() {
            return (int) Math.ceil(max - NOISE);
        }

        private void include(double value) {
            if (value < min) {
                min = value;
            }
            if (value > max) {
                max = value;
            }
        }
    }
}
