package dev.fontmend.cli.command;

import dev.fontmend.Value;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.edit.Property;
import dev.fontmend.error.EditException;
import dev.fontmend.internal.text.Escapes;
import java.util.List;
import java.util.Optional;

/** {@code get FIELD FONT...} A value that cannot be given leaves an empty line, so that the lines stay in step. */
public final class GetCommand {
    private record Answer(String label, Optional<Value> value) {}

    private GetCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        List<String> names = call.operandsAfter("the field");
        if (FontInput.hasFontExtension(call.operands().get(0))) {
            throw new UsageException("the field comes first, and then the fonts");
        }
        String typed = call.operands().get(0);
        Property property = Property.named(typed);
        ReadRun fonts = new ReadRun(call, terminal, names);
        boolean several = fonts.inputs().size() > 1;
        fonts.read(
                (input, file, face) -> new Answer(input.label(face), property.get(face)),
                answer -> {
                    terminal.print(
                            Escapes.controls(answer.value().map(Value::text).orElse("")) + "\n");
                    if (answer.value().isEmpty()) {
                        String hint = property.field()
                                .filter(field -> field.since() > 0)
                                .map(field -> ", which came with version " + field.since())
                                .orElse("");
                        fonts.fail(Failure.of(
                                answer.label(),
                                new EditException("the font has no " + Escapes.controls(typed) + hint)));
                    }
                },
                () -> terminal.print(several ? "\n" : ""));
        return fonts.exit();
    }
}
