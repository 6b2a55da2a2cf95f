package dev.fontmend.cli.command;

import dev.fontmend.check.Audience;
import dev.fontmend.check.Checker;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.findings.FindingFormat;
import dev.fontmend.findings.FindingReporter;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.IoProblems;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;

/** {@code check FONT...} */
public final class CheckCommand {
    private static final String NEXT_STEPS = """
            To see more, add '--only RULE' or '--format text'. To take the advice, run 'fontmend fix --advice all',
            or read it first with '--format patch'.
            """;

    private CheckCommand() {}

    static Checker checker(Invocation call) {
        Checker checker = Checker.all().skipping(call.items(Flag.SKIP));
        return call.has(Flag.ONLY) ? checker.only(call.items(Flag.ONLY)) : checker;
    }

    public static ExitCode run(Invocation call, Terminal terminal) {
        Checker checker = checker(call);
        if (call.has(Flag.RULES)) {
            terminal.print(RuleHelp.of(checker, call.operands(), terminal.out()));
            return ExitCode.DONE;
        }
        FindingFormat format = format(call, terminal);
        FindingReporter reporter = reporter(call, checker);
        if (terminal.out().isColoured()) {
            reporter.writingInColour(format, new Printer(terminal));
        } else {
            reporter.writing(format, new Printer(terminal));
        }
        ReadRun fonts = new ReadRun(call, terminal, call.operands());
        if (!fonts.check(checker, reporter)) {
            return fonts.exit();
        }
        ExitCode exit = fonts.exit().or(finish(reporter, call, terminal));
        if (exit != ExitCode.BAD_USAGE) {
            tell(reporter, format, terminal);
        }
        return exit.orFound(reporter.errorCount() > 0 || (call.has(Flag.STRICT) && reporter.warningCount() > 0));
    }

    private static FindingFormat format(Invocation call, Terminal terminal) {
        call.oneOf(Flag.JSON, Flag.FORMAT);
        FindingFormat forPeople = terminal.out().isTerminal() ? FindingFormat.GROUPED : FindingFormat.TEXT;
        FindingFormat format = call.choice(Flag.FORMAT, FindingFormat.values())
                .orElse(call.has(Flag.JSON) ? FindingFormat.JSON : forPeople);
        if (format == FindingFormat.PATCH
                && call.operands().contains("-")
                && call.operands().size() > 1) {
            throw new UsageException("a patch cannot tell standard input from the other fonts; check it by itself");
        }
        return format;
    }

    private static FindingReporter reporter(Invocation call, Checker checker) {
        FindingReporter reporter = new FindingReporter(checker).affecting(call.choices(Flag.FOR, Audience.values()));
        if (call.has(Flag.ERRORS)) {
            reporter.errorsOnly();
        }
        Optional<String> baseline = call.value(Flag.BASELINE);
        if (baseline.isEmpty()) {
            if (call.has(Flag.UPDATE_BASELINE)) {
                throw new UsageException(Flag.UPDATE_BASELINE + " needs " + Flag.BASELINE + " FILE");
            }
            return reporter;
        }
        if (baseline.get().equals("-")) {
            throw new UsageException("a baseline must be a file, since its paths start from its folder");
        }
        Path file = Invocation.path(baseline.get());
        try {
            return call.has(Flag.UPDATE_BASELINE) ? reporter.updatingBaseline(file) : reporter.usingBaseline(file);
        } catch (IOException e) {
            String hint = e instanceof NoSuchFileException ? " (" + Flag.UPDATE_BASELINE + " writes it)" : "";
            throw new InvalidValueException(file + ": " + IoProblems.describe(e) + hint);
        }
    }

    /** Only the baseline can fail here, since the terminal reports its own failure when the command ends. */
    private static ExitCode finish(FindingReporter reporter, Invocation call, Terminal terminal) {
        String baseline = call.value(Flag.BASELINE).orElse("");
        try {
            reporter.finish();
        } catch (IOException e) {
            terminal.error("cannot write " + baseline + ": " + IoProblems.describe(e));
            return ExitCode.FAILED;
        }
        if (call.has(Flag.UPDATE_BASELINE)) {
            reporter.staleEntries().forEach(entry -> terminal.remark(entry + ", and is removed\n"));
            terminal.remark("The baseline " + Escapes.controls(baseline) + " is written.\n");
        } else {
            reporter.staleEntries()
                    .forEach(entry -> terminal.warn(entry + " (" + Flag.UPDATE_BASELINE + " removes it)"));
        }
        return ExitCode.DONE;
    }

    private static void tell(FindingReporter reporter, FindingFormat format, Terminal terminal) {
        if (format != FindingFormat.JSON) {
            terminal.remark(reporter.summary() + "\n");
        }
        if (format == FindingFormat.GROUPED && reporter.errorCount() + reporter.warningCount() > 1) {
            terminal.remark(NEXT_STEPS);
        }
    }
}
