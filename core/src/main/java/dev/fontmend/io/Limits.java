package dev.fontmend.io;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;

/** How much a font may ask of the reader. Past a limit comes a {@link LimitExceededException}. */
public final class Limits {
    private static final int GIBIBYTE = 1 << 30;
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

    /** Deeper nesting could overflow a thread's stack. */
    private static final int DEEPEST = 512;

    private static final Limits DEFAULTS = new Limits(GIBIBYTE, GIBIBYTE, 100, 1024, 512, 32, 64);

    private final int fileSize;
    private final int unpackedSize;
    private final int expansion;
    private final int faces;
    private final int tables;
    private final int outlineDepth;
    private final int workPerByte;

    private Limits(
            int fileSize, int unpackedSize, int expansion, int faces, int tables, int outlineDepth, int workPerByte) {
        this.fileSize = fileSize;
        this.unpackedSize = unpackedSize;
        this.expansion = expansion;
        this.faces = faces;
        this.tables = tables;
        this.outlineDepth = outlineDepth;
        this.workPerByte = workPerByte;
    }

    /** Limits well above any real font. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** The largest file, in bytes; 1 GiB by default. */
    public long maxFileSize() {
        return fileSize;
    }

    /** A copy with another {@link #maxFileSize}, below 2 GiB. */
    public Limits withMaxFileSize(long bytes) {
        return new Limits(
                within(bytes, LARGEST_ARRAY), unpackedSize, expansion, faces, tables, outlineDepth, workPerByte);
    }

    /** The most bytes that a web font may unpack to; 1 GiB by default. */
    public long maxUnpackedSize() {
        return unpackedSize;
    }

    /** A copy with another {@link #maxUnpackedSize}, below 2 GiB. */
    public Limits withMaxUnpackedSize(long bytes) {
        return new Limits(fileSize, within(bytes, LARGEST_ARRAY), expansion, faces, tables, outlineDepth, workPerByte);
    }

    /** How many times its own size a file's tables may add up to, once they pass 16 MiB; 100 by default. */
    public int maxExpansion() {
        return expansion;
    }

    /** A copy with another {@link #maxExpansion}. */
    public Limits withMaxExpansion(int times) {
        return new Limits(
                fileSize, unpackedSize, within(times, Integer.MAX_VALUE), faces, tables, outlineDepth, workPerByte);
    }

    /** The most faces in a collection; 1024 by default. */
    public int maxFaces() {
        return faces;
    }

    /** A copy with another {@link #maxFaces}, up to 65535. */
    public Limits withMaxFaces(int count) {
        return new Limits(fileSize, unpackedSize, expansion, within(count, 0xFFFF), tables, outlineDepth, workPerByte);
    }

    /** The most tables in a face; 512 by default. */
    public int maxTables() {
        return tables;
    }

    /** A copy with another {@link #maxTables}, up to 65535. */
    public Limits withMaxTables(int count) {
        return new Limits(fileSize, unpackedSize, expansion, faces, within(count, 0xFFFF), outlineDepth, workPerByte);
    }

    /** The deepest nesting of composite glyphs and of charstring subroutines; 32 by default. */
    public int maxOutlineDepth() {
        return outlineDepth;
    }

    /** A copy with another {@link #maxOutlineDepth}, up to 512. */
    public Limits withMaxOutlineDepth(int depth) {
        return new Limits(fileSize, unpackedSize, expansion, faces, tables, within(depth, DEEPEST), workPerByte);
    }

    /** The most steps that one pass over outlines or layout rules may take for each byte of their table; 64 by default. */
    public int maxWorkPerByte() {
        return workPerByte;
    }

    /** A copy with another {@link #maxWorkPerByte}. */
    public Limits withMaxWorkPerByte(int steps) {
        return new Limits(
                fileSize, unpackedSize, expansion, faces, tables, outlineDepth, within(steps, Integer.MAX_VALUE));
    }

    private static int within(long value, int highest) {
        if (value < 1 || value > highest) {
            throw new InvalidValueException("this limit runs from 1 to " + highest + ", not " + value);
        }
        return (int) value;
    }
}
