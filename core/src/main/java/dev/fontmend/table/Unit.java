package dev.fontmend.table;

/** What a field's number measures. */
public enum Unit {
    /** Design units, of which {@code head.unitsPerEm} make an em. */
    FONT_UNITS,
    /** Twentieths of a point. */
    TWIPS,
    /** Degrees, counter-clockwise. */
    DEGREES,
    /** Pixels per em. */
    PIXELS,
    /** Bytes. */
    BYTES,
    /** A number of glyphs. */
    GLYPHS,
    /** A character code. */
    CHARACTER,
    /** A bit pattern that reads best in hexadecimal. */
    HEX
}
