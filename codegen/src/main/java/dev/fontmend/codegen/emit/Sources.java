package dev.fontmend.codegen.emit;

import com.palantir.javapoet.JavaFile;
import com.palantir.javapoet.TypeSpec;
import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.ListModel;
import dev.fontmend.codegen.model.RecordTableModel;
import dev.fontmend.codegen.model.Spec;
import dev.fontmend.codegen.model.TableModel;
import java.util.ArrayList;
import java.util.List;

/** Every source file that a set of tables becomes. */
public final class Sources {
    private Sources() {}

    public static List<JavaFile> of(Spec spec) {
        List<JavaFile> files = new ArrayList<>();
        fieldTables(spec.tables()).forEach(type -> files.add(file(Names.PACKAGE, type)));
        files.add(file(Names.packageOf(false), CatalogueEmitter.primaryTables(spec.tables())));
        files.add(file(Names.packageOf(false), RecordCatalogueEmitter.of(spec.recordTables())));
        for (RecordTableModel table : spec.recordTables()) {
            files.add(file(Names.type(table).packageName(), new RecordTableEmitter(table).type()));
            files.add(file(ShapeEmitter.holder(table).packageName(), ShapeEmitter.of(table)));
        }
        for (ListModel list : spec.lists()) {
            files.add(file(Names.packageOf(list.exported), new ListEmitter(list).type()));
        }
        return files;
    }

    private static List<TypeSpec> fieldTables(List<TableModel> tables) {
        List<TypeSpec> types = new ArrayList<>();
        types.add(CatalogueEmitter.catalogue(tables));
        for (TableModel table : tables) {
            types.add(CatalogueEmitter.fields(table));
            types.addAll(new TableEmitter(table).types());
            for (FieldModel field : table.fieldsAndParts()) {
                if (field.partsName != null) {
                    types.add(PartsEmitter.of(field, Names.type(field.partsName)));
                }
                if (field.enumName != null) {
                    types.add(EnumEmitter.of(table, field));
                }
            }
        }
        return types;
    }

    private static JavaFile file(String packageName, TypeSpec type) {
        return JavaFile.builder(packageName, type)
                .addFileComment("Generated from the files in spec-tables. Edit those, not this file.")
                .skipJavaLangImports(true)
                .indent("    ")
                .build();
    }
}
