package dev.fontmend.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.InstanceOfAssertFactories.LIST;
import static org.assertj.core.api.InstanceOfAssertFactories.MAP;

import dev.fontmend.Change;
import dev.fontmend.Value;
import dev.fontmend.testfonts.ExampleFont;
import dev.fontmend.testfonts.Sfnt;
import dev.fontmend.testfonts.TestFont;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServiceExampleTest {
    private static final Path SOURCE = Path.of("../examples/FontService.java");

    private static URLClassLoader loader;

    private record Reply(Optional<?> woff2, Map<?, ?> account) {}

    @BeforeAll
    static void compile(@TempDir Path classes) throws IOException {
        loader = Programs.load(SOURCE, classes);
    }

    @AfterAll
    static void unload() throws IOException {
        loader.close();
    }

    private static Reply convert(byte[] upload) throws ReflectiveOperationException {
        Object reply = loader.loadClass("FontService")
                .getMethod("convert", InputStream.class)
                .invoke(null, new ByteArrayInputStream(upload));
        return new Reply((Optional<?>) reply.getClass().getMethod("woff2").invoke(reply), (Map<?, ?>)
                reply.getClass().getMethod("account").invoke(reply));
    }

    @Test
    void anOldFontComesBackUpgradedWithAnAccount(@TempDir Path folder) throws Exception {
        Reply reply = convert(ExampleFont.legacy().bytes());
        Shell shell = new Shell(folder);
        assertThat(shell.save("A.woff2", (byte[]) reply.woff2().orElseThrow()))
                .binaryContent()
                .startsWith("wOF2".getBytes(UTF_8));
        shell.out(0, "convert @A.woff2 -o @A.ttf");
        assertThat(shell.font("A.ttf").get("version")).isEqualTo(5);
        assertThat(reply.account().get("changes"))
                .asInstanceOf(LIST)
                .map(Object::toString)
                .contains("{field=OS/2.version, old=0, new=5, reason=null}")
                .anyMatch(change -> change.startsWith("{field=head.flags"));
    }

    @Test
    void aFontWithAnErrorIsRefusedWithItsFindings() throws Exception {
        Reply reply = convert(TestFont.regular().set("unitsPerEm", 1).bytes());
        assertThat(reply.woff2()).isEmpty();
        assertThat(reply.account().get("findings"))
                .asInstanceOf(LIST)
                .anySatisfy(finding -> assertThat(finding).asInstanceOf(MAP).containsEntry("severity", "error"));
    }

    @Test
    void whatIsNoSingleFontOrIsTooLargeIsRefusedWithTheCause() throws Exception {
        assertThat(convert("<html>".getBytes(UTF_8)).account().get("error"))
                .asString()
                .contains("HTML");
        assertThat(convert(Sfnt.collection(1, TestFont.regular(), ExampleFont.legacy()))
                        .account()
                        .get("error"))
                .asString()
                .contains("collection");
        assertThat(convert(TestFont.regular().table("Bulk", new byte[33 << 20]).bytes())
                        .account()
                        .get("error"))
                .asString()
                .contains("limit");
    }

    @Test
    void aChangeIsPlainDataAtEveryDepth() {
        Value nested = Value.ofList(List.of(
                Value.ofMap(Map.of("size", Value.of(8))), Value.ofDecimal(new BigDecimal("1.5")), Value.of(true)));
        assertThat(Change.of("gasp", null, nested).because("asked").toMap())
                .containsOnlyKeys("field", "old", "new", "reason")
                .containsEntry("old", null)
                .containsEntry("new", List.of(Map.of("size", 8L), new BigDecimal("1.5"), true));
    }

    @Test
    void theManualShowsTheExampleWithItsImports() throws IOException {
        String source = Files.readString(SOURCE);
        assertThat(Path.of("../docs/service.md"))
                .content(UTF_8)
                .contains(source.substring(0, source.indexOf("\n    /** Takes the upload")) + "}\n```");
    }
}
