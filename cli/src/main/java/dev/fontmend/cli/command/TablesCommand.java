package dev.fontmend.cli.command;

import dev.fontmend.Face;
import dev.fontmend.TableSummary;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.JsonArray;
import dev.fontmend.cli.output.StandardOutput;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.error.EditException;
import dev.fontmend.error.FontException;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.text.Tags;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** {@code tables FONT...} */
public final class TablesCommand {
    private record Directory(String file, int face, String label, List<TableSummary> tables) {
        Map<String, Object> toJson() {
            List<Map<String, Object>> entries = tables.stream()
                    .map(table ->
                            JsonArray.object("tag", table.tag(), "size", table.size(), "checksum", table.checksum()))
                    .toList();
            return JsonArray.object("file", file, "face", face, "tables", entries);
        }

        String toText(Terminal terminal) {
            StringBuilder text = new StringBuilder(terminal.out().paint(Colour.BOLD, label)).append('\n');
            for (TableSummary table : tables) {
                text.append(String.format(
                        Locale.ROOT,
                        "  %-4s %10d  0x%08X\n",
                        Tags.display(table.tag()),
                        table.size(),
                        table.checksum()));
            }
            return text.toString();
        }
    }

    private TablesCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        call.oneOf(Flag.EXTRACT, Flag.JSON);
        if (call.has(Flag.EXTRACT) != call.has(Flag.TABLE_FILE)) {
            throw new UsageException("--extract TAG and -o FILE need each other");
        }
        ReadRun fonts = new ReadRun(call, terminal, call.operands());
        if (call.has(Flag.EXTRACT)) {
            extract(
                    call.value(Flag.EXTRACT).orElseThrow(),
                    call.value(Flag.TABLE_FILE).orElseThrow(),
                    fonts,
                    terminal);
            return fonts.exit();
        }
        JsonArray json = call.has(Flag.JSON) ? new JsonArray(terminal) : null;
        fonts.read(
                (input, file, face) ->
                        new Directory(input.name(), face.index(), input.label(face), TableSummary.of(face)),
                directory -> {
                    if (json != null) {
                        json.add(directory.toJson());
                    } else {
                        terminal.print(directory.toText(terminal));
                    }
                });
        if (json != null) {
            json.end();
        }
        return fonts.exit();
    }

    private static void extract(String tag, String output, ReadRun fonts, Terminal terminal) {
        if (FontInput.hasFontExtension(output)) {
            throw new UsageException(output + " has a font's extension, and one table is no font");
        }
        if (fonts.inputs().size() != 1) {
            throw new UsageException(
                    "--extract takes one font, not " + fonts.inputs().size());
        }
        OutputStream stream =
                StandardOutput.isNamedBy(output) ? StandardOutput.open(terminal, output, "a table") : null;
        FontInput input = fonts.inputs().get(0);
        try {
            List<Face> faces = fonts.facesOf(input.read());
            if (faces.size() > 1) {
                throw new UsageException(input + " has " + faces.size() + " faces; choose one with --face");
            }
            byte[] bytes = table(faces.get(0), tag);
            if (stream != null) {
                stream.write(bytes);
            } else {
                fonts.batch().writeFile(Invocation.path(output), out -> out.write(bytes));
            }
        } catch (IOException | FontException e) {
            fonts.fail(Failure.of(input.name(), e));
        }
    }

    private static byte[] table(Face face, String tag) {
        return face.table(tag.equalsIgnoreCase("os2") ? "OS/2" : tag)
                .orElseThrow(() -> new EditException("the font has no table " + Escapes.quoted(tag)
                        + Spelling.suggestion(
                                tag, face.tags().stream().map(Tags::display).toList())));
    }
}
