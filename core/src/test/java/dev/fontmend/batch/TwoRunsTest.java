package dev.fontmend.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.Edit;
import dev.fontmend.FontFile;
import dev.fontmend.edit.Assignments;
import dev.fontmend.testfonts.TestFont;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A file that changed after it was read is not overwritten. */
class TwoRunsTest {
    private static final byte[] REBUILT =
            TestFont.regular().set("usWidthClass", 3).bytes();
    private static final Edit MEDIUM = Assignments.of("usWeightClass=500");
    private static final int EDITS_OF_EACH_RUN = 40;

    @TempDir
    Path folder;

    private Path font;

    @BeforeEach
    void saveFont() throws IOException {
        font = TestFont.regular().save(folder.resolve("A.ttf"));
    }

    private interface Meddling {
        void run() throws IOException;
    }

    private static Edit editDuring(Meddling meddling) {
        return face -> {
            try {
                meddling.run();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            return MEDIUM.apply(face);
        };
    }

    /** The size and the time stay the same, so only the bytes can tell. */
    private void rebuild() throws IOException {
        FileTime time = Files.getLastModifiedTime(font);
        Files.setLastModifiedTime(Files.write(font, REBUILT), time);
    }

    @ParameterizedTest
    @ValueSource(strings = {"in place", "file", "folder", "build folder"})
    void aFontRebuiltDuringARunFailsAndStays(String where) {
        Destination destination =
                switch (where) {
                    case "in place" -> Destination.inPlace();
                    case "file" -> Destination.file(folder.resolve("./A.ttf"));
                    case "folder" -> Destination.folder(folder);
                    default -> Destination.buildFolder(folder);
                };
        Summary summary = Batch.of(folder).to(destination).edit(editDuring(this::rebuild), outcome -> {});
        assertThat(summary.failures()).singleElement().asString().contains("it changed after it was read");
        assertThat(font).hasBinaryContent(REBUILT);
        assertThat(folder.toFile().list()).containsExactly("A.ttf");
    }

    @Test
    void aFontRemovedDuringARunIsNotBroughtBack() {
        Summary summary =
                Batch.of(font).to(Destination.inPlace()).edit(editDuring(() -> Files.delete(font)), outcome -> {});
        assertThat(summary.failures()).singleElement().asString().contains("it was removed after it was read");
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aResultElsewhereIsWrittenAllTheSame() throws IOException {
        Path other = TestFont.regular().save(folder.resolve("B.ttf"));
        Batch.of(font).to(Destination.file(other)).edit(editDuring(this::rebuild), outcome -> {});
        assertThat(TestFont.read(Files.readAllBytes(other)).get("usWeightClass"))
                .isEqualTo(500);
    }

    @Test
    void aProgramMayWriteOverItsOwnResultButNotOverAnothers() throws IOException {
        FontFile file = FontFile.read(font);
        file.with(MEDIUM.apply(file.face()).face()).write(font);
        file.write(font);
        Files.move(font, folder.resolve("A.backup"));
        file.write(font);
        rebuild();
        assertThatThrownBy(() -> file.write(font)).hasMessageContaining("it changed after it was read");
        assertThat(font).hasBinaryContent(REBUILT);
    }

    /** Adds 1 to a number in the font until that has been reported as done often enough. */
    static final class CountingRun {
        private CountingRun() {}

        public static void main(String[] args) {
            for (int done = 0, tries = 0; done < EDITS_OF_EACH_RUN; tries++) {
                if (tries > 100 * EDITS_OF_EACH_RUN) {
                    throw new IllegalStateException("the run never gets its turn");
                }
                Batch run = Batch.of(Path.of(args[0])).to(Destination.inPlace());
                done += run.edit(Assignments.of("lowestRecPPEM+=1"), outcome -> {})
                        .changed();
            }
        }
    }

    @Test
    void ofProcessesAndThreadsAtOnceNoneLosesAnEditThatItReported() throws Exception {
        long before = TestFont.regular().get("lowestRecPPEM");
        String classes = String.join(
                File.pathSeparator, System.getProperty("jdk.module.path", ""), System.getProperty("java.class.path"));
        List<Process> processes = new ArrayList<>();
        for (int i = 0; i < 2; i++) {
            processes.add(new ProcessBuilder(
                            Path.of(System.getProperty("java.home"), "bin", "java")
                                    .toString(),
                            "-XX:TieredStopAtLevel=1",
                            "-cp",
                            classes,
                            CountingRun.class.getName(),
                            font.toString())
                    .redirectError(ProcessBuilder.Redirect.INHERIT)
                    .start());
        }
        Thread thread = new Thread(() -> CountingRun.main(new String[] {font.toString()}));
        thread.start();
        CountingRun.main(new String[] {font.toString()});
        thread.join();
        for (Process process : processes) {
            assertThat(process.waitFor()).isZero();
        }
        assertThat(TestFont.read(Files.readAllBytes(font)).get("lowestRecPPEM"))
                .isEqualTo(before + 4 * EDITS_OF_EACH_RUN);
        assertThat(folder.toFile().list()).containsExactly("A.ttf");
    }
}
