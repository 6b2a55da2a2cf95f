package dev.fontmend.cli.command;

import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.WriteRun;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.io.Container;
import java.util.Optional;

/** {@code convert FONT... --to CONTAINER} */
public final class ConvertCommand {
    private ConvertCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        if (call.has(Flag.IN_PLACE)) {
            throw new UsageException("-i would leave a font under the extension of another container; use -o or -d");
        }
        Optional<Container> asked = call.choice(Flag.TO_CONTAINER, Container.values());
        WriteRun run = new WriteRun(call, terminal, call.operands());
        Optional<Container> named = run.destination().container();
        if (asked.isPresent() && named.isPresent() && !asked.equals(named)) {
            throw new UsageException("--to says " + Spelling.ofConstant(asked.get()) + ", and the extension of -o says "
                    + Spelling.ofConstant(named.get()));
        }
        return run.convert(asked.or(() -> named)
                .orElseThrow(() -> new UsageException("name the container: --to sfnt, woff or woff2")));
    }
}
