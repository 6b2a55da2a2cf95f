package dev.fontmend.internal.format.needs;

import dev.fontmend.error.FontFormatException;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import dev.fontmend.table.Field;
import dev.fontmend.table.MaxpFields;
import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * The needs that glyphs and programs have of maxp, by whose limits a rasteriser sets memory aside. Unlike other needs,
 * these have one right remedy, which is to raise the limit.
 */
public final class MaxpLimits {
    /** The tables that the limits are for. */
    public static final List<String> USERS = List.of(Tag.GLYF, "fpgm", "prep");

    private static final List<Field> ON_OUTLINES = List.of(
            MaxpFields.MAX_POINTS,
            MaxpFields.MAX_CONTOURS,
            MaxpFields.MAX_COMPOSITE_POINTS,
            MaxpFields.MAX_COMPOSITE_CONTOURS,
            MaxpFields.MAX_SIZE_OF_INSTRUCTIONS,
            MaxpFields.MAX_COMPONENT_ELEMENTS,
            MaxpFields.MAX_COMPONENT_DEPTH);

    private static final List<Field> ON_PROGRAMS = List.of(
            MaxpFields.MAX_ZONES,
            MaxpFields.MAX_TWILIGHT_POINTS,
            MaxpFields.MAX_STORAGE,
            MaxpFields.MAX_FUNCTION_DEFS,
            MaxpFields.MAX_INSTRUCTION_DEFS,
            MaxpFields.MAX_STACK_ELEMENTS);

    private static final int LARGEST = 0xFFFF;

    /** A limit that is lower than a table needs. */
    public record TooLow(Field limit, int needed, String table) {}

    private MaxpLimits() {}

    /** By what the bytes of the face's tables show. */
    public static List<TooLow> tooLowIn(TableSet face) {
        return tooLowIn(face, tag -> face);
    }

    /**
     * Also by the limits of the faces that tables came from, since the use of storage or of the stack shows only when a
     * program runs.
     */
    public static List<TooLow> tooLowIn(TableSet face, Function<String, TableSet> homeOf) {
        Map<Field, TooLow> found = new LinkedHashMap<>();
        for (String tag : USERS) {
            if (!face.has(tag) || !face.has(Tag.GLYF)) {
                continue;
            }
            measured(face, tag).forEach((limit, amount) -> {
                int needed = Math.max(
                        Math.min(amount, LARGEST),
                        value(homeOf.apply(tag), limit).orElse(0));
                if (value(face, limit).filter(value -> value < needed).isPresent()) {
                    found.merge(limit, new TooLow(limit, needed, tag), (a, b) -> a.needed >= b.needed ? a : b);
                }
            });
        }
        return List.copyOf(found.values());
    }

    /** Each limit that concerns the table, with 0 if its bytes do not tell how much it needs. */
    private static Map<Field, Integer> measured(TableSet face, String tag) {
        Map<Field, Integer> amounts = new LinkedHashMap<>();
        Instructions code;
        if (tag.equals(Tag.GLYF)) {
            ON_OUTLINES.forEach(limit -> amounts.put(limit, 0));
            GlyphCensus glyphs;
            try {
                glyphs = GlyphCensus.of(face);
            } catch (FontFormatException damaged) {
                return amounts;
            }
            code = glyphs.instructions;
            amounts.put(MaxpFields.MAX_POINTS, glyphs.mostPoints);
            amounts.put(MaxpFields.MAX_CONTOURS, glyphs.mostContours);
            amounts.put(MaxpFields.MAX_COMPONENT_ELEMENTS, glyphs.mostComponents);
            amounts.put(MaxpFields.MAX_SIZE_OF_INSTRUCTIONS, code.longestProgram);
        } else {
            code = Instructions.of(face.require(tag));
        }
        if (code.longestProgram > 0) {
            ON_PROGRAMS.forEach(limit -> amounts.put(limit, 0));
            amounts.put(MaxpFields.MAX_FUNCTION_DEFS, code.functionsDefined);
            amounts.put(MaxpFields.MAX_INSTRUCTION_DEFS, code.instructionsDefined);
            amounts.put(MaxpFields.MAX_STACK_ELEMENTS, code.mostPushed);
        }
        return amounts;
    }

    private static Optional<Integer> value(TableSet face, Field limit) {
        return face.fields(MaxpFields.LAYOUT).flatMap(maxp -> maxp.get(limit)).map(BigInteger::intValue);
    }
}
