package dev.fontmend.cli;

import static java.util.Objects.requireNonNull;

import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.Stream;

/** Runs the usual commands on small fonts, so that the launcher learns which classes to archive. */
public final class Rehearsal {
    private static final List<String> COMMANDS = List.of(
            "set @a.ttf usWeightClass=700 style=bold fontVersion=1.5 family=B lineSpacing=120% name.0=C sxHeight=auto -o @b.ttf",
            "upgrade @a.ttf -o @c.woff",
            "set @c.woff fsType=0 head.modified=now -i --json",
            "convert @c.woff -o @d.woff2",
            "set @d.woff2 usWeightClass=300 -i",
            "upgrade @ -d @out",
            "set @a.ttf usWeightClass=433 -d @out -q",
            "set @a.ttf styleName=Bold STAT=auto gasp=smooth usWinAscent+=1 name.7:={family} -d @out --name {name.6}",
            "collect @a.ttf @b.ttf -o @e.ttc",
            "set @e.ttc usWeightClass=433 -d @out",
            "copy @b.ttf @a.ttf -f verticalMetrics --upgrade --dry-run",
            "set @a.ttf family=Other -d @out -q",
            "set @a.ttf fontRevision=9 usWinAscent=1 name.2=Book -o @f.ttf",
            "convert @all.ttc --face all -d @real",
            "check @real",
            "check @real --json",
            "set @real family=Other -d @out",
            "set @real usWeightClass=700 usWinAscent+=1 -d @out",
            "upgrade @real -d @out",
            "set @real/all-2.ttf styleName=Italic underlineThickness=0 sTypoLineGap=-1 -o @real/italic.ttf",
            "set @real/all-2.ttf table.STAT= isFixedPitch=1 -o @real/bare.ttf",
            "fix @real --advice all --dry-run",
            "tables @a.ttf",
            "fix @ --dry-run",
            "check @",
            "show @",
            "show @a.ttf --json",
            "show @a.ttf --csv",
            "show @a.ttf --yaml",
            "get usWeightClass @a.ttf",
            "diff @a.ttf @b.ttf",
            "apply @patch.yaml @a.ttf --check",
            "fields fsType",
            "--help");

    private Rehearsal() {}

    /** Takes a folder to work in. */
    public static void main(String[] args) throws IOException {
        System.setProperty("fontmend.terminals", "");

        if (!Rehearsal.class.getModule().isNamed()) {
            // As java -jar does.
            try (JarFile jar = new JarFile(System.getProperty("java.class.path"))) {
                requireNonNull(jar.getManifest());
            }
        }
        run(Path.of(args[0]), Terminal::ofProcess);
        System.exit(0);
    }

    /** Returns the commands that failed, and so rehearsed less than they should. */
    static List<String> run(Path folder, Supplier<Terminal> terminals) throws IOException {
        copy("Legacy.ttf", folder.resolve("a.ttf"));
        copy("Rehearsal.ttc", folder.resolve("all.ttc"));
        Files.writeString(folder.resolve("patch.yaml"), "usWeightClass: 500\n");
        List<String> failed = new ArrayList<>();
        for (String command : COMMANDS) {
            List<String> words = Stream.of(command.split(" "))
                    .map(word -> word.startsWith("@")
                            ? folder.resolve(word.substring(1)).toString()
                            : word)
                    .toList();
            if (Main.run(words, terminals.get()) > ExitCode.FOUND.number()) {
                failed.add(command);
            }
        }
        return failed;
    }

    private static void copy(String resource, Path target) throws IOException {
        try (InputStream font = requireNonNull(Rehearsal.class.getResourceAsStream(resource))) {
            Files.copy(font, target);
        }
    }
}
