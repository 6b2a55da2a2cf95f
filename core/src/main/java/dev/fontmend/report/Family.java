package dev.fontmend.report;

import dev.fontmend.check.Finding;
import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One family's part of the page.
 *
 * @param number its place on the page, which makes the anchors of its faces
 * @param shared what is wrong between its faces
 * @param sharedByFace the same findings, for each face that they are about
 */
record Family(
        int number, String name, List<FaceView> faces, Findings shared, Map<FaceView.Place, Findings> sharedByFace) {
    private static final Findings NONE = Findings.sum(List.of());

    static Family of(int number, List<FaceView> faces, FindingSource findingSource) {
        List<Finding> shared = findingSource.ofFamily(faces);
        Map<FaceView.Place, Findings> byFace = new HashMap<>();
        shared.stream()
                .collect(Collectors.groupingBy(finding -> FaceView.Place.of(finding.file(), finding.faceIndex())))
                .forEach((place, findings) -> byFace.put(place, Findings.of(findings, false)));
        // Two faces that were read from bytes have the same place, so a finding cannot be given to one of them.
        Set<FaceView.Place> seen = new HashSet<>();
        faces.stream().map(FaceView::place).filter(place -> !seen.add(place)).forEach(byFace::remove);
        return new Family(number, faces.get(0).family(), faces, Findings.of(shared, true), byFace);
    }

    /** A face's own findings, and those that set it against its family. */
    private Findings findingsOf(FaceView face) {
        return face.findings().and(sharedByFace.getOrDefault(face.place(), NONE));
    }

    Findings total() {
        return Findings.sum(Stream.concat(Stream.of(shared), faces.stream().map(FaceView::findings))
                .toList());
    }

    String anchor() {
        return "family" + number;
    }

    private String anchor(int face) {
        return anchor() + "-" + face;
    }

    void writeTo(Appendable out) throws IOException {
        out.append(Html.fill("<section id=\"{}\"><h2>{}</h2>", anchor(), Html.text(name)));
        writeStrip(out);
        out.append(Menus.of(
                anchor(),
                faces.stream().flatMap(face -> face.menuEntry().stream()).toList()));
        writeTable(out);
        if (!shared.isEmpty()) {
            out.append("<h4>Findings across the family</h4>").append(shared.list());
        }
        for (int i = 0; i < faces.size(); i++) {
            FaceView face = faces.get(i);
            if (hasArticle(face)) {
                out.append(Html.fill(
                        "<article id=\"{}\"><h3>{}</h3><p class=\"note\">{}</p>\n<h4>Findings</h4>{}{}</article>\n",
                        anchor(i),
                        Html.text(face.name()),
                        Html.text(face.label()),
                        findingsOf(face).isEmpty()
                                ? "<p><span class=\"tag fine\">none</span></p>"
                                : findingsOf(face).list(),
                        face.drawing()
                                .map(drawing -> drawing.sections().toString())
                                .orElse("")));
            }
        }
        out.append("</section>\n");
    }

    private static boolean hasArticle(FaceView face) {
        return face.drawing().isPresent() || !face.findings().isEmpty();
    }

    /** The faces that are drawn come first. */
    private void writeStrip(Appendable out) throws IOException {
        if (faces.get(0).drawing().isEmpty()) {
            return;
        }
        out.append("<div class=\"strip\">");
        for (int i = 0; i < faces.size() && faces.get(i).drawing().isPresent(); i++) {
            out.append(Html.fill(
                    "<a href=\"#{}\">{}<span>{}</span></a>",
                    anchor(i),
                    faces.get(i).drawing().orElseThrow().thumbnail(),
                    Html.text(faces.get(i).name())));
        }
        out.append("</div>\n");
    }

    private void writeTable(Appendable out) throws IOException {
        out.append("""
                <div class="scroll"><table><tr><th>Face</th><th>OS/2</th><th>Weight</th><th>Em</th>\
                <th class="typo">typo</th><th class="hhea">hhea</th><th class="win">win</th><th>Findings</th></tr>
                """);
        for (int i = 0; i < faces.size(); i++) {
            FaceView face = faces.get(i);
            out.append(Html.fill(
                    "<tr><th title=\"{}\">{}</th>{}<td>{}</td></tr>\n",
                    Html.text(face.label()),
                    hasArticle(face) ? Html.link(anchor(i), face.name()) : Html.text(face.name()),
                    face.cells(),
                    findingsOf(face).tally()));
        }
        out.append(
                "</table></div><p class=\"note\">Ascender/descender/gap, and the line height as a share of the em.</p>\n");
    }
}
