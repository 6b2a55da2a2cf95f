package dev.fontmend.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fontmend.check.Finding;
import dev.fontmend.check.Rule;
import dev.fontmend.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The whole page: a summary, and then each family. */
final class Page {
    private static final int MOST_FAMILIES_UNFOLDED = 30;

    private final List<FaceView> faces;
    private final List<Family> families = new ArrayList<>();
    private final Findings unreadable;

    Page(List<FaceView> faces, List<Finding> unreadable, FindingSource findings) {
        this.unreadable = Findings.inFull(unreadable);
        this.faces = faces;
        Map<String, List<FaceView>> byName = new LinkedHashMap<>();
        faces.forEach(face ->
                byName.computeIfAbsent(face.family(), name -> new ArrayList<>()).add(face));
        byName.values().forEach(members -> families.add(Family.of(families.size(), members, findings)));
    }

    void writeTo(Appendable out) throws IOException {
        Findings total = Findings.sum(
                Stream.concat(Stream.of(unreadable), families.stream().map(Family::total))
                        .toList());
        out.append(Html.fill(
                """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{}</title><style>
                {}</style></head>
                <body><header><h1>Font report</h1><p>{} {}</p>
                """,
                Html.text((families.isEmpty() ? "Font report" : "Font report: ")
                        + Spelling.some(families.stream().map(Family::name).toList())),
                style(),
                Spelling.count(faces.size(), "face"),
                total.tally()));
        if (faces.size() > Report.MOST_DRAWN) {
            out.append(Html.fill(
                    "<p class=\"note\">The first {} faces are drawn. For pictures of the others, report on fewer fonts at a time.</p>\n",
                    Report.MOST_DRAWN));
        }
        if (!total.isEmpty()) {
            writeRules(total, out);
        }
        if (families.size() > 1) {
            writeFamilies(out);
        }
        if (!unreadable.isEmpty()) {
            out.append("<h4 id=\"unreadable\">Files that cannot be read</h4>").append(unreadable.list());
        }
        out.append(faces.isEmpty() ? "</header>\n" : """
                <p class="legend">Lines in the pictures: <span class="typo">typo: layout programs</span> \
                <span class="hhea">hhea: macOS, Linux, browsers</span> \
                <span class="win">win: Windows, which also clips there</span></p></header>
                """);
        for (Family family : families) {
            family.writeTo(out);
        }
        out.append("</body></html>\n");
    }

    /** Errors first, and the commonest first among them. */
    private void writeRules(Findings total, Appendable out) throws IOException {
        Map<Rule, Family> firstSeen = new HashMap<>();
        families.forEach(
                family -> family.total().counts().keySet().forEach(rule -> firstSeen.putIfAbsent(rule, family)));
        out.append(
                "<div class=\"scroll\"><table class=\"rules\"><tr><th>What is wrong</th><th>Rule</th><th>Findings</th><th>First in</th></tr>\n");
        for (Map.Entry<Rule, Integer> count : total.counts().entrySet().stream()
                .sorted(Map.Entry.<Rule, Integer>comparingByKey(Comparator.comparing(Rule::severity))
                        .thenComparing(Map.Entry.comparingByValue(Comparator.reverseOrder())))
                .toList()) {
            Rule rule = count.getKey();
            Family first = firstSeen.get(rule);
            out.append(Html.fill(
                    "<tr><th><details><summary>{}</summary>{}</details></th><td><code>{}</code></td><td>{}</td><td>{}</td></tr>\n",
                    Html.text(rule.title()),
                    Html.text(rule.explanation()),
                    Html.text(rule),
                    Findings.tag(
                            rule.severity(), Spelling.count(count.getValue(), Spelling.ofConstant(rule.severity()))),
                    first == null
                            ? Html.link("unreadable", "Files that cannot be read")
                            : Html.link(first.anchor(), first.name())));
        }
        out.append("</table></div>\n");
    }

    private void writeFamilies(Appendable out) throws IOException {
        out.append(Html.fill(
                "<details{}><summary>{} families</summary><table><tr><th>Family</th><th>Faces</th><th>Findings</th></tr>\n",
                families.size() <= MOST_FAMILIES_UNFOLDED ? " open" : "",
                families.size()));
        for (Family family : families) {
            out.append(Html.fill(
                    "<tr><th>{}</th><td>{}</td><td>{}</td></tr>\n",
                    Html.link(family.anchor(), family.name()),
                    family.faces().size(),
                    family.total().tally()));
        }
        out.append("</table></details>\n");
    }

    private static String style() throws IOException {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
