package dev.fontmend.internal.editing.field;

import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.Action;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.value.FieldParser;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;

/** {@code advance.U+0069}: the advance of a character, which can only be read. */
public record AdvanceTarget(int codePoint) implements Target {
    public static final String PREFIX = "advance";

    /** Takes what follows the dot. */
    public static AdvanceTarget named(String character) {
        int codePoint =
                character.matches("[Uu]\\+\\p{XDigit}{1,6}") ? Integer.parseInt(character.substring(2), 16) : -1;
        if (!Character.isValidCodePoint(codePoint)) {
            int example = character.codePointCount(0, character.length()) == 1 ? character.codePointAt(0) : 'i';
            throw new InvalidValueException(Escapes.quoted(character) + " is not a code point; write it as in "
                    + new AdvanceTarget(example).label());
        }
        return new AdvanceTarget(codePoint);
    }

    @Override
    public String label() {
        return PREFIX + ".U+" + Escapes.hex(codePoint, 4);
    }

    @Override
    public String description() {
        return "The advance of the character's glyph, in font units. It can only be read.";
    }

    @Override
    public boolean isNumber() {
        return true;
    }

    @Override
    public boolean isInFontUnits() {
        return true;
    }

    @Override
    public Optional<Value> get(Face face) {
        OptionalInt advance = face.measurements().advance(codePoint);
        return advance.isPresent() ? Optional.of(Value.of(advance.getAsInt())) : Optional.empty();
    }

    @Override
    public Action parse(String text) {
        throw new InvalidValueException("an advance can only be read; change it in the font's source");
    }

    @Override
    public Optional<Action> parseAdjustment(String text, boolean adding) {
        return Optional.of(parse(text));
    }

    /** An empty text asks for a face that lacks the character. */
    @Override
    public Predicate<Face> having(String text) {
        Optional<Value> wanted =
                text.isEmpty() ? Optional.empty() : Optional.of(Value.ofDecimal(FieldParser.decimal(text)));
        return face -> get(face).equals(wanted);
    }
}
