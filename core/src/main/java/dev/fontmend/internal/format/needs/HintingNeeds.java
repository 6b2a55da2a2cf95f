package dev.fontmend.internal.format.needs;

import dev.fontmend.internal.format.sfnt.TableData;
import dev.fontmend.internal.format.sfnt.TableSet;
import dev.fontmend.internal.format.sfnt.Tag;
import java.util.List;

/** What TrueType glyphs and programs need: functions and control values. {@link MaxpLimits} has the rest. */
final class HintingNeeds {
    private static final String FPGM = "fpgm";
    private static final String PREP = "prep";
    private static final String CVT = "cvt ";

    /** A program finds its values by number, so there must be as many as it was written for. */
    private static final Resource ROOM_FOR_CONTROL_VALUES = Resource.counted(
                    CVT, "control values", HintingNeeds::controlValues)
            .tied(
                    Resource.Tie.STRICT,
                    (face, home) -> controlValues(face) >= controlValues(home),
                    "is made for more control values (cvt)");

    static final Resource CONTROL_VALUES = ROOM_FOR_CONTROL_VALUES.tied(
            Resource.Tie.TUNABLE,
            (one, other) -> Resource.hasSameBytes(one, other, CVT),
            "is made for other control values (cvt)");

    private static final Resource FUNCTIONS = Resource.counted(
                    FPGM, "functions", face -> functionsOf(face, FPGM) + functionsOf(face, PREP))
            .tied(Resource.Tie.STRICT, HintingNeeds::haveSameFunctions, "calls the functions of another fpgm")
            .alsoDecidedBy(PREP);

    private HintingNeeds() {}

    static void add(TableSet face, TableData table, List<Need> needs) {
        String tag = table.tag();
        boolean isGlyf = tag.equals(Tag.GLYF);
        if (!face.has(Tag.GLYF)) {
            // Without TrueType outlines, no program is ever run.
            return;
        }
        Instructions code = isGlyf ? GlyphCensus.of(face).instructions : Instructions.of(table);
        if (code.callsFunctions) {
            needs.add(Need.atLeast(tag, 1, FUNCTIONS));
        }
        // Functions that are called may read control values too, but which ones only shows when they run.
        if (code.callsFunctions || code.usesControlValues) {
            needs.add(Need.atLeast(tag, code.usesControlValues ? 1 : 0, ROOM_FOR_CONTROL_VALUES));
            needs.add(Need.uses(tag, CONTROL_VALUES));
        }
        if (isGlyf && code.longestProgram > 0) {
            needs.add(Need.uses(tag, Resource.sameTable(PREP, Resource.Tie.LOOSE)));
        }
    }

    private static long controlValues(TableSet face) {
        return face.has(CVT) ? face.require(CVT).bytes().length() / 2 : 0;
    }

    private static int functionsOf(TableSet face, String tag) {
        return face.has(tag) ? Instructions.of(face.require(tag)).functionsDefined : 0;
    }

    private static boolean haveSameFunctions(TableSet one, TableSet other) {
        return Resource.hasSameBytes(one, other, FPGM)
                && (functionsOf(other, PREP) == 0 || Resource.hasSameBytes(one, other, PREP));
    }
}
