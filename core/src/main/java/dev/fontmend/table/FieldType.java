package dev.fontmend.table;

/** How a field is stored. */
public enum FieldType {
    /** One unsigned byte. */
    UINT8,
    /** Two bytes, signed. */
    INT16,
    /** Two bytes, unsigned. */
    UINT16,
    /** Four bytes, unsigned. */
    UINT32,
    /** A signed 16.16 fixed-point number. */
    FIXED,
    /** A version in four bytes, where 0x00025000 is 2.5. */
    VERSION16,
    /** Seconds since the start of 1904 in UTC, in eight bytes. */
    DATE,
    /** Four ASCII characters. */
    TAG,
    /** Single bytes, each a {@linkplain Field#parts part}. */
    DIGITS,
    /** One set of bits, stored as 32-bit {@linkplain Field#parts parts} with the lowest bits first. */
    BIT_SET;

    boolean isSigned() {
        return this == INT16 || this == FIXED || this == DATE;
    }
}
