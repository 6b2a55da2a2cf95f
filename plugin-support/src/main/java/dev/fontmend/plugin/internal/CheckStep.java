package dev.fontmend.plugin.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Checked;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.batch.Summary;
import dev.fontmend.check.Audience;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.Severity;
import dev.fontmend.findings.FindingFormat;
import dev.fontmend.findings.FindingReporter;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.IoProblems;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.report.Report;
import java.io.File;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks fonts and their families, and fails the build on errors. */
public final class CheckStep extends Step {
    public boolean strict;
    public List<String> onlyRules = List.of();
    public List<String> skipRules = List.of();
    public @Nullable File reportFile;

    /** The parameter {@code for}. */
    public List<String> audiences = List.of();

    public boolean errors;
    public @Nullable File baseline;
    public boolean updateBaseline;
    public @Nullable File findingsFile;
    public @Nullable String findingsFormat;

    /** The top folder of the whole build, from which the formats for CI services give paths. */
    public File rootDirectory = new File("");

    public CheckStep(Folders folders, BuildLog log) {
        super(folders, log);
    }

    static Checker checker(List<String> only, List<String> skipped) {
        Checker checker = Checker.all().skipping(skipped);
        return only.isEmpty() ? checker : checker.only(only);
    }

    /** Returns how many errors and warnings there are, in words, if the build may go on. */
    public String check(File folder) throws IOException {
        Checker checker = checker(onlyRules, skipRules);
        StringBuilder written = new StringBuilder();
        FindingReporter reporter = reporter(checker, written);
        // The destination only keeps the search out of outputs that lie among the sources.
        Batch fonts = fontsIn(
                folder, Batch.of().to(Destination.folder(folders.output().toPath())));
        Report report = new Report(checker);
        Summary summary = fonts.check(checker, logging(face -> {
            log(face, reporter.report(face));
            report.useFindings(face);
        }));
        summary.failures().forEach(reporter::failed);
        reporter.finish();
        String fate = updateBaseline ? ", and is removed" : " (updateBaseline removes it)";
        reporter.staleEntries().forEach(entry -> log.warn().accept(entry + fate));
        if (findingsFile != null) {
            fonts.writeFile(
                    besideFonts("findingsFile", findingsFile),
                    out -> out.write(written.toString().getBytes(UTF_8)));
        }
        if (reportFile != null) {
            writeReport(report, fonts, folder, besideFonts("reportFile", reportFile), summary.failures());
        }
        requireNoFailures();
        String tally = Spelling.count(reporter.errorCount(), "error") + " and "
                + Spelling.count(reporter.warningCount(), "warning");
        if (reporter.errorCount() > 0 || (strict && reporter.warningCount() > 0)) {
            throw new BuildFailure(tally + " in " + folder);
        }
        log.info().accept(tally + " in " + folder);
        return tally;
    }

    private FindingReporter reporter(Checker checker, StringBuilder written) {
        if (baseline == null && updateBaseline) {
            throw new BuildFailure("updateBaseline needs a file to write; name it in baseline");
        }
        if (findingsFile == null && findingsFormat != null) {
            throw new BuildFailure("findingsFormat needs a file to write; name it in findingsFile");
        }
        FindingReporter reporter = new FindingReporter(checker)
                .relativeTo(rootDirectory.toPath())
                .affecting(audiences.stream()
                        .map(name -> Scalars.choice(name, Audience.values()))
                        .toList());
        if (errors) {
            reporter.errorsOnly();
        }
        if (findingsFile != null) {
            reporter.writing(
                    findingsFormat == null
                            ? FindingFormat.TEXT
                            : Scalars.choice(findingsFormat, FindingFormat.values()),
                    written);
        }
        if (baseline == null) {
            return reporter;
        }
        try {
            return updateBaseline
                    ? reporter.updatingBaseline(baseline.toPath())
                    : reporter.usingBaseline(baseline.toPath());
        } catch (IOException e) {
            String hint = e instanceof NoSuchFileException ? " (updateBaseline writes it)" : "";
            throw new BuildFailure(baseline + ": " + IoProblems.describe(e) + hint, e);
        }
    }

    private static Path besideFonts(String parameter, File file) throws IOException {
        if (FontInput.hasFontExtension(file.getName())) {
            throw new BuildFailure(parameter + " has a font's extension, and is no font");
        }
        return Folders.withoutLink(file.toPath());
    }

    /** Its paths start at the folder, so that the page is the same wherever the project lies. */
    private void writeReport(Report report, Batch fonts, File folder, Path page, List<Failure> failures)
            throws IOException {
        fonts.<Report.Entry>read(
                (input, file, face) -> {
                    String path = folder.toPath()
                            .relativize(input.path().orElseThrow())
                            .toString();
                    return report.describe(face, face.isInCollection() ? path + "#" + face.index() : path);
                },
                report::add);
        failures.forEach(report::addUnreadable);
        if (!report.isEmpty()) {
            fonts.writeFile(page, report::write);
            log.info().accept("The report is " + page);
        }
    }

    private void log(Checked face, List<Finding> findings) {
        for (Finding finding : findings) {
            Consumer<String> level = finding.severity() == Severity.ERROR ? log.error() : log.warn();
            level.accept(Escapes.controls(face.label() + ": " + finding.rule() + ": " + finding.message()));
        }
    }
}
