package dev.fontmend.cli;

import dev.fontmend.check.Checker;
import java.math.BigDecimal;

/**
 * Loads the rules on another core while the first font is being read. Every edit is checked by them, and loading their
 * classes takes a tenth of a short run.
 */
final class RuleLoader extends Thread {
    private final boolean runsEveryRule;

    private RuleLoader(boolean runsEveryRule) {
        super("fontmend-rules");
        this.runsEveryRule = runsEveryRule;
        setDaemon(true);
    }

    static void startFor(Command command) {
        if (command == Command.CHECK || command == Command.FIX) {
            new RuleLoader(true).start();
        } else if (command == Command.SET
                || command == Command.UPGRADE
                || command == Command.APPLY
                || command == Command.COPY) {
            new RuleLoader(false).start();
        }
    }

    @Override
    @SuppressWarnings("ReturnValueIgnored") // The calls are made only to load the classes.
    public void run() {
        Checker.all();
        if (runsEveryRule) {
            // Several rules use BigDecimal, and Java 25 takes as long to load that class as to load all the rules.
            BigDecimal.ONE.signum();
        }
    }
}
