package dev.fontmend.io;

/**
 * Something wrong with how a face is stored, which did not stop it from being read.
 *
 * @param kind what sort of fault it is
 * @param field where it is, such as {@code glyf.checksum}
 * @param found what the file holds there
 * @param message the fault in a sentence
 */
public record Fault(Kind kind, String field, String found, String message) {
    /** The sorts of fault. Later releases may add more. */
    public enum Kind {
        /** A table's recorded checksum is not that of its bytes. */
        TABLE_CHECKSUM(true),
        /** {@code head.checkSumAdjustment} does not balance the file. */
        CHECKSUM_ADJUSTMENT(true),
        /** The table directory is not sorted by tag. */
        DIRECTORY_ORDER(true),
        /** The directory's binary-search fields do not match its number of tables. */
        SEARCH_FIELDS(true),
        /** A table starts off a four-byte boundary, or shares bytes with another. */
        TABLE_PLACEMENT(true),
        /** The header or blocks of a WOFF or WOFF2 file break its specification. */
        WEB_WRAPPER(true),
        /** Two tables have one tag. The first is the one that is read. */
        DUPLICATE_TABLE(false),
        /** A table has no bytes. */
        EMPTY_TABLE(false),
        /** A WOFF2 header counts bytes that follow the compressed data as part of it. */
        COMPRESSED_LENGTH(true),
        /** A WOFF2 header declares less than the tables need once they are unpacked. */
        UNPACKED_SIZE(true),
        /** A WOFF2 file is packed more tightly than Google's decoder believes. */
        PACKING_RATIO(true),
        /** A table that the font can do without ends beyond the file. */
        TABLE_CUT_SHORT(false),
        /** The outlines have a stale checksum and cannot be decoded, so something has overwritten them. */
        DAMAGED_OUTLINES(false);

        private final boolean repairable;

        Kind(boolean repairable) {
            this.repairable = repairable;
        }

        /** Whether there is one right way to mend it. */
        public boolean isRepairable() {
            return repairable;
        }
    }
}
