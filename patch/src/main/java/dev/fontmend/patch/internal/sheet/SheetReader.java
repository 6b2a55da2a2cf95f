package dev.fontmend.patch.internal.sheet;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Line;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.patch.internal.step.FilePattern;
import dev.fontmend.patch.internal.step.ReaderContext;
import dev.fontmend.patch.internal.step.Statement;
import dev.fontmend.patch.internal.step.Statements;
import dev.fontmend.patch.internal.step.Step;
import dev.fontmend.patch.internal.step.StepAction;
import dev.fontmend.patch.internal.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads a sheet as a step for each row. Its header is the first row that has a cell "file". */
public final class SheetReader {
    public static final String FILE = "file";
    public static final String FACE = "face";

    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');

    /** Where the header starts in the text, and what separates its cells. */
    private record Header(int offset, int line, char delimiter) {}

    private final ReaderContext context;
    private final List<String> titles;
    private final Map<Integer, Target> targets = new LinkedHashMap<>();

    /** The rows of many fonts repeat most of their values. */
    private final Map<String, String> values = new HashMap<>();

    private SheetReader(List<String> header, Line line, ReaderContext context) {
        this.context = context;
        this.titles = header.stream().map(SheetReader::title).toList();
        Set<String> seen = new HashSet<>();
        for (int column = 0; column < titles.size(); column++) {
            String title = titles.get(column);
            String written = header.get(column);
            if (title.isEmpty() || title.startsWith("#")) {
                continue;
            }
            Target target = title.equals(FILE) || title.equals(FACE) ? null : line.citing(() -> column(written));
            if (!seen.add(target == null ? title : target.label())) {
                throw line.error("there are two columns for " + Escapes.quoted(title));
            }
            if (target != null) {
                targets.put(column, target);
            }
        }
    }

    private static Target column(String title) {
        try {
            return Registry.resolve(title);
        } catch (InvalidValueException e) {
            throw new InvalidValueException(e.problem() + " (the title of a column for notes starts with #)");
        }
    }

    /** The extension decides, and the content where that says nothing. */
    public static boolean isSheet(TextFile file) {
        return file.hasExtension("csv", "tsv")
                || (!file.hasExtension("yaml", "yml", "json")
                        && findHeader(file).isPresent());
    }

    private static Optional<Header> findHeader(TextFile file) {
        int offset = 0;
        int number = 1;
        for (Iterator<String> lines = file.text().lines().iterator(); lines.hasNext(); number++) {
            String line = lines.next();
            for (char delimiter : DELIMITERS) {
                List<String> cells = Stream.of(line.split(Pattern.quote(String.valueOf(delimiter))))
                        .map(cell -> title(cell.replace("\"", "")))
                        .filter(cell -> !cell.isEmpty())
                        .toList();
                if (cells.contains(FILE) && cells.size() > 1) {
                    return Optional.of(new Header(offset, number, delimiter));
                }
            }
            offset += line.length() + 1;
        }
        return Optional.empty();
    }

    private static String title(String cell) {
        return Scalars.trim(cell).toLowerCase(Locale.ROOT);
    }

    public static List<Step> read(TextFile file, ReaderContext context) {
        Header header = findHeader(file)
                .orElseThrow(
                        () -> file.line(1)
                                .error(
                                        "a sheet needs a header row with a column 'file' and one for each field, as in the sheets that fontmend writes"));
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setDelimiter(header.delimiter())
                .setIgnoreSurroundingSpaces(header.delimiter() != '\t')
                .setIgnoreEmptyLines(false)
                .get();
        List<Step> steps = new ArrayList<>();
        Line line = file.line(header.line());
        try (CSVParser parser = CSVParser.parse(file.text().substring(header.offset()), format)) {
            Iterator<CSVRecord> rows = parser.iterator();
            SheetReader sheet = new SheetReader(rows.next().toList(), line, context);
            for (line = file.line(header.line() + parser.getCurrentLineNumber());
                    rows.hasNext();
                    line = file.line(header.line() + parser.getCurrentLineNumber())) {
                sheet.row(rows.next().toList(), line).ifPresent(steps::add);
            }
        } catch (IOException | UncheckedIOException e) {
            throw line.error("not valid CSV: a cell in quotes must end with one, and double those inside it");
        }
        return steps;
    }

    private Optional<Step> row(List<String> cells, Line line) {
        if (cells.stream().map(SheetReader::title).allMatch(String::isEmpty)
                || cells.stream().map(SheetReader::title).toList().equals(titles)) {
            return Optional.empty();
        }
        for (int column = 0; column < cells.size(); column++) {
            if ((column >= titles.size() || titles.get(column).isEmpty())
                    && !title(cells.get(column)).isEmpty()) {
                throw line.error(Escapes.quoted(cells.get(column)) + " stands in column " + (column + 1)
                        + ", which has no title; quote a value that holds the separator");
            }
        }
        String font = Cells.text(cell(cells, titles.indexOf(FILE), line));
        if (font.isEmpty() || title(font).equals(FILE)) {
            throw line.error(
                    font.isEmpty()
                            ? "this row names no file"
                            : "this is a second header, with other columns; a sheet has one");
        }
        String face = Cells.unguarded(cell(cells, titles.indexOf(FACE), line));
        return Optional.of(new Step(
                font.equals("-") ? List.of() : List.of(FilePattern.ofPath(font, line, context)),
                face.isEmpty() ? List.of() : List.of(Step.faceIndex(face, line)),
                candidate -> true,
                actions(cells, line)));
    }

    private List<StepAction> actions(List<String> cells, Line line) {
        List<StepAction> actions = new ArrayList<>();
        List<Statement> assignments = new ArrayList<>();
        targets.forEach((column, target) -> {
            String cell = cell(cells, column, line);
            if (!cell.isEmpty()) {
                Statement assignment = new Statement(target, valueOf(cell, target, line), line);
                assignments.add(assignment);
                if (!cell.startsWith(Cells.GUARD)) {
                    LostPoint.of(assignment).ifPresent(actions::add);
                }
            }
        });
        actions.add(Statements.of(assignments, (cell, face) -> !Unedited.test(cell, face)));
        return List.copyOf(actions);
    }

    private String valueOf(String cell, Target target, Line line) {
        if (target.label().equals("fontVersion") && Conversions.isShortDate(cell)) {
            throw line.error(target.label() + ": " + Escapes.quoted(cell)
                    + " looks like a date that a spreadsheet made of a number; write the version after an apostrophe");
        }
        String value = target.isText() ? Cells.text(cell) : Cells.unguarded(cell);
        if (value.equals(cell) && cell.startsWith(Cells.GUARD)) {
            context.warn(
                    line + ": " + target.label()
                            + " keeps its leading apostrophe, since the text needs no guard; if that is meant, a second apostrophe says so");
        }
        return values.computeIfAbsent(value, first -> first);
    }

    private static String cell(List<String> cells, int column, Line line) {
        return column < 0 || column >= cells.size() ? "" : Cells.checked(cells.get(column), line);
    }
}
