package dev.fontmend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.fontmend.error.LimitExceededException;
import dev.fontmend.io.Container;
import dev.fontmend.io.Limits;
import dev.fontmend.testfonts.TestFont;
import java.util.Collections;
import org.junit.jupiter.api.Test;

/** fontmend writes no file that it would refuse to read. */
class ReadableResultTest {
    private static final byte[] FONT = TestFont.regular().bytes();

    @Test
    void aCollectionHoldsNoMoreFacesThanCanBeRead() {
        Face face = FontFile.read(FONT).face();
        assertThat(FontFile.read(FontFile.collect(Collections.nCopies(1024, face))
                                .toByteArray())
                        .faces())
                .hasSize(1024);
        assertThatThrownBy(() -> FontFile.collect(Collections.nCopies(1025, face)))
                .isInstanceOf(LimitExceededException.class)
                .hasMessageContaining("limit of 1024 faces");
        Face roomy = FontFile.read(FONT, Limits.defaults().withMaxFaces(2000)).face();
        assertThat(FontFile.collect(Collections.nCopies(1025, roomy)).faces()).hasSize(1025);
    }

    @Test
    void aFaceHoldsNoMoreTablesThanCanBeRead() {
        TestFont full = TestFont.regular();
        for (int i = 1000; full.tags().size() < 512; i++) {
            full.table(String.valueOf(i), new byte[4]);
        }
        FontFile file = FontFile.read(full.bytes());
        assertThatThrownBy(() ->
                        file.with(file.face().withTable("more", new byte[4])).toByteArray())
                .hasMessageContaining("limit of 512 tables");
    }

    @Test
    void aWoffIsPackedNoMoreTightlyThanCanBeRead() {
        FontFile file = FontFile.read(
                TestFont.regular().table("zero", new byte[17 << 20]).bytes());
        assertThatThrownBy(() -> file.convertTo(Container.WOFF).toByteArray())
                .hasMessageContaining("100 times its size");
    }

    @Test
    void aLowLimitOnInputsDoesNotBindTheResult() {
        FontFile file = FontFile.read(FONT, Limits.defaults().withMaxFileSize(FONT.length));
        assertThat(file.with(file.face().withTable("more", new byte[40])).toByteArray())
                .hasSizeGreaterThan(FONT.length);
    }
}
