package dev.fontmend.cli.command;

import dev.fontmend.batch.Checked;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.batch.Listener;
import dev.fontmend.check.Checker;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.StandardOutput;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.report.Report;
import java.io.IOException;

/** {@code report FONT... -o FILE.html} */
public final class ReportCommand {
    private ReportCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        String output = call.value(Flag.PAGE).orElseThrow(() -> new UsageException("name the page with -o FILE.html"));
        if (FontInput.hasFontExtension(output)) {
            throw new UsageException(output + " has a font's extension, and the report is a web page");
        }
        Checker checker = CheckCommand.checker(call);
        ReadRun fonts = new ReadRun(call, terminal, call.operands());
        Report report = new Report(checker);
        fonts.batch().check(checker, new Listener<Checked>() {
            @Override
            public void accept(Checked face) {
                report.useFindings(face);
            }

            @Override
            public void progress(int done, int total) {
                terminal.progress(done, total);
            }
        });
        // A font that fails is reported by this second pass.
        fonts.readAll(
                (input, file, face) -> report.describe(face, input.label(face)), report::add, report::addUnreadable);
        if (report.isEmpty()) {
            return fonts.exit();
        }
        try {
            if (StandardOutput.isNamedBy(output)) {
                report.writeTo(new Printer(terminal));
            } else {
                fonts.batch().writeFile(Invocation.path(output), report::write);
            }
        } catch (IOException e) {
            fonts.fail(Failure.of(output, e));
        }
        return fonts.exit();
    }
}
