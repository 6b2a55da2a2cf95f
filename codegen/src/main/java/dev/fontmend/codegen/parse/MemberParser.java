package dev.fontmend.codegen.parse;

import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.Line;
import dev.fontmend.codegen.model.MemberModel;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Reads the lines below a {@code field} or {@code array} line of a {@code .records} file. */
final class MemberParser {
    private final MemberModel member;

    /** Reads the lines that tables of fields have too. */
    private FieldParser shared;

    MemberParser(MemberModel member) {
        this.member = member;
        this.shared = new FieldParser(member.field, 0);
    }

    void accept(Line line) {
        boolean isKnown = ofAnyMember(line)
                || (member.holdsNumbers() && ofNumbers(line))
                || (member.isNumber() ? ofOneNumber(line) : ofPlace(line))
                || (member.isArray() && ofArray(line));
        line.require(
                isKnown,
                "'" + line.keyword() + "' is not known for " + (member.isArray() ? "this array" : "this field"));
    }

    private boolean ofAnyMember(Line line) {
        switch (line.keyword()) {
            case "optional" -> member.optional = true;
            case "since" -> member.since = line.expect(1).count(0);
            case "locked" -> shared.accept(line);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** Under an array of plain numbers, these lines describe each number. */
    private boolean ofNumbers(Line line) {
        switch (line.keyword()) {
            case "default", "enum", "bit", "range", "unit" -> shared.accept(line);
            case "bits-since" ->
                shared = new FieldParser(member.field, line.expect(1).count(0));
            case "key" -> member.isKey = true;
            case "postscript-name" -> {
                line.require(member.isName, "'postscript-name' belongs to a field of the type name");
                member.isPostScriptName = true;
            }
            case "rising" -> member.rising = true;
            case "indexes" ->
                member.indexes =
                        line.expect(line.arguments().size() == 2 ? 2 : 1).arguments();
            case "none" -> {
                shared.defaultValue(line);
                member.hasNone = true;
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private boolean ofOneNumber(Line line) {
        switch (line.keyword()) {
            case "reserved" -> member.reserved = true;
            case "holds-size" -> member.holdsSize = true;
            case "selects-version" -> shared.accept(line);
            case "requires" -> requires(line);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void requires(Line line) {
        int last = line.arguments().size() == 2 ? 1 : 0;
        line.expect(last + 1);
        line.require(line.number(0) <= line.number(last), "the range runs backwards");
        line.require(member.field.storage.holds(line.number(last)), line.word(last) + " does not fit " + member.name());
        member.field.defaultValue = line.number(0);
        member.required = true;
        member.field.range = new FieldModel.Range(line.number(0), line.number(last));
    }

    private boolean ofPlace(Line line) {
        if (!line.keyword().equals("at")) {
            return false;
        }
        member.at = line.name(0);
        List<String> rest = new ArrayList<>(line.arguments());
        member.nullWhenEmpty = rest.remove("null-when-empty");
        member.atBase = base(line, rest);
        return true;
    }

    /** The class after the first argument and the word {@code from}, if those are there. */
    private static @Nullable String base(Line line, List<String> arguments) {
        boolean isGiven = arguments.size() == 3 && arguments.get(1).equals("from");
        line.require(
                isGiven || arguments.size() == 1,
                "after '" + line.keyword() + " " + line.word(0) + "' comes 'from Class', or nothing");
        return isGiven ? arguments.get(2) : null;
    }

    private boolean ofArray(Line line) {
        switch (line.keyword()) {
            case "size" -> member.size = line.expect(1).name(0);
            case "offsets" -> {
                line.require(line.word(0).matches("uint(16|24|32)"), "an offset is uint16, uint24 or uint32");
                member.offsets = RecordParser.NUMBERS.get(line.word(0));
                member.offsetsBase = base(line, line.arguments());
            }
            case "distinct" -> member.distinct = line.expect(1).name(0);
            case "search" -> member.search = line.expect(3).arguments();
            case "sorted" -> member.sorted = true;
            case "whole-table" -> member.wholeTable = true;
            case "append-only" -> {
                member.appendOnly = true;
                member.field.lockReason = line.description();
            }
            case "includes" ->
                member.includes.add(
                        IntStream.range(0, Math.max(1, line.arguments().size()))
                                .mapToObj(line::number)
                                .toList());
            case "parallels" ->
                member.parallels = List.of(line.expect(1).word(0).split("\\.", -1));
            case "defaults-to" -> {
                line.require(!member.parallels.isEmpty(), "'defaults-to' needs an earlier 'parallels'");
                member.defaultsTo = line.expect(1).name(0);
            }
            case "mirrored-by" -> {
                member.mirroredBy = List.of(line.expect(1).word(0).split("\\.", -1));
                line.require(member.mirroredBy.size() == 2, "write 'mirrored-by TAG.ARRAY'");
            }
            default -> {
                return false;
            }
        }
        return true;
    }
}
