package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.io.IOException;
import java.util.List;

/**
 * A workflow command of GitHub Actions for each finding, which becomes an annotation. The message repeats the font's
 * path, since the job's log shows only the message.
 */
record GithubWriter(Appendable out) implements FormatWriter {
    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            String title = finding.rule().title() + " (" + finding.rule().name() + ")";
            String message = location.labelFromRoot() + ": " + Escapes.controls(finding.problem()) + "\nMend: "
                    + Escapes.controls(finding.remedy());
            out.append("::" + Spelling.ofConstant(finding.severity()) + " file=" + property(location.pathFromRoot())
                    + ",title=" + property(title) + "::" + data(message) + "\n");
        }
    }

    /** A line break would end the command, and let the text after it start another. */
    private static String data(String text) {
        return text.replace("%", "%25").replace("\r", "%0D").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
