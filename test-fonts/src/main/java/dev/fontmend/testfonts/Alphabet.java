package dev.fontmend.testfonts;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** A small geometric typeface. Each letter is a few strokes on a grid, drawn with a square pen. */
public final class Alphabet {
    public static final int X_HEIGHT = 530;
    public static final int CAP_HEIGHT = 710;
    public static final int DESCENDER = -180;
    public static final int SPACE_WIDTH = 300;

    private static final int CELL = 90;
    private static final int PEN = 40;
    private static final int BEARING = 50;

    /** A letter, then its strokes as runs of x and y digits. The baseline is at y = 2. */
    private static final String STROKES = """
            A 020819394842,0545|B 02093948473606,3645433202|C 4839190803123243|D 02093948433202|E 49090242,0636|F 490902,0636|G 48391908031232434525
            H 0209,4249,0646|I 0222,0929,1219|J 494332120304|K 0209,491642,0616|L 090242|M 0209254942|N 02094249
            O 120308193948433212|P 02093948463505|Q 120308193948433212,2442|R 02093948463505,2542
            S 483919080716364543321203|T 0949,2922|U 090312324349|V 0905224549|W 0902254249|X 0249,0942
            Y 092649,2622|Z 09490242|a 17374642,451504031242|b 09023243463707|c 471706031242|d 49421203061747
            e 4212030617374645,0545|f 12182939,0727|g 4212030617474130,3010|h 0902,07374642|i 0207,0909
            j 27211000,2929|k 0902,371432,0414|l 090312|m 0207374642,2722|n 0207374642|o 120306173746433212
            p 00073746433202|q 40471706031242|r 0207,051737|s 4717061535444332,3202|t 19132232,0737|u 0703124247
            v 072247|w 0712253247|x 0247,0742|y 07031242,47413010|z 07470242""";

    private Alphabet() {}

    /** The space and the letters, by character. */
    public static SortedMap<Integer, Shape> shapes() {
        SortedMap<Integer, Shape> shapes = new TreeMap<>(Map.of((int) ' ', new Shape(SPACE_WIDTH, List.of())));
        for (String letter : STROKES.split("[|\n]", -1)) {
            shapes.put((int) letter.charAt(0), draw(letter.substring(2)));
        }
        return shapes;
    }

    public static Shape missingGlyph() {
        return draw("0209494202");
    }

    private static Shape draw(String strokes) {
        List<int[]> contours = new ArrayList<>();
        int right = 0;
        for (String stroke : strokes.split(",", -1)) {
            for (int i = 0; i + 3 < stroke.length(); i += 2) {
                int[] from = point(stroke, i);
                int[] to = point(stroke, i + 2);
                contours.add(from[0] <= to[0] ? segment(from, to) : segment(to, from));
                right = Math.max(right, Math.max(from[0], to[0]) + PEN);
            }
        }
        return new Shape(right + BEARING, contours);
    }

    private static int[] point(String stroke, int at) {
        return new int[] {BEARING + PEN + CELL * (stroke.charAt(at) - '0'), PEN + CELL * (stroke.charAt(at + 1) - '2')};
    }

    /** What the pen covers from a left point to a right one, clockwise. */
    private static int[] segment(int[] left, int[] right) {
        boolean rising = left[1] <= right[1];
        int[] corners = rising
                ? new int[] {-1, -1, -1, 1, -1, 1, 1, 1, 1, -1, 1, -1}
                : new int[] {-1, -1, -1, 1, 1, 1, 1, 1, 1, -1, -1, -1};
        String ends = rising ? "llrrrl" : "lllrrr";
        return IntStream.range(0, corners.length)
                .map(i -> (ends.charAt(i / 2) == 'l' ? left : right)[i % 2] + PEN * corners[i])
                .toArray();
    }
}
