package dev.fontmend.table;

/**
 * A run of characters that belongs to a bit.
 *
 * @param first the first code point
 * @param last the last code point, inclusive
 * @param name the Unicode block's name, or empty if the run is no block
 * @param since the table version from which it belongs to the bit
 */
public record CharacterRange(int first, int last, String name, int since) {}
