package dev.fontmend.cli.output;

import dev.fontmend.internal.text.Colour;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output or standard error. After a write has failed, it swallows the rest, so that work can go on. */
public final class Channel {
    private final OutputStream stream;
    private final boolean terminal;
    private final boolean coloured;
    private final Charset charset;
    private @Nullable IOException failure;

    public Channel(OutputStream stream, boolean terminal, boolean coloured, Charset charset) {
        this.stream = new BufferedOutputStream(stream, 32 * 1024);
        this.terminal = terminal;
        this.coloured = coloured;
        this.charset = charset;
    }

    public boolean isTerminal() {
        return terminal;
    }

    public boolean isColoured() {
        return coloured;
    }

    /** For bytes whose loss the caller must hear of. */
    public OutputStream raw() {
        return stream;
    }

    public String paint(Colour colour, String text) {
        return coloured && !text.isEmpty() ? colour.around(text) : text;
    }

    public void print(String text) {
        try {
            if (failure == null) {
                stream.write(text.getBytes(charset));
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public void flush() {
        try {
            if (failure == null) {
                stream.flush();
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    public Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }
}
