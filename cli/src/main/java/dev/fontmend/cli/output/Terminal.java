package dev.fontmend.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.fontmend.cli.args.UsageException;
import dev.fontmend.internal.text.Colour;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.IoProblems;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Timer;
import java.util.TimerTask;
import org.jspecify.annotations.Nullable;

/** The three standard streams: results go out, and warnings, errors and progress go to standard error. */
public final class Terminal {
    private static final long TICK_MILLIS = 1000;

    private final InputStream in;
    private final Channel out;
    private final Channel err;
    private final ProgressBar bar;
    private boolean inputTaken;
    private @Nullable Timer ticker;

    public Terminal(InputStream in, Channel out, Channel err) {
        this.in = in;
        this.out = out;
        this.err = err;
        this.bar = new ProgressBar(err, System::currentTimeMillis);
    }

    /** The launcher says which streams are terminals, since Java can tell that only of input and output together. */
    @SuppressWarnings("SystemConsoleNull") // isInteractive covers the versions of Java that always have a console.
    public static Terminal ofProcess() {
        String terminals = System.getProperty("fontmend.terminals");
        Charset charset = UTF_8;
        boolean windows = System.getProperty("os.name").startsWith("Windows");
        if (terminals == null) {
            Console console = System.console();
            terminals = console == null || !isInteractive(console) ? "" : "out,err";
            charset = console != null && windows && !terminals.isEmpty() ? console.charset() : UTF_8;
        }
        String noColour = System.getenv("NO_COLOR");
        boolean colours = !terminals.isEmpty()
                && (noColour == null || noColour.isEmpty())
                && !"dumb".equals(System.getenv("TERM"))
                && (!windows || System.getenv("WT_SESSION") != null);
        boolean out = terminals.contains("out");
        boolean err = terminals.contains("err");
        return new Terminal(
                System.in,
                new Channel(new FileOutputStream(FileDescriptor.out), out, out && colours, charset),
                new Channel(new FileOutputStream(FileDescriptor.err), err, err && colours, charset));
    }

    /** Java 22 to 24 have a console even where output is redirected. */
    private static boolean isInteractive(Console console) {
        try {
            return Boolean.TRUE.equals(Console.class.getMethod("isTerminal").invoke(console));
        } catch (ReflectiveOperationException beforeJava22) {
            return true;
        }
    }

    public InputStream takeInput() {
        if (inputTaken) {
            throw new UsageException("standard input can be read only once");
        }
        inputTaken = true;
        return in;
    }

    public Channel out() {
        return out;
    }

    public synchronized void print(String text) {
        if (out.isTerminal()) {
            bar.clear();
        }
        out.print(text);
        if (out.isTerminal()) {
            out.flush();
        }
    }

    /** Text for standard error, in its place among the results. */
    public synchronized void remark(String text) {
        bar.clear();
        out.flush();
        err.print(text);
        err.flush();
    }

    public void warn(String text) {
        remark(err.paint(Colour.YELLOW, "warning") + ": " + Escapes.controls(text) + "\n");
    }

    public void error(String text) {
        remark(err.paint(Colour.RED, "error") + ": " + Escapes.controls(text) + "\n");
    }

    public void trace(Throwable cause) {
        StringWriter trace = new StringWriter();
        cause.printStackTrace(new PrintWriter(trace));
        remark(trace.toString());
    }

    /** Redraws the progress bar every second until {@link #finish}, so that one slow font does not look like a hang. */
    public synchronized void showProgress(int fonts, String whatIsSlow) {
        if (err.isTerminal() && ticker == null) {
            bar.begin(fonts, whatIsSlow);
            ticker = new Timer(true);
            ticker.scheduleAtFixedRate(
                    new TimerTask() {
                        @Override
                        public void run() {
                            tick();
                        }
                    },
                    TICK_MILLIS,
                    TICK_MILLIS);
        }
    }

    private synchronized void tick() {
        if (ticker != null) {
            bar.draw();
        }
    }

    public synchronized void progress(int done, int total) {
        bar.advance(done, total);
    }

    /** A reader that closed its pipe wanted no more. Any other loss of results is a failure. */
    public synchronized ExitCode finish() {
        if (ticker != null) {
            ticker.cancel();
            ticker = null;
        }
        bar.clear();
        out.flush();
        IOException failure = out.failure().orElse(null);
        if (failure == null
                || String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
            return ExitCode.DONE;
        }
        error("cannot write to standard output: " + IoProblems.describe(failure));
        return ExitCode.FAILED;
    }
}
