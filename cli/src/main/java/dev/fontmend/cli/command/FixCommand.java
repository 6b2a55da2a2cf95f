package dev.fontmend.cli.command;

import dev.fontmend.Edit;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.WriteRun;

/** {@code fix FONT...} */
public final class FixCommand {
    private FixCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        Edit edit = CheckCommand.checker(call).fix();
        return new WriteRun(call, terminal, call.operands()).edit(edit);
    }
}
