package dev.fontmend.cli.command;

import dev.fontmend.Edit;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.WriteRun;
import dev.fontmend.edit.Os2Upgrade;
import dev.fontmend.patch.internal.step.Upgrades;
import dev.fontmend.table.Os2Fields;

/** {@code upgrade FONT...} */
public final class UpgradeCommand {
    private UpgradeCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        Os2Upgrade upgrade =
                call.value(Flag.TO_VERSION).map(Upgrades::to).orElse(Os2Upgrade.to(Os2Fields.LAYOUT.latestVersion()));
        Edit edit = Upgrades.keeping(upgrade, call.items(Flag.KEEP));
        return new WriteRun(call, terminal, call.operands()).edit(edit);
    }
}
