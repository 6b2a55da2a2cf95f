package dev.fontmend.testfonts;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/** Reads fvar and STAT back as lines of text, with their names resolved. */
public final class VariationText {
    private VariationText() {}

    /** Such as "wght Weight 100 400 900", and then "hidden" if it is. */
    public static List<String> axes(TestFont font) {
        ByteBuffer fvar = ByteBuffer.wrap(font.table("fvar"));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < fvar.getChar(8); i++) {
            int at = fvar.getChar(4) + i * fvar.getChar(10);
            lines.add(tag(fvar, at) + " " + name(font, fvar, at + 18) + numbers(fvar, at + 4, 3)
                    + (fvar.getChar(at + 16) == 1 ? " hidden" : ""));
        }
        return lines;
    }

    /** Such as "Bold 700 100", and then the PostScript name if there is one. */
    public static List<String> instances(TestFont font) {
        ByteBuffer fvar = ByteBuffer.wrap(font.table("fvar"));
        int axes = fvar.getChar(8);
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < fvar.getChar(12); i++) {
            int at = fvar.getChar(4) + axes * fvar.getChar(10) + i * fvar.getChar(14);
            int end = at + 4 + 4 * axes;
            boolean named = fvar.getChar(14) > end - at && fvar.getChar(end) != 0xFFFF;
            lines.add(name(font, fvar, at) + numbers(fvar, at + 4, axes) + (named ? " " + name(font, fvar, end) : ""));
        }
        return lines;
    }

    /** Such as "wght Weight 0", whose number is the ordering. */
    public static List<String> statAxes(TestFont font) {
        ByteBuffer stat = ByteBuffer.wrap(font.table("STAT"));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < stat.getChar(6); i++) {
            int at = stat.getInt(8) + i * stat.getChar(4);
            lines.add(tag(stat, at) + " " + name(font, stat, at + 4) + " " + (int) stat.getChar(at + 6));
        }
        return lines;
    }

    /**
     * Such as "(Regular) wght 400 700": the name, in brackets if it is elidable, and the numbers as they are stored.
     */
    public static List<String> statValues(TestFont font) {
        ByteBuffer stat = ByteBuffer.wrap(font.table("STAT"));
        List<String> lines = new ArrayList<>();
        for (int i = 0; i < stat.getChar(12); i++) {
            int at = stat.getInt(14) + stat.getChar(stat.getInt(14) + 2 * i);
            int format = stat.getChar(at);
            if (format > 4) {
                lines.add("format " + format);
                continue;
            }
            String name = name(font, stat, at + 6);
            StringBuilder line = new StringBuilder((stat.getChar(at + 4) & 2) == 0 ? name : "(" + name + ")");
            if (format < 4) {
                line.append(axis(stat, at + 2)).append(numbers(stat, at + 8, new int[] {1, 3, 2}[format - 1]));
            }
            for (int part = 0; format == 4 && part < stat.getChar(at + 2); part++) {
                line.append(axis(stat, at + 8 + 6 * part)).append(numbers(stat, at + 10 + 6 * part, 1));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    public static String fallback(TestFont font) {
        return name(font, ByteBuffer.wrap(font.table("STAT")), 18);
    }

    private static String axis(ByteBuffer stat, int index) {
        return " " + tag(stat, stat.getInt(8) + stat.getChar(index) * stat.getChar(4));
    }

    private static String tag(ByteBuffer table, int at) {
        return ISO_8859_1.decode(table.slice(at, 4)).toString();
    }

    private static String name(TestFont font, ByteBuffer table, int at) {
        return font.name(table.getChar(at)).orElse("#" + (int) table.getChar(at));
    }

    private static String numbers(ByteBuffer table, int at, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(' ')
                    .append(BigDecimal.valueOf(table.getInt(at + 4 * i) / 65536.0)
                            .setScale(3, RoundingMode.HALF_UP)
                            .stripTrailingZeros()
                            .toPlainString());
        }
        return text.toString();
    }
}
