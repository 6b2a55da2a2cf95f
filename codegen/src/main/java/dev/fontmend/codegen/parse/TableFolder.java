package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.BrokenTableException;
import dev.fontmend.codegen.model.TableModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Reads every {@code .table} file of a folder and merges the versions of each table. */
public final class TableFolder {
    private TableFolder() {}

    /** The validated tables, ordered by tag as a font's directory orders them. */
    public static List<TableModel> read(Path folder) throws IOException {
        List<TableFile> files = new ArrayList<>();
        try (Stream<Path> paths = Files.list(folder)) {
            for (Path path : paths.filter(file -> file.toString().endsWith(".table"))
                    .sorted()
                    .toList()) {
                files.add(TableFile.read(path));
            }
        }
        if (files.isEmpty()) {
            throw new BrokenTableException(folder + " holds no .table file");
        }
        files.sort(Comparator.comparingInt(TableFile::version));
        Map<String, TableModel> tables = new TreeMap<>();
        for (TableFile file : files) {
            TableModel table = tables.computeIfAbsent(file.title().word(0), tag -> new TableModel(file.title()));
            new VersionParser(table, file).parse();
        }
        List<TableModel> models = List.copyOf(tables.values());
        Validator.validate(models);
        return models;
    }
}
