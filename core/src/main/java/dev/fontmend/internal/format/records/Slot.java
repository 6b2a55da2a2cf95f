package dev.fontmend.internal.format.records;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A member that is one number. */
public final class Slot extends Member {
    /** A named bit, and the version of the table that gave it its meaning. */
    public record Bit(int number, String name, int since, String description) {}

    final Scalar type;
    final List<Bit> bits = new ArrayList<>();
    long initial;
    long least;
    long greatest;
    boolean isLayout;
    boolean isRequired;
    boolean selectsVersion;
    boolean holdsSize;
    boolean isKey;
    boolean isRising;
    private boolean isInFontUnits;
    private boolean isPostScriptName;

    @Nullable
    Long none;

    @Nullable
    String indexedArray;

    @Nullable
    String indexedSpan;

    public Slot(String name, Scalar type, String description) {
        super(name, description);
        this.type = type;
        this.least = type.least();
        this.greatest = type.greatest();
    }

    /** Its value in a new record. */
    public Slot initially(long value) {
        initial = value;
        return this;
    }

    /** It is a count, size, offset or reserved field, which the writer fills in. */
    public Slot layout() {
        isLayout = true;
        return this;
    }

    /** With a value outside its range, the table has a layout that is not known. */
    public Slot required() {
        isRequired = true;
        return this;
    }

    /** The values that the specification allows. */
    public Slot range(long first, long last) {
        least = type.stored(first);
        greatest = type.stored(last);
        return this;
    }

    /** It is there only if the size that the font states for the record leaves room. */
    public Slot optional() {
        isOptional = true;
        return this;
    }

    /** The value that says that the field is absent. */
    public Slot none(long value) {
        none = value;
        return initially(value);
    }

    public Slot since(int version) {
        since = version;
        return this;
    }

    public Slot bit(int number, String bitName, int version, String text) {
        bits.add(new Bit(number, bitName, version, text));
        return this;
    }

    public Slot selectsVersion() {
        selectsVersion = true;
        return this;
    }

    public Slot holdsSize() {
        holdsSize = true;
        return this;
    }

    public Slot key() {
        isKey = true;
        return this;
    }

    public Slot rising() {
        isRising = true;
        return this;
    }

    public Slot postScriptName() {
        isPostScriptName = true;
        return this;
    }

    public Slot fontUnits() {
        isInFontUnits = true;
        return this;
    }

    /** It is a position in an array. The span is the field that says how many records from there on are used. */
    public Slot indexes(String array, @Nullable String span) {
        indexedArray = array;
        indexedSpan = span;
        return this;
    }

    public Slot locked(String reason) {
        lockReason = reason;
        return this;
    }

    /** The array that it is a position in, if it is one. */
    public Optional<String> indexedArray() {
        return Optional.ofNullable(indexedArray);
    }

    public Scalar type() {
        return type;
    }

    public List<Bit> bits() {
        return Collections.unmodifiableList(bits);
    }

    /** The lowest stored number that the specification allows. */
    public long least() {
        return least;
    }

    public long greatest() {
        return greatest;
    }

    public boolean isLayout() {
        return isLayout;
    }

    public boolean isKey() {
        return isKey;
    }

    public boolean isPostScriptName() {
        return isPostScriptName;
    }

    public boolean isInFontUnits() {
        return isInFontUnits;
    }

    @Override
    public boolean mayBeAbsent() {
        return isOptional || none != null;
    }

    /** Whether a new record needs to be told its value. */
    public boolean needsValue() {
        return !isLayout && !mayBeAbsent() && initial == 0 && bits.isEmpty() && least != greatest;
    }

    /** What a record holds for a stored value: null where that value means "absent". */
    @Nullable
    Long content(long stored) {
        return none != null && none == stored ? null : Long.valueOf(stored);
    }
}
