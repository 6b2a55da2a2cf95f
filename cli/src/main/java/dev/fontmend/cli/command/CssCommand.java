package dev.fontmend.cli.command;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.StandardOutput;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.cli.run.ReadRun;
import dev.fontmend.css.Fallback;
import dev.fontmend.css.Stylesheet;
import dev.fontmend.error.InvalidValueException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

/** {@code css FONT... [-o FILE]} */
public final class CssCommand {
    private CssCommand() {}

    public static ExitCode run(Invocation call, Terminal terminal) {
        Optional<String> output = call.value(Flag.STYLESHEET).filter(name -> !StandardOutput.isNamedBy(name));
        if (output.filter(FontInput::hasFontExtension).isPresent()) {
            throw new UsageException(output.get() + " has a font's extension, and the result is a stylesheet");
        }
        if (call.operands().contains("-")) {
            throw new UsageException("a font on standard input has no file name for its URL");
        }
        Stylesheet.Builder builder = Stylesheet.builder();
        Optional<String> prefix = call.value(Flag.URL_PREFIX);
        prefix.ifPresent(builder::urlPrefix);
        Optional<String> fallback = call.value(Flag.FALLBACK);
        try {
            if (fallback.isPresent()) {
                builder.fallback(Fallback.read(fallback.get(), Path.of("")));
            }
        } catch (IOException e) {
            terminal.error(Failure.of(fallback.orElseThrow(), e).toString());
            return ExitCode.FAILED;
        }
        Path folder = absolute(output.map(Invocation::path).orElse(Path.of("-")).resolveSibling(""));
        ReadRun fonts = new ReadRun(call, terminal, call.operands());
        fonts.read(
                (input, file, face) -> {
                    Path font = absolute(input.path().orElseThrow());
                    return builder.add(file, prefix.isPresent() ? belowOperand(font, call) : from(folder, font));
                },
                added -> {});
        Stylesheet sheet = builder.build();
        sheet.warnings().forEach(terminal::warn);
        // A page would miss a face of a partial stylesheet without any sign, so none is written.
        if (fonts.exit() != ExitCode.DONE || sheet.text().isEmpty()) {
            terminal.error("no stylesheet was written");
            return fonts.exit().or(ExitCode.FAILED);
        }
        try {
            if (output.isEmpty()) {
                terminal.print(sheet.text());
            } else {
                byte[] bytes = sheet.text().getBytes(US_ASCII);
                fonts.batch().writeFile(Invocation.path(output.get()), out -> out.write(bytes));
            }
        } catch (IOException e) {
            fonts.fail(Failure.of(output.orElseThrow(), e));
        }
        return fonts.exit();
    }

    private static Path absolute(Path path) {
        return path.toAbsolutePath().normalize();
    }

    private static Path from(Path folder, Path font) {
        if (!folder.getRoot().equals(font.getRoot())) {
            throw new InvalidValueException("the font is on another drive than the stylesheet; give --url-prefix");
        }
        return folder.relativize(font);
    }

    /** The path below the folder that was named, or else the bare name, as {@code -d} would write the font. */
    private static Path belowOperand(Path font, Invocation call) {
        for (String operand : call.operands()) {
            Path folder = absolute(Invocation.path(operand));
            if (font.startsWith(folder) && !font.equals(folder)) {
                return folder.relativize(font);
            }
        }
        return font.getFileName();
    }
}
