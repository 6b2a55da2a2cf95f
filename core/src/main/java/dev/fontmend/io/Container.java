package dev.fontmend.io;

/** The kind of file that holds a font's tables. */
public enum Container {
    /** Uncompressed: a .ttf or .otf file, or a .ttc or .otc collection. */
    SFNT,
    /** WOFF 1.0, which holds one face. */
    WOFF,
    /** WOFF 2.0, which holds one face or a collection. */
    WOFF2
}
