package dev.fontmend.table;

/** A table as an immutable value, ready to be put into a face. */
public interface Table {
    /** The four-character tag. */
    String tag();

    /** A copy of the table's bytes, without padding. */
    byte[] toByteArray();
}
