package dev.fontmend.edit;

import dev.fontmend.Face;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldType;
import dev.fontmend.table.HheaFields;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A setting, a name or a field with the Java type of its value. It reads that from a face, and makes the edit that
 * {@code fontmend set} would make.
 *
 * <pre>{@code
 * Optional<String> family = Setting.FAMILY.get(face);
 * Edit edit = Setting.FAMILY.to("Acme").and(Setting.name(NameId.DESIGNER), "Jane Doe");
 * }</pre>
 *
 * @param <T> the type of the value
 */
public final class Setting<T> {
    /** A face's place among the four that bold and italic link. */
    public enum Style {
        /** Neither bold nor italic. */
        REGULAR,
        /** Bold and upright. */
        BOLD,
        /** Italic and not bold. */
        ITALIC,
        /** Both. */
        BOLD_ITALIC
    }

    /** What a document may do with a font. */
    public enum Embedding {
        /** It may be embedded, and installed for good. */
        INSTALLABLE,
        /** It may be embedded in documents that can be edited. */
        EDITABLE,
        /** It may be embedded in documents that open read-only. */
        PREVIEW_PRINT,
        /** It may not be embedded without its owner's consent. */
        RESTRICTED,
        /** Installable, with the bits against subsetting and outlines cleared too. It reads back as installable. */
        UNRESTRICTED
    }

    /** Where the one line height of every platform comes from. */
    public enum LineSource {
        /** The typographic metrics of OS/2. */
        TYPO,
        /** The metrics of hhea. */
        HHEA,
        /** The Windows metrics of OS/2. */
        WIN,
        /** The present height, with as much room above the capitals as below the baseline. */
        CENTERED
    }

    /**
     * The metrics by which lines are spaced, in font units.
     *
     * @param ascender the height above the baseline
     * @param descender the depth, negative below the baseline
     * @param lineGap the space added between lines
     */
    public record LineMetrics(int ascender, int descender, int lineGap) {
        /** The distance from one baseline to the next. */
        public int height() {
            return ascender - descender + lineGap;
        }
    }

    /** The family, in every name that holds it. In a new one, {@code {family}} stands for the present one. */
    public static final Setting<String> FAMILY = text("family", false);

    /** The style, such as {@code Condensed SemiBold Italic}, with the names, classes and bits that follow from it. */
    public static final Setting<String> STYLE_NAME = text("styleName", true);

    /** The style bits of {@code fsSelection} and {@code macStyle}, and no names. */
    public static final Setting<Style> STYLE = choice("style", Style.values());

    /**
     * The version in {@code head} and in name IDs 3 and 5. Its scale is the number of decimals that the names get. A
     * suffix such as {@code -SNAPSHOT} is not read, and an edit takes it off.
     */
    public static final Setting<BigDecimal> FONT_VERSION = of(
            "fontVersion",
            true,
            text -> Optional.of(new BigDecimal(text.replaceFirst("^(-?\\d+(\\.\\d+)?).*", "$1"))),
            BigDecimal::toPlainString);

    /** The permission in {@code fsType}. Of several, the least restrictive is read. */
    public static final Setting<Embedding> EMBEDDING = choice("embedding", Embedding.values());

    /** Whether the font says that all its glyphs are equally wide. */
    public static final Setting<Boolean> MONOSPACE =
            of("monospace", false, text -> Optional.of(Boolean.valueOf(text)), String::valueOf);

    /** Gives every platform one line height. It reads as {@code TYPO} once that is so, and as empty before. */
    public static final Setting<LineSource> VERTICAL_METRICS = choice("verticalMetrics", LineSource.values());

    /** The line height of every platform as a share of the em, such as 1.2. */
    public static final Setting<BigDecimal> LINE_SPACING = of(
            "lineSpacing",
            false,
            text -> Optional.of(new BigDecimal(text.replace("%", "")).movePointLeft(2)),
            BigDecimal::toPlainString);

    /**
     * The metrics that FreeType and browsers space lines by. An edit makes them those of every platform, as
     * {@link #VERTICAL_METRICS} does.
     */
    public static final Setting<LineMetrics> LINE_METRICS = new Setting<>(
            "line metrics",
            false,
            face -> dev.fontmend.internal.face.LineMetrics.effective(face)
                    .map(line -> new LineMetrics(line.ascender(), line.descender(), line.gap())),
            Setting::withLine);

