package dev.fontmend.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Fonts that cannot be reached are an error, and the others are still read. */
@EnabledOnOs(OS.LINUX)
class UnreachableFoldersTest {
    private static final String HUNDRED_DEEP = "d/".repeat(100);

    @TempDir
    Path folder;

    private final List<String> read = new ArrayList<>();

    private List<Failure> failures() throws IOException {
        TestFont.regular().save(folder.resolve("z.ttf"));
        return Batch.of(folder)
                .read((input, file, face) -> input.name(), read::add)
                .failures();
    }

    @Test
    void aFolderThatCanBeListedButNotEnteredIsNamed() throws IOException {
        TestFont.regular().save(folder.resolve("closed/inner/A.ttf"));
        Path closed =
                Files.setPosixFilePermissions(folder.resolve("closed"), PosixFilePermissions.fromString("r--r--r--"));
        try {
            assumeFalse(Files.isExecutable(closed), "root enters every folder");
            assertThat(failures()).singleElement().hasToString(closed + ": permission denied");
            assertThat(read).hasSize(1);
        } finally {
            Files.setPosixFilePermissions(closed, PosixFilePermissions.fromString("rwx------"));
        }
    }

    @Test
    void foldersTooDeepForAPathAreNamed() throws IOException {
        // No path reaches the bottom, so the tree is built from there, by moving it below a new top again and again.
        Path top = Files.createDirectory(folder.resolve("d"));
        Path spare = folder.resolve("spare");
        for (int i = 0; i < 25; i++) {
            Files.move(top, spare);
            Files.move(
                    spare, Files.createDirectories(folder.resolve(HUNDRED_DEEP)).resolve("d"));
        }
        try {
            assertThat(failures())
                    .singleElement()
                    .asString()
                    .startsWith(top.toString())
                    .endsWith("/d: file name too long");
            assertThat(read).hasSize(1);
        } finally {
            for (int i = 0; i < 25; i++) {
                Files.move(top, folder.resolve("part" + i));
                Files.move(folder.resolve("part" + i).resolve(HUNDRED_DEEP), top);
            }
        }
    }

    @Test
    void aLinkThatLeadsNowhereHidesNoFont() throws IOException {
        Files.createSymbolicLink(folder.resolve("gone"), Path.of("nowhere"));
        Files.createSymbolicLink(folder.resolve("loop"), Path.of("loop"));
        assertThat(failures()).isEmpty();
    }
}
