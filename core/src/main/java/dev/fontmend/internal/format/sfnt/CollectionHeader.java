package dev.fontmend.internal.format.sfnt;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.binary.ByteSink;
import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.text.Tags;
import dev.fontmend.io.Limits;
import java.util.ArrayList;
import java.util.List;

/** The header of a collection, in version 1 or 2. */
public record CollectionHeader(
        long version,
        List<Integer> directoryOffsets,
        int signatureOffset,
        int signatureLength,
        boolean isSignatureCutShort) {
    public static final long VERSION_1 = 0x00010000;
    public static final long VERSION_2 = 0x00020000;
    private static final int FIXED_SIZE = 12;
    private static final int SIGNATURE_FIELDS = 12;

    CollectionHeader(long version, List<Integer> directoryOffsets, int signatureOffset, int signatureLength) {
        this(version, directoryOffsets, signatureOffset, signatureLength, false);
    }

    public static int size(long version, int faces) {
        return FIXED_SIZE + 4 * faces + (version >= VERSION_2 ? SIGNATURE_FIELDS : 0);
    }

    static CollectionHeader read(Bytes file, Limits limits) {
        DeclaredSizes.requireInFile(file, 0, FIXED_SIZE, "the collection header");
        Cursor in = new Cursor(file, 4);
        long version = in.u32();
        if (version >> 16 != 1 && version >> 16 != 2) {
            throw new FontFormatException(
                    "the collection header has version " + (version >> 16) + ", and only 1 and 2 exist");
        }
        int count = DeclaredSizes.faces(in.u32(), limits);
        DeclaredSizes.requireInFile(file, 0, size(version, count), "the collection header");
        List<Integer> offsets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            long offset = in.u32();
            DeclaredSizes.requireInFile(file, offset, Directory.HEADER_SIZE, "the directory of face " + i);
            offsets.add((int) offset);
        }
        if (version < VERSION_2 || !in.take(4).latin1().equals(Tag.DSIG)) {
            return new CollectionHeader(version, offsets, 0, 0);
        }
        long length = in.u32();
        long offset = in.u32();
        if (!file.contains(offset, length)) {
            // What is left of a signature signs nothing, and the faces do not need it.
            return new CollectionHeader(version, offsets, 0, 0, true);
        }
        return new CollectionHeader(version, offsets, (int) offset, (int) length);
    }

    Bytes toBytes() {
        ByteSink out = new ByteSink().tag(Flavor.COLLECTION).u32(version).u32(directoryOffsets.size());
        for (int offset : directoryOffsets) {
            out.u32(offset);
        }
        if (version >= VERSION_2) {
            out.u32(signatureLength == 0 ? 0 : Tags.toNumber(Tag.DSIG))
                    .u32(signatureLength)
                    .u32(signatureOffset);
        }
        return out.toBytes();
    }
}
