package dev.fontmend.io;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;
import java.util.HashMap;
import java.util.Map;

/** How much a font or a patch may ask of the reader. Past a limit comes a {@link LimitExceededException}. */
public final class Limits {
    private static final int LARGEST_ARRAY = Integer.MAX_VALUE - 32;

    /** Deeper nesting could overflow a thread's stack. */
    private static final int DEEPEST = 512;

    private enum Kind {
        FILE_SIZE(1 << 30, LARGEST_ARRAY),
        UNPACKED_SIZE(1 << 30, LARGEST_ARRAY),
        EXPANSION(100, Integer.MAX_VALUE),
        FACES(1024, 0xFFFF),
        TABLES(512, 0xFFFF),
        OUTLINE_DEPTH(32, DEEPEST),
        WORK_PER_BYTE(64, Integer.MAX_VALUE),
        PATCH_SIZE(64 << 20, LARGEST_ARRAY),
        PATCH_DEPTH(16, DEEPEST);

        final int usual;
        final int highest;

        Kind(int usual, int highest) {
            this.usual = usual;
            this.highest = highest;
        }
    }

    private static final Limits DEFAULTS = new Limits(Map.of());

    private final Map<Kind, Integer> chosen;

    private Limits(Map<Kind, Integer> chosen) {
        this.chosen = chosen;
    }

    /** Limits well above any real font. */
    public static Limits defaults() {
        return DEFAULTS;
    }

    /** The largest file, in bytes; 1 GiB by default. */
    public long maxFileSize() {
        return get(Kind.FILE_SIZE);
    }

    /** A copy with another {@link #maxFileSize}, below 2 GiB. */
    public Limits withMaxFileSize(long bytes) {
        return with(Kind.FILE_SIZE, bytes);
    }

    /** The most bytes that a web font may unpack to; 1 GiB by default. */
    public long maxUnpackedSize() {
        return get(Kind.UNPACKED_SIZE);
    }

    /** A copy with another {@link #maxUnpackedSize}, below 2 GiB. */
    public Limits withMaxUnpackedSize(long bytes) {
        return with(Kind.UNPACKED_SIZE, bytes);
    }

    /** How many times its own size a file's tables may add up to, once they pass 16 MiB; 100 by default. */
    public int maxExpansion() {
        return get(Kind.EXPANSION);
    }

    /** A copy with another {@link #maxExpansion}. */
    public Limits withMaxExpansion(int times) {
        return with(Kind.EXPANSION, times);
    }

    /** The most faces in a collection; 1024 by default. */
    public int maxFaces() {
        return get(Kind.FACES);
    }

    /** A copy with another {@link #maxFaces}, up to 65535. */
    public Limits withMaxFaces(int count) {
        return with(Kind.FACES, count);
    }

    /** The most tables in a face; 512 by default. */
    public int maxTables() {
        return get(Kind.TABLES);
    }

    /** A copy with another {@link #maxTables}, up to 65535. */
    public Limits withMaxTables(int count) {
        return with(Kind.TABLES, count);
    }

    /** The deepest nesting of composite glyphs and of charstring subroutines; 32 by default. */
    public int maxOutlineDepth() {
        return get(Kind.OUTLINE_DEPTH);
    }

    /** A copy with another {@link #maxOutlineDepth}, up to 512. */
    public Limits withMaxOutlineDepth(int depth) {
        return with(Kind.OUTLINE_DEPTH, depth);
    }

    /**
     * The most steps that one pass over outlines or layout rules may take for each byte of their table; 64 by default.
     */
    public int maxWorkPerByte() {
        return get(Kind.WORK_PER_BYTE);
    }

    /** A copy with another {@link #maxWorkPerByte}. */
    public Limits withMaxWorkPerByte(int steps) {
        return with(Kind.WORK_PER_BYTE, steps);
    }

    /** The largest patch file or sheet, in bytes; 64 MiB by default. */
    public long maxPatchSize() {
        return get(Kind.PATCH_SIZE);
    }

    /** A copy with another {@link #maxPatchSize}, below 2 GiB. */
    public Limits withMaxPatchSize(long bytes) {
        return with(Kind.PATCH_SIZE, bytes);
    }

    /** The deepest nesting of maps and lists in a patch file; 16 by default. */
    public int maxPatchDepth() {
        return get(Kind.PATCH_DEPTH);
    }

    /** A copy with another {@link #maxPatchDepth}, up to 512. */
    public Limits withMaxPatchDepth(int depth) {
        return with(Kind.PATCH_DEPTH, depth);
    }

    private int get(Kind kind) {
        return chosen.getOrDefault(kind, kind.usual);
    }

    private Limits with(Kind kind, long value) {
        if (value < 1 || value > kind.highest) {
            throw new InvalidValueException("this limit runs from 1 to " + kind.highest + ", not " + value);
        }
        Map<Kind, Integer> changed = new HashMap<>(chosen);
        changed.put(kind, (int) value);
        return new Limits(changed);
    }
}
