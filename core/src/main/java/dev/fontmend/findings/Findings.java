package dev.fontmend.findings;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Checked;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.Listener;
import dev.fontmend.check.Audience;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.Severity;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Receives the findings of one {@linkplain Batch#check check}, leaves out those that are not wanted, and counts and writes
 * the rest. Set it up first, then run the check, then call {@link #finish}. Each setting returns this same object.
 *
 * <pre>{@code
 * Findings findings = new Findings(Checker.all())
 *         .accepting(Path.of("fontmend-baseline.yaml"))
 *         .writing(FindingFormat.SARIF, System.out);
 * Batch.of(Path.of("fonts")).check(Checker.all(), findings);
 * findings.finish();
 * boolean passes = findings.errors() == 0;
 * }</pre>
 */
public final class Findings implements Listener<Checked> {
    private final Checker checker;
    private final List<FormatWriter> writers = new ArrayList<>();
    private Set<Audience> audiences = EnumSet.allOf(Audience.class);
    private boolean errorsOnly;
    private Path root = Path.of("").toAbsolutePath();
    private @Nullable Baseline baseline;

    private int faces;
    private int errors;
    private int warnings;
    private int fixable;
    private int advised;
    private int accepted;

    /** For a check with these rules. A baseline needs to know them, since it keeps its entries for other rules. */
    public Findings(Checker checker) {
        this.checker = checker;
    }

    /** Keeps only the findings that affect one of these. With none, it keeps all. */
    public Findings affecting(Collection<Audience> chosen) {
        audiences = chosen.isEmpty() ? EnumSet.allOf(Audience.class) : EnumSet.copyOf(chosen);
        return this;
    }

    /** Leaves out warnings. */
    public Findings errorsOnly() {
        errorsOnly = true;
        return this;
    }

    /**
     * Leaves out the findings that a baseline accepts. The file is read here.
     *
     * @throws InvalidValueException for a mistake in the file, with its line
     */
    public Findings accepting(Path baselineFile) throws IOException {
        baseline = new Baseline(baselineFile, false, checker);
        return this;
    }

    /**
     * Accepts every finding, and has {@link #finish} store them in a baseline. If the file exists, it keeps its entries for
     * the fonts and rules that this check leaves out.
     *
     * @throws InvalidValueException if the file exists and is no sound baseline, with the line
     */
    public Findings updating(Path baselineFile) throws IOException {
        baseline = new Baseline(baselineFile, true, checker);
        return this;
    }

    /** Has the formats for CI services give paths from this folder, the repository's root, and not from the working one. */
    public Findings relativeTo(Path folder) {
        root = folder.toAbsolutePath().normalize();
        return this;
    }

    /** Writes the findings there, as text that is to be stored as UTF-8. Call it once for each output. */
    public Findings writing(FindingFormat format, Appendable out) {
        writers.add(format.writerTo(out, new Styling(false)));
        return this;
    }

    /** As {@link #writing}, with a terminal's colours in the two formats for people. */
    public Findings writingInColour(FindingFormat format, Appendable out) {
        writers.add(format.writerTo(out, new Styling(true)));
        return this;
    }

    /**
     * Takes the findings of one face, and returns those that were not left out.
     *
     * @throws UncheckedIOException if an output fails
     */
    public List<Finding> add(Checked face) {
        Location location = new Location(face.input().name(), face.label(), Optional.of(face.faceIndex()), root);
        if (baseline != null) {
            baseline.checked(location);
        }
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : face.findings()) {
            boolean isWanted = (!errorsOnly || finding.severity() == Severity.ERROR)
                    && !Collections.disjoint(audiences, finding.affects());
            if (baseline != null && baseline.accepts(location, finding, isWanted)) {
                accepted += isWanted ? 1 : 0;
            } else if (isWanted) {
                kept.add(finding);
            }
        }
        faces += face.isOfFamily() ? 0 : 1;
        if (!face.isOfFamily() || !kept.isEmpty()) {
            report(location, kept);
        }
        return List.copyOf(kept);
    }

    /** As {@link #add}. */
    @Override
    public void accept(Checked face) {
        add(face);
    }

    /** Reports the font with the finding {@code unreadable}, an error that no filter or baseline leaves out. */
    @Override
    public void failed(Failure failure) {
        report(
                new Location(failure.file(), Escapes.controls(failure.file()), Optional.empty(), root),
                List.of(Finding.unreadable(failure.file(), failure.problem())));
    }

    private void report(Location location, List<Finding> findings) {
        for (Finding finding : findings) {
            errors += finding.severity() == Severity.ERROR ? 1 : 0;
            warnings += finding.severity() == Severity.ERROR ? 0 : 1;
            fixable += finding.isFixable() ? 1 : 0;
            advised += finding.isFixable() || finding.advice().isEmpty() || finding.adviceWidensEmbedding() ? 0 : 1;
        }
        try {
            for (FormatWriter writer : writers) {
                writer.add(location, findings);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Ends each output, which it leaves open, and writes the baseline if that is being updated. Call it once. */
    public void finish() throws IOException {
        for (FormatWriter writer : writers) {
            writer.finish();
        }
        if (baseline != null) {
            baseline.finish();
        }
    }

    /** How many errors were not left out. */
    public int errors() {
        return errors;
    }

    /** How many warnings were not left out. */
    public int warnings() {
        return warnings;
    }

    /**
     * A sentence for each entry of the baseline whose finding no longer occurs, with the entry's line. An entry for a rule
     * that did not run, or for an existing font that was not checked, is not among them.
     */
    public List<String> staleEntries() {
        return baseline == null ? List.of() : List.copyOf(baseline.staleEntries());
    }

    /** One line for people: how many findings there are, and how many of them fontmend can mend. */
    @Override
    public String toString() {
        String advice = fixable == 0 ? "; the advice mends " + advised : ", and the advice " + advised + " more";
        return Spelling.count(faces, "face") + ": " + Spelling.count(errors, "error") + ", "
                + Spelling.count(warnings, "warning")
                + (baseline == null ? "" : ", " + accepted + " accepted by the baseline")
                + (fixable == 0 ? "" : "; 'fontmend fix' mends " + fixable)
                + (advised == 0 ? "" : advice);
    }
}
