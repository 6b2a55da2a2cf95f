package dev.fontmend.cli.run;

import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.batch.Batch;
import dev.fontmend.batch.Checked;
import dev.fontmend.batch.Destination;
import dev.fontmend.batch.Failure;
import dev.fontmend.batch.FontInput;
import dev.fontmend.batch.Listener;
import dev.fontmend.check.Checker;
import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Hints;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.error.InvalidValueException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;

/** The fonts that a command line names as a batch, whose failures and progress go to the terminal. */
public final class ReadRun {
    private static final int MAX_JOBS = 1024;
    private static final int MAX_FACE = 65535;

    private final Invocation call;
    private final Terminal terminal;
    private final Set<Integer> faces = new TreeSet<>();
    private final Batch batch;
    private ExitCode exit = ExitCode.DONE;

    /** Ends a pass whose results nobody reads any more. */
    private static final class OutputLost extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Prints what is the same for every command. */
    abstract class Reporter<T> implements Listener<T> {
        @Override
        public void failed(Failure failure) {
            fail(failure);
        }

        @Override
        public void progress(int done, int total) {
            terminal.progress(done, total);
        }
    }

    public ReadRun(Invocation call, Terminal terminal, List<String> fonts) {
        this(call, terminal, fonts, Batch.of());
    }

    /** Adds the fonts to a batch that has its {@link Destination} and the options of a writing command. */
    ReadRun(Invocation call, Terminal terminal, List<String> fonts, Batch empty) {
        if (fonts.isEmpty()) {
            throw new UsageException("name at least one font or folder");
        }
        this.call = call;
        this.terminal = terminal;
        List<String> indices = call.items(Flag.FACE);
        if (indices.size() != 1 || !indices.get(0).equalsIgnoreCase("all")) {
            for (String index : indices) {
                faces.add(Invocation.number(Flag.FACE, index, 0, MAX_FACE));
            }
        }
        Batch chosen = empty.withFaces(faces);
        if (call.has(Flag.JOBS)) {
            chosen = chosen.withThreads(call.number(Flag.JOBS, 1, MAX_JOBS, 1));
        }
        for (String pattern : call.values(Flag.EXCLUDE)) {
            chosen = chosen.excluding(pattern);
        }
        List<Path> paths = new ArrayList<>();
        for (String font : fonts) {
            if (font.equals("-")) {
                chosen = chosen.and(paths).and(terminal.takeInput());
                paths.clear();
            } else {
                paths.add(Invocation.path(font));
            }
        }
        this.batch = chosen.and(paths);
        if (call.has(Flag.EXCLUDE) && batch.inputs().isEmpty()) {
            throw new UsageException("--exclude leaves no font");
        }
    }

    public Batch batch() {
        return batch;
    }

    public List<FontInput> inputs() {
        return batch.inputs();
    }

    /** The faces of a file that {@code --face} picks. */
    public List<Face> facesOf(FontFile file) {
        return faces.isEmpty() ? file.faces() : faces.stream().map(file::face).toList();
    }

    /** The worst that has happened so far. */
    public ExitCode exit() {
        return exit;
    }

    /** Reads every chosen face, and hands over the results in order. */
    public <R> void read(Batch.Reading<R> reading, Consumer<R> receiver) {
        read(reading, receiver, () -> {});
    }

    public <R> void read(Batch.Reading<R> reading, Consumer<R> receiver, Runnable afterFailure) {
        pass(listener -> batch.read(reading, listener), receiver, failure -> {
            fail(failure);
            afterFailure.run();
        });
    }

    /** As {@code read}, and also hands over each font that could not be read. */
    public <R> void readAll(Batch.Reading<R> reading, Consumer<R> receiver, Consumer<Failure> unreadable) {
        pass(listener -> batch.read(reading, listener), receiver, failure -> {
            fail(failure);
            if (liesWithFont(failure)) {
                unreadable.accept(failure);
            }
        });
    }

    /** Returns false if it stopped early, because nobody reads the output any more. */
    public boolean check(Checker checker, Listener<Checked> findings) {
        // On a terminal, an error beside the finding would say the same thing twice.
        boolean findingIsEnough = terminal.out().isTerminal() && !call.has(Flag.DEBUG);
        return this.<Checked>pass(listener -> batch.check(checker, listener), findings::accept, failure -> {
            if (liesWithFont(failure)) {
                findings.failed(failure);
                exit = exit.or(ExitCode.FAILED);
            }
            if (!liesWithFont(failure) || !findingIsEnough) {
                fail(failure);
            }
        });
    }

    /**
     * Whether the fault lies with the font, and not with the command line, as when that names a face that is not there.
     */
    private static boolean liesWithFont(Failure failure) {
        return !(failure.cause() instanceof InvalidValueException);
    }

    private <R> boolean pass(Consumer<Listener<R>> pass, Consumer<R> receiver, Consumer<Failure> onFailure) {
        try {
            pass.accept(new Reporter<>() {
                @Override
                public void accept(R result) {
                    receiver.accept(result);
                    if (terminal.out().failure().isPresent()) {
                        throw new OutputLost();
                    }
                }

                @Override
                public void failed(Failure failure) {
                    onFailure.accept(failure);
                }
            });
            return true;
        } catch (OutputLost e) {
            exit = ExitCode.FAILED;
            return false;
        }
    }

    public void fail(Failure failure) {
        terminal.error(failure + Hints.after(failure.cause()));
        if (call.has(Flag.DEBUG)) {
            terminal.trace(failure.cause());
        }
        exit = exit.or(liesWithFont(failure) ? ExitCode.FAILED : ExitCode.BAD_USAGE);
    }
}
