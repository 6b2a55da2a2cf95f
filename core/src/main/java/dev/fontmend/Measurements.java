package dev.fontmend;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.measure.Measure;
import dev.fontmend.internal.format.measure.Survey;
import dev.fontmend.internal.format.outline.Box;
import dev.fontmend.internal.format.outline.PathPen;
import dev.fontmend.internal.value.BitFields;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldTable;
import dev.fontmend.table.Os2Fields;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * What follows from a face's glyphs and characters; for a variable font, at its default position. If a table that is
 * needed is damaged, a {@link FontFormatException} names it: nothing is guessed.
 */
public final class Measurements {
    private final Face face;
    private final Survey survey;

    Measurements(Face face) {
        this.face = face;
        this.survey = new Survey(face.tables, face.origin.limits());
    }

    /** Whether {@link #value} knows the field. */
    public static boolean canMeasure(Field field) {
        return Measure.of(field).isPresent();
    }

    /** What a field should hold, by the rules of the face's own OS/2 version or, if it has none, the latest. */
    public Optional<BigInteger> value(Field field) {
        return value(
                field, face.fields(Os2Fields.LAYOUT).map(FieldTable::version).orElse(Os2Fields.LAYOUT.latestVersion()));
    }

    /**
     * What a field should hold by the rules of an OS/2 version; empty if the face has no characters or outlines to take
     * it from.
     *
     * @throws InvalidValueException unless {@link #canMeasure}
     */
    public Optional<BigInteger> value(Field field, int os2Version) {
        Measure measure = Measure.of(field).orElseThrow(() -> new InvalidValueException(field + " cannot be measured"));
        return face.origin.naming(() -> measure.take(survey, os2Version)).map(whole -> BitFields.share(field, whole));
    }

    /** The code points that have a glyph. */
    public BitSet characters() {
        return face.origin.naming(survey::characterMap).characters();
    }

    /** Whether the face has the Windows symbol encoding and no Windows Unicode one. */
    public boolean isSymbolFont() {
        return face.origin.naming(survey::characterMap).isSymbol();
    }

    /** The advances of the printable ASCII characters that take up room; none unless two or more are letters. */
    public List<Integer> asciiAdvances() {
        return List.copyOf(face.origin.naming(survey::asciiAdvances));
    }

    /** The box around all glyphs that have contours. */
    public Optional<BoundingBox> boundingBox() {
        return face.origin.naming(survey::boundingBox).map(Measurements::published);
    }

    /** The letter that reaches highest or, in a font without letters, the character that does. */
    public OptionalInt highestLetter() {
        return face.origin.naming(survey::extremes).highest();
    }

    /** The counterpart of {@link #highestLetter} below the baseline. */
    public OptionalInt lowestLetter() {
        return face.origin.naming(survey::extremes).lowest();
    }

    /**
     * The advance width of a character in font units; empty if the face lacks the character. Unlike {@link #glyph},
     * this also works for a face that has no outlines.
     */
    public OptionalInt advance(int codePoint) {
        return face.origin.naming(() -> {
            int glyph = survey.characterMap().typedGlyph(codePoint);
            return glyph == 0
                    ? OptionalInt.empty()
                    : OptionalInt.of(survey.metrics().advance(glyph));
        });
    }

    /** A character's glyph; empty if the face lacks it or has no outlines. */
    public Optional<Glyph> glyph(int codePoint) {
        return face.origin.naming(() -> {
            int glyph = survey.characterMap().typedGlyph(codePoint);
            if (survey.outlines().isEmpty() || glyph == 0) {
                return Optional.empty();
            }
            PathPen pen = new PathPen();
            survey.draw(codePoint, pen);
            return Optional.of(new Glyph(
                    survey.metrics().advance(glyph),
                    survey.boxOf(codePoint).map(Measurements::published).orElse(null),
                    pen.path()));
        });
    }

    private static BoundingBox published(Box box) {
        return new BoundingBox(box.xMin(), box.yMin(), box.xMax(), box.yMax());
    }
}
