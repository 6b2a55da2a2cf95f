package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.FlowText;
import java.io.File;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * The advice as a patch file, with each finding's problem as a comment above its step. Advice that widens embedding
 * rights is commented out, since only the font's licence can allow it.
 */
final class AdvicePatchWriter implements FormatWriter {
    private static final String HEAD = """
            # fontmend's advice. Read it, change or delete steps as you like, and apply it as a patch.
            fontmend: 1
            steps:
            """;

    /** A step's key for each operator but the plain equals sign, by the operator's first character. */
    private static final Map<Character, String> KEYS = Map.of(':', "fill", '+', "add", '-', "remove");

    private final Appendable out;
    private boolean isBegun;
    private boolean hasStep;

    AdvicePatchWriter(Appendable out) {
        this.out = out;
    }

    private void begin() throws IOException {
        out.append(isBegun ? "\n" : HEAD);
        isBegun = true;
    }

    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        for (Finding finding : findings) {
            if (finding.advice().isEmpty()) {
                addNote(location, finding);
                continue;
            }
            begin();
            out.append("  # " + finding.rule().name() + ": " + Escapes.controls(finding.problem()) + "\n");
            String steps = steps(location, finding.advice());
            if (finding.adviceWidensEmbedding()) {
                out.append("  # This widens the embedding rights. Use it only if the font's licence allows it.\n");
                out.append(steps.replaceAll("(?m)^  ", "  # "));
            } else {
                out.append(steps);
                hasStep = true;
            }
        }
    }

    /** A finding without advice is only mentioned, so that a reader knows what the patch leaves. */
    private void addNote(Location location, Finding finding) throws IOException {
        begin();
        out.append(
                "  # " + finding.rule().name() + " in " + location.label() + ": " + Escapes.controls(finding.problem())
                        + "\n  # This patch leaves it. Mend: " + Escapes.controls(finding.remedy()) + "\n");
    }

    /** One step, or several if the operator changes or a name comes twice, since a YAML map cannot repeat a key. */
    private static String steps(Location location, List<String> assignments) {
        StringBuilder steps = new StringBuilder();
        Set<String> names = new HashSet<>();
        String openKey = "";
        for (String assignment : assignments) {
            int equals = assignment.indexOf('=');
            String key = KEYS.getOrDefault(assignment.charAt(equals - 1), "set");
            String name = assignment.substring(0, key.equals("set") ? equals : equals - 1);
            if (!key.equals(openKey) || names.contains(name)) {
                steps.append("  - " + filters(location) + key + ":\n");
                openKey = key;
                names.clear();
            }
            names.add(name);
            String value = assignment.substring(equals + 1);
            steps.append("      " + (name.matches("\\w[\\w./@]*") ? name : FlowText.scalar(name)) + ": "
                    + (value.matches("0|-?[1-9]\\d*") ? value : FlowText.scalar(value)) + "\n");
        }
        return steps.toString();
    }

    /** In a patch, a path means exactly one file only if it is absolute or starts with a dot. A stream has no path. */
    private static String filters(Location location) {
        String name = location.name().replace(File.separatorChar, '/');
        String path = new File(name).isAbsolute() || name.matches("(?s)\\.{1,2}/.*") ? name : "./" + name;
        return (location.file().isPresent() ? "files: " + FlowText.scalar(path) + "\n    " : "")
                + (location.isInCollection() ? "face: " + location.face().orElseThrow() + "\n    " : "");
    }

    @Override
    public void finish() throws IOException {
        if (!hasStep) {
            begin();
            out.append("  # There is no advice to take, and this step does nothing.\n  - set: {}\n");
        }
    }
}
