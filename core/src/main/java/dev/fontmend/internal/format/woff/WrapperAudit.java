package dev.fontmend.internal.format.woff;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.internal.format.binary.Cursor;
import dev.fontmend.internal.format.sfnt.DeclaredSizes;
import dev.fontmend.io.Fault;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Follows a web font's blocks through the file, and notes each way in which they break its specification. */
public final class WrapperAudit {
    private final Bytes file;
    private final Set<String> problems = new LinkedHashSet<>();
    private final Set<String> tolerated = new LinkedHashSet<>();
    private long position;

    /** Checks the fields that open both kinds of header. */
    public WrapperAudit(Bytes file, int headerSize) {
        this.file = file;
        DeclaredSizes.requireInFile(file, 0, headerSize, "the header");
        if (file.u32(8) > file.length() + 3L) {
            DeclaredSizes.requireInFile(file, 0, file.u32(8), "the font");
        }
        require(
                file.u32(8) == file.length(),
                "the header gives the length as " + file.u32(8) + " and the file has " + file.length() + " bytes");
        note(file.u16(14) == 0, "the header's reserved field is not zero", isFirstVersion());
    }

    private boolean isFirstVersion() {
        return file.tag(0).equals(WoffFile.SIGNATURE);
    }

    /** A condition without which browsers refuse the font. */
    public void require(boolean condition, String problem) {
        note(condition, problem, true);
    }

    private void note(boolean condition, String problem, boolean fatal) {
        if (!condition) {
            (fatal ? problems : tolerated).add(problem);
        }
    }

    /** Marks where the directory ends and data may start. */
    public void startAt(int offset) {
        position = offset;
    }

    /** The next block in file order, which must follow the last one after nothing but zero padding. */
    public Bytes block(long offset, long length, String what) {
        return block(offset, length, what, false);
    }

    /** The same for a table after the first, before which browsers put up with a gap. */
    Bytes laterTable(long offset, long length, String what) {
        return block(offset, length, what, offset > position && offset % 4 == 0);
    }

    private Bytes block(long offset, long length, String what, boolean harmlessGap) {
        DeclaredSizes.requireInFile(file, offset, length, what);
        if (offset != Bytes.padded(position)) {
            note(false, what + " starts at byte " + offset + " instead of " + Bytes.padded(position), !harmlessGap);
        } else {
            requireZeros(offset);
        }
        position = Math.max(position, offset + length);
        return file.slice(offset, length, what);
    }

    /** Reads the optional blocks, and checks how the file ends. */
    public WebBlocks finish(int fieldsOffset) {
        Cursor in = new Cursor(file, fieldsOffset);
        long version = in.u32();
        Bytes metadata = optionalBlock(in.u32(), in.u32(), "the metadata block");
        long metadataLength = in.u32();
        Bytes privateData = optionalBlock(in.u32(), in.u32(), "the private block");
        WebBlocks blocks = new WebBlocks(version, metadata, metadataLength, privateData).withMetadata(metadata);
        if (blocks.isEmpty() && file.length() == Bytes.padded(position)) {
            requireZeros(file.length());
        } else if (file.length() > position) {
            note(
                    false,
                    (file.length() - position) + " stray bytes follow the last block",
                    blocks.isEmpty() || file.length() > Bytes.padded(position));
        } else {
            require(!blocks.isEmpty(), "the table data is not padded to four bytes");
        }
        return blocks;
    }

    private Bytes optionalBlock(long offset, long length, String what) {
        if (offset == 0 || length == 0) {
            note(offset == 0 && length == 0, what + " has only one of an offset and a length", offset != 0);
            return Bytes.EMPTY;
        }
        return block(offset, length, what);
    }

    private void requireZeros(long end) {
        note(file.slice(position, end - position).isAllZero(), "padding bytes are not zero", false);
    }

    /** All problems as one fault, since one rewrite mends them together. */
    public List<Fault> faults() {
        List<String> all = Stream.concat(problems.stream(), tolerated.stream()).toList();
        if (all.isEmpty()) {
            return List.of();
        }
        String more = all.size() > 3 ? "; and " + (all.size() - 3) + " more" : "";
        return List.of(new Fault(
                Fault.Kind.WEB_WRAPPER,
                "container",
                "malformed",
                all.stream().limit(3).collect(Collectors.joining("; "))
                        + more
                        + (problems.isEmpty()
                                ? "; that breaks the specification, though browsers load the font"
                                : "; browsers refuse the font")));
    }
}
