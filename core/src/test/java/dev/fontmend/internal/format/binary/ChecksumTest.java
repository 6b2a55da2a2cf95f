package dev.fontmend.internal.format.binary;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A JVM uses only one of the two loops, so each is held to the definition here. */
class ChecksumTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 16, 255, 256, 257, 5000})
    void bothLoopsSumBigEndianWords(int pairs) {
        byte[] random = new byte[3 + 8 * pairs];
        new Random(pairs).nextBytes(random);
        byte[] full = new byte[random.length];
        Arrays.fill(full, (byte) 0xFF);
        for (byte[] data : List.of(random, full)) {
            int expected = 0;
            for (int at = 3; at < data.length; at += 4) {
                expected += ByteBuffer.wrap(data).getInt(at);
            }
            assertThat(Checksum.sumInPlace(data, 3, pairs)).isEqualTo(expected);
            assertThat(Checksum.sumInBlocks(data, 3, pairs)).isEqualTo(expected);
        }
    }
}
