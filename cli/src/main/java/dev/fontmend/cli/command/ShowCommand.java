package dev.fontmend.cli.command;

import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.edit.Selection;
import dev.fontmend.patch.PatchWriter;
import dev.fontmend.patch.SheetWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;

/** {@code show FONT...} */
public final class ShowCommand {
    private ShowCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        Flag format = call.oneOf(Flag.JSON, Flag.YAML, Flag.CSV, Flag.BRIEF).orElse(null);
        call.oneOf(Flag.BRIEF, Flag.FIELDS);
        List<String> chosen = call.items(Flag.FIELDS);
        Selection selection = chosen.isEmpty() ? Selection.all() : Selection.of(chosen);
        ReadRun fonts = new ReadRun(call, terminal, call.operands());
        boolean forApply = format == Flag.YAML || format == Flag.CSV;
        Consumer<Consumer<FaceValues>> read = receiver -> fonts.read(
                (input, file, face) -> FaceValues.of(input, file, face, selection, chosen.isEmpty(), forApply),
                face -> {
                    receiver.accept(face);
                    face.damage().ifPresent(fonts::fail);
                });
        if (format == Flag.BRIEF) {
            fonts.read(
                    (input, file, face) ->
                            FaceValues.heading(input.label(face), FaceValues.container(file), terminal.out())
                                    + FaceSummary.of(face) + "\n",
                    terminal::print);
        } else if (format == Flag.JSON) {
            JsonArray json = new JsonArray(terminal);
            read.accept(face -> json.add(face.toJson()));
            json.end();
        } else if (format == Flag.CSV) {
            SheetWriter sheet = new SheetWriter(new Printer(terminal));
            read.accept(
                    face -> Printer.run(() -> sheet.add(face.file(), face.face().index(), face.values())));
            Printer.run(sheet::finish);
        } else if (format == Flag.YAML) {
            PatchWriter patch = new PatchWriter(new Printer(terminal));
            boolean several = fonts.inputs().size() > 1;
            AtomicBoolean any = new AtomicBoolean();
            read.accept(face -> {
                any.set(true);
                Printer.run(() -> face.addTo(patch, several, chosen.isEmpty()));
            });
            if (any.get()) {
                Printer.run(patch::finish);
            }
        } else {
            read.accept(face -> terminal.print(face.toText(terminal.out())));
        }
        return fonts.exit();
    }
}
