package dev.fontmend.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.FieldSpec;
import com.palantir.javapoet.TypeSpec;
import dev.fontmend.codegen.model.BitModel;
import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.MemberModel;
import dev.fontmend.codegen.model.RecordModel;
import dev.fontmend.codegen.model.RecordTableModel;
import dev.fontmend.codegen.model.Storage;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The description by which the library reads, writes, shows and edits a table of records. Each has its own class. */
final class ShapeEmitter {
    /** A chain of calls that configure a member. */
    private record Calls(CodeBlock.Builder code) {
        Calls flag(boolean holds, String method) {
            return holds ? call(method, "") : this;
        }

        Calls text(@Nullable String text, String method) {
            return text == null ? this : call(method, "$S", text);
        }

        Calls texts(List<String> texts, String method) {
            return texts.isEmpty()
                    ? this
                    : call(
                            method,
                            "$L",
                            texts.stream().map(text -> CodeBlock.of("$S", text)).collect(CodeBlock.joining(", ")));
        }

        Calls call(String method, String format, @Nullable Object... arguments) {
            code.add("\n.$L($L)", method, CodeBlock.of(format, arguments));
            return this;
        }
    }

    private final RecordTableModel table;
    private final Map<RecordModel, FieldSpec> shapes = new LinkedHashMap<>();

    private ShapeEmitter(RecordTableModel table) {
        this.table = table;
    }

    /** A constant for each record, after those that it refers to. */
    static TypeSpec of(RecordTableModel table) {
        ShapeEmitter emitter = new ShapeEmitter(table);
        emitter.declare(table.header);
        return Types.holder(holder(table))
                .addJavadoc("What spec-tables declares of {@code $L}.\n", table.tag)
                .addFields(emitter.shapes.values())
                .build();
    }

    static ClassName holder(RecordTableModel table) {
        return ClassName.get(Names.packageOf(false) + ".shapes", table.header.className + "Shapes");
    }

    static CodeBlock constant(RecordTableModel table, RecordModel record) {
        return CodeBlock.of("$T.$L", holder(table), Names.constant(record.className));
    }

    private String declare(RecordModel record) {
        String constant = Names.constant(record.className);
        if (!shapes.containsKey(record)) {
            CodeBlock.Builder code = CodeBlock.builder()
                    .add(
                            "new $T($S, $S, $S$>$>",
                            Names.runtime("Shape"),
                            table.tag,
                            record.className,
                            record.description);
            for (MemberModel member : record.members) {
                code.add(",\n$L", member.isNumber() ? slot(record, member) : run(record, member));
            }
            Calls calls = new Calls(code.add(")")).flag(table.readOnly && record.equals(table.header), "readOnly");
            if (record.since > 0) {
                calls.call("since", "$L", record.since);
            }
            record.formats.forEach(format -> calls.call("format", "$L", declare(format)));
            shapes.put(
                    record,
                    FieldSpec.builder(Names.runtime("Shape"), constant, Types.CONSTANT)
                            .initializer(code.add("$<$<").build())
                            .build());
        }
        return constant;
    }

    /** What holds for a field, and for each number of an array. */
    private static Calls number(MemberModel member, long initial) {
        FieldModel field = member.field;
        Calls calls = new Calls(CodeBlock.builder()
                .add(
                        "new $T($S, $T.$L, $S)",
                        Names.runtime("Slot"),
                        member.name(),
                        Names.runtime("Scalar"),
                        member.isName ? "NAME" : field.storage,
                        field.description));
        if (member.hasNone || initial != 0) {
            calls.call(member.hasNone ? "none" : "initially", "$L", Names.literal(initial));
        }
        FieldModel.Range range = field.range;
        if (range != null) {
            // A range is in whole units, but 'requires' gives a version as it is stored.
            int shift = member.required && field.storage == Storage.FIXED ? Short.SIZE : 0;
            calls.call("range", "$L, $L", Names.literal(range.min() >> shift), Names.literal(range.max() >> shift));
        }
        for (BitModel bit : field.bits) {
            calls.call("bit", "$L, $S, $L, $S", bit.number, bit.name, bit.since, bit.description);
        }
        if (!member.indexes.isEmpty()) {
            calls.call(
                    "indexes",
                    "$S, $S",
                    member.indexes.get(0),
                    member.indexes.size() > 1 ? member.indexes.get(1) : null);
        }
        return calls.flag(member.isKey, "key")
                .flag(member.rising, "rising")
                .flag(member.isPostScriptName, "postScriptName")
                .flag("font-units".equals(field.unit), "fontUnits");
    }

