package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.glyf.Components;
import dev.fontmend.internal.format.glyf.GlyfTable;
import dev.fontmend.internal.format.glyf.SimpleGlyph;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.List;

/** The sizes of TrueType glyphs and what their programs ask for, from one pass that decodes no coordinates. */
final class GlyphCensus {
    final Instructions instructions = new Instructions();
    int mostPoints;
    int mostContours;
    int mostComponents;
    private final int[] movablePoints;

    private GlyphCensus(GlyfTable table) {
        movablePoints = new int[table.count()];
        for (int glyph = 0; glyph < table.count(); glyph++) {
            Bytes data = table.glyph(glyph);
            int contours = data.length() == 0 ? 0 : data.i16(0);
            Cursor in = new Cursor(data, SimpleGlyph.HEADER_SIZE + 2 * Math.max(0, contours - 1));
            if (contours > 0) {
                movablePoints[glyph] = in.u16() + 1;
                mostPoints = Math.max(mostPoints, movablePoints[glyph]);
                mostContours = Math.max(mostContours, contours);
                instructions.add(in.take(in.u16()));
            } else if (contours < 0) {
                Components components = Components.read(in);
                movablePoints[glyph] = components.parts().size();
                mostComponents = Math.max(mostComponents, movablePoints[glyph]);
                instructions.add(components.hasInstructions() ? in.take(in.u16()) : Bytes.EMPTY);
            }
        }
    }

    static GlyphCensus of(TableSet face) {
        GlyfTable table = GlyfTable.of(face);
        Object key = List.of(GlyphCensus.class, face.require(Tag.LOCA), table.count(), table.hasShortLoca());
        return face.require(Tag.GLYF).derive(key, GlyphCensus.class, () -> new GlyphCensus(table));
    }

    int count() {
        return movablePoints.length;
    }

    /** As gvar counts them: each component of a composite glyph is one point. */
    int movablePoints(int glyph) {
        return glyph < movablePoints.length ? movablePoints[glyph] : 0;
    }
}
