package dev.fontmend.table;

import static org.assertj.core.api.Assertions.assertThat;

import dev.fontmend.codegen.Generator;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The generator is general: a table that it has never seen compiles against the library and runs. */
class ToyTableTest {
    private static final String PROBE = """
            package dev.fontmend.table;

            public class Probe implements java.util.function.Function<byte[], String> {
                public String apply(byte[] bytes) {
                    Toy toy = Toy.read(bytes);
                    byte[] written = toy.withWheels(3).with(Paint.RED, true).toByteArray();
                    return toy.getClass().getSimpleName() + " " + toy.wheels() + " " + toy.has(Paint.BLUE) + " "
                            + toy.maker() + " " + toy.tilt() + " " + ToyFields.TILT.offset() + " "
                            + java.util.HexFormat.of().formatHex(written);
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    @SuppressWarnings("unchecked")
    void readsAndWritesBothOfItsVersions() throws Exception {
        Files.writeString(folder.resolve("toy-v0.table"), """
                table toys Toy | A toy.
                version 0
                length 9
                field version uint16 | The version.
                  selects-version
                field wheels uint8 | How many wheels.
                  range 1 8
                field paint uint16 | The colours.
                  enum Paint
                  bit 0 RED | Red.
                  bit 9 BLUE | Blue.
                field maker tag | Who made it.
                """);
        Files.writeString(
                folder.resolve("toy-v1.table"), "table toys Toy\nversion 1\nlength 11\nfield tilt int16 | The lean.\n");
        Path sources = folder.resolve("sources");
        Path classes = Files.createDirectory(folder.resolve("classes"));
        Generator.generate(folder, sources);
        Files.writeString(sources.resolve("Probe.java"), PROBE);
        URL library = Field.class.getProtectionDomain().getCodeSource().getLocation();
        List<String> arguments = new ArrayList<>(
                List.of("-proc:none", "-d", classes.toString(), "-cp", System.getProperty("java.class.path")));
        try (Stream<Path> files = Files.walk(sources)) {
            files.map(Path::toString).filter(name -> name.endsWith(".java")).forEach(arguments::add);
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(new String[0])))
                .isZero();
        // Generated code uses the package's own classes, so both must come from one loader.
        try (URLClassLoader loader = new URLClassLoader(
                new URL[] {classes.toUri().toURL(), library}, ClassLoader.getPlatformClassLoader())) {
            Function<byte[], String> probe = (Function<byte[], String>) loader.loadClass("dev.fontmend.table.Probe")
                    .getConstructor()
                    .newInstance();
            assertThat(probe.apply(HexFormat.of().parseHex("000004820041434d45")))
                    .isEqualTo("ToyV0 4 true ACME OptionalInt.empty 9 000003820141434d45");
            assertThat(probe.apply(HexFormat.of().parseHex("0001ff000041434d45fffe77")))
                    .isEqualTo("ToyV1 255 false ACME OptionalInt[-2] 9 000103000141434d45fffe77");
        }
    }
}
