package dev.fontmend.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeSpec;
import dev.fontmend.codegen.model.MemberModel;
import dev.fontmend.codegen.model.RecordModel;
import dev.fontmend.codegen.model.RecordTableModel;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import javax.lang.model.element.Modifier;

/** The classes of a table's records, which nest in the table's own. */
final class RecordEmitter {
    static final ClassName STRUCT = Names.runtime("Struct");

    private final RecordTableModel table;
    private final ClassName outer;

    RecordEmitter(RecordTableModel table) {
        this.table = table;
        this.outer = Names.type(table);
    }

    void addTo(TypeSpec.Builder tableType) {
        for (RecordModel record : table.records.values()) {
            if (record.isChoice) {
                tableType.addTypes(choice(record)).addMethod(viewOf(record));
                if (table.exported) {
                    tableType.addMethod(structOf(record));
                }
            } else {
                tableType.addType(record(record));
            }
        }
    }

    /** The getters and withers of a class; {@code wrap} makes an instance from the code for a changed struct. */
    List<MethodSpec> accessors(RecordModel record, ClassName name, UnaryOperator<CodeBlock> wrap) {
        List<MethodSpec> methods = new ArrayList<>();
        for (MemberModel member : MemberAccessors.visible(record)) {
            boolean inherited = record.isSelector(member)
                    || (record.choice != null && shared(record.choice).contains(member));
            for (MemberAccessors.Accessor accessor : accessorsOf(record, member)) {
                MethodSpec.Builder method = signature(accessor, name);
                if (inherited) {
                    method.addAnnotation(Override.class);
                }
                methods.add(method.addStatement(
                                "return $L",
                                accessor.changes()
                                        ? wrap.apply(CodeBlock.of("struct$L", accessor.body()))
                                        : accessor.body())
                        .build());
            }
        }
        return methods;
    }

    private List<MemberAccessors.Accessor> accessorsOf(RecordModel record, MemberModel member) {
        return new MemberAccessors(table, member)
                .all(table.exported && MemberAccessors.writable(record).contains(member));
    }

    private static MethodSpec.Builder signature(MemberAccessors.Accessor accessor, ClassName owner) {
        MethodSpec.Builder method = accessor.signature().toBuilder().addModifiers(Modifier.PUBLIC);
        return accessor.changes() ? method.returns(owner) : method;
    }

    private TypeSpec record(RecordModel record) {
        ClassName name = outer.nestedClass(record.className);
        TypeSpec.Builder type = view(record, name).addJavadoc(Names.javadoc(record.description));
        if (record.choice != null) {
            type.addJavadoc("Format $L.\n", record.number).addSuperinterface(known(record.choice));
        }
        return (table.exported ? type.addMethod(factory(record, name)) : type).build();
    }

    private TypeSpec.Builder view(RecordModel record, ClassName name) {
        return Types.wrapper(name, STRUCT, "struct", Modifier.PRIVATE)
                .addModifiers(Modifier.STATIC)
                .addMethods(accessors(record, name, struct -> CodeBlock.of("new $T($L)", name, struct)));
    }

    private MethodSpec factory(RecordModel record, ClassName name) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("of")
                .addJavadoc(
                        "A new record.\n\n@throws $T if a value does not fit\n", Names.error("InvalidValueException"))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(name);
        CodeBlock.Builder struct = CodeBlock.builder().add("$T.of($L)", STRUCT, ShapeEmitter.constant(table, record));
        for (MemberModel member : MemberAccessors.writable(record)) {
            if (!member.optional) {
                MemberAccessors accessors = new MemberAccessors(table, member);
                method.addParameter(accessors.type(), member.name());
                struct.add("\n$L", accessors.replacing(member.name()));
            }
        }
        return method.addStatement("return new $T($L)", name, struct.build()).build();
    }

    private ClassName known(RecordModel choice) {
        return outer.nestedClass("Known" + choice.className);
    }

    private ClassName unknown(RecordModel choice) {
        return outer.nestedClass("Unknown" + choice.className);
    }

    /** The members that every format shows, but for the one that selects it. */
    private static List<MemberModel> shared(RecordModel choice) {
        List<MemberModel> shared = new ArrayList<>(MemberAccessors.writable(choice.formats.get(0)));
        choice.formats.forEach(format -> shared.retainAll(MemberAccessors.writable(format)));
        return shared;
    }

    private List<TypeSpec> choice(RecordModel choice) {
        ClassName name = outer.nestedClass(choice.className);
        TypeSpec.Builder known = sealed(known(choice), choice.formats.get(0), shared(choice))
                .addJavadoc("What the known formats of {@link $T} have in common.\n", name)
                .addSuperinterface(name);
        choice.formats.forEach(format -> known.addPermittedSubclass(outer.nestedClass(format.className)));
        return List.of(
                sealed(name, choice, choice.members)
                        .addJavadoc(Names.javadoc(choice.description))
                        .addPermittedSubclass(known(choice))
                        .addPermittedSubclass(unknown(choice))
                        .build(),
                known.build(),
                view(choice, unknown(choice))
                        .addJavadoc("A format that is not known. It keeps its bytes in any list that it is put into.\n")
                        .addSuperinterface(name)
                        .build());
    }

    private TypeSpec.Builder sealed(ClassName name, RecordModel record, List<MemberModel> members) {
        TypeSpec.Builder type = TypeSpec.interfaceBuilder(name).addModifiers(Modifier.PUBLIC, Modifier.SEALED);
        for (MemberModel member : members) {
            for (MemberAccessors.Accessor accessor : accessorsOf(record, member)) {
                type.addMethod(signature(accessor, name)
                        .addModifiers(Modifier.ABSTRACT)
                        .build());
            }
        }
        return type;
    }

    private MethodSpec viewOf(RecordModel choice) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("to" + choice.className)
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(STRUCT, "struct")
                .returns(outer.nestedClass(choice.className))
                .addCode(
                        "return switch (struct.integer($S)) {\n$>",
                        choice.members.get(0).name());
        for (RecordModel format : choice.formats) {
            method.addStatement("case $L -> new $T(struct)", format.number, outer.nestedClass(format.className));
        }
        return method.addStatement("default -> new $T(struct)", unknown(choice))
                .addCode("$<};\n")
                .build();
    }

    private MethodSpec structOf(RecordModel choice) {
        MethodSpec.Builder method = MethodSpec.methodBuilder("structOf")
                .addModifiers(Modifier.PRIVATE, Modifier.STATIC)
                .addParameter(outer.nestedClass(choice.className), "record")
                .returns(STRUCT);
        for (RecordModel format : choice.formats) {
            method.beginControlFlow("if (record instanceof $T known)", outer.nestedClass(format.className))
                    .addStatement("return known.struct")
                    .endControlFlow();
        }
        return method.addStatement("return (($T) record).struct", unknown(choice))
                .build();
    }
}
