package dev.fontmend.internal.format.outline;

import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Cursor;

/** A rectangle in font units. */
public record Box(int xMin, int yMin, int xMax, int yMax) {
    public static Box read(Cursor in) {
        return new Box(in.i16(), in.i16(), in.i16(), in.i16());
    }

    public void write(ByteSink out) {
        out.u16(xMin).u16(yMin).u16(xMax).u16(yMax);
    }

    public Box union(Box other) {
        if (xMin <= other.xMin && yMin <= other.yMin && xMax >= other.xMax && yMax >= other.yMax) {
            return this;
        }
        return new Box(
                Math.min(xMin, other.xMin),
                Math.min(yMin, other.yMin),
                Math.max(xMax, other.xMax),
                Math.max(yMax, other.yMax));
    }
}
