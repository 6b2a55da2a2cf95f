package dev.fontmend.testfonts;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Where a field lies, copied from the specifications' pages so that tests do not rest on the field tables. */
public record Slot(String table, String name, int offset, int size, boolean signed) {
    /** Each field with its size in bytes, negative if it is signed. */
    public static final List<Slot> ALL = Stream.of(
                    of(
                            "OS/2",
                            "version 2 xAvgCharWidth -2 usWeightClass 2 usWidthClass 2 fsType 2 ySubscriptXSize -2"
                                    + " ySubscriptYSize -2 ySubscriptXOffset -2 ySubscriptYOffset -2 ySuperscriptXSize -2"
                                    + " ySuperscriptYSize -2 ySuperscriptXOffset -2 ySuperscriptYOffset -2 yStrikeoutSize -2"
                                    + " yStrikeoutPosition -2 sFamilyClass -2 panose 10 ulUnicodeRange1 4 ulUnicodeRange2 4"
                                    + " ulUnicodeRange3 4 ulUnicodeRange4 4 achVendID 4 fsSelection 2 usFirstCharIndex 2"
                                    + " usLastCharIndex 2 sTypoAscender -2 sTypoDescender -2 sTypoLineGap -2 usWinAscent 2"
                                    + " usWinDescent 2 ulCodePageRange1 4 ulCodePageRange2 4 sxHeight -2 sCapHeight -2"
                                    + " usDefaultChar 2 usBreakChar 2 usMaxContext 2 usLowerOpticalPointSize 2"
                                    + " usUpperOpticalPointSize 2"),
                    of(
                            "head",
                            "majorVersion 2 minorVersion 2 fontRevision -4 checkSumAdjustment 4 magicNumber 4 flags 2"
                                    + " unitsPerEm 2 created -8 modified -8 xMin -2 yMin -2 xMax -2 yMax -2 macStyle 2"
                                    + " lowestRecPPEM 2 fontDirectionHint -2 indexToLocFormat -2 glyphDataFormat -2"),
                    of(
                            "hhea",
                            "majorVersion 2 minorVersion 2 ascender -2 descender -2 lineGap -2 advanceWidthMax 2"
                                    + " minLeftSideBearing -2 minRightSideBearing -2 xMaxExtent -2 caretSlopeRise -2"
                                    + " caretSlopeRun -2 caretOffset -2 reserved0 -2 reserved1 -2 reserved2 -2 reserved3 -2"
                                    + " metricDataFormat -2 numberOfHMetrics 2"),
                    of(
                            "post",
                            "version 4 italicAngle -4 underlinePosition -2 underlineThickness -2 isFixedPitch 4"
                                    + " minMemType42 4 maxMemType42 4 minMemType1 4 maxMemType1 4"),
                    of(
                            "maxp",
                            "version 4 numGlyphs 2 maxPoints 2 maxContours 2 maxCompositePoints 2 maxCompositeContours 2 maxZones 2"
                                    + " maxTwilightPoints 2 maxStorage 2 maxFunctionDefs 2 maxInstructionDefs 2 maxStackElements 2"
                                    + " maxSizeOfInstructions 2 maxComponentElements 2 maxComponentDepth 2"))
            .flatMap(List::stream)
            .toList();

    private static List<Slot> of(String table, String fields) {
        List<Slot> slots = new ArrayList<>();
        String[] words = fields.split(" ", -1);
        int offset = 0;
        for (int i = 0; i < words.length; i += 2) {
            int size = Integer.parseInt(words[i + 1]);
            slots.add(new Slot(table, words[i], offset, Math.abs(size), size < 0));
            offset += Math.abs(size);
        }
        return slots;
    }

    /** A bare name means the first table that has it, so {@code version} is that of OS/2. */
    public static Slot named(String name) {
        return ALL.stream()
                .filter(slot -> slot.name.equals(name) || slot.toString().equals(name))
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(name));
    }

    @Override
    public String toString() {
        return table + "." + name;
    }
}
