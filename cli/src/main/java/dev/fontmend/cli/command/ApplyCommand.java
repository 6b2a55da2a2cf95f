package dev.fontmend.cli.command;

import dev.fontmend.Edit;
import dev.fontmend.batch.FontInput;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.WriteRun;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.IoProblems;
import dev.fontmend.io.Limits;
import dev.fontmend.patch.Patch;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** {@code apply PATCH [FONT...] [FIELD=VALUE...]} */
public final class ApplyCommand {
    private ApplyCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        FontsAndAssignments operands = FontsAndAssignments.of(call.operandsAfter("the patch"));
        List<String> fonts = operands.fonts();
        Patch patch = read(call.operands().get(0), parameters(call), terminal);
        patch = call.has(Flag.REPLACE) ? patch.replacingTables() : patch;
        patch = call.has(Flag.FORCE) ? patch.forcing() : patch;
        patch = call.has(Flag.UPGRADE) ? patch.upgrading() : patch;
        Edit edit = operands.words().isEmpty() ? patch : patch.andThen(operands.assignments(call));
        WriteRun run = new WriteRun(
                call,
                terminal,
                fonts.isEmpty() ? patch.files().stream().map(Path::toString).toList() : fonts);
        patch.warnings(run.inputs().stream()
                        .flatMap(input -> input.path().stream())
                        .toList())
                .forEach(terminal::warn);
        return run.edit(edit);
    }

    private static Map<String, String> parameters(Invocation call) {
        Map<String, String> parameters = new HashMap<>();
        for (String given : call.values(Flag.PARAM)) {
            int equals = given.indexOf('=');
            if (equals <= 0) {
                throw new UsageException(Flag.PARAM + " takes NAME=VALUE, not " + Escapes.quoted(given));
            }
            String name = given.substring(0, equals);
            if (parameters.put(name, given.substring(equals + 1)) != null) {
                throw new UsageException(Flag.PARAM + " gives " + Escapes.quoted(name) + " more than once");
            }
        }
        return parameters;
    }

    private static Patch read(String name, Map<String, String> parameters, Terminal terminal) {
        if (FontInput.hasFontExtension(name)) {
            throw new UsageException("the patch comes first, and " + name + " has a font's extension");
        }
        try {
            return name.equals("-")
                    ? Patch.read(terminal.takeInput(), "standard input", Limits.defaults(), parameters)
                    : Patch.read(Invocation.path(name), Limits.defaults(), parameters);
        } catch (IOException e) {
            throw new InvalidValueException(name + ": " + IoProblems.describe(e));
        }
    }
}
