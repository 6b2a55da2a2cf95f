package dev.fontmend.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import dev.fontmend.codegen.model.MemberModel;
import dev.fontmend.codegen.model.RecordModel;
import dev.fontmend.codegen.model.RecordTableModel;
import java.util.ArrayList;
import java.util.List;

/**
 * The methods through which one member of a record is read and replaced. Their code reads a variable {@code struct}.
 */
final class MemberAccessors {
    /** For one that changes the record, {@code body} is the call that turns the old struct into the new. */
    record Accessor(MethodSpec signature, CodeBlock body, boolean changes) {}

    private static final ClassName BIT_SETS = Names.runtime("BitSets");

    private final RecordTableModel table;
    private final MemberModel member;
    private final ClassName outer;
    private final String name;

    MemberAccessors(RecordTableModel table, MemberModel member) {
        this.table = table;
        this.member = member;
        this.outer = Names.type(table);
        this.name = member.name();
    }

    /** The members that Java shows. */
    static List<MemberModel> visible(RecordModel record) {
        return record.members.stream()
                .filter(member -> !record.isLayout(member))
                .toList();
    }

    /** Those of them that can be given another value. */
    static List<MemberModel> writable(RecordModel record) {
        return visible(record).stream()
                .filter(member ->
                        !member.required && !record.isSelector(member) && member.kind != MemberModel.Kind.KEPT)
                .toList();
    }

    List<Accessor> all(boolean writable) {
        List<Accessor> accessors = new ArrayList<>(List.of(getter()));
        if (writable) {
            accessors.add(new Accessor(
                    MethodSpec.methodBuilder(Names.wither(member.field))
                            .addJavadoc(
                                    "A copy with $L {@link #$L()}.\n\n", member.isArray() ? "other" : "another", name)
                            .addJavadoc("@throws $T if the value does not fit\n", Names.error("InvalidValueException"))
                            .addParameter(type(), "value")
                            .build(),
                    replacing("value"),
                    true));
            if (member.optional || (member.hasNone && member.isNumber())) {
                accessors.add(new Accessor(
                        MethodSpec.methodBuilder("without" + Names.capitalised(name))
                                .addJavadoc("A copy that has no {@link #$L()}.\n", name)
                                .build(),
                        CodeBlock.of(".without($S)", name),
                        true));
            }
        }
        if (member.field.enumName != null && member.isNumber()) {
            bits(outer.nestedClass(member.field.enumName), writable, accessors);
        }
        return accessors;
    }

    TypeName type() {
        if (member.isBytes()) {
            return TypeName.get(byte[].class);
        }
        TypeName one = member.element != null ? outer.nestedClass(member.element) : Types.of(member.field.storage);
        return member.isArray() ? Types.listOf(one) : one;
    }

    /** The call on a struct that gives this member the value of a variable. */
    CodeBlock replacing(String variable) {
        if (member.isNumber() || member.isBytes()) {
            return CodeBlock.of(".with($S, $L)", name, variable);
        }
        CodeBlock element = member.element == null
                ? CodeBlock.of("blank.with($S, item)", name)
                : CodeBlock.of(table.record(member.element).isChoice ? "structOf(item)" : "item.struct");
        CodeBlock items = member.isArray() ? CodeBlock.of(variable) : CodeBlock.of("$T.of($L)", List.class, variable);
        return CodeBlock.of(".withList($S, $L, (blank, item) -> $L)", name, items, element);
    }

    private Accessor getter() {
        MethodSpec.Builder method = MethodSpec.methodBuilder(name).addJavadoc(Names.javadoc(member.field.description));
        if (!member.mayBeAbsent()) {
            return new Accessor(method.returns(type()).build(), read(), false);
        }
        method.addJavadoc(member.since == 0 ? "Empty if it has none.\n" : "Empty in a table of an earlier version.\n");
        return new Accessor(
                method.returns(Types.optionalOf(type())).build(),
                CodeBlock.of("struct.has($1S) ? $2T.of($3L) : $2T.empty()", name, Types.optionalClass(type()), read()),
                false);
    }

    private CodeBlock read() {
        String reader =
                switch (member.field.storage) {
                    case UINT32, COLOUR -> "number";
                    case F2DOT14, FIXED -> "fixed";
                    case TAG -> "tag";
                    default -> member.isBytes() ? "bytes" : "integer";
                };
        if (member.element != null) {
            CodeBlock list = table.record(member.element).isChoice
                    ? CodeBlock.of("struct.list($S, $T::to$L)", name, outer, member.element)
                    : CodeBlock.of("struct.list($S, $T::new)", name, outer.nestedClass(member.element));
            return member.isArray() ? list : CodeBlock.of("$L.get(0)", list);
        }
        return member.isArray()
                ? CodeBlock.of("struct.list($1S, item -> item.$2L($1S))", name, reader)
                : CodeBlock.of("struct.$L($S)", reader, name);
    }

    private void bits(ClassName bits, boolean writable, List<Accessor> accessors) {
        BitMethods methods = new BitMethods(member.field, bits);
        CodeBlock old = CodeBlock.of("struct.bits($S)", name);
        accessors.add(new Accessor(methods.has().build(), CodeBlock.of("$L.testBit(bit.bit())", old), false));
        accessors.add(new Accessor(methods.set().build(), methods.toSet(old), false));
        if (writable) {
            accessors.add(new Accessor(
                    methods.with().build(),
                    CodeBlock.of(".with($S, $T.with($L, bit.bit(), set))", name, BIT_SETS, old),
                    true));
            accessors.add(new Accessor(
                    methods.withSet().build(), CodeBlock.of(".with($S, $L)", name, methods.replaced(old)), true));
        }
    }
}
