package dev.fontmend.cli;

import dev.fontmend.batch.Failure;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Hints;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.error.FontException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.error.LimitExceededException;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;

/** The {@code fontmend} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        int exit = run(List.of(args), Terminal.ofProcess());
        // Java 21 and later look for a logger in System.exit, which takes a twentieth of a short run.
        if (exit != ExitCode.DONE.number()) {
            // The Windows launcher asks for another code, to tell findings from a JVM that did not start.
            System.exit(
                    exit == ExitCode.FOUND.number() ? Integer.getInteger("fontmend.exitCodeForFindings", exit) : exit);
        }
    }

    /** Runs one command line and returns its exit code. */
    static int run(List<String> args, Terminal terminal) {
        ExitCode exit;
        try {
            exit = dispatch(args, terminal);
        } catch (UsageException e) {
            boolean known = Stream.of(Command.values())
                    .anyMatch(command -> command.toString().equals(args.get(0)));
            terminal.error(e.getMessage() + " (see 'fontmend " + (known ? args.get(0) + " " : "") + "--help')");
            exit = ExitCode.BAD_USAGE;
        } catch (IOException | RuntimeException | VirtualMachineError e) {
            Failure failure = Failure.of("fontmend", e);
            terminal.error(e instanceof FontException ? e.getMessage() + Hints.after(e) : failure.problem());
            if (args.contains("--debug")) {
                terminal.trace(e);
            }
            // Outside a run over fonts, only a patch can be past a limit.
            exit = e instanceof InvalidValueException
                            || (e instanceof LimitExceededException
                                    && args.get(0).equals("apply"))
                    ? ExitCode.BAD_USAGE
                    : ExitCode.FAILED;
        }
        return exit.or(terminal.finish()).number();
    }

    private static ExitCode dispatch(List<String> args, Terminal terminal) throws IOException {
        if (args.isEmpty()) {
            terminal.remark(Help.overview());
            return ExitCode.BAD_USAGE;
        }
        switch (args.get(0)) {
            case "--version", "-V" -> terminal.print(Help.version());
            case "--help", "-h", "help" ->
                terminal.print(args.size() > 1 ? Help.of(Command.named(args.get(1))) : Help.overview());
            default -> {
                Command command = Command.named(args.get(0));
                RuleLoader.startFor(command);
                Invocation call = Invocation.parse(args.subList(1, args.size()), command.flags);
                if (!call.has(Flag.HELP)) {
                    return command.run(call, terminal);
                }
                terminal.print(Help.of(command));
            }
        }
        return ExitCode.DONE;
    }
}
