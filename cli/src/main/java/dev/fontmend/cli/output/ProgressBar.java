package dev.fontmend.cli.output;

import java.util.function.LongSupplier;

/**
 * The line on a terminal that shows how far a run has come. Brotli cannot tell how much of one font is left, and may
 * work on it for a minute, so the line also counts the seconds.
 */
final class ProgressBar {
    private static final int WIDTH = 20;
    private static final long REDRAW_MILLIS = 100;

    /** A wait after which the user is told what takes so long. */
    private static final int LONG_SECONDS = 3;

    private final Channel err;
    private final LongSupplier millis;
    private final long started;
    private long lastDrawn;
    private long lastAdvanced;
    private int done;
    private int total;
    private String slowWork = "";
    private int shownLength;

    ProgressBar(Channel err, LongSupplier millis) {
        this.err = err;
        this.millis = millis;
        this.started = millis.getAsLong();
        this.lastDrawn = started;
        this.lastAdvanced = started;
    }

    /** Takes what to say if no font is finished for some seconds. */
    void begin(int fonts, String whatIsSlow) {
        total = fonts;
        slowWork = whatIsSlow;
    }

    void advance(int nowDone, int nowTotal) {
        done = nowDone;
        total = nowTotal;
        lastAdvanced = millis.getAsLong();
        if (done == total) {
            clear();
        }
        draw();
    }

    void draw() {
        long now = millis.getAsLong();
        if (!err.isTerminal() || done >= total || now - lastDrawn <= REDRAW_MILLIS) {
            return;
        }
        int filled = (int) ((long) WIDTH * done / total);
        long seconds = (now - started) / 1000;
        String line = "[" + "#".repeat(filled) + " ".repeat(WIDTH - filled) + "] " + done + "/" + total
                + (seconds > 0 ? ", " + seconds + " s" : "")
                + ((now - lastAdvanced) / 1000 >= LONG_SECONDS && !slowWork.isEmpty() ? ", " + slowWork : "");
        err.print("\r" + line + " ".repeat(Math.max(0, shownLength - line.length())));
        err.flush();
        shownLength = line.length();
        lastDrawn = now;
    }

    void clear() {
        if (shownLength > 0) {
            err.print("\r" + " ".repeat(shownLength) + "\r");
            err.flush();
            shownLength = 0;
        }
    }
}
