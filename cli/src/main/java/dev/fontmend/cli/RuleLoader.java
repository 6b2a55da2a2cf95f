package dev.fontmend.cli;

import dev.fontmend.check.Checker;

/**
 * Loads the rules on another core while the first font is being read. Every edit is checked by them, and loading their
 * classes takes a tenth of a short run.
 */
final class RuleLoader extends Thread {
    private RuleLoader() {
        super("fontmend-rules");
    }

    static void startFor(Command command) {
        if (command.usesRules()) {
            Thread loader = new RuleLoader();
            loader.setDaemon(true);
            loader.start();
        }
    }

    @Override
    public void run() {
        Checker.all();
    }
}
