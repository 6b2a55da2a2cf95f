package dev.fontmend.table;

import dev.fontmend.Change;
import dev.fontmend.Face;
import dev.fontmend.FontFile;
import dev.fontmend.Value;
import dev.fontmend.diff.Difference;
import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.edit.PropertyGroup;
import dev.fontmend.edit.Selection;
import dev.fontmend.error.FontException;
import dev.fontmend.testfonts.TestFont;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Uses a table through the public API, in a class loader that has more tables than the library. */
public final class PathProbe implements Function<List<String>, String> {
    /** Takes a command, a tag, the table in hexadecimal, and a path or an assignment. */
    @Override
    public String apply(List<String> words) {
        String tag = words.get(1);
        Face face = FontFile.read(TestFont.regular()
                        .name(256, "Tight")
                        .table(tag, HexFormat.of().parseHex(words.get(2).replace(" ", "")))
                        .bytes())
                .face();
        try {
            return switch (words.get(0)) {
                case "get" ->
                    Property.named(words.get(3)).get(face).map(Value::text).orElse("absent");
                case "set" -> hex(Assignments.of(words.get(3)).apply(face).face(), tag);
                case "diff" ->
                    Difference.between(
                                    face,
                                    Assignments.of(words.get(3)).apply(face).face())
                            .fields()
                            .stream()
                            .map(Change::toString)
                            .toList()
                            .toString();
                case "fields" ->
                    PropertyGroup.named(tag).orElseThrow().properties().toString();
                default -> hex(reassigned(face, tag), tag);
            };
        } catch (FontException refusal) {
            return "refused: " + refusal.problem();
        }
    }

    private static Face reassigned(Face face, String tag) {
        Assignments all = Assignments.none();
        for (Map.Entry<Property, Value> shown :
                Selection.of(List.of(tag)).values(face).entrySet()) {
            all = all.and(shown.getKey(), shown.getValue().text());
        }
        return all.apply(face).face();
    }

    private static String hex(Face face, String tag) {
        return HexFormat.of().formatHex(face.table(tag).orElseThrow());
    }
}
