package dev.fontmend.internal.editing.assign;

import dev.fontmend.Face;
import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.engine.OwnFields;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.internal.value.FieldParser;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Text with placeholders, {@code {NAME|FILTER|...}}, which are filled in from a face. */
public final class TemplateText {
    private static final String FILE = "file";
    private static final String EVERY_NAME = "name.*";

    /** More than any name can hold. Filters that replace one another's results would grow without end. */
    private static final int MAX_LENGTH = 1 << 20;

    /**
     * What stands between one pair of braces.
     *
     * @param target null for the file's name
     * @param isOwn whether each record or name that is assigned has its own value for it
     */
    private record Placeholder(@Nullable Target target, boolean isOwn, boolean isNegated, List<Filter> filters) {}

    private final String source;

    /** The text before each placeholder, and that after the last. */
    private final List<String> literals = new ArrayList<>();

    private final List<Placeholder> placeholders = new ArrayList<>();
    private final @Nullable Target assigned;
    private int position;

    public TemplateText(String source) {
        this(source, null);
    }

    /** Where all names are assigned, {@code {name.*}} is the text of each. For a path, {@code {.NAME}} is a field of its record. */
    public TemplateText(String source, @Nullable Target assigned) {
        this.source = source;
        this.assigned = assigned;
        literals.add(upTo("{}"));
        while (position < source.length()) {
            if (source.charAt(position++) == '}') {
                throw new InvalidValueException(
                        Escapes.quoted(source) + " has a } that closes nothing; write \\} for the sign itself");
            }
            placeholders.add(placeholder());
            literals.add(upTo("{}"));
        }
    }

    /** Reads up to one of these signs, or to the end. */
    private String upTo(String signs) {
        StringBuilder text = new StringBuilder();
        while (position < source.length() && signs.indexOf(source.charAt(position)) < 0) {
            if (source.charAt(position) == '\\'
                    && (++position == source.length() || Character.isLetterOrDigit(source.charAt(position)))) {
                throw new InvalidValueException(Escapes.quoted(source)
                        + " has a backslash before no sign such as { or :; write \\\\ for the backslash itself");
            }
            text.append(source.charAt(position++));
        }
        return text.toString();
    }

    private Placeholder placeholder() {
        String name = Scalars.trim(upTo("{}|"));
        List<Filter> filters = new ArrayList<>();
        while (skip('|')) {
            List<String> parts = new ArrayList<>();
            do {
                parts.add(upTo("{}|:"));
            } while (skip(':'));
            if (!source.startsWith("{", position)) {
                filters.add(Filter.of(parts));
            }
        }
        if (!skip('}')) {
            throw new InvalidValueException(Escapes.quoted(source)
                    + (position < source.length() ? " has a { inside braces" : " has a { that is never closed")
                    + "; write \\{ for the sign itself");
        }
        boolean isNegated = name.startsWith("-");
        String unsigned = isNegated ? name.substring(1) : name;
        Target target = target(unsigned);
        if (isNegated && (target == null || !target.isNumber())) {
            throw new InvalidValueException("{" + Escapes.controls(name) + "} negates what is not a number");
        }
        return new Placeholder(target, unsigned.startsWith(".") || isEveryName(target), isNegated, filters);
    }

    private @Nullable Target target(String name) {
        if (Spelling.same(name, FILE)) {
            return null;
        }
        if (name.startsWith(".")) {
            return Optional.ofNullable(assigned)
                    .flatMap(path -> path.ownField(name.substring(1)))
                    .orElseThrow(() -> new InvalidValueException("{" + Escapes.controls(name)
                            + "} is a field of the same record, so it can be used only in an assignment to a path"));
        }
        Target target = Registry.resolve(name, List.of("{" + FILE + "}"));
        if (!isEveryName(target)) {
            return target;
        }
        if (assigned == null || !isEveryName(assigned)) {
            throw new InvalidValueException("{" + target.label() + "} is many names; write one ID");
        }
        if (!target.label().equals(assigned.label()) && !target.label().equals(EVERY_NAME)) {
            throw new InvalidValueException("{" + target.label() + "} is many names; write one ID, or {" + EVERY_NAME
                    + "} for the text of each");
        }
        return target;
    }

    private static boolean isEveryName(@Nullable Target target) {
        return target != null && target.isEveryName();
    }

    boolean usesEachName() {
        return placeholders.stream().anyMatch(each -> isEveryName(each.target));
    }

    private boolean skip(char sign) {
        boolean found = position < source.length() && source.charAt(position) == sign;
        position += found ? 1 : 0;
        return found;
    }

    public boolean isLiteral() {
        return placeholders.isEmpty();
    }

    String literal() {
        return literals.get(0);
    }

    /** Whether it was written with an empty result in mind. */
    boolean mayBeEmpty() {
        return placeholders.stream().allMatch(each -> each.filters.contains(new Filter(Filter.Kind.OR, "", "")));
    }

    public String fill(Face face, UnaryOperator<String> eachValue) {
        return fill(face, OwnFields.NONE, eachValue);
    }

    String fill(Face face, OwnFields own, UnaryOperator<String> eachValue) {
        StringBuilder text = new StringBuilder(literals.get(0));
        for (int i = 0; i < placeholders.size(); i++) {
            text.append(eachValue.apply(valueOf(placeholders.get(i), face, own)))
                    .append(literals.get(i + 1));
            requireRoom(text.length());
        }
        return text.toString();
    }

    private static String valueOf(Placeholder placeholder, Face face, OwnFields own) {
        Target target = placeholder.target;
        Optional<String> value = target == null
                ? face.file().map(TemplateText::stem)
                : placeholder.isOwn ? own.text(target) : target.text(face);
        if (placeholder.isNegated) {
            value = value.map(number -> FieldParser.decimal(number).negate().toPlainString());
        }
        EditException missing =
                target == null ? new EditException("the font came from no file, so it has no {file}") : lacks(target);
        for (Filter filter : placeholder.filters) {
            requireRoom((long) value.orElse("").length()
                    * filter.replacement().length()
                    / Math.max(1, filter.text().length()));
            Optional<String> filtered = filter.apply(value);
            if (value.isPresent() && filtered.isEmpty()) {
                missing = new EditException(Escapes.quoted(value.get()) + " has nothing after "
                        + Escapes.quoted(filter.text()) + ", which is not in it");
            }
            value = filtered;
        }
        if (value.isEmpty()) {
            throw missing;
        }
        return value.get();
    }

    private static void requireRoom(long length) {
        if (length > MAX_LENGTH) {
            throw new EditException("the text could grow past " + MAX_LENGTH + " characters");
        }
    }

    static EditException lacks(Target target) {
        return new EditException("the font has no " + target.label());
    }

    private static String stem(String path) {
        String name = new File(path).getName();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    @Override
    public String toString() {
        return source;
    }
}
