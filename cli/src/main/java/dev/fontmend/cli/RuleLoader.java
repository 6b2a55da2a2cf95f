package dev.fontmend.cli;

import dev.fontmend.check.Checker;
import java.math.BigDecimal;

/**
 * Loads the rules on another core while the first font is being read. Every edit is checked by them, and loading their
 * classes takes a tenth of a short run.
 */
final class RuleLoader extends Thread {
    private final Command command;

    private RuleLoader(Command command) {
        super("fontmend-rules");
        this.command = command;
    }

    static void startFor(Command command) {
        if (command.usesRules()) {
            Thread loader = new RuleLoader(command);
            loader.setDaemon(true);
            loader.start();
        }
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // The calls are made only to load the classes.
    public void run() {
        Checker.all();
        if (command == Command.CHECK || command == Command.FIX) {
            // Several rules need it, and on Java 25 it takes as long to load as all of them.
            BigDecimal.ONE.signum();
        }
    }
}
