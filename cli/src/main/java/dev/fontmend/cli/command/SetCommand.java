package dev.fontmend.cli.command;

import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.WriteRun;
import dev.fontmend.edit.Assignments;

/** {@code set FONT... FIELD=VALUE...} */
public final class SetCommand {
    private SetCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        FontsAndAssignments operands = FontsAndAssignments.of(call.operands());
        if (operands.words().isEmpty()) {
            throw new UsageException("name at least one FIELD=VALUE, with no space around the equals sign");
        }
        Assignments assignments = operands.assignments(call);
        return new WriteRun(call, terminal, operands.fonts()).edit(assignments);
    }
}
