package dev.fontmend.internal.format.glyf;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.binary.WorkBudget;
import dev.fontmend.internal.format.outline.Box;
import java.util.Arrays;

/** A glyph made of its own points, in absolute coordinates. */
public final class SimpleGlyph {
    public static final int HEADER_SIZE = 10;
    private static final int ON_CURVE = 0x01;
    private static final int X_IS_BYTE = 0x02;
    private static final int Y_IS_BYTE = 0x04;
    private static final int REPEATS = 0x08;
    private static final int X_SAME_OR_POSITIVE = 0x10;
    private static final int Y_SAME_OR_POSITIVE = 0x20;
    private static final int OVERLAPS = 0x40;
    private static final int UNKNOWN = 0x80;

    public final int[] contourEnds;
    public final int[] x;
    public final int[] y;
    public final boolean[] onCurve;
    public final Bytes instructions;
    public final boolean overlaps;
    public final boolean hasUnknownFlags;

    public SimpleGlyph(
            int[] contourEnds,
            int[] x,
            int[] y,
            boolean[] onCurve,
            Bytes instructions,
            boolean overlaps,
            boolean hasUnknownFlags) {
        this.contourEnds = contourEnds;
        this.x = x;
        this.y = y;
        this.onCurve = onCurve;
        this.instructions = instructions;
        this.overlaps = overlaps;
        this.hasUnknownFlags = hasUnknownFlags;
    }

    /** Reads a glyph that has at least one contour. */
    public static SimpleGlyph read(Bytes glyph, WorkBudget budget) {
        Cursor in = new Cursor(glyph, HEADER_SIZE);
        int[] ends = new int[glyph.i16(0)];
        for (int i = 0; i < ends.length; i++) {
            ends[i] = in.u16();
            if (i > 0 && ends[i] < ends[i - 1]) {
                throw glyph.damaged("a glyph's contours are out of order");
            }
        }
        int points = ends[ends.length - 1] + 1;
        budget.spend(points + ends.length);
        Bytes instructions = in.take(in.u16());
        int[] flags = new int[points];
        boolean[] onCurve = new boolean[points];
        int seen = 0;
        for (int i = 0; i < points; ) {
            int flag = in.u8();
            int end = i + 1 + ((flag & REPEATS) == 0 ? 0 : in.u8());
            if (end > points) {
                throw glyph.damaged("a glyph has more flags than points");
            }
            Arrays.fill(flags, i, end, flag);
            Arrays.fill(onCurve, i, end, (flag & ON_CURVE) != 0);
            seen |= flag;
            i = end;
        }
        int[] x = readCoordinates(in, flags, X_IS_BYTE, X_SAME_OR_POSITIVE);
        int[] y = readCoordinates(in, flags, Y_IS_BYTE, Y_SAME_OR_POSITIVE);
        return new SimpleGlyph(ends, x, y, onCurve, instructions, (flags[0] & OVERLAPS) != 0, (seen & UNKNOWN) != 0);
    }

    private static int[] readCoordinates(Cursor in, int[] flags, int isByte, int sameOrPositive) {
        int[] values = new int[flags.length];
        int value = 0;
        for (int i = 0; i < flags.length; i++) {
            boolean marked = (flags[i] & sameOrPositive) != 0;
            if ((flags[i] & isByte) != 0) {
                value += marked ? in.u8() : -in.u8();
            } else if (!marked) {
                value += in.i16();
            }
            values[i] = value;
        }
        return values;
    }

    public static int delta(int[] coordinates, int point) {
        return coordinates[point] - (point == 0 ? 0 : coordinates[point - 1]);
    }

    /** The extremes of all points, on the curve or not. */
    public Box box() {
        Box box = new Box(x[0], y[0], x[0], y[0]);
        for (int i = 1; i < x.length; i++) {
            box = box.union(new Box(x[i], y[i], x[i], y[i]));
        }
        return box;
    }

    public void write(ByteSink out, Box box) {
        box.write(out.u16(contourEnds.length));
        for (int end : contourEnds) {
            out.u16(end);
        }
        out.u16(instructions.length()).bytes(instructions);
        ByteSink xBytes = new ByteSink();
        ByteSink yBytes = new ByteSink();
        int[] flags = new int[x.length];
        for (int i = 0; i < flags.length; i++) {
            flags[i] = (onCurve[i] ? ON_CURVE : 0)
                    | (overlaps && i == 0 ? OVERLAPS : 0)
                    | writeDelta(xBytes, delta(x, i), X_IS_BYTE, X_SAME_OR_POSITIVE)
                    | writeDelta(yBytes, delta(y, i), Y_IS_BYTE, Y_SAME_OR_POSITIVE);
        }
        for (int i = 0; i < flags.length; ) {
            int run = 1;
            while (run <= 0xFF && i + run < flags.length && flags[i + run] == flags[i]) {
                run++;
            }
            if (run == 1) {
                out.u8(flags[i]);
            } else {
                out.u8(flags[i] | REPEATS).u8(run - 1);
            }
            i += run;
        }
        out.bytes(xBytes.toBytes()).bytes(yBytes.toBytes());
    }

    /** Returns the flag bits that describe what was written. */
    private static int writeDelta(ByteSink out, int delta, int isByte, int sameOrPositive) {
        if (delta == 0) {
            return sameOrPositive;
        }
        if (Math.abs(delta) <= 0xFF) {
            out.u8(Math.abs(delta));
            return isByte | (delta > 0 ? sameOrPositive : 0);
        }
        out.u16(delta);
        return 0;
    }
}
