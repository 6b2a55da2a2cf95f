package dev.fontmend.cli;

import static dev.fontmend.cli.args.Flag.ACROSS_FAMILY;
import static dev.fontmend.cli.args.Flag.FACE;
import static dev.fontmend.cli.args.Flag.FORCE;
import static dev.fontmend.cli.args.Flag.JOBS;
import static dev.fontmend.cli.args.Flag.JSON;
import static dev.fontmend.cli.args.Flag.ONLY;
import static dev.fontmend.cli.args.Flag.SKIP;
import static dev.fontmend.cli.args.Flag.YAML;

import dev.fontmend.cli.args.Flag;
import dev.fontmend.cli.args.Invocation;
import dev.fontmend.cli.args.UsageException;
import dev.fontmend.cli.command.ApplyCommand;
import dev.fontmend.cli.command.CheckCommand;
import dev.fontmend.cli.command.CollectCommand;
import dev.fontmend.cli.command.ConvertCommand;
import dev.fontmend.cli.command.CopyCommand;
import dev.fontmend.cli.command.CssCommand;
import dev.fontmend.cli.command.DiffCommand;
import dev.fontmend.cli.command.FieldsCommand;
import dev.fontmend.cli.command.FixCommand;
import dev.fontmend.cli.command.GetCommand;
import dev.fontmend.cli.command.ReportCommand;
import dev.fontmend.cli.command.SetCommand;
import dev.fontmend.cli.command.ShowCommand;
import dev.fontmend.cli.command.TablesCommand;
import dev.fontmend.cli.command.UpgradeCommand;
import dev.fontmend.cli.output.ExitCode;
import dev.fontmend.cli.output.Terminal;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The table of commands. */
enum Command {
    SHOW(
            "FONT...",
            "Print fields and what they mean",
            List.of(Flag.FIELDS, Flag.BRIEF, JSON, YAML, Flag.CSV, FACE, Flag.EXCLUDE, JOBS),
            "show Legacy.ttf",
            "show fonts --brief",
            "show fonts -f usWeightClass,hhea,family --csv"),
    GET(
            "FIELD FONT...",
            "Print one bare value for each face",
            List.of(FACE, Flag.EXCLUDE, JOBS),
            "get usWeightClass Legacy.ttf",
            "get name.copyright fonts"),
    SET(
            "FONT... FIELD=VALUE...",
            "Assign fields, names and settings, in order",
            writing(FORCE, Flag.UPGRADE, ACROSS_FAMILY, Flag.ACCEPT),
            "set Legacy.ttf usWeightClass=Bold style=bold -o Bold.ttf",
            "set Legacy.ttf fsSelection.USE_TYPO_METRICS=true sxHeight=auto --upgrade --dry-run",
            "set fonts 'family={family} NF' fontVersion=1.002 -d renamed",
            "set fonts 'name.7:={family} is a trademark' usWinAscent+=50 -d dist --name '{name.6}'",
            "set fonts lineSpacing=120% --across-family -i"),
    UPGRADE(
            "FONT...",
            "Raise the OS/2 table's version, measuring each new field",
            writing(Flag.TO_VERSION, Flag.KEEP, Flag.FORCE_UPGRADE, Flag.ACCEPT),
            "upgrade Legacy.ttf -o Modern.ttf",
            "upgrade fonts --to 4 --keep xAvgCharWidth -i"),
    APPLY(
            "PATCH [FONT...] [FIELD=VALUE...]",
            "Apply a patch in YAML or JSON, a CSV sheet or a ttx file",
            writing(Flag.CHECK, Flag.PARAM, Flag.REPLACE, FORCE, Flag.UPGRADE, ACROSS_FAMILY, Flag.ACCEPT),
            "apply release.yaml fonts -d dist",
            "apply release.yaml fonts fontVersion=1.002 --dry-run",
            "apply release.yaml dist --check"),
    COPY(
            "SOURCE FONT... -f NAME,...",
            "Copy fields, names, settings or whole tables from a font",
            writing(Flag.COPIED, FORCE, Flag.UPGRADE, Flag.ACCEPT),
            "copy Modern.ttf fonts -f verticalMetrics,name.family -i",
            "copy Family.ttc#0 Legacy.ttf -f table.OS/2 -o Restored.ttf"),
    CHECK(
            "FONT...",
            "Say what is wrong, and how to mend it",
            List.of(
                    Flag.FORMAT,
                    Flag.FOR,
                    Flag.ERRORS,
                    Flag.STRICT,
                    SKIP,
                    ONLY,
                    Flag.BASELINE,
                    Flag.UPDATE_BASELINE,
                    Flag.RULES,
                    JSON,
                    FACE,
                    Flag.EXCLUDE,
                    JOBS),
            "check fonts",
            "check Legacy.ttf --skip average-width --json",
            "check fonts --for windows,pdf --errors --format github",
            "check fonts --baseline accepted.yaml --update-baseline",
            "check --rules line-metrics"),
    FIX(
            "FONT...",
            "Mend the findings that have one right answer",
            writing(ONLY, SKIP, Flag.ADVICE, Flag.ACCEPT),
            "fix fonts -i",
            "fix fonts --advice all -i",
            "fix Legacy.ttf --only table-checksum -o Fixed.ttf"),
    DIFF(
            "A B",
            "Compare two fonts field by field",
            List.of(JSON, YAML, FACE),
            "diff Legacy.ttf Modern.ttf",
            "diff Legacy.ttf Modern.ttf --yaml"),
    CONVERT(
            "FONT...",
            "Change the container, or take faces out of a collection",
            writing(Flag.TO_CONTAINER),
            "convert fonts --to woff2 -d web",
            "convert Family.ttc --face 1 -o Second.ttf",
            "convert Family.ttc --face all -d fonts --name '{name.6}'"),
    COLLECT(
            "FONT... -o FILE.ttc",
            "Build a collection, in which equal tables are shared",
            List.of(Flag.OUTPUT, Flag.DRY_RUN, FACE, Flag.EXCLUDE, Flag.QUIET, JSON, Flag.DSIG, Flag.BROTLI_QUALITY),
            "collect Legacy.ttf Modern.ttf -o Both.ttc",
            "collect fonts -o Family.ttc"),
    TABLES(
            "FONT...",
            "List tables with their sizes and checksums, or extract one",
            List.of(Flag.EXTRACT, Flag.TABLE_FILE, JSON, FACE, Flag.EXCLUDE, JOBS),
            "tables Legacy.ttf",
            "tables Family.ttc --face 1 --extract cmap -o -"),
    REPORT(
            "FONT... -o FILE.html",
            "Write one page with pictures of the metrics, and the findings",
            List.of(Flag.PAGE, SKIP, FACE, Flag.EXCLUDE, JOBS),
            "report fonts -o report.html"),
    CSS(
            "FONT... [-o FILE.css]",
            "Write the @font-face rules for web fonts",
            List.of(Flag.STYLESHEET, Flag.URL_PREFIX, Flag.FALLBACK, Flag.EXCLUDE, JOBS),
            "css fonts -o fonts.css",
            "css fonts --url-prefix /static/fonts/ --fallback arial"),
    FIELDS(
            "[NAME]",
            "List the fields, or one field's range, bits and values",
            List.of(Flag.SCHEMA),
            "fields",
            "fields fsSelection",
            "fields settings",
            "fields --schema"),
    COMPLETION("bash|zsh", "Print a shell's completion script", List.of(), "completion bash");

