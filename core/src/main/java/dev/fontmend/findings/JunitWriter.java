package dev.fontmend.findings;

import dev.fontmend.check.Finding;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.io.IOException;
import java.util.List;

/**
 * JUnit's XML, with a suite for each face and a failed test for each finding. A face without findings has one test that
 * passes, since some services take a report with no tests for a broken job.
 */
final class JunitWriter implements FormatWriter {
    private final Appendable out;
    private boolean isBegun;

    JunitWriter(Appendable out) {
        this.out = out;
    }

    private void begin() throws IOException {
        if (!isBegun) {
            out.append("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"fontmend\">\n");
            isBegun = true;
        }
    }

    @Override
    public void add(Location location, List<Finding> findings) throws IOException {
        begin();
        String face = escaped(location.labelFromRoot());
        out.append("  <testsuite name=\"" + face + "\" tests=\"" + Math.max(1, findings.size()) + "\" failures=\""
                + findings.size() + "\" errors=\"0\" skipped=\"0\" time=\"0\">\n");
        if (findings.isEmpty()) {
            out.append("    <testcase classname=\"" + face + "\" name=\"check\" time=\"0\"/>\n");
        }
        for (Finding finding : findings) {
            // Services show only one of the tests that share a name, and one rule may find two faults in a field.
            String name = finding.rule().name() + " " + finding.field() + " (" + finding.id() + ")";
            out.append("    <testcase classname=\"" + face + "\" name=\"" + escaped(name)
                    + "\" time=\"0\">\n      <failure type=\""
                    + Spelling.ofConstant(finding.severity()) + "\" message=\"" + escaped(finding.problem()) + "\">"
                    + escaped(finding.rule().title() + ": " + finding.problem()) + "\nMend: "
                    + escaped(finding.remedy()) + "</failure>\n    </testcase>\n");
        }
        out.append("  </testsuite>\n");
    }

    @Override
    public void finish() throws IOException {
        begin();
        out.append("</testsuites>\n");
    }

    /**
     * In ASCII, and safe as content and in an attribute. XML cannot hold control characters or half a surrogate pair.
     */
    private static String escaped(String text) {
        StringBuilder xml = new StringBuilder();
        Escapes.controls(text).codePoints().forEach(c -> {
            if (Character.getType(c) == Character.SURROGATE) {
                xml.append(Escapes.code((char) c));
            } else if (c > '~' || "<>&\"".indexOf(c) >= 0) {
                xml.append("&#").append(c).append(';');
            } else {
                xml.append((char) c);
            }
        });
        return xml.toString();
    }
}
