package dev.fontmend.internal.format.glyf;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.outline.Box;
import dev.fontmend.internal.format.outline.Outlines;
import dev.fontmend.internal.format.outline.Pen;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures TrueType glyphs by the boxes that they state, as rasterisers do, and draws them. */
public final class GlyfOutlines implements Outlines {
    private static final int MAX_POINTS = 0x10000;

    private record Point(double x, double y, boolean onCurve, boolean endsContour) {
        // Written out, because the JVM takes some 10 ms to link the generated forms at their first use.
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Point that
                    && Double.compare(x, that.x) == 0
                    && Double.compare(y, that.y) == 0
                    && onCurve == that.onCurve
                    && endsContour == that.endsContour;
        }

        @Override
        public int hashCode() {
            return Objects.hash(x, y, onCurve, endsContour);
        }

        Point toward(Point other, double share) {
            return new Point(x + (other.x - x) * share, y + (other.y - y) * share, true, false);
        }
    }

    private final GlyfTable table;
    private final Limits limits;

    public GlyfOutlines(TableSet face, Limits limits) {
        this.table = GlyfTable.of(face);
        this.limits = limits;
    }

    @Override
    public int count() {
        return table.count();
    }

    @Override
    public Optional<Box> box(int glyph, WorkBudget budget) {
        return table.box(glyph);
    }

    @Override
    public int top(int glyph, WorkBudget budget) {
        Optional<Box> box = table.box(glyph);
        return box.isPresent() ? box.get().yMax() : 0;
    }

    @Override
    public WorkBudget newBudget() {
        return new WorkBudget(Tag.GLYF, table.length(), limits.maxWorkPerByte());
    }

    @Override
    public void draw(int glyph, Pen pen, WorkBudget budget) {
        List<Point> points = points(glyph, 0, budget);
        int start = 0;
        for (int i = 0; i < points.size(); i++) {
            if (points.get(i).endsContour) {
                drawContour(points.subList(start, i + 1), pen);
                start = i + 1;
            }
        }
    }

    /** Throws for what can be drawn all the same, but makes browsers refuse the font. */
    public void requireLegalForm(int glyph, WorkBudget budget) {
        Bytes data = table.glyph(glyph);
        Optional<Box> box = table.box(glyph);
        if (box.isPresent()
                && (box.get().xMin() > box.get().xMax()
                        || box.get().yMin() > box.get().yMax()
                        || data.i16(0) < -1
                        || (data.i16(0) > 0 && SimpleGlyph.read(data, budget).hasUnknownFlags))) {
            throw data.damaged("glyph " + glyph + " has an impossible box, number of contours or flag");
        }
    }

    private List<Point> points(int glyph, int depth, WorkBudget budget) {
        if (depth > limits.maxOutlineDepth()) {
            throw new LimitExceededException(
                    "composite glyphs in the glyf table nest deeper than the limit of " + limits.maxOutlineDepth());
        }
        Bytes data = table.glyph(glyph);
        int contours = data.length() == 0 ? 0 : data.i16(0);
        List<Point> points = new ArrayList<>();
        if (contours > 0) {
            SimpleGlyph simple = SimpleGlyph.read(data, budget);
            for (int i = 0; i < simple.x.length; i++) {
                points.add(new Point(
                        simple.x[i], simple.y[i], simple.onCurve[i], Arrays.binarySearch(simple.contourEnds, i) >= 0));
            }
        } else if (contours < 0) {
            for (Components.Part part :
                    Components.read(new Cursor(data, SimpleGlyph.HEADER_SIZE)).parts()) {
                List<Point> added = points(part.glyph(), depth + 1, budget);
                budget.spend(1 + added.size());
                place(part, added, points, data);
            }
        }
        return points;
    }

    private static void place(Components.Part part, List<Point> added, List<Point> points, Bytes data) {
        added.replaceAll(p -> new Point(
                p.x * part.xx() + p.y * part.yx(), p.x * part.xy() + p.y * part.yy(), p.onCurve, p.endsContour));
        if (points.size() + added.size() > MAX_POINTS
                || (part.byPoints() && (part.first() >= points.size() || part.second() >= added.size()))) {
            throw data.damaged("a composite glyph has too many points, or refers to one that it lacks");
        }
        double dx = part.byPoints() ? points.get(part.first()).x - added.get(part.second()).x : part.first();
        double dy = part.byPoints() ? points.get(part.first()).y - added.get(part.second()).y : part.second();
        for (Point point : added) {
            points.add(new Point(point.x + dx, point.y + dy, point.onCurve, point.endsContour));
        }
    }

    /** Two points in a row that are off the curve imply one on it, halfway between them. */
    private static void drawContour(List<Point> contour, Pen pen) {
        Point first = contour.get(0);
        Point last = contour.get(contour.size() - 1);
        Point current = last.onCurve ? last : first.onCurve ? first : last.toward(first, 0.5);
        pen.moveTo(current.x, current.y);
        for (int i = 0; i < contour.size(); i++) {
            Point point = contour.get(i);
            if (!point.onCurve) {
                Point next = contour.get((i + 1) % contour.size());
                Point end = next.onCurve ? next : point.toward(next, 0.5);
                Point leaving = current.toward(point, 2.0 / 3);
                Point arriving = end.toward(point, 2.0 / 3);
                pen.curveTo(leaving.x, leaving.y, arriving.x, arriving.y, end.x, end.y);
                current = end;
            } else if (!point.equals(current)) {
                pen.lineTo(point.x, point.y);
                current = point;
            }
        }
    }
}
