package dev.fontmend.cli;

import dev.fontmend.testfonts.Mutations;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;

/** Sends damaged copies of real fonts through the commands. Takes a count, a folder to work in, and the fonts. */
public final class MutationRun {
    private static final List<String> COMMANDS = List.of(
            "show @font",
            "check @font",
            "upgrade @font -o @out --brotli-quality 0",
            "fix @font -o @out --brotli-quality 0");
    private static final Duration HANG = Duration.ofSeconds(20);

    private MutationRun() {}

    public static void main(String[] args) throws IOException {
        Shell shell = new Shell(Path.of(args[1]));
        int failed = 0;
        int refused = 0;
        int count = Integer.parseInt(args[0]);
        for (int seed = 0; seed < count; seed++) {
            String source = args[2 + seed % (args.length - 2)];
            byte[] damaged = Mutations.damage(Files.readAllBytes(Path.of(source)), new Random(seed * 7919L));
            shell.save("font", damaged);
            Instant start = Instant.now();
            List<Shell.Result> results = COMMANDS.stream().map(shell::run).toList();
            String errors = results.stream().map(Shell.Result::err).collect(Collectors.joining());
            refused += results.get(0).exit() == 3 ? 1 : 0;
            if (errors.contains("internal error")
                    || errors.contains("Java heap")
                    || !Arrays.equals(shell.bytes("font"), damaged)
                    || Instant.now().isAfter(start.plus(HANG))) {
                System.out.println("seed " + seed + " of " + source + ": " + errors);
                failed++;
            }
        }
        System.out.println(count + " mutations, of which show refused " + refused + "; " + failed + " went wrong");
        System.exit(failed == 0 ? 0 : 1);
    }
}
