package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.check.Audience;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Rule;
import dev.fontmend.cli.command.FieldFacts;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import dev.fontmend.table.FieldCatalogue;
import dev.fontmend.table.TableLayout;
import dev.fontmend.testfonts.ExampleFont;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Keeps the examples and the generated pages true. {@code -Dfontmend.writeDocs} writes those pages afresh. */
class DocsTest {
    private static final Path ROOT = Path.of("..");

    @TempDir
    Path folder;

    private static void assertPage(String name, String expected) throws IOException {
        if (Boolean.getBoolean("fontmend.writeDocs")) {
            Files.writeString(ROOT.resolve(name), expected);
        }
        assertThat(ROOT.resolve(name))
                .as("run the tests with -Dfontmend.writeDocs")
                .content(UTF_8)
                .isEqualTo(expected);
    }

    private static String row(List<String> cells) {
        return "| " + String.join(" | ", cells) + " |\n";
    }

    private static String rowOf(Rule rule) {
        return row(List.of(
                "`" + rule + "`",
                Spelling.ofConstant(rule.severity()),
                rule.hasFix() ? "yes" : "",
                rule.affects().size() == Audience.values().length
                        ? "all"
                        : rule.affects().stream().map(Spelling::ofConstant).collect(Collectors.joining(", ")),
                "**" + rule.title() + ".** " + rule.explanation() + "<br>*Finds:* " + rule.description()));
    }

    @Test
    void theRulesPageListsEveryRule() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/rules.md"));
        String header = "| Rule | Severity | `fix` | Affects | What it means |\n|---|---|---|---|---|\n";
        assertPage(
                "docs/rules.md",
                page.substring(0, page.indexOf(header))
                        + header
                        + Checker.all().rules().stream().map(DocsTest::rowOf).collect(Collectors.joining())
                        + page.substring(page.indexOf("\n## ", page.indexOf(header))));
    }

    @Test
    void theFieldsPageFollowsTheSpecTables() throws IOException {
        StringBuilder page = new StringBuilder(
                "# Fields\n\nGenerated from [the field tables](../spec-tables/README.md). `fontmend fields NAME` lists a field's named bits and\nvalues, and [assignments](assignments.md#fields-and-values) says how to write them.\n");
        for (TableLayout table : FieldCatalogue.tables()) {
            page.append("\n## " + table + "\n\n" + table.description()
                    + "\n\n| Field | Type | Meaning | Notes |\n|---|---|---|---|\n");
            for (Field field : table.fields()) {
                Map<String, String> facts = FieldFacts.of(field);
                facts.keySet().retainAll(List.of("versions", "measured", "locked", "also called"));
                String notes = facts.entrySet().stream()
                        .map(fact -> fact.getKey().equals("measured")
                                ? "takes `auto`"
                                : fact.getKey().equals("versions")
                                        ? fact.getValue()
                                        : fact.getKey() + ": " + fact.getValue())
                        .collect(Collectors.joining("; "));
                page.append(row(List.of("`" + field.name() + "`", FieldFacts.type(field), field.description(), notes)));
            }
        }
        assertPage("docs/fields.md", page.toString());
    }

    @Test
    void theExampleFontIsWhatItsGeneratorMakes() {
        assertThat(ROOT.resolve("examples/Legacy.ttf"))
                .hasBinaryContent(ExampleFont.legacy().bytes());
    }

    @Test
    void theLibraryExampleOfTheReadmeCompilesAndRuns() throws Exception {
        Path source = ROOT.resolve("examples/UpgradeFont.java");
        String readme = Files.readString(ROOT.resolve("README.md"));
        String shown =
                readme.substring(readme.indexOf("```java\n") + 8, readme.indexOf("```\n", readme.indexOf("```java")));
        assertThat(Files.readString(source)).contains(shown.indent(8));
        String font = ROOT.resolve("examples/Legacy.ttf").toAbsolutePath().toString();
        assertThat(Programs.run(source, folder, font, "Modern.ttf")).contains("OS/2.version: 0 -> 5");
        assertThat(new Shell(folder).font("Modern.ttf").get("usWeightClass")).isEqualTo(500);
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void everyExampleOfTheHelpRuns(Command command) throws IOException {
        Shell shell = new Shell(folder);
        shell.save("Legacy.ttf", ExampleFont.legacy());
        shell.save("fonts/Legacy.ttf", ExampleFont.legacy());
        shell.save("Modern.ttf", TestFont.regular());
        shell.save("Family.ttc", Sfnt.collection(1, TestFont.regular(), ExampleFont.legacy()));
        shell.save("release.yaml", Files.readAllBytes(ROOT.resolve("examples/release.yaml")));
        assertThat(command.examples).isNotEmpty();
        assertThat(shell.out(0, "--help")).contains(command + " " + command.operands);
        for (String example : command.examples) {
            assertThat(shell.out(0, command + " --help")).contains("fontmend " + example);
            shell.out(
                    command == Command.DIFF ? 1 : 0,
                    example.replaceAll(" (\\w+\\.(ttf|ttc|yaml|html|css)|fonts|dist|web|renamed)\\b", " @$1"));
        }
    }
}
