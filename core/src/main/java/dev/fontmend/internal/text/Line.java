package dev.fontmend.internal.text;

import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import java.util.function.Supplier;

/** A line of a text that a user wrote, such as a patch. */
public record Line(String file, long number) {
    public InvalidValueException error(String problem) {
        return (InvalidValueException) cite(new InvalidValueException(problem));
    }

    /** The same exception, placed on this line. */
    public FontException cite(FontException e) {
        return e.in(file, number);
    }

    /** Runs something that interprets what stands here. If it throws without naming a place, this line is named. */
    public <T> T citing(Supplier<T> reading) {
        try {
            return reading.get();
        } catch (InvalidValueException e) {
            throw e.file().isPresent() ? e : cite(e);
        }
    }

    @Override
    public String toString() {
        return file + ":" + number;
    }
}
