package dev.fontmend.check;

import static dev.fontmend.check.Cases.font;
import static dev.fontmend.check.Cases.trips;
import static dev.fontmend.testfonts.VariableFont.ELIDABLE;
import static dev.fontmend.testfonts.VariableFont.sound;
import static dev.fontmend.testfonts.VariableFont.weightAxis;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.testfonts.Data;
import dev.fontmend.testfonts.SampleTables;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Fonts that trip the rules about fvar, STAT, gasp and vhea. */
final class VariationCases {
    private VariationCases() {}

    /** A weight axis and another, with Regular at the default of both. */
    static VariableFont withAxis(String tag, double minimum, double initial, double maximum) {
        return weightAxis()
                .axis(tag, "Other", minimum, initial, maximum)
                .instance("Regular", 400, initial)
                .weightValues()
                .statAxis(tag, "Other");
    }

    static TestFont gasp(int... sizesAndFlags) {
        return font().table(
                        "gasp",
                        new Data()
                                .u16(1, sizesAndFlags.length / 2)
                                .u16(sizesAndFlags)
                                .toArray());
    }

    /** Every glyph has an advance of 1000, whatever vhea says. */
    static TestFont vertical(int advanceHeightMax, int fewerAdvances) {
        int glyphs = (int) font().get("numGlyphs");
        Data vmtx = new Data();
        for (int glyph = 0; glyph < glyphs; glyph++) {
            vmtx.u16(1000, 100);
        }
        Data vhea = new Data()
                .u32(0x11000)
                .u16(500, -500, 0, advanceHeightMax, 0, 0, 1000, 0, 1, 0, 0, 0, 0, 0, 0, glyphs - fewerAdvances);
        return font().table("vhea", vhea.toArray()).table("vmtx", vmtx.toArray());
    }

    static Stream<Arguments> variations() {
        return Stream.of(
                trips("axis-order", withAxis("GRAD", 0, 50, 10).build()),
                trips("axis-order", withAxis("GR\0D", 0, 0, 10).build()),
                trips("fvar-records", sound().longerRecords().build()),
                trips("axis-range", withAxis("ital", 0, 0, 12).build()),
                trips("axis-range", withAxis("wdth", 0, 100, 100).build()),
                trips("fvar-names", sound().instance("#300", 900).build()),
                trips("fvar-names", sound().postScriptName("#300").build()),
                trips("instance-range", sound().instance("Black", 1000).build()),
                trips("instance-twins", sound().instance("Bold", 700).build()),
                trips("instance-twins", sound().instance("Bold", 720).build()),
                trips(
                        "default-instance",
                        weightAxis().instance("Bold", 700).weightValues().build()),
                trips("variable-weight", sound().build().set("usWeightClass", 350)),
                trips("variable-width", withAxis("wdth", 75, 100, 100).build().set("usWidthClass", 3)),
                trips("variable-slant", withAxis("slnt", -10, 0, 0).build().set("italicAngle", -10 << 16)),
                trips(
                        "variable-italic",
                        withAxis("ital", 0, 1, 1)
                                .build()
                                .set("italicAngle", -10 << 16)
                                .set("caretSlopeRise", 1000)
                                .set("caretSlopeRun", 176)),
                trips("stat-missing", sound().build().without("STAT")),
                trips("stat-format", sound().value(new Data().u16(9, 0, 0, 2)).build()),
                trips("stat-names", sound().value("wght", "#300", 0, 900).build()),
                trips(
                        "stat-axes",
                        weightAxis()
                                .axis("wdth", "Width", 75, 100, 100)
                                .instance("Regular", 400, 100)
                                .weightValues()
                                .build()),
                trips("stat-instances", sound().instance("Black", 900).build()),
                trips(
                        "stat-instances",
                        sound().instance("Black", 900)
                                .value("wght", "Medium", 0, 900)
                                .build()),
                trips(
                        "stat-style",
                        new VariableFont(font().named("Test", "Bold"))
                                .statAxis("wght", "Weight")
                                .value("wght", "Regular", ELIDABLE, 400)
                                .build()),
                trips(
                        "instance-weight",
                        weightAxis()
                                .instance("Regular", 400)
                                .instance("Bold", 450)
                                .weightValues()
                                .value("wght", "Bold", 0, 450)
                                .build()),
                trips(
                        "stat-instances",
                        VariableFont.italic()
                                .statAxis("wght", "Weight")
                                .value("wght", "Italic", 0, 400)
                                .value("wght", "Bold Italic", 0, 700)
                                .statAxis("ital", "Italic")
                                .value("ital", "Italic", 0, 1)
                                .build()),
                trips("stat-family", new VariableFont(font()).weightValues().build()),
                trips("varying-line", sound().build().table("MVAR", SampleTables.mvar())),
                trips("variations-prefix", sound().build().name(25, "Acme Sans-VF")),
                trips("gasp-ranges", gasp(65535, 15, 8, 2)),
                trips("gasp-ranges", gasp(8, 2, 16, 1)),
                trips("gasp-ranges", gasp()),
                trips(
                        "gasp-version",
                        font().table("gasp", new Data().u16(0x300, 1, 65535, 3).toArray())),
                trips("vertical-count", vertical(1000, 2)),
                trips("advance-height-max", vertical(900, 0)));
    }

    static Stream<Arguments> families() {
        return Stream.of(
                arguments(
                        "family-variations-prefix",
                        sound().statAxis("ital", "Italic")
                                .value("ital", "Roman", ELIDABLE, 0)
                                .build(),
                        VariableFont.italic()
                                .weightValues()
                                .statAxis("ital", "Italic")
                                .value("ital", "Italic", 0, 1)
                                .build()),
                arguments(
                        "stat-italic",
                        sound().build().name(25, "TestRoman"),
                        VariableFont.italic()
                                .weightValues()
                                .statAxis("ital", "Italic")
                                .value("ital", "Italic", 0, 1)
                                .build()));
    }
}
