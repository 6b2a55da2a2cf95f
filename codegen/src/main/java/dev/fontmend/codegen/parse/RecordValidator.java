package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.Line;
import dev.fontmend.codegen.model.MemberModel;
import dev.fontmend.codegen.model.MemberModel.Kind;
import dev.fontmend.codegen.model.RecordModel;
import dev.fontmend.codegen.model.RecordTableModel;
import dev.fontmend.codegen.model.Storage;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Refuses every arrangement of records that the library could not both find and write again. */
final class RecordValidator {
    private static final Set<Storage> UNSIGNED = Set.of(Storage.UINT8, Storage.UINT16, Storage.UINT24, Storage.UINT32);

    /** A record, and the member of it that is being looked at. */
    private record Level(RecordModel record, MemberModel member) {
        Optional<MemberModel> earlier(String name) {
            return record.member(name).filter(found -> record.members.indexOf(found) < record.members.indexOf(member));
        }
    }

    private final RecordTableModel table;
    private final RecordModel header;
    private final Set<RecordModel> used = new HashSet<>();

    /** The innermost comes first. */
    private final Deque<Level> levels = new ArrayDeque<>();

    RecordValidator(RecordTableModel table) {
        this.table = table;
        this.header = table.header;
    }

    void validate() {
        header.line.require(!table.exported || !table.readOnly, "a table that is 'read-only' cannot be 'exported'");
        validateVersions();
        validateRecord(header);
        for (RecordModel record : table.records.values()) {
            record.line.require(used.contains(record), "no array holds " + record.className);
        }
    }

    /** What the other tables that a table names must be like. */
    static void validateLinks(RecordTableModel table, List<RecordTableModel> all) {
        for (MemberModel member : table.members()) {
            List<String> path = member.mirroredBy.isEmpty() ? member.parallels : member.mirroredBy;
            if (path.isEmpty()) {
                continue;
            }
            String wanted = member.defaultsTo;
            boolean isFound = Stream.concat(Stream.of(table.header), table.records.values().stream())
                            .anyMatch(record -> member.mirroredBy.isEmpty() && leadsToKeys(table, record, path, wanted))
                    || all.stream()
                            .anyMatch(other -> other.tag.strip().equals(path.get(0))
                                    && leadsToKeys(other, other.header, path.subList(1, path.size()), wanted));
            member.field.line.require(
                    isFound,
                    String.join(".", path) + " is no array whose records have a key"
                            + (wanted == null ? "" : " and the number " + wanted));
        }
    }

    /** If a number is named, the records must have that too. */
    private static boolean leadsToKeys(
            RecordTableModel table, RecordModel record, List<String> path, @Nullable String number) {
        MemberModel member = path.isEmpty() ? null : record.member(path.get(0)).orElse(null);
        if (member == null || path.size() == 1) {
            return member != null
                    && member.isArray()
                    && hasKey(table, member)
                    && (number == null || hasNumber(table, member, number));
        }
        return member.kind == Kind.RECORD
                && member.element != null
                && leadsToKeys(table, table.record(member.element), path.subList(1, path.size()), number);
    }

    private static boolean hasNumber(RecordTableModel table, MemberModel array, String name) {
        return array.element != null
                && table.record(array.element)
                        .member(name)
                        .filter(MemberModel::isNumber)
                        .isPresent();
    }

    private static boolean hasKey(RecordTableModel table, MemberModel array) {
        return array.element == null
                ? array.isKey
                : table.record(array.element).members.stream().anyMatch(field -> field.isNumber() && field.isKey);
    }

    private void validateVersions() {
        boolean hasVersion = false;
        for (MemberModel member : header.members) {
            Line line = member.field.line;
            line.require(
                    !member.isNumber() || !(member.optional || member.holdsSize),
                    "a header has no stated size; give the field a 'since'");
            line.require(member.since == 0 || hasVersion, "'since' needs an earlier 'selects-version' field");
            hasVersion |= member.field.selectsVersion;
        }
    }

    private void validateRecord(RecordModel record) {
        used.add(record);
        record.line.require(
                record.isChoice ? !record.formats.isEmpty() : !record.members.isEmpty(),
                record.className + " is empty");
        record.line.require(
                record.members.stream()
                                .filter(field -> field.isNumber() && field.isKey)
                                .count()
                        <= 1,
                record.className + " has two keys");
        MemberModel before = null;
        for (MemberModel member : record.members) {
            Line line = member.field.line;
            boolean takesRoom = member.at == null;
            line.require(
                    before == null || !takesRoom || !before.isNumber() || !before.optional || member.optional,
                    "optional fields come last");
            line.require(
                    before == null || !takesRoom || !before.takesTheRest(), "nothing can follow an array counted by *");
            line.require(
                    record.equals(header) || (member.since == 0 && !member.required && !member.field.selectsVersion),
                    "'since', 'requires' and 'selects-version' belong to fields of the header");
            line.require(
                    (member.field.enumName == null) == member.field.bits.isEmpty(),
                    "an enum needs bits, and bits an enum");
            levels.push(new Level(record, member));
            validateIndex(member, line);
            if (!member.isNumber()) {
                validatePlace(record, member, line);
                validateContent(member, line);
            }
            levels.pop();
            before = takesRoom ? member : before;
        }
        record.formats.forEach(this::validateRecord);
    }

