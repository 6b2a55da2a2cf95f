package dev.fontmend.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fontmend.codegen.model.MemberModel;
import dev.fontmend.codegen.model.RecordTableModel;
import java.util.SortedSet;
import java.util.function.IntUnaryOperator;
import javax.lang.model.element.Modifier;

/** The class of a table of records, with a builder if it is exported. */
final class RecordTableEmitter {
    private static final ClassName STORED = Names.runtime("StoredTable");
    private static final ClassName STRUCT = RecordEmitter.STRUCT;
    private static final ClassName RECORD_TABLE = Names.type("RecordTable");

    private final RecordTableModel table;
    private final ClassName name;
    private final CodeBlock shape;

    RecordTableEmitter(RecordTableModel table) {
        this.table = table;
        this.name = Names.type(table);
        this.shape = ShapeEmitter.constant(table, table.header);
    }

    TypeSpec type() {
        RecordEmitter records = new RecordEmitter(table);
        TypeSpec.Builder type = TypeSpec.classBuilder(name)
                .addJavadoc("The {@code $L} table. $L", table.tag, Names.javadoc(table.header.description))
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(read())
                .addMethods(records.accessors(
                        table.header, name, struct -> CodeBlock.of("new $T(stored.with($L))", name, struct)))
                .addMethods(Types.valueMethods(name, "stored"));
        holdTable(type, Modifier.PRIVATE, Modifier.FINAL);
        if (!table.readOnly) {
            recordTable(type);
        }
        if (table.exported) {
            builders(type);
        }
        records.addTo(type);
        table.members().stream()
                .filter(member -> member.field.enumName != null)
                .forEach(member ->
                        type.addType(EnumEmitter.of(table.tag, member.field).build()));
        return type.build();
    }

    private static void holdTable(TypeSpec.Builder type, Modifier... ofStruct) {
        type.addField(STORED, "stored", Modifier.PRIVATE, Modifier.FINAL)
                .addField(STRUCT, "struct", ofStruct)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .addParameter(STORED, "stored")
                        .addStatement("this.stored = stored")
                        .addStatement("this.struct = stored.content()")
                        .build());
    }

    private MethodSpec read() {
        return MethodSpec.methodBuilder("read")
                .addJavadoc(
                        "Reads a copy of the bytes.\n\n@throws $T if the header is cut short or of an unknown layout\n",
                        Names.error("FontFormatException"))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .addParameter(byte[].class, "bytes")
                .returns(name)
                .addStatement("return new $T($T.read($L, bytes))", name, STORED, shape)
                .build();
    }

    private void builders(TypeSpec.Builder type) {
        ClassName builder = name.nestedClass("Builder");
        type.addType(builder(builder))
                .addMethod(Types.factory("builder", builder, "Starts a table that has no records.")
                        .addStatement("return new $T($T.empty($L))", builder, STORED, shape)
                        .build())
                .addMethod(Types.factory("builder", builder, "Starts from a table, to change several things at once.")
                        .addParameter(name, "from")
                        .addStatement("return new $T(from.stored)", builder)
                        .build());
    }

    private void recordTable(TypeSpec.Builder type) {
        type.addSuperinterface(RECORD_TABLE)
                .addMethod(Types.override("tag", TypeName.get(String.class))
                        .addStatement("return $S", table.tag)
                        .build())
                .addMethod(Types.delegate("toByteArray", TypeName.get(byte[].class), "stored"))
                .addMethod(
                        Types.delegate("nameIds", ParameterizedTypeName.get(SortedSet.class, Integer.class), "stored"))
                .addMethod(Types.override("withNameIds", name)
                        .addParameter(IntUnaryOperator.class, "newId")
                        .addStatement("return new $T(stored.withNameIds(newId))", name)
                        .build())
                .addMethod(Types.delegate("hasUnknownParts", TypeName.BOOLEAN, "stored"));
    }

    private TypeSpec builder(ClassName builder) {
        TypeSpec.Builder type = Types.builderOf(name);
        holdTable(type, Modifier.PRIVATE);
        for (MemberModel member : MemberAccessors.writable(table.header)) {
            MemberAccessors accessors = new MemberAccessors(table, member);
            type.addMethod(Types.setter(member.field, builder)
                    .addParameter(accessors.type(), "value")
                    .addStatement("struct = struct$L", accessors.replacing("value"))
                    .addStatement("return this")
                    .build());
        }
        return type.addMethod(MethodSpec.methodBuilder("build")
                        .addJavadoc(
                                "The table.\n\n@throws $T if its parts do not fit together, or the version that was set\n",
                                Names.error("InvalidValueException"))
                        .addModifiers(Modifier.PUBLIC)
                        .returns(name)
                        .addStatement("return new $T(stored.with(struct))", name)
                        .build())
                .build();
    }
}
