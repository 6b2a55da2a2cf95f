package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.Line;
import java.util.List;

/** The lines of one file, with the two that say where it belongs picked out. */
record TableFile(Line title, int version, List<Line> body) {
    static TableFile of(List<Line> lines) {
        Line title = title(lines.remove(0));
        title.require(title.word(0).length() == 4, "a tag has four characters");
        boolean versioned = !lines.isEmpty() && lines.get(0).keyword().equals("version");
        int version = versioned ? lines.remove(0).expect(1).count(0) : 0;
        return new TableFile(title, version, lines);
    }

    static Line title(Line first) {
        first.require(first.keyword().equals("table"), "a file starts with 'table TAG Class'");
        first.require(first.expect(2).word(0).length() <= 4, "a tag has at most four characters");
        return first;
    }
}
