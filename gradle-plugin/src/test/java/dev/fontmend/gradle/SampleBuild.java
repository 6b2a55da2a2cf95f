package dev.fontmend.gradle;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.gradle.testkit.runner.GradleRunner;

/** A project that applies the plugin. It is always built with the configuration cache, and any deprecation fails it. */
record SampleBuild(Path folder) {
    static final String OUTPUT = "build/generated/patchFonts/fonts/";

    /** Projects that lie side by side share a build cache. */
    static SampleBuild in(Path folder, String script) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(
                folder.resolve("settings.gradle"),
                "rootProject.name = 'app'\nbuildCache.local.directory = file('../cache')");
        Files.writeString(
                folder.resolve("gradle.properties"), "org.gradle.jvmargs=-XX:TieredStopAtLevel=1 -XX:+UseSerialGC");
        return new SampleBuild(folder).script(script);
    }

    SampleBuild script(String script) throws IOException {
        Files.writeString(folder.resolve("build.gradle"), "plugins { id 'java'; id 'dev.fontmend' }\n" + script);
        return this;
    }

    SampleBuild source(String name, TestFont font) throws IOException {
        font.save(file("src/main/fonts/" + name));
        return this;
    }

    Path file(String path) {
        return folder.resolve(path);
    }

    TestFont font(String path) throws IOException {
        return TestFont.read(Files.readAllBytes(file(path)));
    }

    List<String> filesIn(String path) throws IOException {
        try (Stream<Path> files = Files.walk(file(path))) {
            return files.filter(Files::isRegularFile)
                    .map(file -> file(path).relativize(file).toString().replace('\\', '/'))
                    .sorted()
                    .toList();
        }
    }

    GradleRunner gradle(String... words) {
        List<String> arguments =
                new ArrayList<>(List.of("--configuration-cache", "--build-cache", "--warning-mode=fail"));
        arguments.addAll(List.of(words));
        return GradleRunner.create()
                .withProjectDir(folder.toFile())
                .withPluginClasspath()
                .withArguments(arguments);
    }
}
