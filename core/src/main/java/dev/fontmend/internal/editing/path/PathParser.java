package dev.fontmend.internal.editing.path;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.format.records.Run;
import dev.fontmend.internal.format.records.Shape;
import dev.fontmend.internal.format.records.Slot;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Reads a typed path against a table's declaration. A bad one is refused with the nearest good one. */
final class PathParser {
    private final String text;
    private final List<String> otherNames;
    private int position;
    private ValuePath path;

    private PathParser(ValuePath start, String text, List<String> otherNames) {
        this.text = text;
        this.otherNames = otherNames;
        this.path = start;
    }

    /** The text starts with the table's name. The other names are not paths, but may be what a misspelling meant. */
    static ValuePath parse(Shape table, String text, List<String> otherNames) {
        PathParser parser = new PathParser(ValuePath.of(table), text, otherNames);
        parser.requireNoSpaces(parser.word());
        return parser.steps();
    }

    /** A longer path. The text starts with a dot or a bracket. */
    static ValuePath extend(ValuePath start, String text) {
        return new PathParser(start, text, List.of()).steps();
    }

    private ValuePath steps() {
        while (position < text.length()) {
            char sign = text.charAt(position++);
            if (sign == '.') {
                name(requireNoSpaces(word()));
            } else if (sign == '[') {
                select(selector());
            } else {
                throw error("a dot must follow " + path);
            }
        }
        return path;
    }

    private String word() {
        int start = position;
        while (position < text.length() && ".[".indexOf(text.charAt(position)) < 0) {
            position++;
        }
        return text.substring(start, position);
    }

    private String requireNoSpaces(String word) {
        if (!Scalars.trim(word).equals(word)) {
            throw error("a path has no spaces beside its dots and brackets");
        }
        return word;
    }

    private Selector selector() {
        boolean isQuoted = text.startsWith("\"", position) || text.startsWith("'", position);
        int start = isQuoted ? position + 1 : position;
        String closing = isQuoted ? text.charAt(position) + "]" : "]";
        int end = text.indexOf(closing, start);
        if (end < 0) {
            throw error("it lacks a closing " + closing);
        }
        position = end + closing.length();
        String inside = text.substring(start, end);
        return isQuoted ? Selector.ofKey(Escapes.undo(inside)) : Selector.parse(inside);
    }

    private void select(Selector selector) {
        if (!path.isArray()) {
            throw error(
                    path + " is not an array" + nearest(path.records().isPresent() ? arrays(selector) : List.of(path)));
        }
        Run array = path.last().field().run();
        if (selector.kind() == Selector.Kind.KEY && Keys.describe(array).isEmpty()) {
            throw error("the " + array.name() + " have no key, so they are chosen by position; did you mean "
                    + path.selecting(Selector.at(0)) + rest() + "?");
        }
        path = path.selecting(selector);
    }

    private List<ValuePath> arrays(Selector selector) {
        return PathCatalogue.parts(path).stream()
                .filter(ValuePath::isArray)
                .map(array -> array.selecting(selector))
                .toList();
    }

    private void name(String typed) {
        Optional<PathField> field =
                path.records().flatMap(shape -> PathField.named(typed, PathField.ofAnyFormat(shape)));
        Optional<Slot.Bit> bit = path.number().stream()
                .flatMap(slot -> slot.bits().stream())
                .filter(known -> path.bit() == null && Spelling.same(typed, known.name()))
                .findFirst();
        if (field.isPresent() && path.isArray()) {
            throw error(path + " is an array, so say which of its records; did you mean " + path.then(field.get())
                    + rest() + "?");
        }
        if (field.isEmpty() && bit.isEmpty()) {
            throw error(path + " has no " + Escapes.quoted(typed) + suggestion(typed));
        }
        path = field.isPresent() ? path.then(field.get()) : path.withBit(bit.get());
    }

    /** A field of the same record is nearest. Failing that, it may be one deeper down whose way was left out. */
    private String suggestion(String typed) {
        List<ValuePath> parts = PathCatalogue.parts(path);
        for (List<ValuePath> candidates : List.of(parts, PathCatalogue.below(path))) {
            List<String> names = candidates.stream().map(PathParser::lastName).toList();
            Optional<String> name = Spelling.nearest(typed, names);
            if (name.isPresent()) {
                return nearest(List.of(candidates.get(names.indexOf(name.get()))));
            }
        }
        List<String> names = new ArrayList<>(path.steps().isEmpty() ? otherNames : List.of());
        names.removeIf(name -> !name.contains("."));
        Optional<String> other = Spelling.nearest(text, names);
        if (other.isPresent()) {
            return "; did you mean " + other.get() + "?";
        }
        names.replaceAll(name -> name.substring(name.indexOf('.') + 1));
        parts.stream()
                .map(PathParser::lastName)
                .filter(name -> !names.contains(name))
                .forEach(names::add);
        return names.isEmpty() ? ", since it is a single value" : "; it has " + String.join(", ", names);
    }

    private static String lastName(ValuePath candidate) {
        Slot.Bit bit = candidate.bit();
        return bit != null ? bit.name() : candidate.last().field().name();
    }

    private String nearest(List<ValuePath> candidates) {
        return candidates.isEmpty() ? "" : "; did you mean " + candidates.get(0) + rest() + "?";
    }

    private String rest() {
        return Escapes.shortened(text.substring(position));
    }

    private InvalidValueException error(String problem) {
        return new InvalidValueException("there is no field " + Escapes.quoted(text) + ": " + problem);
    }
}
