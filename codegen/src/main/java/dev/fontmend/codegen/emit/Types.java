package dev.fontmend.codegen.emit;

import com.palantir.javapoet.AnnotationSpec;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.MethodSpec;
import com.palantir.javapoet.ParameterizedTypeName;
import com.palantir.javapoet.TypeName;
import com.palantir.javapoet.TypeSpec;
import dev.fontmend.codegen.model.FieldModel;
import dev.fontmend.codegen.model.Storage;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import javax.lang.model.element.Modifier;
import org.jspecify.annotations.Nullable;

/** The pieces of Java that several emitters need. */
final class Types {
    static final Modifier[] CONSTANT = {Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL};

    private Types() {}

    /** A class that has only static members. */
    static TypeSpec.Builder holder(ClassName name) {
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(Modifier.PRIVATE)
                        .build());
    }

    /** An immutable class that is a typed view of one field, and equal where that is. */
    static TypeSpec.Builder wrapper(ClassName name, ClassName wrapped, String field, Modifier... ofConstructor) {
        return TypeSpec.classBuilder(name)
                .addModifiers(Modifier.PUBLIC, Modifier.FINAL)
                .addField(wrapped, field, Modifier.PRIVATE, Modifier.FINAL)
                .addMethod(MethodSpec.constructorBuilder()
                        .addModifiers(ofConstructor)
                        .addParameter(wrapped, field)
                        .addStatement("this.$1L = $1L", field)
                        .build())
                .addMethods(valueMethods(name, field));
    }

    static List<MethodSpec> valueMethods(ClassName name, String field) {
        TypeName anything = ClassName.get(Object.class)
                .annotated(AnnotationSpec.builder(Nullable.class).build());
        return List.of(
                override("equals", TypeName.BOOLEAN)
                        .addParameter(anything, "other")
                        .addStatement("return other instanceof $1T that && $2L.equals(that.$2L)", name, field)
                        .build(),
                delegate("hashCode", TypeName.INT, field),
                delegate("toString", TypeName.get(String.class), field));
    }

    static MethodSpec.Builder override(String name, TypeName returns) {
        return MethodSpec.methodBuilder(name)
                .addAnnotation(Override.class)
                .addModifiers(Modifier.PUBLIC)
                .returns(returns);
    }

    static MethodSpec delegate(String name, TypeName returns, String field) {
        return override(name, returns)
                .addStatement("return $L.$L()", field, name)
                .build();
    }

    static MethodSpec.Builder factory(String name, TypeName returns, String javadoc) {
        return MethodSpec.methodBuilder(name)
                .addJavadoc("$L\n", javadoc)
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC)
                .returns(returns);
    }

    static TypeSpec.Builder builderOf(ClassName built) {
        return TypeSpec.classBuilder(built.nestedClass("Builder"))
                .addJavadoc(
                        "Collects the fields of {@link $T}. A setter throws a {@link $T} for a value that the field cannot take.\n",
                        built,
                        Names.error("FontException"))
                .addModifiers(Modifier.PUBLIC, Modifier.STATIC, Modifier.FINAL);
    }

    static MethodSpec.Builder setter(FieldModel field, ClassName builder) {
        return MethodSpec.methodBuilder(field.name)
                .addJavadoc(Names.javadoc(field.description))
                .addModifiers(Modifier.PUBLIC)
                .returns(builder);
    }

    static TypeName of(Storage storage) {
        return switch (storage) {
            case INT8, UINT8, INT16, UINT16, UINT24, INT32 -> TypeName.INT;
            case UINT32, VERSION16, BIT_SET, COLOUR -> TypeName.LONG;
            case F2DOT14, FIXED -> ClassName.get(BigDecimal.class);
            case DATE -> ClassName.get(Instant.class);
            case TAG -> ClassName.get(String.class);
            case DIGITS -> listOf(TypeName.INT);
        };
    }

    static TypeName listOf(TypeName element) {
        return ParameterizedTypeName.get(ClassName.get(List.class), element.box());
    }

    static ClassName optionalClass(TypeName value) {
        return ClassName.get(
                value.equals(TypeName.INT)
                        ? OptionalInt.class
                        : value.equals(TypeName.LONG) ? OptionalLong.class : Optional.class);
    }

    static TypeName optionalOf(TypeName value) {
        return value.equals(TypeName.INT) || value.equals(TypeName.LONG)
                ? optionalClass(value)
                : ParameterizedTypeName.get(optionalClass(value), value.box());
    }
}
