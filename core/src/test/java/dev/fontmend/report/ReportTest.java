package dev.fontmend.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.FontFile;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Rule;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportTest {
    private final Report report = new Report(Checker.all().only(List.of("style-bits")));

    private Report.Entry describe(TestFont font) {
        return report.describe(FontFile.read(font.bytes()).face(), "A.ttf");
    }

    private String page() throws IOException {
        StringBuilder page = new StringBuilder();
        report.writeTo(page);
        return page.toString();
    }

    @Test
    void theSummaryComesFirstAndLeadsToEachFamily() throws IOException {
        report.add(describe(TestFont.regular().named("One", "Regular")));
        report.add(describe(TestFont.regular().named("<Two>", "Regular").set("macStyle", 1)));
        String page = page();
        Rule rule = Checker.all().only(List.of("style-bits")).rules().get(0);
        assertThat(page.substring(0, page.indexOf("<section")))
                .contains(
                        "2 faces",
                        "2 families",
                        "<summary>" + Html.text(rule.title()) + "</summary>",
                        "<a href=\"#family1\">&lt;Two&gt;</a>");
        assertThat(page)
                .contains("<section id=\"family1\"><h2>&lt;Two&gt;</h2>")
                .doesNotContain("<Two>");
    }

    @Test
    void aLargeRunDrawsItsFirstFacesAndCountsAll() throws IOException {
        Report.Entry entry = describe(TestFont.regular().set("macStyle", 1));
        for (int i = 0; i < Report.MOST_DRAWN + 5; i++) {
            report.add(entry);
        }
        String page = page();
        assertThat(page.split("<svg class=\"metrics\"", -1)).hasSize(Report.MOST_DRAWN + 1);
        assertThat(page.split("</b> <code>style-bits</code>", -1)).hasSize(Report.MOST_DRAWN + 6);
        assertThat(page).contains("1005 faces", "The first 1000 faces are drawn");
    }
}
