package dev.fontmend.codegen.model;

/** How a field is stored. The names match the library's {@code FieldType} and, for records, its {@code Scalar}. */
public enum Storage {
    UINT8(1, 0, 0xFF),
    INT16(2, Short.MIN_VALUE, Short.MAX_VALUE),
    UINT16(2, 0, 0xFFFF),
    UINT32(4, 0, 0xFFFFFFFFL),
    FIXED(4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    VERSION16(4, 0, 0xFFFFFFFFL),
    DATE(8, Long.MIN_VALUE, Long.MAX_VALUE),
    TAG(4, 0, 0xFFFFFFFFL),
    DIGITS(1, 0, 0),
    BIT_SET(4, 0, 0),
    INT8(1, Byte.MIN_VALUE, Byte.MAX_VALUE),
    UINT24(3, 0, 0xFFFFFF),
    INT32(4, Integer.MIN_VALUE, Integer.MAX_VALUE),
    F2DOT14(2, Short.MIN_VALUE, Short.MAX_VALUE),
    COLOUR(4, 0, 0xFFFFFFFFL);

    private final int elementSize;
    private final long min;
    private final long max;

    Storage(int elementSize, long min, long max) {
        this.elementSize = elementSize;
        this.min = min;
        this.max = max;
    }

    public int elementSize() {
        return elementSize;
    }

    public boolean holds(long value) {
        return value >= min && value <= max;
    }

    public boolean isWholeNumber() {
        return !isArray() && this != FIXED && this != DATE && this != TAG;
    }

    public boolean isOnlyInRecords() {
        return this == INT8 || this == UINT24 || this == INT32 || this == F2DOT14 || this == COLOUR;
    }

    public boolean isArray() {
        return this == DIGITS || this == BIT_SET;
    }
}
