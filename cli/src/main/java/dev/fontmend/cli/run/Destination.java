package dev.fontmend.cli.run;

import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.io.Container;
import dev.fontmend.patch.internal.batch.FontInput;
import dev.fontmend.patch.internal.batch.FontName;
import dev.fontmend.patch.internal.rewrite.Delivery;
import dev.fontmend.patch.internal.rewrite.Job;
import dev.fontmend.patch.internal.rewrite.Jobs;
import dev.fontmend.patch.internal.rewrite.WriteGuard;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Where a writing command puts its results: the one of -o, -d, -i, --dry-run and --check that it was given. */
public final class Destination {
    private final Flag flag;
    private final String target;

    public Destination(Invocation call, Terminal terminal) {
        this.flag = call.oneOf(Flag.OUTPUT, Flag.DIRECTORY, Flag.IN_PLACE, Flag.DRY_RUN, Flag.CHECK)
                .orElseThrow(() ->
                        new UsageException("say where the result goes: -o FILE, -d DIR, -i (in place) or --dry-run"));
        this.target = call.value(flag).orElse("");
        if (isStream() && call.has(Flag.JSON)) {
            throw new UsageException("standard output cannot take both the font and --json");
        }
        if (isStream() && terminal.out().isTerminal()) {
            throw new UsageException("-o - would write a font to the terminal; redirect it");
        }
        if (flag == Flag.OUTPUT && !isStream() && (target.endsWith("/") || Files.isDirectory(path()))) {
            throw new UsageException(target + " is a folder; use -d for that");
        }
        if (flag == Flag.DIRECTORY && Files.exists(path()) && !Files.isDirectory(path())) {
            throw new UsageException(target + " is not a folder; use -o for a file");
        }
    }

    boolean isStream() {
        return flag == Flag.OUTPUT && target.equals("-");
    }

    boolean writesNothing() {
        return flag == Flag.DRY_RUN || flag == Flag.CHECK;
    }

    boolean isCheck() {
        return flag == Flag.CHECK;
    }

    private Path path() {
        return Invocation.path(target);
    }

    /** The container that the output file's extension names. */
    public Optional<Container> container() {
        return flag == Flag.OUTPUT ? FontName.of(target).map(FontName::container) : Optional.empty();
    }

    List<Job> jobs(FontRun fonts) {
        List<FontInput> inputs = fonts.inputs();
        if (flag == Flag.OUTPUT) {
            requireOne(inputs.size());
            return isStream() ? Jobs.withoutFiles(inputs) : List.of(Jobs.toFile(inputs.get(0), path(), fonts.faces()));
        }
        if (writesNothing()) {
            return Jobs.withoutFiles(inputs);
        }
        requireFiles(inputs);
        return flag == Flag.IN_PLACE ? Jobs.inPlace(inputs) : Jobs.toFolder(inputs, path());
    }

    List<Job> conversions(FontRun fonts, Container container) {
        if (flag == Flag.DIRECTORY) {
            requireFiles(fonts.inputs());
            return Jobs.convertingToFolder(fonts.inputs(), path(), container, fonts.faces());
        }
        List<Job> jobs = jobs(fonts).stream()
                .flatMap(job -> Jobs.converting(job, container, fonts.faces()))
                .toList();
        if (flag == Flag.OUTPUT) {
            requireOne(jobs.size());
        }
        return jobs;
    }

    private void requireOne(int count) {
        if (count != 1) {
            throw new UsageException(count + " fonts would all be written to " + target + "; use -d DIR");
        }
    }

    private void requireFiles(List<FontInput> inputs) {
        for (FontInput input : inputs) {
            if (input.name().equals("-") && input.place().isEmpty()) {
                throw new UsageException(flag + " needs files, and a stream has no path; use -o");
            }
        }
    }

    Delivery delivery(WriteGuard guard, Terminal terminal) {
        if (writesNothing()) {
            return Delivery.DRY_RUN;
        }
        if (isStream()) {
            return Delivery.toStream(terminal.out().raw());
        }
        return flag == Flag.IN_PLACE ? Delivery.ifChanged(guard) : Delivery.always(guard);
    }
}
