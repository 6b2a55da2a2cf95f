package dev.fontmend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.fontmend.internal.file.AtomicFile;
import dev.fontmend.testfonts.TestFont;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WritingFilesTest {
    private static final byte[] NEW =
            TestFont.regular().set("usWeightClass", 500).bytes();

    @TempDir
    Path folder;

    @Test
    void replacesALinksTargetAndKeepsItsPermissions() throws IOException {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path target = Files.setPosixFilePermissions(
                TestFont.regular().save(folder.resolve("real.ttf")), PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link.ttf"), Path.of("real.ttf"));
        FontFile.read(NEW).write(link);
        assertThat(link).isSymbolicLink();
        assertThat(target).hasBinaryContent(NEW);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(target)))
                .isEqualTo("rw-r-----");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @Test
    void aWriteThatFailsHalfwayLeavesTheOriginalAndNoLitter() throws IOException {
        Path target = TestFont.regular().save(folder.resolve("real.ttf"));
        assertThatThrownBy(() -> AtomicFile.write(target, out -> {
                    out.write(NEW, 0, 100);
                    throw new IOException("the source failed");
                }))
                .hasMessage("the source failed");
        assertThat(target).hasBinaryContent(TestFont.regular().bytes());
        assertThat(folder.toFile().list()).containsExactly("real.ttf");
    }
}
