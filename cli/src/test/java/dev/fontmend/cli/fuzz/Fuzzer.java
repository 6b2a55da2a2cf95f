package dev.fontmend.cli.fuzz;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The entry points for Jazzer. The environment variable FUZZ_TARGET names the parser. */
public final class Fuzzer {
    private static final Target TARGET =
            Target.valueOf(System.getenv("FUZZ_TARGET").toUpperCase(Locale.ROOT));

    private Fuzzer() {}

    public static void fuzzerTestOneInput(byte[] data) {
        TARGET.accepts(data);
    }

    /** Writes the seeds into a folder. */
    public static void main(String[] args) throws IOException {
        int number = 0;
        for (byte[] seed : TARGET.seeds()) {
            Files.write(Files.createDirectories(Path.of(args[0])).resolve("seed-" + number++), seed);
        }
    }
}
