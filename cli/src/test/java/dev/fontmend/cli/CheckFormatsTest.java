package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import dev.fontmend.check.Audience;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Rule;
import dev.fontmend.findings.FindingFormat;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class CheckFormatsTest {
    private static final String MARKUP = "<b>&\"%0A\n::stop::##[end] [a](b) {0} \u001B[2J\u00E9";

    private Shell shell;

    @BeforeEach
    void saveFonts(@TempDir Path folder) throws IOException {
        shell = new Shell(folder);
        shell.save("Good.ttf", TestFont.regular());
        shell.save("Warn.ttf", TestFont.regular().set("advanceWidthMax", 1));
        shell.save("Error.ttf", TestFont.regular().set("ulCodePageRange1", 0));
        shell.save("Junk.ttf", "no font at all".getBytes(UTF_8));
    }

    private static Rule rule(String name) {
        return Checker.all().only(List.of(name)).rules().get(0);
    }

    /** The values of a key at any depth, as Jackson reads them. */
    private List<String> values(String key, String line) throws IOException {
        List<String> values = new ArrayList<>();
        try (JsonParser json = new JsonFactory().createParser(shell.run(line).bytes())) {
            for (JsonToken token = json.nextToken(); token != null; token = json.nextToken()) {
                if (token.isScalarValue() && key.equals(json.currentName())) {
                    values.add(json.getText());
                }
            }
        }
        return values;
    }

    private Document junit(String fonts) throws Exception {
        byte[] xml = shell.run("check " + fonts + " --format junit").bytes();
        return DocumentBuilderFactory.newInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
    }

    @ParameterizedTest
    @EnumSource(FindingFormat.class)
    void everyFormatReportsAnUnreadableFileAndKeepsTheExitCodes(FindingFormat format) {
        String check = "check --format " + Spelling.ofConstant(format);
        assertThat(shell.out(3, check + " @Good.ttf @Junk.ttf --errors --for pdf --only line-metrics"))
                .contains("unreadable", "Junk.ttf");
        shell.out(1, check + " @Error.ttf");
        shell.out(0, check + " @Warn.ttf");
        shell.out(1, check + " @Warn.ttf --strict");
    }

    @Test
    void anUnreadableFileHasNoFaceAndIsInTheReport() throws IOException {
        assertThat(shell.json(3, "check @Junk.ttf --json"))
                .contains("'file':'Junk.ttf','face':null,'rule':'unreadable'");
        assertThat(shell.run("check @Junk.ttf --json").err()).startsWith("error: Junk.ttf: ");
        assertThat(shell.out(3, "report @Junk.ttf -o -")).contains("1 error", "Files that cannot be read", "Junk.ttf");
    }

    @Test
    void theFormatsForServicesCarryTheSameIds() throws Exception {
        String check = "check @Warn.ttf @Error.ttf --only advance-width-max,code-pages --format ";
        List<String> ids = values("id", check + "json");
        assertThat(ids).hasSize(2).doesNotHaveDuplicates();
        assertThat(values("fingerprint", check + "gitlab")).isEqualTo(ids);
        assertThat(values("severity", check + "gitlab")).containsExactly("minor", "major");
        assertThat(values("fontmend/v1", check + "sarif")).isEqualTo(ids);
        assertThat(values("ruleIndex", check + "sarif")).containsExactly("0", "1");
        assertThat(values("id", check + "sarif")).containsExactly("advance-width-max", "code-pages");
        assertThat(values("text", check + "sarif")).contains(rule("code-pages").title());
    }

    @Test
    void aCleanRunIsStillAWholeDocument() throws Exception {
        assertThat(values("version", "check @Good.ttf --format sarif")).containsExactly("2.1.0");
        assertThat(shell.out(0, "check @Good.ttf --format gitlab")).isEqualTo("[]\n");
        assertThat(junit("@Good.ttf").getElementsByTagName("testcase").getLength())
                .isEqualTo(1);
        assertThat(junit("@Good.ttf").getElementsByTagName("failure").getLength())
                .isZero();
        shell.save("p.yaml", shell.run("check @Good.ttf --format patch").bytes());
        shell.out(0, "apply @p.yaml @Good.ttf --check");
    }

    @Test
    void aFontsTextStaysText() throws Exception {
        shell.save("a,b %.ttf", TestFont.regular().name(6, MARKUP));
        String font = "'@a,b %.ttf'";
        for (FindingFormat format : FindingFormat.values()) {
            String output = shell.run("check " + font + " --format " + Spelling.ofConstant(format))
                    .out();
            assertThat(output).as(format.name()).contains("stop").doesNotContain("\u001B", "##[", "\n::stop");
        }
        assertThat(shell.out(1, "check " + font + " --format github").lines())
                .isNotEmpty()
                .allMatch(line -> line.matches("::(error|warning) file=[^,:]*a%2Cb %25\\.ttf,title=[^,:]+::.*"))
                .anyMatch(line -> line.contains("%250A"));
        assertThat(values("uri", "check " + font + " --format sarif")).allMatch(uri -> uri.endsWith("b%20%25.ttf"));
        assertThat(values("text", "check " + font + " --format sarif"))
                .anyMatch(text -> text.contains("{{0}}"))
                .noneMatch(text -> text.contains("]("));
        assertThat(junit(font).getDocumentElement().getTextContent()).contains("<b>&\"%0A");
        assertThat(junit(font).getElementsByTagName("b").getLength()).isZero();
    }

    @Test
    void aFaceOfACollectionIsNamed() throws Exception {
        shell.save(
                "Two.ttc",
                Sfnt.collection(1, TestFont.regular(), TestFont.regular().set("ulCodePageRange1", 0)));
        String only = "@Two.ttc --only code-pages";
        assertThat(values("description", "check " + only + " --format gitlab"))
                .singleElement()
                .asString()
                .startsWith("Face 1: ");
        Element suite = (Element) junit(only).getElementsByTagName("testsuite").item(1);
        assertThat(suite.getAttribute("name")).endsWith("Two.ttc#1");
        assertThat(suite.getAttribute("failures")).isEqualTo("1");
    }

    @Test
    void aTerminalGetsErrorsFirstAndEachRuleOnce() throws IOException {
        for (int i = 0; i < 40; i++) {
            shell.save("many/A" + i + ".ttf", TestFont.regular().set("advanceWidthMax", 1));
        }
        String check = "check @many @Error.ttf --only advance-width-max,code-pages";
        String text = shell.out(1, check);
        shell.terminal = true;
        String grouped = shell.out(1, check).replaceAll("\u001B\\[[\\d;]+m", "");
        assertThat(grouped)
                .startsWith("error code-pages: " + rule("code-pages").title() + " (1 finding)")
                .containsOnlyOnce("warning advance-width-max")
                .contains("(40 findings)", "all by 'fontmend fix'");
        assertThat(3 * grouped.lines().count()).isLessThan(text.lines().count());
        assertThat(shell.out(0, "check @many --only advance-width-max").lines().filter(line -> line.startsWith("  - ")))
                .hasSize(40);
    }

    @Test
    void filtersLeaveOutFindingsAndTheirExitCode() throws IOException {
        assertThat(values("rule", "check @Warn.ttf @Error.ttf --errors --json"))
                .contains("code-pages")
                .doesNotContain("advance-width-max");
        shell.out(0, "check @Warn.ttf --errors --strict");
        for (Audience audience : Audience.values()) {
            shell.out(
                    rule("code-pages").affects().contains(audience) ? 1 : 0,
                    "check @Error.ttf --for " + Spelling.ofConstant(audience));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"--format xml", "--for android", "--json --format sarif", "--update-baseline", "- --format patch"
            })
    void wrongUsageIsRefused(String options) {
        assertThat(shell.out(2, "check @Good.ttf " + options)).isEmpty();
    }

    @Test
    void aRuleIsExplained() {
        Rule rule = rule("line-metrics");
        assertThat(shell.out(0, "check --rules line-metrics").replaceAll("\\s+", " "))
                .contains(rule.title(), rule.explanation(), "Affects")
                .doesNotContain("table-checksum");
        assertThat(shell.run("check --rules line-metric").err()).contains("did you mean line-metrics?");
        assertThat(shell.out(0, "check --rules @Good.ttf")).contains("table-checksum", "line-metrics");
    }

    @Test
    void aRowOfTheReportCountsWhatItsFamilyFinds() throws IOException {
        shell.save("family/A.ttf", TestFont.regular());
        shell.save("family/B.ttf", TestFont.regular().named("Test", "Italic"));
        shell.save("family/C.ttf", TestFont.regular().named("Test", "Bold").set("ascender", 900));
        List<String> rows = shell.out(0, "report @family -o -")
                .lines()
                .filter(line -> line.startsWith("<tr><th title="))
                .toList();
        List<String> files = values("file", "check @family --json");
        assertThat(values("rule", "check @family --json")).contains("family-metrics");
        assertThat(rows)
                .hasSize(3)
                .last()
                .asString()
                .contains(Spelling.count(
                        files.stream().filter(file -> file.endsWith("C.ttf")).count(), "warning"));
    }

    @Test
    void thePatchGivesWhatTheAdviceGives() throws IOException {
        TestFont font = TestFont.regular().set("usWeightClass", 4);
        shell.save("Odd [1].ttf", font);
        shell.save("Twin.ttf", font);
        shell.save("p.yaml", shell.run("check '@Odd [1].ttf' --format patch").bytes());
        shell.out(0, "apply @p.yaml '@Odd [1].ttf' @Twin.ttf -i");
        assertThat(shell.bytes("Twin.ttf"))
                .as("a font that the patch does not name")
                .isEqualTo(font.bytes());
        assertThat(shell.font("Odd [1].ttf").get("usWeightClass")).isEqualTo(400);
        assertThat(shell.out(0, "check '@Odd [1].ttf' --only weight-scale")).isEmpty();
    }
}
