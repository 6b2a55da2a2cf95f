package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.BrokenTableException;
import dev.fontmend.codegen.model.Line;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The lines of one file, with the two that say where it belongs picked out. */
record TableFile(Line title, int version, List<Line> body) {
    static TableFile read(Path path) throws IOException {
        String file = path.getFileName().toString();
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String raw : Files.readAllLines(path)) {
            number++;
            String line = raw.replace("\uFEFF", "").strip();
            if (!line.isEmpty() && !line.startsWith("#")) {
                String[] halves = line.split("\\|", 2);
                List<String> words = List.of(halves[0].strip().split("\\s+", -1));
                String text = halves.length > 1 ? halves[1].strip() : "";
                lines.add(new Line(file, number, words.get(0), words.subList(1, words.size()), text));
            }
        }
        if (lines.isEmpty()) {
            throw new BrokenTableException(file + ":1: the file is empty");
        }
        Line title = lines.remove(0);
        title.require(title.keyword().equals("table"), "a file starts with 'table TAG Class'");
        title.require(title.expect(2).word(0).length() == 4, "a tag has four characters");
        boolean versioned = !lines.isEmpty() && lines.get(0).keyword().equals("version");
        int version = versioned ? lines.remove(0).expect(1).count(0) : 0;
        return new TableFile(title, version, lines);
    }
}
