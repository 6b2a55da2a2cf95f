package dev.fontmend.cli.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.Severity;
import dev.fontmend.internal.text.Spelling;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The report: one page that needs no network and no script. */
public final class Page {
    private Page() {}

    public static String of(List<FaceView> faces, Checker checker) {
        Map<String, List<FaceView>> families = new LinkedHashMap<>();
        faces.forEach(face -> families.computeIfAbsent(face.family, family -> new ArrayList<>())
                .add(face));
        StringBuilder body = new StringBuilder();
        List<Finding> all = new ArrayList<>();
        int first = 0;
        for (Map.Entry<String, List<FaceView>> family : families.entrySet()) {
            List<Finding> shared = checker.checkFamilies(family.getValue().stream()
                    .flatMap(face -> face.member.stream())
                    .toList());
            all.addAll(shared);
            family.getValue().forEach(face -> all.addAll(face.findings));
            body.append(family(family.getKey(), family.getValue(), shared, first));
            first += family.getValue().size();
        }
        return Html.fill(
                """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                <title>{}</title><style>
                {}</style></head>
                <body><header><h1>Font report</h1><p>{} {}</p>
                <p class="legend"><span class="typo">typo: layout programs</span> <span class="hhea">hhea: macOS, Linux, browsers</span> <span class="win">win: Windows, which also clips there</span></p></header>
                {}</body></html>
                """,
                Html.text("Font report: " + Spelling.some(List.copyOf(families.keySet()))),
                style(),
                Spelling.count(faces.size(), "face"),
                tally(all),
                body);
    }

    private static String family(String name, List<FaceView> faces, List<Finding> shared, int first) {
        StringBuilder strip = new StringBuilder();
        StringBuilder rows = new StringBuilder();
        StringBuilder articles = new StringBuilder();
        int id = first;
        for (FaceView face : faces) {
            String title = Html.text(face.name);
            strip.append(Html.fill("<a href=\"#face{}\">{}<span>{}</span></a>", id, face.thumbnail, title));
            rows.append(Html.fill(
                    "<tr><th><a href=\"#face{}\">{}</a></th>{}<td>{}</td></tr>\n",
                    id,
                    title,
                    face.cells,
                    tally(face.findings)));
            articles.append(Html.fill("<article id=\"face{}\"><h3>{}</h3>{}</article>\n", id++, title, face.body));
        }
        return Html.fill(
                """
                <section><h2>{}</h2><div class="strip">{}</div>
                <div class="scroll"><table><tr><th>Face</th><th>OS/2</th><th>Weight</th><th>Em</th><th class="typo">typo</th><th class="hhea">hhea</th><th class="win">win</th><th>Findings</th></tr>
                {}</table></div><p class="note">Ascender/descender/gap, and the line height as a share of the em.</p>
                {}{}</section>
                """,
                Html.text(name),
                strip,
                rows,
                shared.isEmpty() ? "" : "<h4>Findings across the family</h4>" + Html.findings(shared, true),
                articles);
    }

    private static String tally(List<Finding> findings) {
        StringBuilder tags = new StringBuilder();
        for (Severity severity : Severity.values()) {
            long count = findings.stream()
                    .filter(finding -> finding.severity() == severity)
                    .count();
            String word = Spelling.ofConstant(severity);
            tags.append(
                    count == 0
                            ? ""
                            : Html.fill("<span class=\"tag {}\">{}</span> ", word, Spelling.count(count, word)));
        }
        return findings.isEmpty() ? "<span class=\"tag fine\">no findings</span>" : tags.toString();
    }

    private static String style() {
        try (InputStream in = requireNonNull(Page.class.getResourceAsStream("report.css"))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
