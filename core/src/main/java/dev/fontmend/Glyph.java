package dev.fontmend;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The shape of one character. */
public final class Glyph {
    private final int advance;
    private final @Nullable BoundingBox box;
    private final String svgPath;

    Glyph(int advance, @Nullable BoundingBox box, String svgPath) {
        this.advance = advance;
        this.box = box;
        this.svgPath = svgPath;
    }

    /** How far the next glyph starts from this one, in font units. */
    public int advance() {
        return advance;
    }

    /** The outline's extent; empty if the glyph has no contours. */
    public Optional<BoundingBox> boundingBox() {
        return Optional.ofNullable(box);
    }

    /** The outline as SVG path data in font units, with y pointing up. */
    public String svgPath() {
        return svgPath;
    }
}
