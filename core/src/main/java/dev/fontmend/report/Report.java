package dev.fontmend.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.Face;
import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Checked;
import dev.fontmend.batch.Failure;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.internal.file.AtomicFile;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * One HTML page that needs no network and no script. It keeps no font, and draws only the first faces of a very large
 * run, so that a browser can open it.
 *
 * <pre>{@code
 * Report report = new Report(Checker.all());
 * report.add(report.describe(FontFile.read(font).face(), font.toString()));
 * report.write(Path.of("report.html"));
 * }</pre>
 */
public final class Report {
    static final int MOST_DRAWN = 1000;

    private final FindingSource findings;
    private final List<FaceView> faces = new ArrayList<>();
    private final List<Finding> unreadable = new ArrayList<>();
    private volatile boolean draws = true;

    /** What the page will say about one face. */
    public static final class Entry {
        private final FaceView view;

        private Entry(FaceView view) {
            this.view = view;
        }
    }

    /** An empty report, whose findings come from these rules. */
    public Report(Checker checker) {
        this.findings = new FindingSource(checker);
    }

    /**
     * Has the page show the findings of a {@link Batch#check}, whose advice was chosen for the whole family. Without
     * them, the report checks each face by itself. Pass every result of the check before the first call of
     * {@link #describe}. This puts no face on the page.
     *
     * <pre>{@code
     * batch.check(checker, report::useFindings);
     * batch.<Report.Entry>read((input, file, face) -> report.describe(face, input.label(face)), report::add);
     * }</pre>
     */
    public void useFindings(Checked face) {
        findings.add(face);
    }

    /**
     * Checks and draws a face. This is the slow part, and many threads may do it at once.
     *
     * @param label where the face comes from, such as its path
     */
    public Entry describe(Face face, String label) {
        return new Entry(FaceView.of(label, face, findings, draws));
    }

    /** Puts a face on the page, after the earlier ones of its family. Only one thread may add and write. */
    public void add(Entry entry) {
        faces.add(draws ? entry.view : entry.view.undrawn());
        draws = faces.size() < MOST_DRAWN;
    }

    /** Puts a font that could not be read on the page, as the finding {@code unreadable}. */
    public void addUnreadable(Failure failure) {
        unreadable.add(Finding.unreadable(failure.file(), failure.problem()));
    }

    /** Whether no face and no unreadable file has been added. */
    public boolean isEmpty() {
        return faces.isEmpty() && unreadable.isEmpty();
    }

    /** Writes the page, which declares itself to be UTF-8. */
    public void writeTo(Appendable out) throws IOException {
        new Page(faces, unreadable, findings).writeTo(out);
    }

    /** Writes the page so that it appears whole or not at all. */
    public void write(Path path) throws IOException {
        AtomicFile.write(path, this::write);
    }

    /** Writes the page in UTF-8, and leaves the stream open. */
    public void write(OutputStream stream) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
        writeTo(out);
        out.flush();
    }
}
