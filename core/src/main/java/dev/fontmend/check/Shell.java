package dev.fontmend.check;

import java.util.Map;

/** How to write the words of a printed command, so that the user can paste it. */
enum Shell {
    POSIX("/._-+:@,=%") {
        @Override
        boolean canQuote(String word) {
            return word.chars().noneMatch(Character::isISOControl);
        }

        @Override
        String quoted(String word) {
            return "'" + word.replace("'", "'\\''") + "'";
        }
    },
    /** Both cmd.exe and PowerShell, since a program cannot tell which of them started it. */
    WINDOWS("/\\._-+:=") {
        /**
         * Between double quotes, cmd.exe still expands % and !, and PowerShell expands $ and ` and ends at a curly
         * quote.
         */
        @Override
        boolean canQuote(String word) {
            return !word.endsWith("\\")
                    && word.chars()
                            .noneMatch(c -> Character.isISOControl(c) || "%!$`\"\u201C\u201D\u201E".indexOf(c) >= 0);
        }

        @Override
        String quoted(String word) {
            return '"' + word + '"';
        }
    };

    private final String plainPunctuation;

    Shell(String plainPunctuation) {
        this.plainPunctuation = plainPunctuation;
    }

    static Shell ofUser() {
        return of(System.getProperty("fontmend.shell", ""), System.getProperty("os.name", ""), System.getenv());
    }

    /**
     * The launcher for Windows says that it ran. Git Bash, MSYS2 and Cygwin are POSIX shells there, and set the
     * variable SHELL.
     */
    static Shell of(String launcher, String system, Map<String, String> environment) {
        return launcher.equals("cmd") || (system.startsWith("Windows") && !environment.containsKey("SHELL"))
                ? WINDOWS
                : POSIX;
    }

    /** Whether the word reaches the program as it is, once it has been through {@link #word}. */
    abstract boolean canQuote(String word);

    abstract String quoted(String word);

    String word(String word) {
        boolean isPlain = word.chars().allMatch(c -> Character.isLetterOrDigit(c) || plainPunctuation.indexOf(c) >= 0);
        return isPlain ? word : quoted(word);
    }
}
