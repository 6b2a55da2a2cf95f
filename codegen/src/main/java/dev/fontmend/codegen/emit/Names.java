package dev.fontmend.codegen.emit;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.RecordTableModel;
import dev.fontmend.codegen.model.TableModel;
import java.util.Locale;

/** The Java names of generated things, and of the hand-written classes that they build on. */
final class Names {
    static final String PACKAGE = "dev.fontmend.table";
    static final ClassName TABLE = type("Table");
    static final ClassName FIELD = type("Field");
    static final ClassName FIELD_TABLE = type("FieldTable");
    static final ClassName WHOLE_TABLES = type("WholeTables");
    static final ClassName LAYOUT = type("TableLayout");

    private Names() {}

    static String packageOf(boolean exported) {
        return exported ? PACKAGE : "dev.fontmend.internal.spec";
    }

    static ClassName type(String simpleName) {
        return ClassName.get(PACKAGE, simpleName);
    }

    static ClassName type(RecordTableModel table) {
        return ClassName.get(packageOf(table.exported), table.header.className);
    }

    static ClassName runtime(String simpleName) {
        return ClassName.get("dev.fontmend.internal.format.records", simpleName);
    }

    static ClassName error(String simpleName) {
        return ClassName.get("dev.fontmend.error", simpleName);
    }

    static ClassName fields(TableModel table) {
        return type(table.className + "Fields");
    }

    /** {@code usWeightClass} becomes {@code US_WEIGHT_CLASS}. */
    static String constant(String camelCase) {
        return camelCase
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])", "_")
                .replace('-', '_')
                .toUpperCase(Locale.ROOT);
    }

    static CodeBlock reference(TableModel table, FieldModel field) {
        return CodeBlock.of("$T.$L", fields(table), constant(field.name));
    }

    static String wither(FieldModel field) {
        return "with" + capitalised(field.name);
    }

    static String capitalised(String name) {
        return Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }

    static String literal(long value) {
        if (value <= 0x7FFF) {
            return value + (value < Integer.MIN_VALUE ? "L" : "");
        }
        return "0x" + Long.toHexString(value).toUpperCase(Locale.ROOT) + (value > Integer.MAX_VALUE ? "L" : "");
    }

    /** A description, which may be empty, as a line of Javadoc. */
    static CodeBlock javadoc(String text) {
        return text.isEmpty() ? CodeBlock.of("") : CodeBlock.of("$L\n", sentence(text));
    }

    /** A description as a Javadoc sentence. */
    static String sentence(String text) {
        String safe = text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("*/", "*&#47;")
                .replace("@", "&#64;");
        return safe.endsWith(".") ? safe : safe + ".";
    }
}