    private void validateIndex(MemberModel member, Line line) {
        for (int i = 0; i < member.indexes.size(); i++) {
            String name = member.indexes.get(i);
            Kind wanted = i == 0 ? Kind.ARRAY : Kind.NUMBER;
            line.require(
                    levels.stream()
                            .flatMap(level -> level.record.member(name).stream())
                            .findFirst()
                            .filter(found -> found.kind == wanted)
                            .isPresent(),
                    "'" + name + "' is no " + (i == 0 ? "array" : "field") + " of this record or of one around it");
        }
    }

    private void validatePlace(RecordModel record, MemberModel member, Line line) {
        Level own = new Level(record, member);
        Stream.concat(Stream.of(member.size, member.at, member.distinct), member.search.stream())
                .forEach(name -> requireNumber(List.of(own), member, name));
        requireNumber(List.copyOf(levels), member, member.count);
        for (String base : new String[] {member.atBase, member.offsetsBase}) {
            line.require(
                    base == null || levels.stream().anyMatch(level -> level.record.className.equals(base)),
                    "'" + base + "' is neither this record nor one that is always around it");
        }
        line.require(member.at != null || member.kind != Kind.KEPT, "bytes of no stated length need 'at'");
        line.require(member.at != null || !member.optional, "only what lies 'at' an offset can be optional");
        line.require(member.size == null || member.offsets == null, "an array has 'size' or 'offsets', not both");
        line.require(member.distinct == null || member.offsets != null, "'distinct' needs 'offsets'");
        line.require(!member.wholeTable || record.equals(header), "'whole-table' belongs to an array of the header");
    }

    private void validateContent(MemberModel member, Line line) {
        RecordModel element = member.element == null ? null : table.records.get(member.element);
        if (element == null || element.choice != null) {
            line.require(member.element == null, "unknown type '" + member.element + "'");
            line.require(member.size == null && member.offsets == null, "'size' and 'offsets' are for records");
            line.require(!member.sorted || member.isKey, "a sorted array of numbers is its own 'key'");
            line.require(
                    member.includes.stream().allMatch(values -> values.size() == 1), "'includes' takes one number");
            return;
        }
        line.require(
                levels.stream().noneMatch(level -> level.record.equals(element) || element.equals(level.record.choice)),
                element.className + " cannot hold itself");
        validateRecord(element);
        boolean isPointedTo = member.offsets != null || (member.kind == Kind.RECORD && member.at != null);
        line.require(
                !element.isChoice || isPointedTo || member.size != null,
                element.className + " may have an unknown format, and so needs 'offsets' or 'size'");
        for (RecordModel shape : element.isChoice ? element.formats : List.of(element)) {
            boolean hasSize = member.size != null || shape.members.stream().anyMatch(field -> field.holdsSize);
            line.require(
                    hasSize || shape.members.stream().noneMatch(field -> field.isNumber() && field.optional),
                    element.className + " has an optional field, and so needs 'size'");
            line.require(
                    hasSize || shape.members.stream().noneMatch(MemberModel::takesTheRest),
                    element.className + " has an array counted by *, and so needs 'size'");
        }
        line.require(
                !member.takesTheRest() || member.size != null || member.offsets != null || isFlat(element),
                "records that are counted by * have only numbers, or a 'size'");
        line.require(!member.sorted || hasKey(table, member), "the records of a sorted array need a 'key'");
        for (List<Long> values : member.includes) {
            line.require(
                    values.size() <= element.members.size() && isFlat(element),
                    "'includes' gives the first fields of a record that has only numbers");
        }
    }

    private static boolean isFlat(RecordModel record) {
        return !record.isChoice && record.members.stream().allMatch(field -> field.isNumber() && !field.holdsSize);
    }

    /** The nearest record that has a member of this name must have it earlier, as a number that is always there. */
    private static void requireNumber(List<Level> scopes, MemberModel user, @Nullable String name) {
        if (name == null) {
            return;
        }
        Level holder = scopes.stream()
                .filter(level -> level.record.member(name).isPresent())
                .findFirst()
                .orElse(scopes.get(0));
        MemberModel field = holder.earlier(name)
                .filter(found -> found.isNumber() && UNSIGNED.contains(found.field.storage))
                .filter(found -> !found.optional && !found.hasNone)
                .orElseThrow(() -> user.field.line.error("'" + name + "' is no earlier unsigned field"));
        holder.member.since = Math.max(holder.member.since, field.since);
    }
}
