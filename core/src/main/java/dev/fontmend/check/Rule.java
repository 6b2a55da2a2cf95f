package dev.fontmend.check;

import static java.util.Objects.requireNonNull;

import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.Field;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One thing that a {@link Checker} looks for. A rule of your own joins the built-in ones through {@link Checker#with}.
 *
 * <pre>{@code
 * Rule vendor = Rule.withFix("acme-vendor", Severity.ERROR, "The vendor is not ACME", font -> {
 *     if (!Property.named("achVendID").having("ACME").test(font.face())) {
 *         font.fix("OS/2.achVendID", "the vendor is not ACME", Assignments.of("achVendID=ACME"));
 *     }
 * });
 * }</pre>
 */
public final class Rule {
    /** Whether {@link Checker#fix} mends a rule's findings. */
    enum Mending {
        BY_FIX,
        BY_HAND
    }

    /** Its finding comes from {@link Finding#unreadable}, since there is no face to test. */
    static final Rule UNREADABLE = new Rule(
            "unreadable", Severity.ERROR, Mending.BY_HAND, "A file cannot be read as a font", null, Subjects.NONE);

    /** Null for a rule that looks at no single face. */
    final @Nullable Consumer<Inspection> test;

    /** What the test reads; null if it does not say, so that it runs after every edit. */
    final @Nullable Subjects subjects;

    private final String name;
    private final Severity severity;
    private final Mending mending;
    private final String description;

    private Rule(
            String name,
            Severity severity,
            Mending mending,
            String description,
            @Nullable Consumer<Inspection> test,
            @Nullable Subjects subjects) {
        this.name = name;
        this.severity = requireNonNull(severity);
        this.mending = mending;
        this.description = requireNonNull(description);
        this.test = test;
        this.subjects = subjects;
    }

    Rule(Enum<?> constant, Severity severity, Mending mending, String description, Subjects subjects) {
        this(
                Spelling.ofConstant(constant),
                severity,
                mending,
                description,
                constant instanceof FaceRule test ? test : null,
                subjects);
    }

    /**
     * A rule whose findings are left to a person. The test may run on several threads at once, and more than once for a
     * face.
     *
     * @param name words of lower-case letters and digits, joined by hyphens
     * @throws InvalidValueException for any other name
     */
    public static Rule of(String name, Severity severity, String description, Consumer<Inspection> test) {
        return new Rule(requireName(name), severity, Mending.BY_HAND, description, requireNonNull(test), null);
    }

    /** As {@link #of}, for a test that may also call {@link Inspection#fix}. */
    public static Rule withFix(String name, Severity severity, String description, Consumer<Inspection> test) {
        return new Rule(requireName(name), severity, Mending.BY_FIX, description, requireNonNull(test), null);
    }

    /**
     * A copy that declares everything that its test reads, so that it runs after an edit only if one of those things
     * has changed. A rule that declares nothing runs after every edit.
     *
     * @param fields the single fields that the test reads
     * @param tables the tags of the tables that it reads in any other way, such as {@code name}
     */
    public Rule reading(Collection<Field> fields, Collection<String> tables) {
        return new Rule(
                name,
                severity,
                mending,
                description,
                test,
                Subjects.reads(fields.toArray(new Field[0])).and(tables.toArray(new String[0])));
    }

    private static String requireName(String name) {
        if (!name.matches("[a-z0-9]+(-[a-z0-9]+)*")) {
            throw new InvalidValueException(Escapes.quoted(name)
                    + " cannot name a rule; use lower-case letters and digits, with hyphens between words");
        }
        return name;
    }

    /** Only these are known to the command line. */
    boolean isBuiltIn() {
        return test == null || test instanceof FaceRule;
    }

    /** The name, such as {@code table-checksum}. It stays the same in later releases. */
    public String name() {
        return name;
    }

    /** The severity of its findings. */
    public Severity severity() {
        return severity;
    }

    /** Whether {@link Checker#fix} can mend at least some of its findings. */
    public boolean hasFix() {
        return mending == Mending.BY_FIX;
    }

    /** Whether it compares the faces of a family, rather than looking at one. */
    public boolean isAboutFamily() {
        return test == null && !name.equals(UNREADABLE.name);
    }

    /** A heading of a few plain words. For a rule of your own, this is its description. */
    public String title() {
        return text().title();
    }

    /**
     * A few plain sentences on what it finds, who suffers and what to do. For a rule of your own, this is its
     * description.
     */
    public String explanation() {
        return text().explanation();
    }

    /** Who suffers from what it finds: everyone, where that is not known. */
    public Set<Audience> affects() {
        return text().affects();
    }

    private RuleText text() {
        RuleText builtIn = isBuiltIn() ? RuleText.BUILT_IN.get(name) : null;
        return builtIn != null
                ? builtIn
                : new RuleText(description, Collections.unmodifiableSet(EnumSet.allOf(Audience.class)), description);
    }

    /** What it looks for, in the terms of the specification. */
    public String description() {
        return description;
    }

    @Override
    public String toString() {
        return name;
    }
}
