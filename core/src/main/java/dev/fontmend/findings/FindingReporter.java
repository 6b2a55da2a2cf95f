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
 * Reports the findings of one {@linkplain Batch#check check}: it leaves out those that are filtered or in a baseline,
 * counts the rest, and writes them in any number of {@linkplain FindingFormat formats}.
 *
 * <p>Configure it first, then run the check, then call {@link #finish}. The configuring methods change this object and
 * return it. It serves one check, and is not safe to share between threads.
 *
 * <pre>{@code
 * FindingReporter reporter = new FindingReporter(Checker.all())
 *         .usingBaseline(Path.of("fontmend-baseline.yaml"))
 *         .writing(FindingFormat.SARIF, System.out);
 * Batch.of(Path.of("fonts")).check(Checker.all(), reporter);
 * reporter.finish();
 * boolean passes = reporter.errorCount() == 0;
 * }</pre>
 */
public final class FindingReporter implements Listener<Checked> {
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

    /**
     * A reporter that keeps every finding, and writes nothing until it is {@linkplain #writing given an output}.
     *
     * @param checker the checker that the check will run. A baseline's entries for other rules are left alone
     */
    public FindingReporter(Checker checker) {
        this.checker = checker;
    }

    /** Keeps only the findings that affect at least one of these audiences. An empty collection keeps all. */
    public FindingReporter affecting(Collection<Audience> chosen) {
        audiences = chosen.isEmpty() ? EnumSet.allOf(Audience.class) : EnumSet.copyOf(chosen);
        return this;
    }

    /** Leaves out warnings. */
    public FindingReporter errorsOnly() {
        errorsOnly = true;
        return this;
    }

    /**
     * Leaves out the findings that are listed in a baseline, the file in which a team stores those that it accepts. The
     * file is read by this call. A reporter has one baseline at most, so the last call counts.
     *
     * @throws InvalidValueException for a mistake in the file, with its line
     */
    public FindingReporter usingBaseline(Path baselineFile) throws IOException {
        baseline = new Baseline(baselineFile, false, checker);
        return this;
    }

    /**
     * Accepts the findings instead of reporting them, and has {@link #finish} write them to this baseline. An existing
     * file keeps its entries for the fonts and rules that this check leaves out.
     *
     * @throws InvalidValueException if the file exists and has a mistake, with its line
     */
    public FindingReporter updatingBaseline(Path baselineFile) throws IOException {
        baseline = new Baseline(baselineFile, true, checker);
        return this;
    }

    /**
     * Sets the folder that paths start from in the formats for CI services, which is usually the repository's root. By
     * default it is the working folder.
     */
    public FindingReporter relativeTo(Path folder) {
        root = folder.toAbsolutePath().normalize();
        return this;
    }

    /**
     * Adds an output, to which the findings are written in this format. Store the text as UTF-8. It is complete only
     * after {@link #finish}.
     */
    public FindingReporter writing(FindingFormat format, Appendable out) {
        writers.add(format.writerTo(out, new Styling(false)));
        return this;
    }

    /**
     * As {@link #writing}, with ANSI colours in {@link FindingFormat#TEXT} and {@link FindingFormat#GROUPED}. The other
     * formats have no colours.
     */
    public FindingReporter writingInColour(FindingFormat format, Appendable out) {
        writers.add(format.writerTo(out, new Styling(true)));
        return this;
    }

    /**
     * Reports the findings of one face. Call this from a listener of your own that also wants to see them.
     *
     * @return the findings that no filter or baseline left out
     * @throws UncheckedIOException if an output cannot be written
     */
    public List<Finding> report(Checked face) {
        Location location = new Location(face.input().name(), face.label(), Optional.of(face.faceIndex()), root);
        if (baseline != null) {
            baseline.checked(location);
        }
        List<Finding> kept = new ArrayList<>();
        for (Finding finding : face.findings()) {
            boolean isWanted = (!errorsOnly || finding.severity() == Severity.ERROR) && isForAudience(finding);
            if (baseline != null && baseline.accepts(location, finding, isWanted)) {
                accepted += isWanted ? 1 : 0;
            } else if (isWanted) {
                kept.add(finding);
            }
        }
        faces += face.isOfFamily() ? 0 : 1;
        if (!face.isOfFamily() || !kept.isEmpty()) {
            countAndWrite(location, kept);
        }
        return List.copyOf(kept);
    }

    /** Every finding affects someone, so a plain check need not load the texts that say whom. */
    private boolean isForAudience(Finding finding) {
        return audiences.size() == Audience.values().length || !Collections.disjoint(audiences, finding.affects());
    }

    /** Calls {@link #report}, so that the reporter itself can be the listener of a check. */
    @Override
    public void accept(Checked face) {
        report(face);
    }

    /** Reports a font that could not be read, as the error {@code unreadable}. No filter or baseline leaves it out. */
    @Override
    public void failed(Failure failure) {
        countAndWrite(
                new Location(failure.file(), Escapes.controls(failure.file()), Optional.empty(), root),
                List.of(Finding.unreadable(failure.file(), failure.problem())));
    }

    private void countAndWrite(Location location, List<Finding> findings) {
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

    /**
     * Completes each output without closing it, and writes the baseline if that is being updated. Call it once, after
     * the check.
     */
    public void finish() throws IOException {
        for (FormatWriter writer : writers) {
            writer.finish();
        }
        if (baseline != null) {
            baseline.finish();
        }
    }

    /** The number of errors reported so far. Those that were left out do not count. */
    public int errorCount() {
        return errors;
    }

    /** The number of warnings reported so far. Those that were left out do not count. */
    public int warningCount() {
        return warnings;
    }

    /**
     * One message for each entry of the baseline whose finding no longer occurs, with the entry's line. Call it after
     * {@link #finish}. An entry is not stale if its rule did not run, or if its font exists and was not checked.
     */
    public List<String> staleEntries() {
        return baseline == null ? List.of() : List.copyOf(baseline.staleEntries());
    }

    /**
     * One line for people, which says how many findings there are and how many fontmend can mend. Its wording may
     * change.
     */
    public String summary() {
        String advice = fixable == 0 ? "; the advice mends " + advised : ", and the advice " + advised + " more";
        return Spelling.count(faces, "face") + ": " + Spelling.count(errors, "error") + ", "
                + Spelling.count(warnings, "warning")
                + (baseline == null ? "" : ", " + accepted + " accepted by the baseline")
                + (fixable == 0 ? "" : "; 'fontmend fix' mends " + fixable)
                + (advised == 0 ? "" : advice);
    }
}
