package dev.fontmend.cli.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressBarTest {
    private final ByteArrayOutputStream screen = new ByteArrayOutputStream();
    private final AtomicLong clock = new AtomicLong();

    private String drawnAt(long millis, ProgressBar bar) {
        screen.reset();
        clock.set(millis);
        bar.draw();
        return screen.toString(UTF_8);
    }

    private ProgressBar bar(boolean isTerminal) {
        ProgressBar bar = new ProgressBar(new Channel(screen, isTerminal, false, UTF_8), clock::get);
        bar.begin(1, "compressing");
        return bar;
    }

    @Test
    void oneSlowFontShowsTheSecondsAndThenTheCause() {
        ProgressBar bar = bar(true);
        assertThat(drawnAt(50, bar)).isEmpty();
        assertThat(drawnAt(1000, bar)).isEqualTo("\r[                    ] 0/1, 1 s");
        assertThat(drawnAt(4000, bar)).isEqualTo("\r[                    ] 0/1, 4 s, compressing");
        screen.reset();
        bar.advance(1, 1);
        assertThat(screen.toString(UTF_8)).isEqualTo("\r" + " ".repeat(44) + "\r");
        assertThat(drawnAt(9000, bar)).isEmpty();
    }

    @Test
    void nothingIsDrawnIntoAFile() {
        assertThat(drawnAt(4000, bar(false))).isEmpty();
    }
}
