package dev.fontmend.cli.args;

import java.util.List;

/** Every option of every command. */
public enum Flag {
    OUTPUT("o", "output", "FILE", "Write to this file, whose extension picks the container; - is standard output"),
    DIRECTORY("d", "directory", "DIR", "Write into this folder; files keep their path below a folder that was named"),
    IN_PLACE("i", "in-place", "", "Replace each font that changes"),
    NAME("", "name", "TEMPLATE", "With -d, name each file by a template such as {name.6}; the extension is added"),
    DRY_RUN("", "dry-run", "", "Report the changes and write nothing"),
    CHECK("", "check", "", "Write nothing, and exit with 1 if anything would change"),
    PARAM("", "param", "NAME=VALUE", "Give a value to one of the patch's params; may be repeated"),
    REPLACE("", "replace", "", "Let a ttx file's tables replace the font's, rather than be merged into them"),
    SCHEMA("", "schema", "", "Print the JSON Schema of patch files, for an editor"),
    PAGE("o", "output", "FILE", "The page to write; - is standard output"),
    STYLESHEET("o", "output", "FILE", "The stylesheet to write, from whose folder the URLs start (default: print it)"),
    URL_PREFIX("", "url-prefix", "TEXT", "Each URL is this text and the font's path below a folder that was named"),
    FALLBACK("", "fallback", "FONT", "Add 'NAME Fallback': arial, times, courier or a font file, scaled to fit"),
    TABLE_FILE("o", "output", "FILE", "The file for the extracted table; - is standard output"),
    EXTRACT("", "extract", "TAG", "Write the bytes of this table to -o"),
    COPIED("f", "fields", "NAME,...", "The fields, names, settings or table.TAG to copy"),
    FIELDS("f", "fields", "FIELD,...", "Only these fields, names, settings or whole tables"),
    TO_VERSION("", "to", "N", "The version to reach (default 5)"),
    TO_CONTAINER("", "to", "CONTAINER", "sfnt, woff or woff2; the extension of -o says it too"),
    KEEP("", "keep", "FIELD,...", "Exempt these fields from the upgrade's rules"),
    FORCE("", "force", "", "Admit values that fit their field but that the specification forbids"),
    FORCE_UPGRADE("", "force", "", "Raise a version 0 table although it loses its Windows 3.1 font page"),
    UPGRADE("", "upgrade", "", "First raise OS/2 to the lowest version that has the field or bit"),
    ACROSS_FAMILY(
            "",
            "across-family",
            "",
            "Let verticalMetrics, lineSpacing, styleName and STAT=auto look at all faces of a family"),
    STRICT("", "strict", "", "Exit with 1 on warnings too"),
    ONLY("", "only", "RULE,...", "Only these rules"),
    SKIP("", "skip", "RULE,...", "All rules but these"),
    ADVICE("", "advice", "RULE,...", "Also take the advice of these rules, or of all, for whole families"),
    ACCEPT("", "accept", "RULE,...", "Do not warn of these rules' findings in the result"),
    RULES("", "rules", "", "List the rules, or explain those that are named after it"),
    FORMAT(
            "",
            "format",
            "NAME",
            "text, grouped (the default on a terminal), json, sarif, github, gitlab, junit or patch"),
    FOR("", "for", "USE,...", "Only what affects web, windows, apple, linux or pdf"),
    ERRORS("", "errors", "", "Only errors"),
    BASELINE("", "baseline", "FILE", "Leave out the findings that this file accepts"),
    UPDATE_BASELINE("", "update-baseline", "", "Accept all findings, and write them to the baseline"),
    FACE("", "face", "N,...", "Only these faces of a collection, counted from 0, or all"),
    EXCLUDE("", "exclude", "GLOB", "Leave out files and folders whose path ends like this; may be repeated"),
    JSON("", "json", "", "Print one JSON array"),
    YAML("", "yaml", "", "Print a patch for apply"),
    CSV("", "csv", "", "Print a sheet for apply, with a row for each face"),
    BRIEF("", "brief", "", "Print about ten lines: what the font is, its licence, line height, axes and coverage"),
    QUIET("q", "quiet", "", "Do not list the changes"),
    DSIG("", "dsig", "POLICY", "keep, empty or drop a signature that the edit voids (default empty)"),
    BROTLI_QUALITY("", "brotli-quality", "N", "WOFF2 compression, from 0 to 11 (default 11)"),
    JOBS("j", "jobs", "N", "Work on this many fonts at once (default: all cores)"),
    DEBUG("", "debug", "", "Print a stack trace with each error"),
    HELP("h", "help", "", "Print this help");

    final String letter;
    final String word;
    private final String valueName;
    private final String description;

    Flag(String letter, String word, String valueName, String description) {
        this.letter = letter;
        this.word = word;
        this.valueName = valueName;
        this.description = description;
    }

    boolean takesValue() {
        return !valueName.isEmpty();
    }

    public List<String> spellings() {
        return letter.isEmpty() ? List.of("--" + word) : List.of("-" + letter, "--" + word);
    }

    public String synopsis() {
        return String.join(", ", spellings()) + (takesValue() ? " " + valueName : "");
    }

    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return spellings().get(0);
    }
}
