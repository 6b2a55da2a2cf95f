package dev.fontmend.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fontmend.codegen.model.RecordTableModel;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** The class that finds the tables of records by tag. It loads the classes of a table only when that is asked for. */
final class RecordCatalogueEmitter {
    private RecordCatalogueEmitter() {}

    static TypeSpec of(List<RecordTableModel> declared) {
        List<RecordTableModel> all = declared.stream()
                .sorted(Comparator.comparing(table -> table.tag, String.CASE_INSENSITIVE_ORDER))
                .toList();
        List<RecordTableModel> writable =
                all.stream().filter(table -> !table.readOnly).toList();
        return Types.holder(ClassName.get(Names.packageOf(false), "RecordTables"))
                .addJavadoc("The tables of records. A table's classes load only when it is asked for.\n")
                .addMethod(tags("tags", "The tags of all of them.", all))
                .addMethod(tags(
                        "tagsThatReferenceNames",
                        "The tags of those that hold name IDs and can be written.",
                        writable.stream().filter(RecordTableModel::citesNames).toList()))
                .addMethod(
                        byTag("shape", Names.runtime("Shape"), all, table -> ShapeEmitter.constant(table, table.header))
                                .build())
                .addMethod(byTag(
                                "read",
                                Names.type("RecordTable"),
                                writable,
                                table -> CodeBlock.of("$T.read(bytes)", Names.type(table)))
                        .addParameter(byte[].class, "bytes")
                        .build())
                .build();
    }

    private static MethodSpec tags(String name, String javadoc, List<RecordTableModel> tables) {
        return Types.factory(name, Types.listOf(TypeName.get(String.class)), javadoc)
                .addStatement(
                        "return $T.of($L)",
                        List.class,
                        tables.stream()
                                .map(table -> CodeBlock.of("$S", table.tag))
                                .collect(CodeBlock.joining(", ")))
                .build();
    }

    private static MethodSpec.Builder byTag(
            String name, ClassName result, List<RecordTableModel> tables, Function<RecordTableModel, CodeBlock> value) {
        MethodSpec.Builder method = Types.factory(
                        name, Types.optionalOf(result), "Empty if the tag is that of no such table.")
                .addParameter(String.class, "tag")
                .addCode("return switch (tag) {\n$>");
        for (RecordTableModel table : tables) {
            method.addStatement("case $S -> $T.of($L)", table.tag, Optional.class, value.apply(table));
        }
        return method.addStatement("default -> $T.empty()", Optional.class).addCode("$<};\n");
    }
}
