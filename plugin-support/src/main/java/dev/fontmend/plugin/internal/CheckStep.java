package dev.fontmend.plugin.internal;

import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Checked;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.FontInput;
import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.Severity;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.report.Report;
import java.io.File;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Checks fonts and their families, and fails the build on errors. */
public final class CheckStep extends Step {
    public boolean strict;
    public List<String> onlyRules = List.of();
    public List<String> skipRules = List.of();
    public @Nullable File reportFile;

    private int errors;
    private int warnings;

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
        // The destination only keeps the search out of outputs that lie among the sources.
        Batch fonts = fontsIn(
                folder, Batch.of().to(Destination.folder(folders.output().toPath())));
        fonts.check(checker, logging(this::log));
        if (reportFile != null) {
            writeReport(fonts, checker, folder, reportFile);
        }
        String tally = Spelling.count(errors, "error") + " and " + Spelling.count(warnings, "warning");
        if (errors > 0 || (strict && warnings > 0)) {
            throw new BuildFailure(tally + " in " + folder);
        }
        log.info().accept(tally + " in " + folder);
        requireNoFailures();
        return tally;
    }

    /** Its paths start at the folder, so that the page is the same wherever the project lies. */
    private void writeReport(Batch fonts, Checker checker, File folder, File page) throws IOException {
        if (FontInput.hasFontExtension(page.getName())) {
            throw new BuildFailure("reportFile has a font's extension, and the report is a web page");
        }
        Report report = new Report(checker);
        fonts.<Report.Entry>read(
                (input, file, face) -> {
                    String path = folder.toPath()
                            .relativize(input.path().orElseThrow())
                            .toString();
                    return report.describe(face, face.isInCollection() ? path + "#" + face.index() : path);
                },
                report::add);
        if (!report.isEmpty()) {
            fonts.writeFile(Folders.withoutLink(page.toPath()), report::write);
            log.info().accept("The report is " + page);
        }
    }

    private void log(Checked face) {
        for (Finding finding : face.findings()) {
            String line = Escapes.controls(face.label() + ": " + finding.rule() + ": " + finding.message());
            if (finding.severity() == Severity.ERROR) {
                errors++;
                log.error().accept(line);
            } else {
                warnings++;
                log.warn().accept(line);
            }
        }
    }
}
