package dev.fontmend.css;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.FontFile;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.io.Container;
import dev.fontmend.testfonts.Alphabet;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.Shape;
import dev.fontmend.testfonts.Styled;
import dev.fontmend.testfonts.TestFont;
import dev.fontmend.testfonts.VariableFont;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

class StylesheetTest {
    private final Stylesheet.Builder builder = Stylesheet.builder();

    static List<String> values(Stylesheet sheet, String descriptor) {
        return Pattern.compile("\n  " + descriptor + ": ([^;]*);")
                .matcher(sheet.text())
                .results()
                .map(found -> found.group(1))
                .toList();
    }

    private List<String> values(String descriptor) {
        return values(builder.build(), descriptor);
    }

    private void add(String path, TestFont font) {
        builder.add(FontFile.read(font.bytes()), Path.of(path));
    }

    private void addStyle(String style, int weight) {
        String link = style.matches(".*(Italic|Oblique)") ? "Italic" : "Regular";
        add(style + ".ttf", Styled.font("Acme", link, "Acme", style, "", "").set("usWeightClass", weight));
    }

    @Test
    void theContainersOfOneFaceShareARuleWithTheSmallestFirst() {
        FontFile font = FontFile.read(TestFont.regular().named("Acme", "Bold").bytes());
        builder.add(font, Path.of("A.ttf"))
                .add(font.convertTo(Container.WOFF), Path.of("A.woff"))
                .add(font.convertTo(Container.WOFF2), Path.of("web/A.woff2"));
        assertThat(builder.build().text()).isEqualTo("""
                @font-face {
                  font-family: "Acme";
                  font-weight: 700;
                  font-stretch: 100%;
                  font-style: normal;
                  src: url("web/A.woff2") format("woff2"),
                    url("A.woff") format("woff"),
                    url("A.ttf") format("truetype");
                }
                """);
        assertThat(builder.build().warnings()).isEmpty();
    }

    @Test
    void aStaticFaceHasItsWidthAndSlope() {
        add(
                "A.ttf",
                Styled.font("A", "Italic", "A", "SemiCondensed Italic", "", "").set("usWidthClass", 4));
        assertThat(values("font-stretch")).containsExactly("87.5%");
        assertThat(values("font-style")).containsExactly("italic");
    }

    @Test
    void axesBecomeRangesAndTheSlantChangesItsSign() {
        add(
                "A.ttf",
                VariableFont.weightAxis()
                        .axis("wdth", "Width", 62.5, 100, 125)
                        .axis("slnt", "Slant", -12, 0, 0)
                        .build());
        assertThat(builder.build().text())
                .contains("font-weight: 100 900;", "font-stretch: 62.5% 125%;", "font-style: oblique 0deg 12deg;");
    }

    @Test
    void anItalicAxisGivesAnUprightAndAnItalicRule() {
        add("A.ttf", VariableFont.weightAxis().axis("ital", "Italic", 0, 0, 1).build());
        assertThat(values("font-style")).containsExactly("normal", "italic");
        assertThat(values("font-variation-settings")).containsExactly("\"ital\" 0", "\"ital\" 1");
    }

    @Test
    void aWeightAxisOnAnOldScaleIsNoRange() {
        add(
                "A.ttf",
                new VariableFont(TestFont.regular())
                        .axis("wght", "Weight", 0.5, 1, 3)
                        .build());
        assertThat(values("font-weight")).containsExactly("400");
    }

    @Test
    void subsetsGetTheirRangesAndTheLatinOneComesLast() {
        Shape box = Shape.box(500, 0, 700);
        add("a-latin.ttf", TestFont.regular());
        add("b-greek.ttf", TestFont.of(new TreeMap<>(Map.of(0x20, box, 0x3B1, box, 0x3B2, box))));
        assertThat(values("unicode-range")).containsExactly("U+20, U+3B1-3B2", "U+20, U+41-5A, U+61-7A");
    }

    @Test
    void namesAndPathsAreEscaped() {
        add("a;b/#1 %.ttf", TestFont.regular().named("\"\\</style>\u00e9\ud83d\ude00", "Regular"));
        builder.urlPrefix("https://example.com/\"f");
        assertThat(values("font-family")).containsExactly("\"\\22 \\5c \\3c /style\\3e \\e9 \\1f600 \"");
        assertThat(values("src").get(0)).startsWith("url(\"https://example.com/\\22 f/a%3Bb/%231%20%25.ttf\")");
        assertThat(Css.urlSegment("\u00e9:?")).isEqualTo("%C3%A9%3A%3F");
    }

    @Test
    void aThinFaceThatStates250HasTheWeightThatPagesAskFor() {
        addStyle("Thin", 250);
        addStyle("ExtraLight", 275);
        assertThat(values("font-weight")).containsExactly("100", "200");
    }

    @Test
    void butNotIfTwoFacesWouldThenShareAWeight() {
        addStyle("Hairline", 250);
        addStyle("Thin", 275);
        assertThat(values("font-weight")).containsExactly("250", "275");
    }

    @Test
    void facesThatCssCannotTellApartGetFamiliesOfTheirOwn() {
        addStyle("Regular", 400);
        addStyle("Caption", 400);
        addStyle("Caption Light", 300);
        addStyle("Italic", 400);
        addStyle("Oblique", 400);
        assertThat(values("font-family"))
                .containsExactly("\"Acme\"", "\"Acme\"", "\"Acme Caption\"", "\"Acme Caption\"", "\"Acme Oblique\"");
        assertThat(builder.build().warnings()).hasSize(2).last().asString().contains("Oblique.ttf", "'Acme Oblique'");
    }

    @Test
    void whatIsLeftOutOrNamedByItsFileIsWarnedOf() {
        add("b/Twin.ttf", TestFont.regular());
        add("a/First.ttf", TestFont.regular());
        add("Icons.v2.ttf", TestFont.of(Alphabet.shapes()).without("name"));
        builder.add(FontFile.read(Sfnt.collection(1, TestFont.regular(), TestFont.regular())), Path.of("Both.ttc"));
        assertThat(values("font-family")).containsExactly("\"Icons.v2\"", "\"Test\"");
        assertThat(builder.build().text()).contains("a/First.ttf").doesNotContain("Twin", "Both");
        assertThat(builder.build().warnings())
                .map(warning -> warning.substring(0, warning.indexOf(':')))
                .containsExactlyInAnyOrder("b/Twin.ttf", "Icons.v2.ttf", "Both.ttc");
    }

    @Test
    void anAbsolutePathIsRefused() {
        assertThatThrownBy(() -> add(Path.of("A.ttf").toAbsolutePath().toString(), TestFont.regular()))
                .isInstanceOf(InvalidValueException.class);
    }
}
