package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import dev.fontmend.internal.text.Escapes;
import java.io.IOException;
import java.util.List;

/** Two lines for each finding: the problem, and how to mend it. */
record TextWriter(Appendable out, Styling styling) implements FormatWriter {
    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            out.append(location.label() + ": " + styling.of(finding.severity()) + " "
                    + styling.bold(finding.rule().name()) + ": " + Escapes.controls(finding.problem())
                    + "\n  " + styling.dim("mend: ") + Escapes.controls(finding.remedy()) + "\n");
        }
    }
}