    final String operands;
    final String summary;
    final List<Flag> flags;
    final List<String> examples;

    Command(String operands, String summary, List<Flag> own, String... examples) {
        List<Flag> all = new ArrayList<>(own);
        all.addAll(List.of(Flag.DEBUG, Flag.HELP));
        this.operands = operands;
        this.summary = summary;
        this.flags = List.copyOf(all);
        this.examples = List.of(examples);
    }

    private static List<Flag> writing(Flag... own) {
        List<Flag> flags =
                new ArrayList<>(List.of(Flag.OUTPUT, Flag.DIRECTORY, Flag.NAME, Flag.IN_PLACE, Flag.DRY_RUN));
        flags.addAll(List.of(own));
        flags.addAll(List.of(FACE, Flag.EXCLUDE, Flag.QUIET, JSON, Flag.DSIG, Flag.BROTLI_QUALITY, JOBS));
        return flags;
    }

    static Command named(String word) {
        for (Command command : values()) {
            if (command.toString().equals(word)) {
                return command;
            }
        }
        String nearest = Spelling.suggestion(
                word, Stream.of(values()).map(Command::toString).toList());
        throw new UsageException("there is no command " + Escapes.quoted(word) + nearest);
    }

    /** A switch, unlike a reference in the table, loads only the command that runs. */
    ExitCode run(Invocation call, Terminal terminal) {
        return switch (this) {
            case SHOW -> ShowCommand.run(call, terminal);
            case GET -> GetCommand.run(call, terminal);
            case SET -> SetCommand.run(call, terminal);
            case UPGRADE -> UpgradeCommand.run(call, terminal);
            case APPLY -> ApplyCommand.run(call, terminal);
            case COPY -> CopyCommand.run(call, terminal);
            case CHECK -> CheckCommand.run(call, terminal);
            case FIX -> FixCommand.run(call, terminal);
            case DIFF -> DiffCommand.run(call, terminal);
            case CONVERT -> ConvertCommand.run(call, terminal);
            case COLLECT -> CollectCommand.run(call, terminal);
            case TABLES -> TablesCommand.run(call, terminal);
            case REPORT -> ReportCommand.run(call, terminal);
            case CSS -> CssCommand.run(call, terminal);
            case FIELDS -> FieldsCommand.run(call, terminal);
            case COMPLETION -> Completion.run(call, terminal);
        };
    }

    @Override
    public String toString() {
        return Spelling.ofConstant(this);
    }
}
