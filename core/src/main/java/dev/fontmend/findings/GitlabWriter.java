package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import dev.fontmend.check.Severity;
import dev.fontmend.internal.text.Escapes;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/** A GitLab Code Quality report. GitLab needs a line for each entry, so every finding is on line 1 of its font. */
final class GitlabWriter implements FormatWriter {
    private final Appendable out;
    private final JsonText.Array array;

    GitlabWriter(Appendable out) {
        this.out = out;
        this.array = new JsonText.Array(out, "");
    }

    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            Map<String, Object> entry =
                    JsonText.object("check_name", finding.rule().name());
            entry.put("description", location.faceNote() + Escapes.controls(finding.message()));
            entry.put("fingerprint", finding.id());
            entry.put("severity", finding.severity() == Severity.ERROR ? "major" : "minor");
            entry.put("location", JsonText.object("path", location.pathFromRoot(), "lines", Map.of("begin", 1)));
            array.add(entry);
        }
    }

    @Override
    public void finish() throws IOException {
        array.end();
        out.append('\n');
    }
}