    private static CodeBlock slot(RecordModel record, MemberModel member) {
        Calls calls = number(member, record.isSelector(member) ? record.number : member.field.defaultValue)
                .flag(record.isLayout(member), "layout")
                .flag(member.required, "required")
                .flag(member.optional, "optional")
                .flag(member.holdsSize, "holdsSize")
                .flag(member.field.selectsVersion, "selectsVersion")
                .text(
                        record.isSelector(member)
                                ? "other fields go with it; assign the whole record, with those"
                                : member.field.lockReason,
                        "locked");
        return since(member, calls);
    }

    private static CodeBlock since(MemberModel member, Calls calls) {
        return (member.since > 0 ? calls.call("since", "$L", member.since) : calls)
                .code()
                .build();
    }

    private CodeBlock run(RecordModel record, MemberModel member) {
        Calls calls = new Calls(CodeBlock.builder()
                .add(
                        "new $1T($2S, $1T.Kind.$3L, $4L, $5S)",
                        Names.runtime("Run"),
                        member.name(),
                        member.kind,
                        element(member),
                        member.field.description));
        if (member.fixedCount != null) {
            calls.call("count", "$L", member.fixedCount);
        }
        if (member.at != null) {
            calls.call("at", "$S, $S", member.at, Objects.requireNonNullElse(member.atBase, table.header.className));
        }
        if (member.offsets != null) {
            calls.call("offsets", "$T.$L, $S", Names.runtime("Scalar"), member.offsets, member.offsetsBase);
        }
        for (List<Long> values : member.includes) {
            calls.call(
                    "includes",
                    "$L",
                    String.join(", ", values.stream().map(Names::literal).toList()));
        }
        return since(
                member,
                calls.text(member.count, "count")
                        .text(member.size, "size")
                        .flag(record.equals(table.header) && followsDistantArray(member), "afterPrevious")
                        .flag(member.nullWhenEmpty, "nullWhenEmpty")
                        .flag(member.optional, "optional")
                        .text(member.distinct, "distinct")
                        .texts(member.search, "search")
                        .flag(member.sorted, "sorted")
                        .flag(member.wholeTable, "wholeTable")
                        .text(member.field.lockReason, member.appendOnly ? "appendOnly" : "locked")
                        .texts(member.parallels, "parallels")
                        .text(member.defaultsTo, "defaultsTo")
                        .texts(member.mirroredBy, "mirroredBy"));
    }

    /** Whether an array of the header has no offset, and comes straight after one that has, as fvar's instances do. */
    private boolean followsDistantArray(MemberModel member) {
        int place = table.header.members.indexOf(member);
        MemberModel before = place == 0 ? null : table.header.members.get(place - 1);
        return member.isArray()
                && member.at == null
                && before != null
                && before.isArray()
                && (before.at != null || followsDistantArray(before));
    }

    private CodeBlock element(MemberModel member) {
        if (member.element != null) {
            return CodeBlock.of("$L", declare(table.record(member.element)));
        }
        return member.isBytes()
                ? CodeBlock.of("null")
                : CodeBlock.of(
                        "new $1T($2S, $3S, $3S, $4L)",
                        Names.runtime("Shape"),
                        table.tag,
                        "",
                        number(member, member.field.defaultValue).code().build());
    }
}
