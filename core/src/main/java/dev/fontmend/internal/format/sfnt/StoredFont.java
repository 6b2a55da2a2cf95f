package dev.fontmend.internal.format.sfnt;

import dev.fontmend.internal.format.binary.Bytes;
import dev.fontmend.io.Container;
import dev.fontmend.io.Fault;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** A font file as it was read, able to write itself again around edited tables. */
public interface StoredFont {
    Container container();

    boolean isCollection();

    List<TableSet> faces();

    List<Fault> faults(int face);

    /** The checksum that the file states for a table of a face, if it states any. */
    default OptionalInt recordedChecksum(int face, String tag) {
        return OptionalInt.empty();
    }

    /** Whether laying the tables out afresh gives the very font that was stored, so that its signature still holds. */
    default boolean survivesRepacking() {
        return false;
    }

    /** The signature in a collection's header. A face's own DSIG is one of its tables. */
    default Optional<Bytes> collectionSignature() {
        return Optional.empty();
    }
}
