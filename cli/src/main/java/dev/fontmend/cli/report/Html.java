package dev.fontmend.cli.report;

import dev.fontmend.check.Finding;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.util.List;

/** Text on its way into the page. */
final class Html {
    private Html() {}

    /** Safe as content and inside a quoted attribute. */
    static String text(Object text) {
        return Escapes.controls(text.toString())
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replace("'", "&#39;");
    }

    /** Fills a template of markup. Fractions get two decimals whatever the locale, and nothing is escaped. */
    static String fill(String template, Object... values) {
        StringBuilder filled = new StringBuilder();
        int start = 0;
        for (Object value : values) {
            int gap = template.indexOf("{}", start);
            filled.append(template, start, gap)
                    .append(value instanceof Double number ? Double.toString(Math.round(number * 100) / 100.0) : value);
            start = gap + 2;
        }
        return filled.append(template, start, template.length()).toString();
    }

    static String findings(List<Finding> findings, boolean withFile) {
        StringBuilder list = new StringBuilder("<ul class=\"findings\">");
        for (Finding finding : findings) {
            String severity = Spelling.ofConstant(finding.severity());
            list.append(fill(
                    "<li><span class=\"tag {}\">{}</span> <b>{}</b> {}{}<div class=\"mend\">{}</div></li>\n",
                    severity,
                    severity,
                    finding.rule(),
                    withFile ? text(finding.file().orElse("-")) + ": " : "",
                    text(finding.problem()),
                    text(finding.remedy())));
        }
        return list.append("</ul>\n").toString();
    }
}
