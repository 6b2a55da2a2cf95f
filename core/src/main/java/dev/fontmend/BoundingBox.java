package dev.fontmend;

/**
 * The whole font units that enclose some outlines.
 *
 * @param xMin the left edge
 * @param yMin the bottom edge
 * @param xMax the right edge
 * @param yMax the top edge
 */
public record BoundingBox(int xMin, int yMin, int xMax, int yMax) {}
