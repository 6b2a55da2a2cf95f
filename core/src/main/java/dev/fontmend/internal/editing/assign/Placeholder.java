package dev.fontmend.internal.editing.assign;

import static java.util.Objects.requireNonNull;

import dev.fontmend.error.EditException;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.TemplateText.Scope;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What stands between one pair of braces: {@code NAME|FILTER|...}.
 *
 * @param source gives the value before any filter, and throws an {@link EditException} if it is missing
 * @param target null for a variable, and for the file's name
 */
record Placeholder(
        Function<Sources, String> source,
        Needs needs,
        @Nullable Target target,
        List<Filter> filters) {
    static final String FILE = "file";

    /** What must be known to fill it in. Each includes those before it. */
    enum Needs {
        NOTHING,
        FILE,
        /** A step's {@code let} values, which have not been worked out yet. */
        STEP,
        FONT
    }

    static Placeholder of(String written, List<String> writtenFilters, Scope scope) {
        List<Filter> filters = writtenFilters.stream()
                .map(filter -> Filter.of(filter, scope.inner()))
                .toList();
        String signed = Scalars.trim(written);
        boolean isNegated = signed.startsWith("-");
        Placeholder plain = named(isNegated ? signed.substring(1) : signed, filters, scope);
        if (!isNegated) {
            return plain;
        }
        if (plain.target == null ? plain.needs == Needs.FILE : !plain.target.isNumber()) {
            throw new InvalidValueException("{" + Escapes.controls(signed) + "} negates what is not a number");
        }
        return new Placeholder(
                plain.source.andThen(text -> Filter.number(text).negate().toPlainString()),
                plain.needs,
                plain.target,
                filters);
    }

    private static Placeholder named(String name, List<Filter> filters, Scope scope) {
        if (Spelling.same(name, FILE)) {
            return new Placeholder(Placeholder::stemOfFile, Needs.FILE, null, filters);
        }
        if (name.startsWith("$")) {
            Variables.Variable variable = scope.variables().named(name.substring(1));
            return new Placeholder(
                    sources -> variable.text().get(), variable.isKnown() ? Needs.NOTHING : Needs.STEP, null, filters);
        }
        Target assigned = scope.assigned();
        Target target =
                name.startsWith(".") ? ownField(name, assigned) : Registry.resolve(name, List.of("{" + FILE + "}"));
        boolean isSeveral = target.severalNames().isPresent();
        if (isSeveral && (assigned == null || assigned.severalNames().isEmpty())) {
            throw new InvalidValueException("{" + Escapes.controls(name) + "} is many names; write one ID");
        }
        boolean isOwn = name.startsWith(".") || isSeveral;
        return new Placeholder(
                sources -> (isOwn ? sources.own().text(target) : target.text(requireNonNull(sources.face())))
                        .orElseThrow(() -> new EditException("the font has no " + Escapes.controls(name))),
                Needs.FONT,
                target,
                filters);
    }

    private static Target ownField(String name, @Nullable Target assigned) {
        return Optional.ofNullable(assigned)
                .flatMap(Target::asPath)
                .map(path -> path.ownField(name.substring(1)))
                .orElseThrow(() -> new InvalidValueException("{" + Escapes.controls(name)
                        + "} is a field of the same record, so it can be used only in an assignment to a path"));
    }

    private static String stemOfFile(Sources sources) {
        String path = sources.file();
        if (path == null) {
            throw new EditException("the font came from no file, so it has no {file}");
        }
        String name = new File(path).getName();
        int dot = name.lastIndexOf('.');
        return dot > 0 ? name.substring(0, dot) : name;
    }

    /** Throws an {@link EditException} if the value is missing at some stage, and no {@code or} comes after that. */
    String text(Sources sources) {
        String value = "";
        EditException missing = null;
        try {
            value = source.apply(sources);
        } catch (EditException e) {
            missing = e;
        }
        for (Filter filter : filters) {
            try {
                if (missing == null || filter.kind() == Filter.Kind.OR) {
                    value = filter.apply(missing == null ? value : "", sources);
                    missing = null;
                }
            } catch (EditException e) {
                missing = e;
            }
        }
        if (missing != null) {
            throw missing;
        }
        return value;
    }

    /** This one, and those in its filters. */
    Stream<Placeholder> withInner() {
        return Stream.concat(
                Stream.of(this),
                filters.stream().flatMap(filter -> filter.arguments().stream()).flatMap(TemplateText::placeholders));
    }

    boolean mayBeEmpty() {
        return filters.stream()
                .filter(filter -> filter.kind() == Filter.Kind.OR)
                .map(or -> or.arguments().get(0))
                .anyMatch(fallback -> fallback.outline("").isEmpty() && fallback.mayBeEmpty());
    }
}