    private final String name;
    private final boolean takesAuto;
    private final Function<Face, Optional<T>> reader;
    private final BiFunction<Assignments, T, Assignments> writer;

    private Setting(
            String name,
            boolean takesAuto,
            Function<Face, Optional<T>> reader,
            BiFunction<Assignments, T, Assignments> writer) {
        this.name = name;
        this.takesAuto = takesAuto;
        this.reader = reader;
        this.writer = writer;
    }

    /** The English text of a {@linkplain dev.fontmend.table.NameId name ID}. An empty text deletes the name. */
    public static Setting<String> name(int nameId) {
        return text(Property.named("name." + nameId).name(), false);
    }

    /**
     * The text of a name ID in one language.
     *
     * @throws InvalidValueException if the name table has no ID for the language
     */
    public static Setting<String> name(int nameId, Locale language) {
        return text(
                Property.named("name." + nameId + "@" + language.toLanguageTag())
                        .name(),
                false);
    }

    /**
     * The family in one language, with the names that are linked to it.
     *
     * @throws InvalidValueException if the name table has no ID for the language
     */
    public static Setting<String> family(Locale language) {
        return text(Property.named("family@" + language.toLanguageTag()).name(), false);
    }

    /**
     * A field that holds a whole number of one or two bytes, such as {@code Os2Fields.SX_HEIGHT}.
     *
     * @throws InvalidValueException for a field of another type
     */
    public static Setting<Integer> number(Field field) {
        if (field.type() != FieldType.UINT8 && field.type() != FieldType.INT16 && field.type() != FieldType.UINT16) {
            throw new InvalidValueException(field + " is no whole number of one or two bytes; use its table's class");
        }
        return of(field.qualifiedName(), true, text -> Optional.of(Integer.valueOf(text)), String::valueOf);
    }

    private static Setting<String> text(String name, boolean takesAuto) {
        return of(name, takesAuto, Optional::of, text -> text);
    }

    private static <E extends Enum<E>> Setting<E> choice(String name, E[] constants) {
        return of(
                name,
                false,
                text -> Stream.of(constants)
                        .filter(constant -> Spelling.ofConstant(constant).equals(text))
                        .findFirst(),
                Spelling::ofConstant);
    }

    private static <T> Setting<T> of(
            String name, boolean takesAuto, Function<String, Optional<T>> fromText, Function<T, String> toText) {
        return new Setting<>(
                name,
                takesAuto,
                face -> Property.named(name).get(face).flatMap(value -> fromText.apply(value.text())),
                (earlier, value) -> earlier.and(Property.named(name), toText.apply(value)));
    }

    /** They go through hhea, so that the typographic metrics of an East Asian font stay the box of its ideographs. */
    private static Assignments withLine(Assignments earlier, LineMetrics line) {
        if (line.ascender() <= 0 || line.descender() > 0 || line.lineGap() < 0) {
            throw new InvalidValueException(
                    line + " needs a positive ascender, a descender of at most 0 and a gap of at least 0");
        }
        Assignments all = number(HheaFields.ASCENDER).after(earlier, line.ascender());
        all = number(HheaFields.DESCENDER).after(all, line.descender());
        all = number(HheaFields.LINE_GAP).after(all, line.lineGap());
        return VERTICAL_METRICS.after(all, LineSource.HHEA);
    }

    /** The face's value; empty if it has none. */
    public Optional<T> get(Face face) {
        return reader.apply(face);
    }

    /**
     * The edit that gives a face this value.
     *
     * @throws InvalidValueException if no face could take it
     */
    public Assignments to(T value) {
        return after(Assignments.none(), value);
    }

    /**
     * The edit that works the value out from the font: the style name and the version from its names, and a field from
     * its glyphs.
     *
     * @throws InvalidValueException if nothing in a font tells this value
     */
    public Assignments auto() {
        if (!takesAuto) {
            throw new InvalidValueException(name + " cannot be worked out from a font");
        }
        return Assignments.none().and(Property.named(name), "auto");
    }

    Assignments after(Assignments earlier, T value) {
        return writer.apply(earlier, value);
    }

    @Override
    public String toString() {
        return name;
    }
}
