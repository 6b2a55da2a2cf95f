package dev.fontmend.cli.command;

import dev.fontmend.check.Checker;
import dev.fontmend.check.Finding;
import dev.fontmend.check.FixPlan;
import dev.fontmend.check.Rule;
import dev.fontmend.check.Severity;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.WriteRun;
import dev.fontmend.internal.text.Spelling;
import java.util.List;

/** {@code fix FONT...} */
public final class FixCommand {
    private FixCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        Checker checker = CheckCommand.checker(call).takingAdvice(call.items(Flag.ADVICE));
        WriteRun run = new WriteRun(call, terminal, call.operands());
        FixPlan plan = run.batch().planFix(checker);
        ExitCode exit = run.edit(plan);
        List<Rule> told = Checker.all().skipping(call.items(Flag.ACCEPT)).rules();
        List<Finding> remaining = plan.remaining().stream()
                .filter(finding -> told.contains(finding.rule()))
                .toList();
        // If fonts failed, it would mislead to say that nothing remains.
        if (!call.has(Flag.JSON) && !call.has(Flag.QUIET) && (exit != ExitCode.FAILED || !remaining.isEmpty())) {
            terminal.remark(summary(remaining) + "\n");
        }
        return exit;
    }

    private static String summary(List<Finding> remaining) {
        int errors = (int) remaining.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .count();
        List<Finding> advised = remaining.stream()
                .filter(finding -> !finding.advice().isEmpty())
                .toList();
        long widening = advised.stream().filter(Finding::adviceWidensEmbedding).count();
        return Spelling.count(errors, "error") + " and " + Spelling.count(remaining.size() - errors, "warning")
                + " remain"
                + (advised.size() == widening
                        ? ""
                        : "; " + Flag.ADVICE + " all would take " + (advised.size() - widening))
                + (widening == 0
                        ? ""
                        : "; the advice for " + widening + " widens embedding rights, so it is taken only if "
                                + Flag.ADVICE + " names its rule");
    }
}
