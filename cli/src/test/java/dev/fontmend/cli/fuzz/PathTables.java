package dev.fontmend.cli.fuzz;

import dev.fontmend.Change;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.diff.Difference;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.error.FontException;
import dev.fontmend.error.FontFormatException;
import dev.fontmend.testfonts.SampleTables;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The tables that have only paths as any bytes, and an assignment to a path as any text. */
final class PathTables {
    private static final String SCRIPTS = "BASE.horizAxis.baseScriptList.baseScriptRecords";
    private static final Face SAMPLE =
            FontFile.read(SampleTables.font().bytes()).face();

    /** For each table, edits that keep its size and edits that lay it out anew. */
    private static final Map<String, List<String>> EDITS = Map.of(
            "avar",
            List.of(
                    "avar.axisSegmentMaps[wght].axisValueMaps[-2].toCoordinate=0.3",
                    "avar.axisSegmentMaps[*].axisValueMaps+={fromCoordinate: 0.75, toCoordinate: 0.9}"),
            "BASE",
            List.of(
                    SCRIPTS + "[0].baseScript.baseValues.baseCoords[0].coordinate=7",
                    SCRIPTS + "[0]=",
                    SCRIPTS + "[*].baseScript.defaultMinMax={minCoord: {coordinate: -9}}"),
            "CPAL",
            List.of("CPAL.colorRecords[0]=#FF8800", "CPAL.colorRecords+=#01020304", "CPAL.paletteLabels=[A, B]"),
            "MVAR",
            List.of("MVAR.valueRecords[0].valueTag=zzzz", "MVAR.valueRecords-=[hasc, hdsc]"),
            "PCLT",
            List.of("PCLT.typeface:={family}", "PCLT.pitch+=0.1em"),
            "VDMX",
            List.of("VDMX.groups[-1].entries[*].yMax+=1", "VDMX.ratRange[0].xRatio=2"),
            "VORG",
            List.of("VORG.vertOriginYMetrics+={glyphIndex: 2, vertOriginY: 5}", "VORG.vertOriginYMetrics[\"3\"]="));

    private PathTables() {}

    static Stream<byte[]> seeds(String tag) {
        return switch (tag) {
            case "avar" -> Stream.of(SampleTables.avar(1), SampleTables.avar(2));
            case "CPAL" -> Stream.of(SampleTables.cpal(0), SampleTables.cpal(1));
            default -> SAMPLE.table(tag).stream();
        };
    }

    static String[] assignments() {
        return Stream.concat(
                        EDITS.values().stream().flatMap(List::stream).sorted(),
                        Stream.of(
                                "fvar.instances[*].postScriptName:=A-{.subfamilyName|replace: :}",
                                "fvar.instances+={name: New, coordinates: {wght: 450}}",
                                "fvar.axes[wght].axisTag=opsz",
                                "STAT.axisValues[Bold]={format: 4, coordinates: [{axisIndex: 0, value: 1}]}",
                                "STAT.axisValues[Bold].flags+=[0, ELIDABLE_AXIS_VALUE_NAME]",
                                "gasp.gaspRanges=[{rangeMaxPPEM: 65535, rangeGaspBehavior: GRIDFIT|2}]",
                                "meta.dataMaps+={tag: appl, data: \"\\\\x00\"}",
                                "name.9:={advance.U+0048}"))
                .toArray(String[]::new);
    }

    /** What is shown must be accepted back and change nothing, before an edit and after it. */
    static void table(String tag, byte[] data) {
        Face face = SAMPLE.withTable(tag, data);
        requireNoChangeByWhatIsShown(face, tag);
        List<String> edits = EDITS.getOrDefault(tag, List.of());
        Edited edited = Assignments.of(edits.get((Arrays.hashCode(data) >>> 1) % edits.size()))
                .forcing()
                .apply(face);
        requireReported(face, edited, tag);
        Difference.between(SAMPLE, face).fields();
    }

    static void assignment(String text) {
        Edited edited = Assignments.of(text).apply(SAMPLE);
        for (String tag : EDITS.keySet()) {
            if (edited.face().tags().contains(tag) && !edited.face().hasSameTable(SAMPLE, tag)) {
                requireReported(SAMPLE, edited, tag);
            }
        }
    }

    private static void requireReported(Face before, Edited edited, String tag) {
        edited.changes().forEach(Change::toString);
        if (edited.changes().isEmpty() != edited.face().hasSameTable(before, tag)) {
            throw new AssertionError("the changes " + edited.changes() + " do not tell what became of " + tag);
        }
        try {
            requireNoChangeByWhatIsShown(edited.face(), tag);
        } catch (FontFormatException e) {
            throw new AssertionError("what was written cannot be read", e);
        }
    }

    private static void requireNoChangeByWhatIsShown(Face face, String tag) {
        Property table = Property.named(tag);
        Optional<String> shown = table.get(face).map(Value::text);
        try {
            if (shown.isPresent()
                    && !Assignments.none()
                            .and(table, shown.get())
                            .apply(face)
                            .face()
                            .hasSameTable(face, tag)) {
                throw new AssertionError("what was shown changes the table: " + shown);
            }
        } catch (FontException e) {
            throw new AssertionError("what was shown is refused: " + shown, e);
        }
    }
}
