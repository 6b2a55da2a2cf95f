package dev.fontmend;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.edit.Assignments;
import dev.fontmend.edit.Property;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Short ways between test fonts and the library. Results are read back by the test fonts' own reader. */
public final class Fixtures {
    private Fixtures() {}

    public static Face face(TestFont font) {
        return FontFile.read(font.bytes()).face();
    }

    /** Edits every face. */
    public static FontFile edit(byte[] bytes, Edit edit) {
        FontFile file = FontFile.read(bytes);
        for (Face face : file.faces()) {
            file = file.with(edit.apply(face).face());
        }
        return file;
    }

    /** The edited font, after an audit of its checksums. */
    public static TestFont apply(TestFont font, Edit edit) {
        byte[] bytes = edit(font.bytes(), edit).toByteArray();
        assertThat(Sfnt.wrongChecksums(bytes)).isEmpty();
        return TestFont.read(bytes);
    }

    public static TestFont set(TestFont font, String... assignments) {
        return apply(font, Assignments.of(assignments));
    }

    public static Edited outcome(TestFont font, String... assignments) {
        return Assignments.of(assignments).apply(face(font));
    }

    public static String get(TestFont font, String property) {
        return Property.named(property).get(face(font)).orElseThrow().text();
    }

    /** The tags whose bytes differ, not counting the adjustment in head. */
    public static List<String> changedTables(TestFont before, TestFont after) {
        Function<TestFont, Map<String, String>> contents = font -> {
            TestFont copy = TestFont.read(font.bytes()).set("checkSumAdjustment", 0);
            return copy.tags().stream()
                    .collect(Collectors.toMap(tag -> tag, tag -> HexFormat.of().formatHex(copy.table(tag))));
        };
        Map<String, String> left = contents.apply(before);
        Map<String, String> right = contents.apply(after);
        return Stream.concat(before.tags().stream(), after.tags().stream())
                .distinct()
                .filter(tag -> !Objects.equals(left.get(tag), right.get(tag)))
                .toList();
    }

    public static byte[] fontAwesome(String file) {
        try (InputStream in =
                Fixtures.class.getResourceAsStream("/META-INF/resources/webjars/font-awesome/4.7.0/fonts/" + file)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
