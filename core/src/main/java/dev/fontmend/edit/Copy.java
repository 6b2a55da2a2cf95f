package dev.fontmend.edit;

import dev.fontmend.Edit;
import dev.fontmend.Edited;
import dev.fontmend.Face;
import dev.fontmend.Value;
import dev.fontmend.error.InvalidValueException;
import dev.fontmend.internal.editing.assign.Operation;
import dev.fontmend.internal.editing.assign.Registry;
import dev.fontmend.internal.editing.engine.Target;
import dev.fontmend.internal.editing.names.NameReferences;
import dev.fontmend.internal.editing.names.NameSet;
import dev.fontmend.internal.editing.names.NameTransfer;
import dev.fontmend.internal.editing.tablecopy.TableCopy;
import dev.fontmend.internal.editing.tablecopy.TableTarget;
import dev.fontmend.internal.text.Escapes;
import dev.fontmend.internal.text.Scalars;
import dev.fontmend.internal.text.Spelling;
import dev.fontmend.table.HeadFields;
import dev.fontmend.table.NameRecord;
import dev.fontmend.table.NameTable;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Gives faces the fields, names, settings or whole tables of another, as {@code fontmend copy} does.
 *
 * <ul>
 *   <li>Font units are scaled to each face's em.
 *   <li>A name comes with all its records, in every language.
 *   <li>A table's name, such as {@code OS/2}, stands for its properties that can be assigned, but not for the em.
 *   <li>{@code table.TAG} is the table's bytes, with the names that it references. One that is made for other glyphs,
 *       another em or other axes, or that breaks what another table needs, fails the face, unless
 *       {@linkplain #forcing forced}.
 * </ul>
 *
 * <pre>{@code
 * Edit edit = Copy.from(original, List.of("verticalMetrics", "name.license", "table.STAT"));
 * }</pre>
 */
public final class Copy implements Edit {
    private final Assignments assignments;

    private final Optional<String> sourceFile;

    private Copy(Assignments assignments, Optional<String> sourceFile) {
        this.sourceFile = sourceFile;
        this.assignments = assignments;
    }

    /**
     * A copy of the named {@linkplain Property#named properties} and {@linkplain PropertyGroup tables}, in this order,
     * but with whole tables last. The source's file is not read again.
     *
     * @throws InvalidValueException if a name is unknown, or the source has no such value
     */
    public static Copy from(Face source, Collection<String> names) {
        if (names.isEmpty()) {
            throw new InvalidValueException("name at least one field, name, setting or table to copy");
        }
        Plan plan = new Plan(source);
        names.forEach(plan::add);
        return new Copy(plan.finished(), source.file());
    }

    /** One that also copies values which the specification forbids, and tables that do not fit. */
    public Copy forcing() {
        return new Copy(assignments.forcing(), sourceFile);
    }

    /** One that first raises OS/2 to the lowest version that has a copied field or bit. */
    public Copy upgrading() {
        return new Copy(assignments.upgrading(), sourceFile);
    }

    @Override
    public List<Path> sources(Collection<Path> fonts) {
        return sourceFile.map(Path::of).stream().toList();
    }

    @Override
    public boolean hasDoubtfulValue() {
        return assignments.hasDoubtfulValue();
    }

    @Override
    public Edited apply(Face face) {
        return assignments.apply(face);
    }

    private static final class Plan {
        private final Face source;
        private final String sourceName;
        private final String reason;
        private final Set<String> tags = new LinkedHashSet<>();
        private Assignments assignments = Assignments.none();

        Plan(Face source) {
            this.source = source;
            this.sourceName = Escapes.controls(source.file().orElse("the source"));
            this.reason = "copied from " + sourceName;
        }

        void add(String name) {
            if (Spelling.same(name, Registry.NAMES)) {
                addNames(NameSet.named("*"));
            } else if (Selection.isTable(name)) {
                Map<Property, Value> values = Selection.of(List.of(name)).assignableValues(source);
                require(!values.isEmpty(), Scalars.trim(name) + " table with values that can be assigned");
                values.keySet().stream()
                        .filter(property -> !property.equals(Property.of(HeadFields.UNITS_PER_EM)))
                        .forEach(property -> add(property.target));
            } else {
                Property.named(name).target.copiedAs(source).forEach(this::add);
            }
        }

        private void add(Target target) {
            Optional<String> tag = target.wholeTable();
            if (tag.isPresent()) {
                require(source.tags().contains(tag.get()), target.label());
                tags.add(tag.get());
            } else if (target.nameRecords().isPresent()) {
                addNames(target);
            } else {
                Optional<Value> value = target.get(source);
                require(value.isPresent(), target.label());
                if (target.asPath().isPresent() && !target.label().equals(target.group())) {
                    target.shownIn(source).forEach(this::add);
                } else {
                    add(target, value.orElseThrow());
                }
            }
        }

        private void add(Target target, Value value) {
            try {
                assignments = assignments.and(target, Operation.copy(target, value, source, reason));
            } catch (InvalidValueException e) {
                throw e.within(target.label() + " of " + sourceName);
            }
        }

        private void addNames(Target target) {
            // The higher IDs belong to the tables that reference them, and come only when they are named.
            Predicate<NameRecord> chosen = target.nameRecords()
                    .orElseThrow()
                    .and(record -> !target.isEveryName() || record.key().nameId() < NameReferences.FIRST_FREE);
            List<NameRecord> records = source.names().orElse(NameTable.empty()).records().stream()
                    .filter(chosen)
                    .toList();
            require(!records.isEmpty(), target.label());
            assignments = assignments.and(target, draft -> NameTransfer.replace(draft, chosen, records, reason));
        }

        private void require(boolean isThere, String what) {
            if (!isThere) {
                throw new InvalidValueException(sourceName + " has no " + what + " to copy");
            }
        }

        Assignments finished() {
            return tags.isEmpty()
                    ? assignments
                    : assignments.and(
                            TableTarget.named(Escapes.bytes(tags.iterator().next())),
                            new TableCopy(source, tags, reason));
        }
    }
}
