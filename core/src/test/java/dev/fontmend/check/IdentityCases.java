package dev.fontmend.check;

import static dev.fontmend.check.Cases.font;
import static dev.fontmend.check.Cases.trips;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import dev.fontmend.testfonts.Cff;
import dev.fontmend.testfonts.Name;
import dev.fontmend.testfonts.TestFont;
import java.nio.ByteBuffer;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;

/** Fonts that trip the rules about styles, names and families. */
final class IdentityCases {
    private IdentityCases() {}

    private static TestFont inName(int offset, int value) {
        TestFont font = font();
        ByteBuffer.wrap(font.table("name")).putShort(offset, (short) value);
        return font;
    }

    private static TestFont italic() {
        return font().named("Test", "Italic")
                .set("fsSelection", 1)
                .set("macStyle", 2)
                .set("italicAngle", -10 << 16)
                .set("caretSlopeRise", 1000)
                .set("caretSlopeRun", 176);
    }

    /** The regular of a link of its own. */
    private static TestFont styled(String style, int weight) {
        return font().named("Test", style)
                .name(1, "Test " + style)
                .name(2, "Regular")
                .name(16, "Test")
                .name(17, style)
                .set("usWeightClass", weight);
    }

    private static TestFont doubled(TestFont font) {
        Stream.of(
                        "unitsPerEm",
                        "ascender",
                        "descender",
                        "sTypoAscender",
                        "sTypoDescender",
                        "usWinAscent",
                        "usWinDescent")
                .forEach(field -> font.set(field, 2 * font.get(field)));
        return font;
    }

    private static TestFont bold() {
        return Cases.bold();
    }

    private static Stream<Arguments> stories() {
        return Stream.of(
                trips("name-agreement", font().name(4, "Test Light")),
                trips("name-agreement", font().name(4, "Other Regular")),
                trips("name-agreement", bold().name(6, "Test-Regular")),
                trips("name-agreement", styled("Light", 300).name(1, "Test")),
                trips("name-agreement", styled("Light", 300).name(1, "Other Light")),
                trips("subfamily-name", font().named("Test", "Light").set("usWeightClass", 300)),
                trips("weight-name", styled("Light", 400)),
                trips("weight-name", font().set("usWeightClass", 700)),
                trips("width-name", styled("Condensed", 400)),
                trips("italic-angle", italic().set("italicAngle", 10 << 16).set("caretSlopeRun", -176)),
                trips("italic-angle", font().set("italicAngle", -10 << 16)),
                trips("caret-slope", italic().set("caretSlopeRun", 0)),
                trips("caret-slope", font().set("caretSlopeRun", 1)),
                trips("name-platforms", font().name(Name.mac(1, "Old")).name(Name.mac(0, "Somebody else's"))),
                trips("name-spaces", font().name(1, "Test ").name(4, "Test  Regular")),
                trips(
                        "name-length",
                        styled("ExtraCondensed ExtraLight Display", 200).set("usWidthClass", 2)));
    }

    static Stream<Arguments> styles() {
        return Stream.concat(stories(), bits());
    }

    private static Stream<Arguments> bits() {
        return Stream.of(
                trips("weight-class", font().set("usWeightClass", 0)),
                trips("weight-scale", font().set("usWeightClass", 5)),
                trips("width-class", font().set("usWidthClass", 10)),
                trips("regular-bit", font().set("fsSelection", 0x60)),
                trips("regular-bit", italic().set("fsSelection", 0x41)),
                trips("style-bits", font().named("Test", "Bold").set("fsSelection", 0x40)),
                trips("style-name", italic().name(2, "Regular")),
                trips(
                        "style-name",
                        styled("Black", 900).set("fsSelection", 0x20).set("macStyle", 1)),
                trips("style-bits", font().set("macStyle", 1)),
                trips("style-name", font().name(2, "Italic")),
                trips("wws-names", font().set("fsSelection", 0x140).name(21, "Test")),
                trips("fixed-pitch", font().set("isFixedPitch", 1)),
                trips("optical-sizes", font().os2Version(5).set("usUpperOpticalPointSize", 0)),
                trips("underline-bit", font().set("fsSelection", 0x42)));
    }

    static Stream<Arguments> names() {
        return Stream.of(
                trips("name-bounds", inName(16, 60_000)),
                trips("name-storage", inName(4, 6)),
                trips("name-order", inName(12, 19)),
                trips("name-encoding", font().name(new Name(3, 1, 0x409, 9, "odd"))),
                trips("name-missing", font().name(4, "").name(Name.mac(4, "Test Regular"))),
                trips("name-missing", font().name(3, "").name(Name.mac(3, "Test"))),
                trips("postscript-name", font().name(6, "Test Regular")),
                trips("postscript-name", font().name(Name.mac(6, "x".repeat(64)))),
                trips("postscript-characters", font().name(6, "A+B")),
                trips("name-language", font().name(Name.windows(0x8000, 1, "Test"))),
                trips("cff-name", Cff.font(Cff.Kind.NAME_KEYED).name(6, "Other")),
                trips("font-version", font().name(5, "Version 2.000")));
    }

    static Stream<Arguments> families() {
        TestFont text = font().os2Version(5).set("usUpperOpticalPointSize", 200).name(16, "Test");
        return Stream.of(
                arguments("family-metrics", font(), bold().set("ascender", 900)),
                arguments("family-panose", font(), font().named("Test", "Bold")),
                arguments("windows-height", font().set("usWinAscent", 1300), bold().set("usWinAscent", 1300)),
                arguments(
                        "family-style-link",
                        font(),
                        font().named("Test", "Light").set("usWeightClass", 300)),
                arguments(
                        "family-style-link",
                        font(),
                        font().name(3, "Other").name(4, "Test").name(6, "Test")),
                arguments("family-same-name", font(), bold().name(3, "1.000;TEST;Test-Regular")),
                arguments(
                        "family-same-name",
                        italic().name(4, "Test").name(6, "Test"),
                        font().name(4, "Test").name(6, "Test")),
                arguments("family-same-style", styled("Light", 400), font()),
                arguments("family-same-style", styled("Black", 900), styled("Heavy", 900)),
                arguments(
                        "family-no-regular",
                        font(),
                        styled("Black", 900).set("fsSelection", 0x20).set("macStyle", 1)),
                arguments("family-no-regular", bold(), italic()),
                arguments("family-italic-weight", font(), italic().set("usWeightClass", 350)),
                arguments("family-em", font(), doubled(bold())),
                arguments(
                        "family-version",
                        font(),
                        bold().set("fontRevision", 0x18000).name(5, "Version 1.500")),
                arguments("family-embedding", font(), bold().set("fsType", 4)),
                arguments(
                        "family-optical-sizes",
                        text,
                        font().named("Test Display", "Regular")
                                .name(16, "Test")
                                .os2Version(5)
                                .set("usLowerOpticalPointSize", 200)
                                .set("usUpperOpticalPointSize", 400)),
                arguments(
                        "family-optical-sizes",
                        text,
                        font().named("Test Display", "Regular")
                                .name(16, "Test")
                                .os2Version(5)
                                .set("usLowerOpticalPointSize", 240)));
    }
}
